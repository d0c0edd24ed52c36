//! What the page's crate, the tests and the fuzzers use of this one.
//!
//! It is no part of the public interface, and changes with the page.

pub mod alphabet {
    pub use crate::alphabet::{byte, code, fill_block};
}

pub use crate::alphabet::{Code, MAX_CODE, PADDING};
pub use crate::attack::blocks::{Block, Blocks};
pub use crate::attack::found::{letters, stretches, write_key};
pub use crate::attack::recovery::{Estimate, Method, Needs, Outcome, Recovery, RecoveryReport, Stage, needs};
pub use crate::attack::{FUNCTIONS, dot, norm, one_block};
pub use crate::cipher::{Cipher, Decryption, Verdict, check_length};
pub use crate::error::{Fault, serialize_untranslated};
pub use crate::key::{
    Evaluated, Permutation, Random, check_size, evaluate_matrix, made_orthogonal, write_matrix,
};
pub use crate::limits::{MAX_FILE_BYTES, MAX_SIZE, MIN_SIZE};
pub use crate::message::{Message, catalogue, message};
pub use crate::notation::{
    Numeral, Reading, decode_file, evaluate, evaluate_answer, evaluate_entry, read_ciphertext, read_matrix,
    read_permutation,
};
pub use crate::real::{Matrix, Millionths, Real};
#[cfg(all(target_arch = "wasm32", any(feature = "js", js_bindings)))]
pub use crate::wasm::{arguments, to_js};
