//! The function f that stretches each coordinate.

use serde::{Deserialize, Serialize};

use crate::alphabet::MAX_CODE;
use crate::real::{Ball, Real};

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
        let e = Ball::ratio(1, 1, Real::PLACES + 64).exp().and_then(|ball| ball.to_real());
        let e = e.expect("64 spare bits suffice for e");
        let powers = |base: Real| {
            std::iter::successors(Some(Real::integer(1)), move |power| Some(power * &base))
                .take(usize::from(MAX_CODE) + 1)
        };
        let (down, up) = (powers(&Real::integer(1) / &e), powers(e));
        if self == Self::Exp {
            return up.collect();
        }
        let twice = |(up, down): (Real, Real)| if self == Self::Sinh { &up - &down } else { &up + &down };
        up.zip(down).map(|pair| &twice(pair) >> 1).collect()
    }
}
