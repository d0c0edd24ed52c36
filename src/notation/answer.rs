//! A number typed on its own, such as the answer to an exercise.

use super::evaluate::{ValueFault, evaluate};
use crate::error::{Error, Fault};
use crate::message::Message;
use crate::real::Real;

#[derive(Debug)]
struct NumberFault {
    subject: Message,
    fault: ValueFault,
}

impl Fault for NumberFault {
    fn code(&self) -> &'static str {
        "number"
    }

    fn message(self) -> Message {
        self.fault.message(self.subject)
    }
}

/// `subject` says which field it was, in the error.
pub fn evaluate_answer(text: &str, subject: Message) -> Result<Real, Error> {
    evaluate(text).map_err(|fault| NumberFault { subject, fault }.error())
}
