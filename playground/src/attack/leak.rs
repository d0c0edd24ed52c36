//! The length leak. Orthogonal matrices keep lengths, so |Y| = |T| under any key, and the largest
//! code of a block accounts for nearly all of |T|.

use orthocipher::Error;
use orthocipher::internals::{Block, Blocks, Code, MAX_CODE};
use serde::Serialize;
use tsify::Tsify;

use super::MAX_LISTED_BLOCKS;

/// ln|Y| = code + ln|U\[i\]|, and this is the typical second term for prose.
const OFFSET: f64 = 3.6;

#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LeakedBlock {
    /// ln|Y|.
    pub log_length: f64,
    /// An estimate of the largest code.
    pub code: Code,
}

#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct LeakReport {
    pub size: usize,
    /// What is taken from ln|Y| to estimate the code.
    pub offset: f64,
    /// The first blocks.
    pub listed: Vec<LeakedBlock>,
}

impl LeakedBlock {
    fn new(block: &Block) -> Self {
        let log_length = libm::log(block.length);
        let estimate = libm::round(log_length - OFFSET) as Code;
        Self { log_length, code: estimate.clamp(1, MAX_CODE) }
    }
}

pub fn length_leak(ciphertext: &str) -> Result<LeakReport, Error> {
    let blocks = Blocks::read(ciphertext)?;
    let mut listed = Vec::new();
    for k in 1..=blocks.count().min(MAX_LISTED_BLOCKS) {
        listed.push(LeakedBlock::new(&blocks.block(k)?));
    }
    Ok(LeakReport { size: blocks.size(), offset: OFFSET, listed })
}
