//! Reading what people write: expressions, matrices, permutations and ciphertext.

mod answer;
mod ciphertext;
mod cycles;
mod evaluate;
mod expression;
mod file;
mod glyphs;
mod marks;
mod matrix;
mod number_fault;
mod numeral;
mod permutation;
mod spelling;
mod table;
mod typesetting;
mod vocabulary;

pub use answer::evaluate_answer;
pub use ciphertext::{Ciphertext, read_ciphertext};
pub use evaluate::{evaluate, evaluate_entry};
pub use file::decode_file;
pub use matrix::{parse_matrix, read_matrix};
pub use numeral::Numeral;
pub use permutation::{parse_permutation, read_permutation};

use crate::message::Message;

/// A value, with a phrase for each thing that was assumed or skipped in reading it.
#[derive(Clone, Debug, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Reading<T> {
    /// What was read.
    pub value: T,
    /// Short phrases to show, such as "decimal commas".
    pub notes: Vec<Message>,
}

/// The start of `text`, short enough to quote in a message.
fn excerpt(text: &str) -> String {
    const LONGEST: usize = 32;
    let line = text.trim().lines().next().unwrap_or_default();
    let shown = line.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(line.chars().nth(LONGEST).map(|_| '…')).collect()
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

fn ends_with_digit(text: &str) -> bool {
    text.ends_with(|c: char| c.is_ascii_digit())
}

/// The longest start of `text` whose characters are all accepted, and the rest.
fn split_while(text: &str, accepts: impl Fn(char) -> bool) -> (&str, &str) {
    // Nearly all input is ASCII, which needs no decoding.
    let ascii = text.bytes().position(|byte| !byte.is_ascii() || !accepts(byte.into())).unwrap_or(text.len());
    text.split_at(text[ascii..].find(|c| !accepts(c)).map_or(text.len(), |end| ascii + end))
}

/// The start of `text`, up to one of `stops` outside all brackets or to the end of the bracket that it is in.
fn split_operand<'a>(text: &'a str, stops: &str) -> (&'a str, &'a str) {
    let mut depth = 0;
    let end = text.find(|c| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth < 0 || (depth == 0 && stops.contains(c))
    });
    text.split_at(end.unwrap_or(text.len()))
}
