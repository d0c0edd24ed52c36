//! A real number of any size, to a fixed number of binary places.

use std::iter::Sum;
use std::ops::{Add, Div, Mul, Neg, Shl, Shr, Sub};

use num_bigint::BigInt;
use num_traits::Signed;

use super::integer::{bit_length, shift_rounding};

/// A whole number of units, each of which is 2^−[`Self::PLACES`].
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Real(BigInt);

impl Real {
    /// 64 more than the widest block uses, so errors made here never reach a ciphertext.
    pub const PLACES: usize = 576;
    pub const ZERO: Self = Self(BigInt::ZERO);

    /// The number `units` · 2^−[`Self::PLACES`].
    pub fn from_units(units: BigInt) -> Self {
        Self(units)
    }

    pub fn units(&self) -> &BigInt {
        &self.0
    }

    /// The count of units has this many bits.
    pub fn bits(&self) -> usize {
        bit_length(&self.0)
    }

    pub fn integer(value: impl Into<BigInt>) -> Self {
        Self(value.into() << Self::PLACES)
    }

    /// Zero if `value` is not finite.
    pub fn from_f64(value: f64) -> Self {
        if !value.is_finite() {
            return Self::ZERO;
        }
        // The value is a whole number of 53 bits, times 2^shift.
        let (mantissa, exponent) = libm::frexp(value);
        let mantissa_bits = f64::MANTISSA_DIGITS as i32;
        let whole = Self::integer(libm::ldexp(mantissa, mantissa_bits) as i64);
        let shift = exponent - mantissa_bits;
        let distance = shift.unsigned_abs() as usize;
        if shift >= 0 { &whole << distance } else { &whole >> distance }
    }

    pub fn to_f64(&self) -> f64 {
        /// Few enough to fit an `i128`, and far more than a double holds.
        const KEPT_BITS: usize = 120;
        let dropped_bits = self.bits().saturating_sub(KEPT_BITS);
        let leading = i128::try_from(&self.0 >> dropped_bits).unwrap_or_default();
        libm::ldexp(leading as f64, dropped_bits as i32 - Self::PLACES as i32)
    }

    pub fn abs(&self) -> Self {
        Self(self.0.abs())
    }

    pub fn is_negative(&self) -> bool {
        self.0.is_negative()
    }

    /// Whether the absolute value is below 2^−`bits`.
    pub fn is_below(&self, bits: usize) -> bool {
        self.bits() + bits <= Self::PLACES
    }

    /// The nearest integer to this number times 10^`places`.
    pub fn scaled(&self, places: usize) -> BigInt {
        shift_rounding(&(&self.0 * BigInt::from(10).pow(places as u32)), Self::PLACES)
    }

    /// To the nearest number of `bits` significant bits.
    pub fn rounded(&self, bits: usize) -> Self {
        let dropped_bits = self.bits().saturating_sub(bits);
        Self(shift_rounding(&self.0, dropped_bits) << dropped_bits)
    }

    /// Rounded to `places` decimals, with no exponent and no negative zero.
    pub fn to_decimal(&self, places: usize) -> String {
        let scaled = self.scaled(places);
        let sign = if scaled.is_negative() { "-" } else { "" };
        let digits = format!("{:0>width$}", scaled.magnitude().to_string(), width = places + 1);
        let (whole, decimals) = digits.split_at(digits.len() - places);
        let point = if places == 0 { "" } else { "." };
        format!("{sign}{whole}{point}{decimals}")
    }

    /// The sum of the products of the pairs, truncated only once.
    pub fn dot<'a>(pairs: impl Iterator<Item = (&'a Self, &'a Self)>) -> Self {
        Self(pairs.map(|(a, b)| &a.0 * &b.0).sum::<BigInt>() >> Self::PLACES)
    }
}

impl Add for &Real {
    type Output = Real;
    fn add(self, other: Self) -> Real {
        Real(&self.0 + &other.0)
    }
}

impl Sub for &Real {
    type Output = Real;
    fn sub(self, other: Self) -> Real {
        Real(&self.0 - &other.0)
    }
}

impl Mul for &Real {
    type Output = Real;
    fn mul(self, other: Self) -> Real {
        Real::dot([(self, other)].into_iter())
    }
}

/// Panics on a zero divisor, as integers do.
impl Div for &Real {
    type Output = Real;
    fn div(self, other: Self) -> Real {
        Real((self << Real::PLACES).0 / &other.0)
    }
}

impl Neg for &Real {
    type Output = Real;
    fn neg(self) -> Real {
        Real(-&self.0)
    }
}

impl Shl<usize> for &Real {
    type Output = Real;
    fn shl(self, bits: usize) -> Real {
        Real(&self.0 << bits)
    }
}

impl Shr<usize> for &Real {
    type Output = Real;
    fn shr(self, bits: usize) -> Real {
        Real(&self.0 >> bits)
    }
}

impl Sum for Real {
    fn sum<I: Iterator<Item = Self>>(terms: I) -> Self {
        Self(terms.map(|term| term.0).sum())
    }
}
