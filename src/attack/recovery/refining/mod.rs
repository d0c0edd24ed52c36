//! Step 4: finds the remaining digits of C, in wide arithmetic, from blocks that have been read.
//!
//! [`newton`] runs the iteration. [`jacobian`] makes its equations, [`normal`] solves them by least squares,
//! and [`relaxation`] moves that solution until every number rounds as received.

mod jacobian;
mod newton;
mod normal;
mod relaxation;

pub use newton::Newton;
