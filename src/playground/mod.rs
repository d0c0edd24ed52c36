//! What only the page needs. Not a public interface.

#![allow(missing_docs, clippy::missing_errors_doc, clippy::missing_panics_doc, clippy::must_use_candidate)]

pub use crate::cipher::{Cipher, Decryption, Verdict};
pub use crate::notation::{Reading, read_ciphertext, read_matrix, read_permutation};

pub use crate::exact::Grid;
pub use crate::exercise::{Exercise, Kind, Statement};
pub use crate::working::{Table, at_precision, backward, forward};
pub use crate::workshop::{Planes, analyse, diagnose, factor_again};
pub use crate::notation::{Reading, evaluate, read_ciphertext, read_matrix, read_permutation};
pub use crate::notation::{Reading, decode_file, evaluate, read_ciphertext, read_matrix, read_permutation};
