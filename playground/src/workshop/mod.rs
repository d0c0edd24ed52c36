//! Building keys, repairing them, and seeing what they do.

mod analysis;
mod planes;
mod refactor;
mod repair;
mod rows;
mod svd;

pub use analysis::{Analysis, analyse};
pub use planes::Planes;
pub use refactor::factor_again;
pub use repair::{Diagnosis, diagnose, fit_around};
