//! Step 4: finds the codes of blocks, under a C that is known only to some digits.

mod block;
mod knapsack;
pub mod leading;
pub mod rest;
