//! The attacks that find the key. Each is given only what its attacker would have.

pub mod blocks;
pub mod found;
pub mod one_block;
pub mod recovery;

pub use found::Recovered;
pub use recovery::{recover, recover_with_beginning};

use crate::key::Function;

pub const FUNCTIONS: [Function; 3] = [Function::Exp, Function::Sinh, Function::Cosh];

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn norm(vector: &[f64]) -> f64 {
    libm::sqrt(dot(vector, vector))
}
