//! Why an entry cannot be read, or has no value.

use crate::limits::{MAX_EXPONENT, MAX_EXPRESSION_CHARS, MAX_FUNCTION_CALLS, MAX_NESTING};
use crate::message::{Message, message};
use crate::real::Undefined;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NumberFault {
    Empty,
    Unexpected(String),
    Unfinished,
    Ambiguous,
    BareArgument,
    DividedAngle,
    MixedNumber,
    Thousands(String),
    Accounting,
    TooLong,
    TooDeep,
    TooManyCalls,
    Exponent,
    Power,
    Undefined(Undefined),
}

impl NumberFault {
    /// `subject` names the place, such as a row and column.
    pub fn message(self, subject: Message) -> Message {
        match self {
            Self::Empty => message!(number::empty, subject),
            Self::Unexpected(text) => message!(number::unexpected, subject, text),
            Self::Unfinished => message!(number::unfinished, subject),
            Self::Ambiguous => message!(number::ambiguous, subject),
            Self::BareArgument => message!(number::bare_argument, subject),
            Self::DividedAngle => message!(number::divided_angle, subject),
            Self::MixedNumber => message!(number::mixed_number, subject),
            Self::Thousands(text) => message!(number::thousands, subject, text),
            Self::Accounting => message!(number::accounting, subject),
            Self::TooLong => message!(number::too_long, subject, limit = MAX_EXPRESSION_CHARS),
            Self::TooDeep => message!(number::too_deep, subject, limit = MAX_NESTING),
            Self::TooManyCalls => message!(number::too_many_calls, subject, limit = MAX_FUNCTION_CALLS),
            Self::Exponent => message!(number::exponent, subject, limit = MAX_EXPONENT),
            Self::Undefined(Undefined::ZeroDivisor) => message!(number::zero_divisor, subject),
            Self::Undefined(Undefined::NegativeRoot) => message!(number::negative_root, subject),
            Self::Undefined(Undefined::TooLarge) => message!(number::too_large, subject),
            Self::Undefined(Undefined::Imprecise) => message!(number::imprecise, subject),
            Self::Power => message!(number::power, subject, limit = MAX_EXPONENT),
        }
    }
}

impl From<Undefined> for NumberFault {
    fn from(reason: Undefined) -> Self {
        Self::Undefined(reason)
    }
}
