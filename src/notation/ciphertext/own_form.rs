//! Recognises the form that this crate writes, in one quick pass.
//!
//! ```text
//! text   = block {["\r"] "\n" block}
//! block  = number {" " number}
//! number = ["-"] digits "." six digits
//! ```

use crate::limits::MAX_NUMBER_CHARS;
use crate::real::{Millionths, digits};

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
            [b'\n', next @ ..] | [b'\r', b'\n', next @ ..] => (rest, found) = (next, 0),
            _ => return None,
        }
    }
}

pub fn is_own_number(text: &str) -> bool {
    after_number(text.as_bytes()).is_some_and(<[u8]>::is_empty)
}

fn after_number(bytes: &[u8]) -> Option<&[u8]> {
    let unsigned = bytes.strip_prefix(b"-").unwrap_or(bytes);
    let whole = digits::count_leading(unsigned);
    let decimals = unsigned[whole..].strip_prefix(b".")?;
    let fits =
        (1..MAX_NUMBER_CHARS - 8).contains(&whole) && digits::count_leading(decimals) == Millionths::PLACES;
    fits.then(|| &decimals[Millionths::PLACES..])
}
