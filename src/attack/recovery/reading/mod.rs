//! Step 4: finds the codes of blocks, under a C that is known only to some digits.

pub mod beam;
mod block;
mod knapsack;
pub mod leading;
pub mod likelihood;
pub mod pairs;
pub mod rest;
