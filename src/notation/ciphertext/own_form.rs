//! Recognises the form that this crate writes, in one quick pass.
//!
//! ```text
//! text   = block {["\r"] "\n" block}
//! block  = number {" " number}
//! number = ["-"] digits "." six digits
//! ```

use crate::limits::MAX_NUMBER_CHARS;
use crate::real::{Millionths, digits};

/// What is left of a number's length after a sign, a point and the decimals. One more is kept spare.
const MAX_WHOLE_DIGITS: usize = MAX_NUMBER_CHARS - "-.".len() - Millionths::PLACES - 1;

pub struct Shape {
    pub size: usize,
    pub blocks: usize,
}

/// `None` unless `text` is in our own form, and all its blocks have the same size.
pub fn shape(text: &str) -> Option<Shape> {
    let (size, mut rest) = skip_block(text.as_bytes())?;
    let mut blocks = 1;
    while !rest.is_empty() {
        let (found, after_block) = skip_block(skip_line_end(rest)?)?;
        if found != size {
            return None;
        }
        blocks += 1;
        rest = after_block;
    }
    Some(Shape { size, blocks })
}

pub fn is_own_number(text: &str) -> bool {
    skip_number(text.as_bytes()).is_some_and(<[u8]>::is_empty)
}

/// How many numbers are in the block that `bytes` start with, and what follows it.
fn skip_block(bytes: &[u8]) -> Option<(usize, &[u8])> {
    let mut rest = skip_number(bytes)?;
    let mut count = 1;
    while let [b' ', next @ ..] = rest {
        rest = skip_number(next)?;
        count += 1;
    }
    Some((count, rest))
}

fn skip_line_end(bytes: &[u8]) -> Option<&[u8]> {
    match bytes {
        [b'\n', rest @ ..] | [b'\r', b'\n', rest @ ..] => Some(rest),
        _ => None,
    }
}

fn skip_number(bytes: &[u8]) -> Option<&[u8]> {
    let unsigned = bytes.strip_prefix(b"-").unwrap_or(bytes);
    let whole_digits = digits::count_leading(unsigned);
    let decimals = unsigned[whole_digits..].strip_prefix(b".")?;
    let is_own = (1..=MAX_WHOLE_DIGITS).contains(&whole_digits)
        && digits::count_leading(decimals) == Millionths::PLACES;
    is_own.then(|| &decimals[Millionths::PLACES..])
}
