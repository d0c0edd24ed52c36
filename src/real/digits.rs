//! Decimal digits eight at a time, as the bytes of one 64-bit word.

pub const GROUP_DIGITS: usize = 8;
pub const GROUP: u32 = 100_000_000;

const ZEROS: u64 = u64::from_le_bytes([b'0'; GROUP_DIGITS]);

/// How many ASCII digits `text` starts with.
pub fn count_leading(text: &[u8]) -> usize {
    let mut count = 0;
    while let Some(&group) = text[count..].first_chunk() {
        // A byte is a digit if it is below 10 now, and so below 0x80 both before and after adding 0x76.
        let values = u64::from_le_bytes(group) ^ ZEROS;
        let others = (values | values.wrapping_add(0x7676_7676_7676_7676)) & 0x8080_8080_8080_8080;
        if others != 0 {
            return count + others.trailing_zeros() as usize / 8;
        }
        count += GROUP_DIGITS;
    }
    count + text[count..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}

/// The value of fewer digits than a group.
pub fn read_few(digits: &[u8]) -> u32 {
    digits.iter().fold(0, |value, digit| value * 10 + u32::from(digit - b'0'))
}

/// Joins neighbouring digits, then pairs, then fours.
pub fn read_group(digits: [u8; GROUP_DIGITS]) -> u32 {
    let ones = u64::from_le_bytes(digits) ^ ZEROS;
    let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    (fours * 10_000 + (fours >> 32)) as u32
}

/// Splits into fours, then pairs, then digits. In their ranges, 5243/2^19 and 103/2^10 divide by 100 and 10.
pub fn write_group(value: u32) -> [u8; GROUP_DIGITS] {
    let fours = u64::from(value / 10_000) | u64::from(value % 10_000) << 32;
    let hundreds = ((fours * 5243) >> 19) & 0x0000_007f_0000_007f;
    let pairs = hundreds | (fours - hundreds * 100) << 16;
    let tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
    (tens | (pairs - tens * 10) << 8 | ZEROS).to_le_bytes()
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
        for (byte, place) in (0..=255u8).flat_map(|byte| (0..19).map(move |place| (byte, place))) {
            let mut text = *b"9012345678909876543";
            text[place] = byte;
            assert_eq!(count_leading(&text), if byte.is_ascii_digit() { 19 } else { place });
        }
    }
}
