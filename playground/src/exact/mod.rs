//! Closed forms, for showing a block as it would be worked by hand. No ciphertext depends on them.

mod grid;
mod matrix;
mod number;
mod recognise;

pub use grid::Grid;
pub use matrix::{power, product};
pub use number::{Exact, lcm};
pub use recognise::{guess, recognise_all};
