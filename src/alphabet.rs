//! One code, from 1 to 257, for each UTF-8 byte and for padding.

#[cfg_attr(feature = "typescript", tsify::declare)]
pub type Code = u16;

pub const PADDING: Code = 64;
pub const MAX_CODE: Code = 257;

const PAPER: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz 0123456789";
const PUNCTUATION: &[u8] = b"!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\n\t\r";

const CODES: [Code; 256] = {
    let mut codes = [0; 256];
    let mut i = 0;
    while i < PAPER.len() {
        codes[PAPER[i] as usize] = i as Code + 1;
        i += 1;
    }
    let mut last = PADDING;
    i = 0;
    while i < PUNCTUATION.len() {
        last += 1;
        codes[PUNCTUATION[i] as usize] = last;
        i += 1;
    }
    // The bytes from 0x80 up come before the remaining control bytes.
    i = 0x80;
    while last < MAX_CODE {
        if codes[i % 256] == 0 {
            last += 1;
            codes[i % 256] = last;
        }
        i += 1;
    }
    codes
};

const BYTES: [Option<u8>; MAX_CODE as usize + 1] = {
    let mut bytes = [None; MAX_CODE as usize + 1];
    let mut byte = 0;
    while byte < 256 {
        bytes[CODES[byte] as usize] = Some(byte as u8);
        byte += 1;
    }
    bytes
};

pub fn code(byte: u8) -> Code {
    CODES[usize::from(byte)]
}

/// `None` for padding.
pub fn byte(code: Code) -> Option<u8> {
    BYTES.get(usize::from(code)).copied().flatten()
}

/// Fills `block` with the codes of `bytes`, then with padding.
pub fn fill_block(bytes: &[u8], block: &mut [Code]) {
    for (i, slot) in block.iter_mut().enumerate() {
        *slot = bytes.get(i).map_or(PADDING, |&byte| code(byte));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_range_starts_and_ends_where_the_format_says() {
        let bytes = *b"Az 9!~\n\t\r\x80\xff\0\x7f";
        let codes = [1, 52, 53, 63, 65, 96, 97, 98, 99, 100, 227, 228, 257];
        assert_eq!(bytes.map(code), codes);
    }

    #[test]
    fn every_byte_comes_back() {
        assert!((0..=255).all(|b| byte(code(b)) == Some(b)));
        assert_eq!(byte(PADDING), None);
    }
}
