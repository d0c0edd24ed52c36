//! Finds P, and C to a few digits, from the directions of the blocks.
//!
//! The largest code of a block dwarfs the rest, so Z(k) = P^−k Y(k)/|Y(k)| is nearly a row of ±C^k.

mod dense;
mod echoes;
mod fit;
mod ranking;
mod search;
mod shuffle;

pub use dense::multiply;
pub use fit::{Fit, Problem, stretch};
pub use ranking::{LARGEST_SIZE, Ranking, rank_permutations, sort_descending};
pub use search::Search;
pub use shuffle::{Shuffle, nth_permutation};
