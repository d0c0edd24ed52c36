//! The value of an expression, never through a double.

use num_bigint::BigUint;

use super::expression::{Expression, Name, Operator};
use super::syntax_fault::SyntaxFault;
use crate::error::{Error, Fault};
use crate::limits::MAX_EXPONENT;
use crate::message::{Message, message};
use crate::real::{Ball, Real, Undefined};

/// Working precisions, tried in turn until cancellation leaves every place of a [`Real`].
const PRECISIONS: [usize; 3] = [Real::PLACES + 64, 1400, 4200];

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ValueFault {
    Syntax(SyntaxFault),
    ZeroDivisor,
    NegativeRoot,
    TooLarge,
    Imprecise,
    Power,
}

impl ValueFault {
    /// `subject` names the place, such as a row and column.
    pub fn message(self, subject: Message) -> Message {
        match self {
            Self::Syntax(fault) => fault.message(subject),
            Self::ZeroDivisor => message!(number::zero_divisor, subject),
            Self::NegativeRoot => message!(number::negative_root, subject),
            Self::TooLarge => message!(number::too_large, subject),
            Self::Imprecise => message!(number::imprecise, subject),
            Self::Power => message!(number::power, subject, limit = MAX_EXPONENT),
        }
    }
}

impl From<SyntaxFault> for ValueFault {
    fn from(fault: SyntaxFault) -> Self {
        Self::Syntax(fault)
    }
}

impl From<Undefined> for ValueFault {
    fn from(reason: Undefined) -> Self {
        match reason {
            Undefined::ZeroDivisor => Self::ZeroDivisor,
            Undefined::NegativeRoot => Self::NegativeRoot,
            Undefined::TooLarge => Self::TooLarge,
            Undefined::Imprecise => Self::Imprecise,
        }
    }
}

#[derive(Debug)]
struct EntryFault {
    row: usize,
    column: usize,
    fault: ValueFault,
}

impl Fault for EntryFault {
    fn code(&self) -> &'static str {
        "matrix-entry"
    }

    fn message(self) -> Message {
        self.fault.message(message!(subject::entry, row = self.row, column = self.column))
    }
}

/// The value of a matrix entry; `row` and `column` name it in the error.
pub fn evaluate_entry(text: &str, row: usize, column: usize) -> Result<Real, Error> {
    evaluate(text).map_err(|fault| entry_error(fault, row, column))
}

pub fn entry_error(fault: ValueFault, row: usize, column: usize) -> Error {
    EntryFault { row, column, fault }.error().at_row(row).at_column(column)
}

/// The value of one entry, in any notation that a matrix may use.
///
/// # Errors
///
/// If it cannot be read, is ambiguous, or has no real value.
pub fn evaluate(text: &str) -> Result<Real, ValueFault> {
    let expression = Expression::parse(text)?;
    let mut outcome = Err(ValueFault::Imprecise);
    for places in PRECISIONS {
        outcome = ball(&expression, places).and_then(|ball| Ok(ball.to_real()?));
        if !matches!(outcome, Err(ValueFault::Imprecise | ValueFault::ZeroDivisor)) {
            break;
        }
    }
    outcome
}

fn ball(expression: &Expression, places: usize) -> Result<Ball, ValueFault> {
    Ok(match expression {
        Expression::Number { digits, exponent } => {
            let scale = BigUint::from(10u8).pow(exponent.unsigned_abs() as u32);
            if *exponent < 0 {
                Ball::ratio(digits.clone(), scale, places)
            } else {
                Ball::ratio(digits * scale, 1, places)
            }
        }
        Expression::Pi => Ball::pi(places),
        Expression::Negative(inner) => ball(inner, places)?.neg(),
        Expression::Call(name, argument) => call(*name, &ball(argument, places)?, places)?,
        Expression::Binary(operator, left, right) => {
            let (left, right) = (ball(left, places)?, ball(right, places)?);
            match operator {
                Operator::Add => left.add(&right),
                Operator::Multiply => left.mul(&right)?,
                Operator::Divide => left.div(&right)?,
                Operator::Power => power(&left, &right)?,
            }
        }
    })
}

fn power(base: &Ball, exponent: &Ball) -> Result<Ball, ValueFault> {
    let halves = exponent.add(exponent).to_integer();
    match halves.filter(|halves| halves.unsigned_abs() as usize <= 2 * MAX_EXPONENT) {
        Some(halves) if halves % 2 == 0 => Ok(base.powi(halves / 2)?),
        Some(halves) => Ok(base.sqrt()?.powi(halves)?),
        None => Err(ValueFault::Power),
    }
}

fn call(name: Name, x: &Ball, places: usize) -> Result<Ball, Undefined> {
    let half = Ball::ratio(1, 2, places);
    match name {
        Name::Sqrt => x.sqrt(),
        Name::Exp => x.exp(),
        Name::Sinh => x.exp()?.add(&x.neg().exp()?.neg()).mul(&half),
        Name::Cosh => x.exp()?.add(&x.neg().exp()?).mul(&half),
        Name::Cos => Ok(x.cos_sin()?.0),
        Name::Sin => Ok(x.cos_sin()?.1),
        Name::Tan => x.cos_sin().and_then(|(cos, sin)| sin.div(&cos)),
    }
}
