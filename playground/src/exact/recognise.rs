//! Finds a number's closed form from its value, so that `0.7071`, once made orthogonal,
//! is seen to be 1/√2 however it was written.

use orthocipher::internals::Real;

use super::number::{Exact, Term};

/// A closed form is recognised only if it agrees with the value to this many binary places.
const AGREEMENT_BITS: usize = 480;
/// The error in a value that has only been rounded to a double.
const ROUNDING_TOLERANCE: f64 = 1e-15;
/// The largest numerator or denominator of a recognised fraction: about half of a double's digits each.
const MAX_FRACTION_PART: f64 = 1e7;
/// The same for a fraction under a root sign, which must be small enough to factor by trial division.
const MAX_RADICAND_PART: f64 = 1e4;

/// The error in a value that was computed in doubles.
const GUESS_TOLERANCE: f64 = 1e-13;
/// Nothing confirms a guess, so its fraction must be too small to have matched by chance.
const MAX_GUESS_PART: f64 = 2000.0;

/// A fraction that is not negative.
#[derive(Clone, Copy)]
struct Fraction {
    numerator: i64,
    denominator: i64,
}

/// Closed forms for all of `values`, or for none.
pub fn recognise_all(values: &[Real]) -> Option<Vec<Exact>> {
    values.iter().map(recognise).collect()
}

/// The signed square root of a small fraction that equals `x`, as far as doubles can tell.
pub fn guess(x: f64) -> Option<Exact> {
    let square = simplest_fraction(x * x, GUESS_TOLERANCE, MAX_GUESS_PART)?;
    let sign = if x < 0.0 { -1 } else { 1 };
    signed_root(sign, square)
}

/// The fraction, or else the signed square root of a fraction, that equals `value`.
fn recognise(value: &Real) -> Option<Exact> {
    let sign = if value.is_negative() { -1 } else { 1 };
    if let Some(fraction) = confirmed_fraction(&value.abs(), MAX_FRACTION_PART) {
        let term = Term { whole: sign * fraction.numerator, root: 1, code: 0 };
        return Exact::new(&[term], fraction.denominator);
    }
    let square = confirmed_fraction(&(value * value), MAX_RADICAND_PART)?;
    signed_root(sign, square)
}

/// Finds a fraction for `value` in doubles, and checks it at full precision.
fn confirmed_fraction(value: &Real, max_part: f64) -> Option<Fraction> {
    let fraction = simplest_fraction(value.to_f64(), ROUNDING_TOLERANCE, max_part)?;
    let scaled = value * &Real::integer(fraction.denominator);
    let error = &scaled - &Real::integer(fraction.numerator);
    error.is_below(AGREEMENT_BITS).then_some(fraction)
}

/// The first convergent of the continued fraction of `x` that is within `tolerance` of it.
/// `None` if the numerator or the denominator passes `max_part` before that.
fn simplest_fraction(x: f64, tolerance: f64, max_part: f64) -> Option<Fraction> {
    // The last two convergents, each as (numerator, denominator).
    let mut older = (0.0, 1.0);
    let mut newer = (1.0, 0.0);
    let mut rest = x;
    loop {
        let whole = rest.floor();
        let numerator = whole * newer.0 + older.0;
        let denominator = whole * newer.1 + older.1;
        if !denominator.is_finite() || numerator.max(denominator) > max_part {
            return None;
        }
        if (x - numerator / denominator).abs() <= tolerance {
            return Some(Fraction { numerator: numerator as i64, denominator: denominator as i64 });
        }
        older = newer;
        newer = (numerator, denominator);
        rest = 1.0 / (rest - whole);
    }
}

/// `sign` · √`square`, by the rule √(a/b) = √(ab)/b.
fn signed_root(sign: i64, square: Fraction) -> Option<Exact> {
    if square.numerator == 0 {
        return Some(Exact::integer(0));
    }
    let mut term = Term { whole: sign, root: square.numerator * square.denominator, code: 0 };
    // Move each square factor out from under the root sign.
    let mut factor = 2;
    while factor * factor <= term.root {
        if term.root % (factor * factor) == 0 {
            term.whole *= factor;
            term.root /= factor * factor;
        } else {
            factor += 1;
        }
    }
    Exact::new(&[term], square.denominator)
}
