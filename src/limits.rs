//! Every bound on input. docs/input.md lists them.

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
/// Room for the largest matrix of the longest expressions. Permutations share it.
pub const MAX_MATRIX_BYTES: usize = 512 << 10;
/// Room for every digit of a double's binary expansion.
pub const MAX_NUMBER_CHARS: usize = 1000;
/// Above the numbers, and again below them.
pub const MAX_TITLE_LINES: usize = 500;
/// Room for the longest ciphertext at one number to a row, with titles.
pub const MAX_ROWS: usize = MAX_TEXT_BYTES + 2 * MAX_TITLE_LINES;
/// Room for its labels and empty cells too.
pub const MAX_CELLS: usize = 4 * MAX_TEXT_BYTES;
/// Bytes other than digits and indentation, in ciphertext that is not in our own form: 16 for each number.
pub const MAX_MARKS: usize = 16 * MAX_TEXT_BYTES;
pub const MAX_FILE_BYTES: usize = MAX_CIPHERTEXT_BYTES;
