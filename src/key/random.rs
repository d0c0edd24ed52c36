//! Seeded randomness. A seed gives the same draws on every platform and in every release,
//! so this takes only raw words from the generator, and its logarithms from libm.

use nalgebra::DMatrix;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

use super::{Function, Key, check_size, write_matrix};
use crate::error::Error;

/// Few enough to copy off a screen.
const WRITTEN_PLACES: usize = 4;

pub struct Random(ChaCha8Rng);

impl Random {
    pub fn new(seed: &str) -> Self {
        Self(ChaCha8Rng::from_seed(Sha256::digest(seed).into()))
    }

    /// Strictly between 0 and 1.
    pub fn uniform(&mut self) -> f64 {
        libm::ldexp((self.0.next_u64() >> 12) as f64 + 0.5, -52)
    }

    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.0.next_u64()) * bound as u128) >> 64) as usize
    }

    /// An index, drawn in proportion to the `weights`. `None` if there are none, or rounding passes the last.
    pub fn weighted(&mut self, mut weights: impl Iterator<Item = f64> + Clone) -> Option<usize> {
        let mut rest = self.uniform() * weights.clone().sum::<f64>();
        weights.position(|weight| {
            let is_passed = rest >= weight;
            rest -= weight;
            !is_passed
        })
    }

    /// Box–Muller.
    pub fn normal(&mut self) -> f64 {
        let radius = libm::sqrt(-2.0 * libm::log(self.uniform()));
        radius * libm::cos(std::f64::consts::TAU * self.uniform())
    }

    /// Uniform on O(n). QR of a Gaussian matrix is uniform only if R's diagonal is
    /// positive, which nalgebra's is.
    pub fn orthogonal(&mut self, size: usize) -> DMatrix<f64> {
        DMatrix::from_fn(size, size, |_, _| self.normal()).qr().q()
    }

    /// Counted from 1.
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
