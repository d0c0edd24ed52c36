//! The function f that stretches each coordinate.

use serde::{Deserialize, Serialize};

use crate::alphabet::MAX_CODE;
use crate::real::{Ball, Real};

/// The function f in T = f(X) · U.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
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
    pub(crate) fn table(self) -> Vec<Real> {
        let exp = |x: i32| {
            let value = Ball::ratio(x, 1, Real::PLACES + 64).exp();
            value.and_then(|ball| ball.to_real()).expect("64 spare bits suffice for e")
        };
        let (e, inverse_e) = (exp(1), exp(-1));
        let (mut up, mut down) = (Real::integer(1), Real::integer(1));
        let values = (0..=MAX_CODE).map(|_| {
            let value = match self {
                Self::Exp => up.clone(),
                Self::Sinh => &(&up - &down) >> 1,
                Self::Cosh => &(&up + &down) >> 1,
            };
            (up, down) = (&up * &e, &down * &inverse_e);
            value
        });
        values.collect()
    }
}
