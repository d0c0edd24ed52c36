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

mod alphabet;
mod attack;
mod cipher;
mod error;
#[doc(hidden)]
pub mod internals;
mod key;
mod limits;
mod message;
mod notation;
mod real;
// .cargo/config.toml sets `js_bindings`, so that a bare `wasm-pack build` in this checkout has them.
#[cfg(all(target_arch = "wasm32", any(feature = "js", js_bindings)))]
mod wasm;

pub use attack::{Recovered, recover, recover_with_beginning};
pub use cipher::{decrypt, encrypt};
pub use error::Error;
pub use key::{Function, Key, random_key};
pub use notation::{parse_matrix, parse_permutation};
