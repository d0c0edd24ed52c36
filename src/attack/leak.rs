//! The length leak. Orthogonal matrices keep lengths, so |Y| = |T| under any key, and the largest
//! code of a block accounts for nearly all of |T|.

use serde::Serialize;

use super::blocks::Blocks;
use super::found::letters;
use super::{LISTED_BLOCKS, NUMBERS_PER_STEP};
use crate::alphabet::{Code, MAX_CODE};
use crate::error::Error;

/// ln|Y| = code + ln|U\[i\]|, and this is the typical second term for prose.
const OFFSET: f64 = 3.6;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct LeakedBlock {
    /// ln|Y|.
    pub log_length: f64,
    /// An estimate of the largest code.
    pub code: Code,
    pub letter: String,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct LeakReport {
    pub size: usize,
    pub blocks: usize,
    /// How many blocks the report covers so far.
    pub examined: usize,
    /// What is taken from ln|Y| to estimate the code.
    pub offset: f64,
    /// The first blocks.
    pub listed: Vec<LeakedBlock>,
    /// For each code from 0 up, how many blocks have it as their estimate.
    pub histogram: Vec<usize>,
}

/// The attack under way.
pub struct LengthLeak {
    blocks: Blocks,
    report: LeakReport,
}

impl LengthLeak {
    pub fn new(ciphertext: &str) -> Result<Self, Error> {
        let blocks = Blocks::read(ciphertext)?;
        let report = LeakReport {
            size: blocks.size(),
            blocks: blocks.count(),
            examined: 0,
            offset: OFFSET,
            listed: Vec::new(),
            histogram: vec![0; usize::from(MAX_CODE) + 1],
        };
        Ok(Self { blocks, report })
    }

    /// Examines some more blocks. False once there are none left.
    pub fn step(&mut self) -> Result<bool, Error> {
        let report = &mut self.report;
        for k in (report.examined + 1..=report.blocks).take(NUMBERS_PER_STEP / report.size) {
            let log_length = libm::log(self.blocks.block(k)?.length);
            let code = (libm::round(log_length - OFFSET) as Code).clamp(1, MAX_CODE);
            report.histogram[usize::from(code)] += 1;
            if k <= LISTED_BLOCKS {
                report.listed.push(LeakedBlock { log_length, code, letter: letters(&[code]) });
            }
            report.examined = k;
        }
        Ok(report.examined < report.blocks)
    }

    pub fn report(&self) -> &LeakReport {
        &self.report
    }
}

/// The whole attack at once.
pub fn length_leak(ciphertext: &str) -> Result<LeakReport, Error> {
    let mut attack = LengthLeak::new(ciphertext)?;
    while attack.step()? {}
    Ok(attack.report)
}
