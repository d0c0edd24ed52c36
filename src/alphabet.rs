//! One code, from 1 to 257, for each UTF-8 byte and for padding.
//!
//! | Codes | Bytes |
//! | --- | --- |
//! | 1 to 63 | The paper's alphabet: letters, the space and digits |
//! | 64 | None: it pads the last block |
//! | 65 to 99 | ASCII punctuation, line feed, tab and carriage return |
//! | 100 to 227 | 0x80 to 0xFF |
//! | 228 to 257 | The remaining control bytes |

#[cfg_attr(feature = "typescript", tsify::declare)]
pub type Code = u16;

pub const PADDING: Code = 64;
pub const MAX_CODE: Code = 257;

const PAPER: &[u8] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz 0123456789";
const PUNCTUATION: &[u8] = b"!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~\n\t\r";

/// The code of each byte. A constant cannot use `for`, hence the `while` loops.
const CODES: [Code; 256] = {
    let mut codes = [0; 256];

    let mut i = 0;
    while i < PAPER.len() {
        codes[PAPER[i] as usize] = i as Code + 1;
        i += 1;
    }

    let mut next_code = PADDING + 1;
    let mut i = 0;
    while i < PUNCTUATION.len() {
        codes[PUNCTUATION[i] as usize] = next_code;
        next_code += 1;
        i += 1;
    }

    // Every byte that has no code yet, starting at 0x80 and wrapping round to the control bytes.
    let mut byte: u8 = 0x80;
    while next_code <= MAX_CODE {
        if codes[byte as usize] == 0 {
            codes[byte as usize] = next_code;
            next_code += 1;
        }
        byte = byte.wrapping_add(1);
    }
    codes
};

/// The byte of each code: the inverse of [`CODES`].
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
