//! The function f that stretches each coordinate.

use serde::{Deserialize, Serialize};

use crate::alphabet::MAX_CODE;
use crate::real::{Ball, Real};

/// Extra bits with which e is computed, so that every bit of the [`Real`] is right.
const GUARD_BITS: usize = 64;

/// The function f in T = f(X) · U.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "FunctionName"))]
#[serde(rename_all = "lowercase")]
pub enum Function {
    /// e^x, the paper's choice.
    #[default]
    Exp,
    /// The hyperbolic sine.
    Sinh,
    /// The hyperbolic cosine.
    Cosh,
}

impl Function {
    /// f(0) to f(257), each right to 2^−560 of its size.
    #[doc(hidden)]
    #[must_use]
    pub fn table(self) -> Vec<Real> {
        let e = eulers_number();
        let growing = powers(&e);
        let shrinking = powers(&(&Real::integer(1) / &e));
        let pairs = growing.iter().zip(&shrinking);
        // Shifting right by one bit halves a number.
        match self {
            Self::Exp => growing,
            Self::Sinh => pairs.map(|(up, down)| &(up - down) >> 1).collect(),
            Self::Cosh => pairs.map(|(up, down)| &(up + down) >> 1).collect(),
        }
    }
}

fn eulers_number() -> Real {
    let one = Ball::ratio(1, 1, Real::PLACES + GUARD_BITS);
    one.exp().and_then(|e| e.to_real()).expect("the guard bits suffice for e")
}

/// `base` to each power from 0 to [`MAX_CODE`].
fn powers(base: &Real) -> Vec<Real> {
    let powers = std::iter::successors(Some(Real::integer(1)), |power| Some(power * base));
    powers.take(usize::from(MAX_CODE) + 1).collect()
}
