//! The attacks. Each is given only what its attacker would have, and never the key.

mod blocks;
#[cfg(feature = "playground")]
pub mod chosen;
mod found;
#[cfg(feature = "playground")]
pub mod leak;
#[cfg(feature = "playground")]
mod multiples;
pub mod one_block;
#[cfg(feature = "playground")]
pub mod paper;
pub mod recovery;
#[cfg(feature = "playground")]
pub mod weak;

pub use found::Recovered;
pub use recovery::recover;

use crate::key::Function;

pub const FUNCTIONS: [Function; 3] = [Function::Exp, Function::Sinh, Function::Cosh];

/// A report lists no more blocks than this. Its totals cover them all.
const LISTED_BLOCKS: usize = 200;

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn norm(vector: &[f64]) -> f64 {
    libm::sqrt(dot(vector, vector))
}
