//! The length leak. Orthogonal matrices keep lengths, so |Y| = |T| under any key, and the largest
//! code of a block accounts for nearly all of |T|.

use orthocipher::Error;
use orthocipher::internals::{Blocks, Code, MAX_CODE};
use serde::Serialize;
use tsify::Tsify;

use super::LISTED_BLOCKS;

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

pub fn length_leak(ciphertext: &str) -> Result<LeakReport, Error> {
    let blocks = Blocks::read(ciphertext)?;
    let leaked = |k| {
        let log_length = libm::log(blocks.block(k)?.length);
        Ok(LeakedBlock { log_length, code: (libm::round(log_length - OFFSET) as Code).clamp(1, MAX_CODE) })
    };
    let listed = (1..=blocks.count().min(LISTED_BLOCKS)).map(leaked).collect::<Result<_, Error>>()?;
    Ok(LeakReport { size: blocks.size(), offset: OFFSET, listed })
}
