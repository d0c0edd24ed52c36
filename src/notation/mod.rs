//! Reading what people write: expressions, matrices, permutations and ciphertext.
//!
//! A pasted text goes through three stages:
//!
//! 1. `table` cuts it into rows and cells, whichever program printed it.
//! 2. `marks` and `spelling` rewrite each cell in *plain* spelling: the notation that `expression` parses.
//! 3. `matrix`, `permutation` or `ciphertext` checks the shape, and gives the cells their meaning.
//!
//! Whatever is assumed or skipped on the way is reported as a note, and a text with two meanings is refused.

mod answer;
mod checks;
mod ciphertext;
mod cycle_lists;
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
mod repairs;
mod spelling;
mod table;
mod text;
mod typesetting;
mod vocabulary;

pub use answer::evaluate_answer;
pub use checks::{check_permutation, check_size};
pub use ciphertext::{Ciphertext, read_ciphertext};
pub use evaluate::{evaluate, evaluate_entry, evaluate_matrix};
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
