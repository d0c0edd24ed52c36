//! Arithmetic. [`Real`] and [`Matrix`] are roomy and serve whatever happens once a key;
//! [`Fraction`] is only as wide as one block needs; [`Ball`] evaluates expressions.

#![allow(clippy::cast_lossless, clippy::useless_conversion, reason = "a limb has 32 bits only in wasm")]

mod ball;
pub mod digits;
mod fixed;
mod fraction;
mod integer;
mod limbs;
mod matrix;
mod millionths;
mod products;

pub use ball::{Ball, Undefined};
pub use fixed::Real;
pub use fraction::Fraction;
pub use matrix::Matrix;
pub use millionths::Millionths;
