//! Keys as they are written, and the matrices that they stand for.
//!
//! This module builds on `notation`, which reads the entries and knows nothing of keys.

mod function;
mod permutation;
mod random;
mod written;

use serde::{Deserialize, Serialize};

pub use function::Function;
pub use permutation::Permutation;
pub use random::{Random, random_key};
use written::{KeyFault, orthogonal_matrix};
pub use written::{made_orthogonal, write_matrix};

use crate::error::{Error, Fault};
use crate::message::message;
pub use crate::notation::{check_size, evaluate_matrix};
use crate::real::Matrix;

/// A key as it is written.
///
/// Each entry is an exact expression such as `0.6`, `3/5`, `1/√2` or `cos(30°)`.
/// A matrix stands for the orthogonal matrix nearest to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Key {
    /// The left factor of C, row by row.
    pub public_key: Vec<Vec<String>>,
    /// The right factor of C, row by row.
    pub private_key: Vec<Vec<String>>,
    /// Counted from 1: entry i of P y is entry `permutation[i]` of y.
    pub permutation: Vec<usize>,
    /// The function that stretches each coordinate.
    pub function: Function,
}

/// A checked key, as numbers.
#[derive(Clone, Debug)]
pub struct Evaluated {
    pub public: Matrix,
    pub private: Matrix,
    /// The product of `public` and `private`.
    pub c: Matrix,
    pub permutation: Permutation,
    pub function: Function,
}

fn in_public_key(error: Error) -> Error {
    error.in_field("publicKey", |problem| message!(field::public_key, problem))
}

fn in_private_key(error: Error) -> Error {
    error.in_field("privateKey", |problem| message!(field::private_key, problem))
}

fn in_permutation(error: Error) -> Error {
    error.in_field("permutation", |problem| message!(field::permutation, problem))
}

impl Evaluated {
    /// Checks the sizes and the permutation. Both matrices must be orthogonal already.
    pub fn new(
        public: Matrix,
        private: Matrix,
        permutation: &[usize],
        function: Function,
    ) -> Result<Self, Error> {
        let size = public.size();
        if private.size() != size {
            let fault = KeyFault::SizeMismatch { found: private.size(), size };
            return Err(in_private_key(fault.error()));
        }
        let permutation = Permutation::new(permutation, size).map_err(in_permutation)?;
        let c = &public * &private;
        Ok(Self { public, private, c, permutation, function })
    }
}

impl Key {
    #[doc(hidden)]
    pub fn evaluate(&self) -> Result<Evaluated, Error> {
        let public = orthogonal_matrix(&self.public_key).map_err(in_public_key)?;
        let private = orthogonal_matrix(&self.private_key).map_err(in_private_key)?;
        Evaluated::new(public, private, &self.permutation, self.function)
    }
}
