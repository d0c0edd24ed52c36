//! What only the page needs. Not a public interface.

#![allow(missing_docs, clippy::missing_errors_doc, clippy::missing_panics_doc, clippy::must_use_candidate)]

pub mod attack {
    pub use crate::attack::chosen::{ChosenReport, Purpose, Query, chosen_plaintext};
    pub use crate::attack::leak::{LeakReport, LeakedBlock, LengthLeak, length_leak};
    pub use crate::attack::paper::{Combination, Multiple, PaperAttack, paper_attack};
    pub use crate::attack::recovery::{Estimate, Method, Outcome, Progress, Record, Recovery, Stage};
    pub use crate::attack::weak::{WeakBlock, WeakBlocks, WeakReport, weak_blocks};
}

pub use crate::cipher::{Cipher, Decryption};
pub use crate::notation::{Reading, read_ciphertext, read_matrix, read_permutation};
