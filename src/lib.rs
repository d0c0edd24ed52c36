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
// That feature exports internals, which need not be documented as a public interface is.
#![cfg_attr(
    feature = "playground",
    allow(missing_docs, clippy::missing_errors_doc, clippy::missing_panics_doc),
    allow(clippy::must_use_candidate, clippy::return_self_not_must_use)
)]

mod alphabet;
mod attack;
mod cipher;
mod error;
mod exact;
mod exercise;
mod key;
mod limits;
mod message;
mod notation;
#[cfg(feature = "playground")]
#[doc(hidden)]
pub mod playground;
mod real;
mod sorting;
#[cfg(all(feature = "js", target_arch = "wasm32"))]
mod wasm;
mod working;
mod workshop;

pub use attack::{Recovered, recover};
pub use cipher::{decrypt, encrypt};
pub use error::Error;
pub use key::{Function, Key, random_key};
pub use notation::{parse_matrix, parse_permutation};
