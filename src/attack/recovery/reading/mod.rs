//! Step 4: finds the codes of blocks, under a C that is known only to some digits.
//!
//! Each module uses only those listed before it.
//!
//! - [`rough_block`] is one block, with the errors that a rough C leaves in it.
//! - [`knapsack`] lists the codes that fit a block of which little can be seen.
//! - [`block`] reads one block for certain, or says that it cannot.
//! - [`leading`] reads the first blocks in doubles, and [`remaining`] reads the others in wide arithmetic.
//! - [`likelihood`] and [`beam`] guess at the blocks of a short text.
//! - [`pairs`] reads blocks of two with no C at all.

pub mod beam;
mod block;
mod knapsack;
pub mod leading;
mod likelihood;
pub mod pairs;
pub mod remaining;
mod rough_block;

pub use block::Effort;
