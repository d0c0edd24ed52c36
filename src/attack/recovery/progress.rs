//! What a page can show of a recovery under way.

use serde::Serialize;

use super::spectrum::Spectrum;
use crate::alphabet::Code;
use crate::attack::found::letters;
use crate::error::Error;
use crate::key::{Function, Key};

/// A snapshot holds the codes of only this many bytes.
const SHOWN_CODES: usize = 2000;
/// The history of the digits of C gets a new entry only when it has gained this many.
const MIN_DIGITS_GAINED: f64 = 0.5;
/// The length of that history. Only a stalled refinement comes near it.
const MAX_HISTORY: usize = 100;
/// After this many trial keys, the key moves too little for the eye to see.
const MAX_TRIALS: usize = 32;
/// As many blocks as can be told apart in a figure.
pub(super) const DRAWN_BLOCKS: usize = 48;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Stage {
    /// Ranking the permutations.
    #[default]
    Ranking,
    /// Clustering the blocks that punctuation dominates.
    Clustering,
    /// The tabu search for the permutation.
    Permuting,
    /// Fitting C from many starts.
    Searching,
    /// Finding the planes of C and their angles.
    Measuring,
    /// Reading the blocks that the digits of C allow.
    Reading,
    /// Adding digits to C, from the blocks read.
    Refining,
    /// Encrypting the text again.
    Checking,
    Done,
}

/// Where C came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Method {
    /// It was computed from the numbers.
    Fitted,
    /// It is one of a few famous matrices, which were tried as one tries common passwords.
    WellKnown,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Outcome {
    Recovered {
        key: Key,
        text: String,
        method: Method,
    },
    Failed {
        #[cfg_attr(feature = "typescript", tsify(type = "Fault"))]
        #[serde(serialize_with = "crate::error::serialize_untranslated")]
        error: Error,
    },
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct RecoveryReport {
    pub stage: Stage,
    /// How much of this stage is done; in a search, how much of its allowance is spent.
    pub fraction: f64,
    pub size: usize,
    pub blocks: usize,
    pub starts: usize,
    /// The first blocks as received, each scaled to length 1.
    pub directions: Vec<Vec<f64>>,
    /// Present once the spectral attack has begun, unless it gives way to another.
    pub spectrum: Option<Spectrum>,
    /// What the best attempt so far has found.
    pub estimate: Estimate,
    /// The codes of the estimate as text, with U+FFFD for each byte not read.
    pub letters: String,
    pub outcome: Option<Outcome>,
}

#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Estimate {
    /// C, row by row. Empty until a start has been fitted.
    pub matrix: Vec<Vec<f64>>,
    pub permutation: Vec<usize>,
    /// The trial keys that led to it, from the random start on, each with its rows end to end.
    pub trials: Vec<Vec<f64>>,
    /// Known once a block is read.
    #[cfg_attr(feature = "typescript", tsify(type = "FunctionName | null"))]
    pub function: Option<Function>,
    /// How many decimals of C were known after each refinement.
    pub digits: Vec<f64>,
    pub blocks_read: usize,
    /// How many other texts, each with its own key, give the same ciphertext. They differ in the order
    /// of letters within blocks, and the one shown is the most like English.
    pub equivalent_keys: usize,
    /// The first codes of the text, with 0 for each not read.
    pub codes: Vec<Code>,
}

impl Estimate {
    pub(super) fn set_matrix(&mut self, entries: &[f64]) {
        self.matrix = entries.chunks(self.permutation.len()).map(<[f64]>::to_vec).collect();
    }

    pub(super) fn note_trial(&mut self, c: &[f64]) {
        if self.trials.len() < MAX_TRIALS {
            self.trials.push(c.into());
        }
    }

    /// Notes that C is now known to within `error`, unless the gain is too small to show.
    pub(super) fn set_error(&mut self, error: f64) {
        let digits = (-libm::log10(error)).max(0.0);
        let is_gain = self.digits.last().is_none_or(|last| digits > last + MIN_DIGITS_GAINED);
        if is_gain && self.digits.len() < MAX_HISTORY {
            self.digits.push(digits);
        }
    }

    pub(super) fn set_codes(&mut self, codes: &[Code]) {
        self.codes = codes[..codes.len().min(SHOWN_CODES)].to_vec();
        self.blocks_read = codes.chunks(self.permutation.len()).filter(|block| block[0] != 0).count();
    }
}

impl RecoveryReport {
    /// Shows `estimate`, unless the one now shown has read more blocks.
    pub(super) fn offer(&mut self, estimate: &Estimate) {
        if estimate.blocks_read >= self.estimate.blocks_read {
            self.estimate = estimate.clone();
            self.letters = letters(&estimate.codes);
        }
    }
}
