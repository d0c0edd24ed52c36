//! One block worked step by step, and the two places where the paper's method fails.

mod backward;
mod forward;
mod lookup;
mod pipeline;
mod precision;
mod steps;

pub use backward::backward;
pub use forward::{Forward, forward, grid_of_power};
pub use lookup::{Lookup, Match, Table};
pub use pipeline::{Pipeline, pipeline};
pub use precision::{Survival, at_precision};
