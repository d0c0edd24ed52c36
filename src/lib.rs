//! The orthogonal-matrix cipher of Yeray Cachón Santana's paper, computed exactly.
//!
//! This cipher is broken. It is for study, and protects nothing.
//!
//! ```
//! let key = orthocipher::random_key(4, "a seed")?;
//! let ciphertext = orthocipher::encrypt("Meet at 10:45", &key)?;
//! assert_eq!(orthocipher::decrypt(&ciphertext, &key)?, "Meet at 10:45");
//! # Ok::<(), orthocipher::Error>(())
//! ```

// Part of the core serves only the page. Dead code is caught with that feature on.
#![cfg_attr(not(feature = "playground"), allow(dead_code, unused_imports))]

mod alphabet;
mod attack;
mod cipher;
mod error;
mod key;
mod limits;
mod notation;
#[cfg(feature = "playground")]
#[doc(hidden)]
pub mod playground;
mod real;
#[cfg(all(feature = "js", target_arch = "wasm32"))]
mod wasm;

pub use attack::{Recovered, recover};
pub use cipher::{decrypt, encrypt};
pub use error::Error;
pub use key::{Function, Key, random_key};
pub use notation::{parse_matrix, parse_permutation};
