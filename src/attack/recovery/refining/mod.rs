//! Step 4: finds the remaining digits of C, at full width, from blocks that have been read.

mod jacobian;
mod newton;
mod normal;

pub use newton::Newton;
