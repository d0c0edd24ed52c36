//! A number typed on its own, such as the answer to an exercise.

use super::evaluate::evaluate;
use super::marks::Marks;
use crate::error::Error;
use crate::message::Message;
use crate::real::Real;

/// `subject` says which field it was, in the error.
pub fn evaluate_answer(text: &str, subject: Message) -> Result<Real, Error> {
    let value = Marks::default().plain(text).and_then(|plain| evaluate(&plain));
    value.map_err(|fault| Error::new("number", fault.message(subject)))
}
