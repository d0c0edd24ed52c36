//! Reading what people write: expressions, matrices, permutations and ciphertext.

mod answer;
mod ciphertext;
mod evaluate;
mod expression;
mod matrix;
mod numeral;
mod permutation;

pub use answer::evaluate_answer;
pub use ciphertext::{Ciphertext, read_ciphertext};
pub use evaluate::{evaluate, evaluate_entry};
pub use matrix::{parse_matrix, read_matrix};
pub use numeral::Numeral;
pub use permutation::{parse_permutation, read_permutation};

/// A value, with a phrase for each thing that was assumed or skipped in reading it.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Reading<T> {
    pub value: T,
    pub notes: Vec<String>,
}
