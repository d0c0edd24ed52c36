//! A number typed on its own, such as the answer to an exercise.

use super::evaluate::evaluate;
use super::marks::Marks;
use crate::error::Error;
use crate::message::Message;

/// `subject` says which field it was, in the error. Of the two readings of "1,414", the nearer to `wanted` is taken.
pub fn evaluate_answer(text: &str, wanted: Option<f64>, subject: Message) -> Result<f64, Error> {
    let read =
        |text: &str| Marks::default().plain(text).and_then(|plain| evaluate(&plain)).map(|x| x.to_f64());
    read(text).or_else(|fault| match ([".", ""].map(|mark| read(&text.replacen(',', mark, 1))), wanted) {
        ([Ok(a), Ok(b)], Some(wanted)) if text.matches([',', '.']).count() == 1 => {
            Ok(if (a - wanted).abs() <= (b - wanted).abs() { a } else { b })
        }
        _ => Err(Error::new("number", fault.message(subject))),
    })
}
