//! Step 3: finds C to a few digits, from the directions of the blocks.
//!
//! The largest code of a block dwarfs the rest, so Z(k) = Y(k)/|Y(k)| is nearly a row of ±C^k. Under the
//! true C, then, C^k Z(k) lies near an axis: all its entries but one are small. A fit looks for such a C.
//! Its *scale* is the size below which it counts an entry as zero.
//!
//! Each module uses only those listed before it.
//!
//! - [`coincidences`] makes starting points that are partly right.
//! - [`gauss_newton`] makes one step of a fit.
//! - [`multistart`] fits from many starting points, at coarse scales.
//! - [`annealing`] takes a promising fit to finer scales.
//! - [`symmetries`] lists the keys that fit just as well as a given one.

pub mod annealing;
mod coincidences;
pub mod gauss_newton;
pub mod multistart;
pub mod symmetries;
