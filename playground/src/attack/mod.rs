//! The small attacks. Each is given only what its attacker would have, and never the key.

pub mod chosen;
pub mod leak;
mod multiples;
pub mod one_block;
pub mod paper;
pub mod weak;

/// A report lists no more blocks than this. Its totals cover them all.
const MAX_LISTED_BLOCKS: usize = 200;

/// Ciphertext numbers have six decimals, so the attacks count them in millionths and round nothing.
const MILLION: f64 = 1e6;
