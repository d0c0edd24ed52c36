//! Numbers that carry a bound on their own error, so that cancellation is noticed
//! and answered with more precision.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::Real;
use super::integer::{bit_length, shift_rounding, square_root};

/// No value may pass 2^this, which bounds the time that an expression can take.
const MAX_WHOLE_BITS: usize = 3400;
/// A series sees its argument divided by 2^this, and converges that much faster.
const REDUCTION_BITS: usize = 16;

/// The value lies within `radius` of `middle`; both count units of 2^−`places`.
#[derive(Clone, Debug)]
pub struct Ball {
    middle: BigInt,
    radius: BigInt,
    places: usize,
}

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
    pub fn ratio(top: impl Into<BigInt>, bottom: impl Into<BigInt>, places: usize) -> Self {
        let (top, bottom) = (top.into() << places, bottom.into());
        let middle = &top / &bottom;
        let radius = BigInt::from(&middle * bottom != top);
        Self { middle, radius, places }
    }

    /// Machin's formula: π = 16 atan(1/5) − 4 atan(1/239).
    pub fn pi(places: usize) -> Self {
        let arctan_of_inverse = |x: i32| {
            let (mut power, mut sum, mut odd) = ((BigInt::ONE << places) / x, BigInt::ZERO, 1);
            while !power.is_zero() {
                sum += &power / odd;
                power /= -x * x;
                odd += 2;
            }
            sum
        };
        Self {
            middle: arctan_of_inverse(5) * 16 - arctan_of_inverse(239) * 4,
            radius: BigInt::from(16 * places),
            places,
        }
    }

    /// The value, if it is known to every place that a [`Real`] has.
    pub fn to_real(&self) -> Result<Real, Undefined> {
        let spare = self.places - Real::PLACES;
        if bit_length(&self.radius) > spare {
            return Err(Undefined::Imprecise);
        }
        Ok(Real::from_units(shift_rounding(&self.middle, spare)))
    }

    /// The integer that this is exactly, if it is a small one.
    pub fn to_integer(&self) -> Option<i32> {
        let whole = &self.middle >> self.places;
        let exact = self.radius.is_zero() && &whole << self.places == self.middle;
        exact.then(|| i32::try_from(whole).ok())?
    }

    fn with(&self, middle: BigInt, radius: BigInt) -> Self {
        Self { middle, radius, places: self.places }
    }

    fn bounded(self) -> Outcome {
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

    pub fn mul(&self, other: &Self) -> Outcome {
        let product = &self.middle * &other.middle;
        let spread = self.middle.abs() * &other.radius + (other.middle.abs() + &other.radius) * &self.radius;
        let exact = spread.is_zero() && product.trailing_zeros().is_none_or(|z| z >= self.places as u64);
        let radius = (spread >> self.places) + if exact { 0 } else { 2 };
        self.with(product >> self.places, radius).bounded()
    }

    pub fn div(&self, other: &Self) -> Outcome {
        let least = other.middle.abs() - &other.radius;
        if least <= BigInt::ZERO {
            return Err(Undefined::ZeroDivisor);
        }
        let top = &self.middle << self.places;
        let middle = &top / &other.middle;
        let spread: BigInt = (&self.radius << self.places) + (middle.abs() + 1) * &other.radius;
        let exact = spread.is_zero() && &middle * &other.middle == top;
        let radius = spread / least + if exact { 0 } else { 2 };
        self.with(middle, radius).bounded()
    }

    pub fn sqrt(&self) -> Outcome {
        let (low, high) = (&self.middle - &self.radius, &self.middle + &self.radius);
        if high < BigInt::ZERO {
            return Err(Undefined::NegativeRoot);
        }
        let root = |x: BigInt| square_root(&(x.max(BigInt::ZERO) << self.places));
        let (low, high) = (root(low), root(high));
        Ok(self.with((&low + &high) >> 1, high - low + 2))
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

    /// The terms of exp(x/2^h), gathered by their index modulo 4, and h.
    fn reduced_series(&self) -> Result<([Self; 4], usize), Undefined> {
        let whole_bits = bit_length(&self.middle).saturating_sub(self.places);
        if bit_length(&self.radius) > self.places {
            return Err(Undefined::Imprecise);
        } else if whole_bits > 64 {
            return Err(Undefined::TooLarge);
        }
        let halvings = whole_bits + 1 + REDUCTION_BITS;
        let x = self.with(&self.middle >> halvings, (&self.radius >> halvings) + 2);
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
        let ([a, b, c, d], halvings) = self.reduced_series()?;
        (0..halvings).try_fold(a.add(&b).add(&c).add(&d), |x, _| x.mul(&x))
    }

    pub fn cos_sin(&self) -> Result<(Self, Self), Undefined> {
        let ([a, b, c, d], halvings) = self.reduced_series()?;
        (0..halvings).try_fold((a.add(&c.neg()), b.add(&d.neg())), |(cos, sin), _| {
            let product = cos.mul(&sin)?;
            Ok((cos.mul(&cos)?.add(&sin.mul(&sin)?.neg()), product.add(&product)))
        })
    }
}
