//! The paper's own attack: add and subtract the numbers of a block, and look each result up as a · f(b).
//!
//! It works where C^k turns pairs of coordinates by 45°, as the paper's key does in every odd block.

use orthocipher::internals::{Block, Blocks, Code, Fault, MAX_CODE, Message, letters, message};
use orthocipher::{Error, Function};
use serde::Serialize;
use tsify::Tsify;

use super::MILLION;
use super::multiples::{MAX_MULTIPLE, Table};

pub use super::multiples::Multiple;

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
    /// The a · f(b) that equals its absolute value, if there is one.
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
    /// The largest a that is tried.
    pub most_multiple: usize,
    /// The largest b that is tried.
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
    let (function, combinations) = best_function(&received);
    let codes = distinct_codes(&combinations);
    Ok(PaperReport {
        size: blocks.size(),
        blocks: blocks.count(),
        block,
        numbers: received.doubles,
        most_multiple: MAX_MULTIPLE,
        most_code: MAX_CODE,
        function: if codes.is_empty() { None } else { Some(function) },
        combinations,
        letters: letters(&codes),
    })
}

/// The first function under which the most combinations match, with its combinations.
fn best_function(block: &Block) -> (Function, Vec<Combination>) {
    let tables = Table::all();
    let mut function = tables[0].function;
    let mut best = combinations(block, &tables[0]);
    for table in &tables[1..] {
        let other = combinations(block, table);
        if count_matches(&other) > count_matches(&best) {
            function = table.function;
            best = other;
        }
    }
    (function, best)
}

/// The sum and the difference of each two numbers of the block, looked up in `table`.
fn combinations(block: &Block, table: &Table) -> Vec<Combination> {
    let y = block.millionths();
    // Both numbers were rounded.
    let tolerance = 2.0 * MILLION * block.rounding;
    let mut combinations = Vec::new();
    for i in 0..y.len() {
        for j in i + 1..y.len() {
            for is_sum in [true, false] {
                let value = if is_sum { &y[i] + &y[j] } else { &y[i] - &y[j] };
                combinations.push(Combination {
                    first: i + 1,
                    second: j + 1,
                    is_sum,
                    value: value.to_f64() / MILLION,
                    found: table.find(&value, tolerance),
                });
            }
        }
    }
    combinations
}

fn count_matches(combinations: &[Combination]) -> usize {
    combinations.iter().filter(|combination| combination.found.is_some()).count()
}

/// The codes that were found, in ascending order.
fn distinct_codes(combinations: &[Combination]) -> Vec<Code> {
    let matches = combinations.iter().filter_map(|combination| combination.found.as_ref());
    let mut codes: Vec<_> = matches.map(|found| found.code).collect();
    codes.sort_unstable();
    codes.dedup();
    codes
}
