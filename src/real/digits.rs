//! Reads and writes decimal digits in groups of eight, as the bytes of one 64-bit word.
//!
//! A ciphertext is nearly all digits, so this sets the speed of reading and writing it.
//! The technique is known as SWAR (SIMD within a register). A group's first digit is the word's lowest byte.

pub const GROUP_DIGITS: usize = 8;
/// 10^[`GROUP_DIGITS`].
pub const GROUP_BASE: u32 = 100_000_000;

/// XOR with this turns eight ASCII digits into their values, and back.
const ZEROS: u64 = u64::from_le_bytes([b'0'; GROUP_DIGITS]);
const HIGH_BITS: u64 = u64::from_le_bytes([0x80; GROUP_DIGITS]);
/// Adding this sets the high bit of each byte from 10 to 0x7f.
const TEN_TO_HIGH_BIT: u64 = u64::from_le_bytes([0x80 - 10; GROUP_DIGITS]);

/// How many ASCII digits `text` starts with.
pub fn count_leading(text: &[u8]) -> usize {
    let mut count = 0;
    while let Some(&group) = text[count..].first_chunk() {
        let values = u64::from_le_bytes(group) ^ ZEROS;
        // Only a value below 10 has its high bit clear both before and after the addition.
        let non_digits = (values | values.wrapping_add(TEN_TO_HIGH_BIT)) & HIGH_BITS;
        if non_digits != 0 {
            return count + non_digits.trailing_zeros() as usize / 8;
        }
        count += GROUP_DIGITS;
    }
    count + text[count..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}

/// The value of fewer digits than a group.
pub fn read_few(digits: &[u8]) -> u32 {
    digits.iter().fold(0, |value, digit| value * 10 + u32::from(digit - b'0'))
}

/// The value of eight ASCII digits.
/// Each step joins neighbours: digits into pairs, pairs into fours, fours into one.
pub fn read_group(digits: [u8; GROUP_DIGITS]) -> u32 {
    let ones = u64::from_le_bytes(digits) ^ ZEROS;
    let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    (fours * 10_000 + (fours >> 32)) as u32
}

/// The eight ASCII digits of `value`.
/// Each step splits every part in two: into fours, then pairs, then digits.
pub fn write_group(value: u32) -> [u8; GROUP_DIGITS] {
    let fours = u64::from(value / 10_000) | (u64::from(value % 10_000) << 32);
    // Below 10,000, multiplying by 5243 / 2^19 divides by 100.
    let hundreds = ((fours * 5243) >> 19) & 0x0000_007f_0000_007f;
    let pairs = hundreds | ((fours - hundreds * 100) << 16);
    // Below 100, multiplying by 103 / 2^10 divides by 10.
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    let digits = tens | ((pairs - tens * 10) << 8);
    (digits ^ ZEROS).to_le_bytes()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn groups_agree_with_the_standard_library() {
        for value in (0..10_000).flat_map(|four| [four * 10_001, four * 10_000 + 9999 - four]) {
            assert_eq!(write_group(value), format!("{value:08}").as_bytes());
            assert_eq!(read_group(write_group(value)), value);
        }
    }

    #[test]
    fn digits_end_at_any_other_byte() {
        for byte in 0..=u8::MAX {
            for place in 0..19 {
                let mut text = *b"9012345678909876543";
                text[place] = byte;
                assert_eq!(count_leading(&text), if byte.is_ascii_digit() { 19 } else { place });
            }
        }
    }
}
