//! A number typed on its own, such as the answer to an exercise.

use super::evaluate;
use crate::error::{Error, Fault};
use crate::real::Real;

#[derive(Debug, thiserror::Error)]
#[error("{0}")]
struct NumberFault(String);

impl Fault for NumberFault {
    fn code(&self) -> &'static str {
        "number"
    }
}

/// `name` says which field it was, in the error.
pub fn evaluate_answer(text: &str, name: &str) -> Result<Real, Error> {
    evaluate(text).map_err(|fault| NumberFault(format!("{name} {fault}")).error())
}
