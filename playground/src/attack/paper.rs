//! The paper's own attack: add and subtract the numbers of a block, and look each result up as a · f(b).
//!
//! It works where C^k turns pairs of coordinates by 45°, as the paper's key does in every odd block.

use orthocipher::internals::{Blocks, Code, Fault, MAX_CODE, Message, letters, message};
use orthocipher::{Error, Function};
use serde::Serialize;
use tsify::Tsify;

pub use super::multiples::Multiple;
use super::multiples::{MAX_MULTIPLE, Table};

#[derive(Debug)]
struct NoSuchBlock {
    block: usize,
    blocks: usize,
}

impl Fault for NoSuchBlock {
    fn code(&self) -> &'static str {
        "argument"
    }

    fn message(self) -> Message {
        message!(attack::no_such_block, block = self.block, blocks = self.blocks)
    }
}

/// Y\[`first`\] ± Y\[`second`\], counted from 1.
#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct Combination {
    pub first: usize,
    pub second: usize,
    pub is_sum: bool,
    pub value: f64,
    /// What its size equals, if anything.
    pub found: Option<Multiple>,
}

#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct PaperReport {
    pub size: usize,
    pub blocks: usize,
    pub block: usize,
    pub numbers: Vec<f64>,
    /// The search runs over a up to this …
    pub most_multiple: usize,
    /// … and b up to this.
    pub most_code: Code,
    /// The function that matched most; `None` if nothing matched.
    #[tsify(type = "FunctionName | null")]
    pub function: Option<Function>,
    pub combinations: Vec<Combination>,
    /// The distinct letters read, in the order of their codes: the attack does not give their places.
    pub letters: String,
}

/// Attacks one `block` of the ciphertext, counted from 1.
pub fn paper_attack(ciphertext: &str, block: usize) -> Result<PaperReport, Error> {
    let blocks = Blocks::read(ciphertext)?;
    if !(1..=blocks.count()).contains(&block) {
        return Err(NoSuchBlock { block, blocks: blocks.count() }.error().at_block(block));
    }
    let received = blocks.block(block)?;
    let y = received.millionths();
    let combine = |table: &Table| {
        let mut combinations = Vec::new();
        for (i, j) in (0..y.len()).flat_map(|i| (i + 1..y.len()).map(move |j| (i, j))) {
            for (is_sum, value) in [(true, &y[i] + &y[j]), (false, &y[i] - &y[j])] {
                let found = table.find(&value, 2e6 * received.rounding);
                let value = value.to_f64() / 1e6;
                combinations.push(Combination { first: i + 1, second: j + 1, is_sum, value, found });
            }
        }
        (table.function, combinations)
    };
    let codes = |combinations: &[Combination]| -> Vec<Code> {
        combinations.iter().filter_map(|combination| Some(combination.found.as_ref()?.code)).collect()
    };
    let [exp, others @ ..] = Table::all();
    let mut best = combine(&exp);
    for other in others.iter().map(combine) {
        if codes(&other.1).len() > codes(&best.1).len() {
            best = other;
        }
    }
    let (function, combinations) = best;
    let found = codes(&combinations);
    let sorted: Vec<Code> = (1..=MAX_CODE).filter(|code| found.contains(code)).collect();
    Ok(PaperReport {
        size: blocks.size(),
        blocks: blocks.count(),
        block,
        numbers: received.doubles,
        most_multiple: MAX_MULTIPLE,
        most_code: MAX_CODE,
        function: (!found.is_empty()).then_some(function),
        combinations,
        letters: letters(&sorted),
    })
}
