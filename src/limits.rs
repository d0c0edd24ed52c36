//! Every bound on input. docs/limits.md explains them.

pub const MIN_SIZE: usize = 2;
pub const MAX_SIZE: usize = 16;
pub const MAX_TEXT_BYTES: usize = 1 << 20;
/// Room for the longest ciphertext of the longest text, at 123 characters a number.
pub const MAX_CIPHERTEXT_BYTES: usize = 128 << 20;
pub const MAX_EXPRESSION_CHARS: usize = 400;
pub const MAX_NESTING: usize = 32;
/// Sines, cosines and exponentials are the costly part of an expression.
pub const MAX_FUNCTION_CALLS: usize = 16;
pub const MAX_EXPONENT: usize = 1000;
