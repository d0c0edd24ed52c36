//! Why an entry cannot be read.

use crate::limits::{MAX_EXPONENT, MAX_EXPRESSION_CHARS, MAX_FUNCTION_CALLS, MAX_NESTING};

/// Each message completes a sentence that starts with the place: "row 1, column 2 …".
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SyntaxFault {
    #[error("is empty")]
    Empty,
    #[error("is not a number: “{0}” cannot be read")]
    Unexpected(String),
    #[error("is not a number: it ends too soon")]
    Unfinished,
    #[error("is ambiguous: put brackets round the divisor, as in 1/(2√2), or round the fraction")]
    Ambiguous,
    #[error("is ambiguous: put brackets round the function's argument, as in sin(π/6)")]
    BareArgument,
    #[error("is ambiguous: put brackets round the angle, as in (45/2)°")]
    DividedAngle,
    #[error("is ambiguous: a number before a fraction may be added or multiplied, so write + or *")]
    MixedNumber,
    #[error("is ambiguous: “{0}” may have a decimal mark or a thousands separator")]
    Thousands(String),
    #[error("is ambiguous: a spreadsheet's brackets may mean a minus, so write the sign or remove them")]
    Accounting,
    #[error("is longer than {MAX_EXPRESSION_CHARS} characters")]
    TooLong,
    #[error("is nested more than {MAX_NESTING} deep")]
    TooDeep,
    #[error("has more than {MAX_FUNCTION_CALLS} functions")]
    TooManyCalls,
    #[error("has an exponent beyond ±{MAX_EXPONENT}")]
    Exponent,
}
