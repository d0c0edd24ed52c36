//! Step 3: finds C to a few digits, from the directions of the blocks.
//!
//! The largest code of a block dwarfs the rest, so Z(k) = P^−k Y(k)/|Y(k)| is nearly a row of ±C^k.

pub mod annealing;
mod coincidences;
pub mod dense;
pub mod gauss_newton;
pub mod multistart;
pub mod symmetries;
