//! Finds a number's closed form from its value, so that `0.7071`, once made orthogonal,
//! is seen to be 1/√2 however it was written.

use orthocipher::internals::Real;

use super::number::{Exact, Term};

/// A guess is believed only if it agrees to this many binary places.
const AGREEMENT_BITS: usize = 480;

/// The simplest fraction within `tolerance` of `x`, by continued fractions.
fn fraction(x: f64, tolerance: f64, largest: f64) -> Option<(i64, i64)> {
    let (mut rest, mut last, mut next) = (x, (0.0, 1.0), (1.0, 0.0));
    loop {
        let whole = rest.floor();
        (last, next) = (next, (whole * next.0 + last.0, whole * next.1 + last.1));
        if !next.1.is_finite() || next.1.max(next.0) > largest {
            return None;
        } else if (x - next.0 / next.1).abs() <= tolerance {
            return Some((next.0 as i64, next.1 as i64));
        }
        rest = 1.0 / (rest - whole);
    }
}

/// ±√(`top`/`bottom`).
fn root_of(negative: bool, (top, bottom): (i64, i64)) -> Option<Exact> {
    let (mut whole, mut root) = (i64::from(top != 0), (top * bottom).max(1));
    let mut factor = 2;
    while factor * factor <= root {
        if root % (factor * factor) == 0 {
            (whole, root) = (whole * factor, root / (factor * factor));
        } else {
            factor += 1;
        }
    }
    Exact::new(&[Term { whole: if negative { -whole } else { whole }, root, code: 0 }], bottom)
}

/// The root of a small fraction that `x` is, as far as doubles can tell.
pub fn guess(x: f64) -> Option<Exact> {
    root_of(x < 0.0, fraction(x * x, 1e-13, 2000.0)?)
}

fn recognise(value: &Real) -> Option<Exact> {
    let is_ratio = |value: &Real, &(top, bottom): &(i64, i64)| {
        (&(value * &Real::integer(bottom)) - &Real::integer(top)).is_below(AGREEMENT_BITS)
    };
    let ratio =
        |value: &Real, largest| fraction(value.to_f64(), 1e-15, largest).filter(|r| is_ratio(value, r));
    if let Some((top, bottom)) = ratio(&value.abs(), 1e7) {
        let whole = if value.is_negative() { -top } else { top };
        return Exact::new(&[Term { whole, root: 1, code: 0 }], bottom);
    }
    root_of(value.is_negative(), ratio(&(value * value), 1e4)?)
}

/// Closed forms for all of `values`, or for none.
pub fn recognise_all(values: &[Real]) -> Option<Vec<Exact>> {
    values.iter().map(recognise).collect()
}
