//! Ball arithmetic: each number carries a bound on its own error.
//!
//! Cancellation shows as a large bound, and the caller can then try again with more places.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::Real;
use super::integer::{bit_length, shift_rounding, square_root};

/// No value may pass 2^this, which bounds the time that an expression can take.
const MAX_WHOLE_BITS: usize = 3400;
/// The argument of exp, cos or sin must be below 2^this, since each of its bits costs a squaring.
const MAX_ARGUMENT_BITS: usize = 64;
/// The argument of a series is halved until it is below 2^−this, so that each term gains this many bits.
const REDUCTION_BITS: usize = 16;
/// What an inexact step adds to the radius:
/// one unit for truncating the middle, and one for truncating the radius.
const TRUNCATION_ERROR: i32 = 2;

/// The value lies within `radius` of `middle`; both count units of 2^−`places`.
#[derive(Clone, Debug)]
pub struct Ball {
    middle: BigInt,
    radius: BigInt,
    places: usize,
}

/// Why an operation has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Undefined {
    /// The divisor cannot be told from zero at this precision.
    ZeroDivisor,
    NegativeRoot,
    TooLarge,
    Imprecise,
}

type Outcome = Result<Ball, Undefined>;

impl Ball {
    pub fn ratio(numerator: impl Into<BigInt>, denominator: impl Into<BigInt>, places: usize) -> Self {
        let numerator = numerator.into() << places;
        let denominator = denominator.into();
        let middle = &numerator / &denominator;
        let is_exact = &middle * denominator == numerator;
        let radius = if is_exact { BigInt::ZERO } else { BigInt::ONE };
        Self { middle, radius, places }
    }

    /// Machin's formula: π = 16 atan(1/5) − 4 atan(1/239).
    pub fn pi(places: usize) -> Self {
        Self {
            middle: arctan_of_inverse(5, places) * 16 - arctan_of_inverse(239, places) * 4,
            radius: BigInt::from(16 * places),
            places,
        }
    }

    /// The value, if it is known to every place that a [`Real`] has.
    pub fn to_real(&self) -> Result<Real, Undefined> {
        let extra_places = self.places - Real::PLACES;
        if bit_length(&self.radius) > extra_places {
            return Err(Undefined::Imprecise);
        }
        Ok(Real::from_units(shift_rounding(&self.middle, extra_places)))
    }

    /// The integer that this is exactly, if it is a small one.
    pub fn to_integer(&self) -> Option<i32> {
        let whole = &self.middle >> self.places;
        let is_exact = self.radius.is_zero() && &whole << self.places == self.middle;
        if is_exact { i32::try_from(whole).ok() } else { None }
    }

    /// Another ball with the same number of places.
    fn with(&self, middle: BigInt, radius: BigInt) -> Self {
        Self { middle, radius, places: self.places }
    }

    /// Refuses a value or an error that has passed 2^[`MAX_WHOLE_BITS`].
    fn check_size(self) -> Outcome {
        if bit_length(&self.middle) > self.places + MAX_WHOLE_BITS && self.radius < self.middle.abs() {
            Err(Undefined::TooLarge)
        } else if bit_length(&self.radius) > self.places + MAX_WHOLE_BITS {
            Err(Undefined::Imprecise)
        } else {
            Ok(self)
        }
    }

    fn one(&self) -> Self {
        Self::ratio(1, 1, self.places)
    }

    pub fn neg(&self) -> Self {
        self.with(-&self.middle, self.radius.clone())
    }

    pub fn add(&self, other: &Self) -> Self {
        self.with(&self.middle + &other.middle, &self.radius + &other.radius)
    }

    fn sub(&self, other: &Self) -> Self {
        self.add(&other.neg())
    }

    pub fn mul(&self, other: &Self) -> Outcome {
        // The product and its error have twice the places, until they are shifted back.
        let product = &self.middle * &other.middle;
        let error = self.middle.abs() * &other.radius + (other.middle.abs() + &other.radius) * &self.radius;
        let loses_no_bits = product.trailing_zeros().is_none_or(|zeros| zeros >= self.places as u64);
        let truncation = if error.is_zero() && loses_no_bits { 0 } else { TRUNCATION_ERROR };
        self.with(product >> self.places, (error >> self.places) + truncation).check_size()
    }

    pub fn div(&self, other: &Self) -> Outcome {
        let min_divisor = other.middle.abs() - &other.radius;
        if min_divisor <= BigInt::ZERO {
            return Err(Undefined::ZeroDivisor);
        }
        let dividend = &self.middle << self.places;
        let quotient = &dividend / &other.middle;
        let error: BigInt = (&self.radius << self.places) + (quotient.abs() + 1) * &other.radius;
        let is_exact = error.is_zero() && &quotient * &other.middle == dividend;
        let truncation = if is_exact { 0 } else { TRUNCATION_ERROR };
        self.with(quotient, error / min_divisor + truncation).check_size()
    }

    pub fn sqrt(&self) -> Outcome {
        let low = &self.middle - &self.radius;
        let high = &self.middle + &self.radius;
        if high < BigInt::ZERO {
            return Err(Undefined::NegativeRoot);
        }
        let root = |x: BigInt| square_root(&(x.max(BigInt::ZERO) << self.places));
        let low_root = root(low);
        let high_root = root(high);
        let middle = (&low_root + &high_root) >> 1;
        Ok(self.with(middle, high_root - low_root + TRUNCATION_ERROR))
    }

    pub fn powi(&self, exponent: i32) -> Outcome {
        match exponent {
            0 => Ok(self.one()),
            1 => Ok(self.clone()),
            ..0 => self.one().div(self)?.powi(-exponent),
            _ if exponent % 2 == 1 => self.powi(exponent - 1)?.mul(self),
            _ => self.mul(self)?.powi(exponent / 2),
        }
    }

    /// Sums the Taylor series of exp at this number divided by 2^h, and returns h as well.
    ///
    /// Term i goes into sum i mod 4, so that the same four sums give exp, cos and sin.
    fn reduced_series(&self) -> Result<([Self; 4], usize), Undefined> {
        if bit_length(&self.radius) > self.places {
            return Err(Undefined::Imprecise);
        }
        let whole_bits = bit_length(&self.middle).saturating_sub(self.places);
        if whole_bits > MAX_ARGUMENT_BITS {
            return Err(Undefined::TooLarge);
        }
        let halvings = whole_bits + 1 + REDUCTION_BITS;
        let x = self.with(&self.middle >> halvings, (&self.radius >> halvings) + TRUNCATION_ERROR);

        // The starting radius covers the terms that are left out.
        let mut sums = std::array::from_fn(|_| self.with(BigInt::ZERO, BigInt::ONE));
        let mut term = self.one();
        for index in 0..=self.places / REDUCTION_BITS {
            sums[index % 4] = term.add(&sums[index % 4]);
            term = term.mul(&x)?;
            term = self.with(term.middle / (index + 1), term.radius + 1);
        }
        Ok((sums, halvings))
    }

    pub fn exp(&self) -> Outcome {
        let (sums, halvings) = self.reduced_series()?;
        let mut exp = sums[0].add(&sums[1]).add(&sums[2]).add(&sums[3]);
        // exp 2x = (exp x)².
        for _ in 0..halvings {
            exp = exp.mul(&exp)?;
        }
        Ok(exp)
    }

    pub fn cos_sin(&self) -> Result<(Self, Self), Undefined> {
        let (sums, halvings) = self.reduced_series()?;
        let mut cos = sums[0].sub(&sums[2]);
        let mut sin = sums[1].sub(&sums[3]);
        // cos 2x = cos² x − sin² x, and sin 2x = 2 cos x sin x.
        for _ in 0..halvings {
            let product = cos.mul(&sin)?;
            cos = cos.mul(&cos)?.sub(&sin.mul(&sin)?);
            sin = product.add(&product);
        }
        Ok((cos, sin))
    }
}

/// atan(1/x) = 1/x − 1/(3x³) + 1/(5x⁵) − …, in units of 2^−`places`.
fn arctan_of_inverse(x: i32, places: usize) -> BigInt {
    let mut sum = BigInt::ZERO;
    let mut signed_power = (BigInt::ONE << places) / x;
    let mut divisor = 1;
    while !signed_power.is_zero() {
        sum += &signed_power / divisor;
        signed_power /= -x * x;
        divisor += 2;
    }
    sum
}
