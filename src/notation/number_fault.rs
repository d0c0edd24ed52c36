//! Why an entry cannot be read, or has no value.

use crate::limits::{MAX_EXPONENT, MAX_EXPRESSION_CHARS, MAX_FUNCTION_CALLS, MAX_NESTING};
use crate::message::{Message, message};
use crate::real::Undefined;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NumberFault {
    Empty,
    Unexpected(String),
    Unfinished,
    /// `1/2√3`: the last factor may or may not be part of the divisor.
    Ambiguous,
    /// `sin π/6`: without brackets, it is unclear where the function's argument ends.
    BareArgument,
    /// `90/2°`: the degree sign may belong to the divisor or to the quotient.
    DividedAngle,
    /// `1½`: a sum or a product.
    MixedNumber,
    /// `1,234`: the mark may be a decimal mark or a thousands separator.
    Thousands(String),
    /// `(0.8)`: a spreadsheet may mean a negative number.
    Accounting,
    /// `6 e-2`: a power of ten, or a difference.
    DoubtfulExponent,
    /// `3/5/2026`: what a spreadsheet makes of 3/5.
    Date,
    TooLong,
    TooDeep,
    TooManyCalls,
    /// The exponent in `1e9999` is too large.
    Exponent,
    /// A power is too large, or is not a multiple of ½.
    Power,
    Undefined(Undefined),
}

impl NumberFault {
    /// Quotes the start of `rest`, the text at which reading stopped.
    pub(super) fn unexpected(rest: &str) -> Self {
        const MAX_QUOTED_CHARS: usize = 12;
        Self::Unexpected(rest.chars().take(MAX_QUOTED_CHARS).collect())
    }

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
            Self::DoubtfulExponent => message!(number::doubtful_exponent, subject),
            Self::Date => message!(number::date, subject),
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
