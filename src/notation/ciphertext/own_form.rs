//! Recognises the form that this crate writes, in one quick pass.
//!
//! ```text
//! text   = block {"\n" block}
//! block  = number {" " number}
//! number = ["-"] digits "." six digits
//! ```

use crate::limits::MAX_NUMBER_CHARS;
use crate::real::Millionths;

/// The size and the count of the blocks, if `text` is in our own form and all have the same size.
pub fn shape(text: &str) -> Option<(usize, usize)> {
    let mut rest = text.as_bytes();
    let (mut size, mut blocks, mut found) = (None, 0, 0);
    loop {
        rest = after_number(rest)?;
        found += 1;
        if let [b' ', next @ ..] = rest {
            rest = next;
            continue;
        }
        if *size.get_or_insert(found) != found {
            return None;
        }
        blocks += 1;
        match rest {
            [] => return Some((found, blocks)),
            [b'\n', next @ ..] => (rest, found) = (next, 0),
            _ => return None,
        }
    }
}

pub fn is_own_number(text: &str) -> bool {
    after_number(text.as_bytes()).is_some_and(<[u8]>::is_empty)
}

fn after_number(bytes: &[u8]) -> Option<&[u8]> {
    let unsigned = bytes.strip_prefix(b"-").unwrap_or(bytes);
    let whole = leading_digits(unsigned);
    let decimals = unsigned[whole..].strip_prefix(b".")?;
    let fits = (1..MAX_NUMBER_CHARS - 8).contains(&whole) && leading_digits(decimals) == Millionths::PLACES;
    fits.then(|| &decimals[Millionths::PLACES..])
}

/// Counts eight bytes at a time.
fn leading_digits(bytes: &[u8]) -> usize {
    const EACH_BYTE: u64 = u64::MAX / 0xff;
    let (words, tail) = bytes.as_chunks::<8>();
    for (index, &word) in words.iter().enumerate() {
        // A digit becomes 0 to 9, to which 0x76 can be added without reaching 0x80.
        let values = u64::from_le_bytes(word) ^ (EACH_BYTE * 0x30);
        let others = (values | values.wrapping_add(EACH_BYTE * 0x76)) & (EACH_BYTE * 0x80);
        if others != 0 {
            return 8 * index + others.trailing_zeros() as usize / 8;
        }
    }
    8 * words.len() + tail.iter().take_while(|byte| byte.is_ascii_digit()).count()
}
