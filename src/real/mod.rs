//! Arithmetic beyond the precision of a double.
//!
//! - [`Real`] and [`Matrix`] have 576 binary places. They serve for work that is done once for each key.
//! - [`Fraction`] has only as many places as one block needs, and does not allocate.
//! - [`Millionths`] is a number of a ciphertext.
//! - [`Ball`] tracks its own error, and evaluates the expressions in a key.
//!
//! A limb is one machine word of a long integer.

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
