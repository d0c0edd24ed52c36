//! Seeded randomness. A seed gives the same draws on every platform and in every release,
//! so this takes only raw words from the generator, and its logarithms from libm.

use nalgebra::DMatrix;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

use super::{Function, Key, check_size, write_matrix};
use crate::error::Error;

/// The decimals of a random key's entries: few enough to copy off a screen.
const WRITTEN_PLACES: usize = 4;

pub struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: &str) -> Self {
        Self(ChaCha8Rng::from_seed(Sha256::digest(seed).into()))
    }

    /// Strictly between 0 and 1.
    pub fn uniform(&mut self) -> f64 {
        // Cut the interval into 2^52 equal parts, and take the middle of a random one.
        const BITS: u32 = f64::MANTISSA_DIGITS - 1;
        let part = self.0.next_u64() >> (u64::BITS - BITS);
        (part as f64 + 0.5) / (1_u64 << BITS) as f64
    }

    /// A whole number from 0 to `bound` − 1: a random 64-bit fraction of `bound`, rounded down.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.0.next_u64()) * bound as u128) >> 64) as usize
    }

    /// An index, drawn in proportion to the `weights`.
    ///
    /// `None` if there are no weights, or if rounding errors carry the draw past the last one.
    pub fn weighted(&mut self, weights: impl Iterator<Item = f64> + Clone) -> Option<usize> {
        let total: f64 = weights.clone().sum();
        let mut remaining = self.uniform() * total;
        for (index, weight) in weights.enumerate() {
            if remaining >= weight {
                remaining -= weight;
            } else {
                return Some(index);
            }
        }
        None
    }

    /// A standard normal variate, by the Box–Muller transform.
    pub fn normal(&mut self) -> f64 {
        let radius = libm::sqrt(-2.0 * libm::log(self.uniform()));
        radius * libm::cos(std::f64::consts::TAU * self.uniform())
    }

    /// Uniform on O(n). QR of a Gaussian matrix is uniform only if R's diagonal is
    /// positive, which nalgebra's is.
    pub fn orthogonal(&mut self, size: usize) -> DMatrix<f64> {
        DMatrix::from_fn(size, size, |_, _| self.normal()).qr().q()
    }

    /// A uniform permutation of 1 to `size`, by the Fisher–Yates shuffle.
    pub fn permutation(&mut self, size: usize) -> Vec<usize> {
        let mut list: Vec<usize> = (1..=size).collect();
        for i in (1..size).rev() {
            list.swap(i, self.below(i + 1));
        }
        list
    }
}

/// A key whose matrices are uniform on O(`size`), with a uniform permutation and `exp`.
///
/// The same seed gives the same key on every platform and in every release. The entries
/// have four decimals, and those decimals are the key.
///
/// ```
/// let key = orthocipher::random_key(3, "lesson 1")?;
/// assert_eq!(key.public_key.len(), 3);
/// assert_eq!(key, orthocipher::random_key(3, "lesson 1")?);
/// # Ok::<(), orthocipher::Error>(())
/// ```
///
/// # Errors
///
/// If `size` is not from 2 to 16.
pub fn random_key(size: usize, seed: &str) -> Result<Key, Error> {
    check_size(size)?;
    let mut random = Random::new(seed);
    Ok(Key {
        public_key: write_matrix(&random.orthogonal(size), WRITTEN_PLACES),
        private_key: write_matrix(&random.orthogonal(size), WRITTEN_PLACES),
        permutation: random.permutation(size),
        function: Function::Exp,
    })
}
