//! What only the page needs. Not a public interface.

pub mod attack {
    pub use crate::attack::chosen::{ChosenReport, Purpose, Query, chosen_plaintext};
    pub use crate::attack::leak::{LeakReport, LeakedBlock, length_leak};
    pub use crate::attack::one_block::{OneBlockReport, PairMap, one_block_attack, pair_map};
    pub use crate::attack::paper::{Combination, Multiple, PaperReport, paper_attack};
    pub use crate::attack::recovery::{Estimate, Method, Outcome, Recovery, RecoveryReport, Stage};
    pub use crate::attack::weak::{WeakBlock, WeakBlocks, WeakReport, weak_blocks};
}

pub use crate::cipher::{Cipher, Decryption, Verdict};
pub use crate::exact::Grid;
pub use crate::exercise::{Exercise, Kind, Statement};
pub use crate::message::Message;
pub use crate::notation::{
    Reading, decode_file, evaluate, evaluate_entry, read_ciphertext, read_matrix, read_permutation,
};
pub use crate::working::{Table, at_precision, backward, forward};
pub use crate::workshop::{Diagnosis, Planes, analyse, diagnose, factor_again};
