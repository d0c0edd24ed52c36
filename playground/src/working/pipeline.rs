//! A block's way through the cipher, in doubles, for the first screen to draw at each keystroke.
//!
//! [`super::forward`] has every digit and the closed forms, but takes far longer than a frame for a
//! large key.

use orthocipher::internals::{Cipher, Code};
use serde::Serialize;
use tsify::Tsify;

/// T is worked back from numbers with six places, so an entry below this cannot be told from zero.
const NOISE: f64 = 1e-5;

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Pipeline {
    /// The number of the block, counted from 1.
    pub k: usize,
    /// Q = C^k, row by row.
    pub q: Vec<f64>,
    pub u: Vec<f64>,
    pub t: Vec<f64>,
    /// Entry i of what is sent is entry `sources[i]` of Y, counted from 0.
    pub sources: Vec<usize>,
}

pub fn pipeline(cipher: &mut Cipher, k: usize, codes: &[Code]) -> Pipeline {
    let (q, rough_t) = cipher.q_and_t(k, codes);
    let t: Vec<f64> =
        rough_t.into_iter().map(|entry| if entry.abs() < NOISE { 0.0 } else { entry }).collect();
    // Q X in doubles would leave a trace of an entry that is really zero, and f(X) could make that huge.
    let u = t.iter().zip(codes).map(|(t, &code)| t / cipher.stretch(code)).collect();
    Pipeline { k, q, u, t, sources: cipher.key().permutation.sources(k).collect() }
}
