//! Weak blocks. Where C^k only reorders coordinates and changes their signs, each number of the
//! block is one of its codes times f of another, and needs no key to read.

use orthocipher::internals::{Block, Blocks, Code, letters};
use orthocipher::{Error, Function};
use serde::Serialize;
use tsify::Tsify;

use super::multiples::{Multiple, Table};
use super::{MAX_LISTED_BLOCKS, MILLION};

/// Few enough that the page can report progress, or cancel, between steps.
const NUMBERS_PER_STEP: usize = 2048;

#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct WeakBlock {
    #[tsify(type = "FunctionName")]
    pub function: Function,
    /// What each number equals, in the order received.
    pub terms: Vec<Multiple>,
    /// The block's letters, in some order.
    pub letters: String,
}

#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct WeakReport {
    pub size: usize,
    pub blocks: usize,
    /// How many blocks the report covers so far.
    pub examined: usize,
    /// How many of those are weak.
    pub weak: usize,
    /// The first blocks, with `None` for each that is not weak.
    pub listed: Vec<Option<WeakBlock>>,
}

/// The attack under way.
pub struct WeakBlocks {
    blocks: Blocks,
    tables: [Table; 3],
    report: WeakReport,
}

impl WeakBlocks {
    pub fn new(ciphertext: &str) -> Result<Self, Error> {
        let blocks = Blocks::read(ciphertext)?;
        let report = WeakReport {
            size: blocks.size(),
            blocks: blocks.count(),
            examined: 0,
            weak: 0,
            listed: Vec::new(),
        };
        Ok(Self { blocks, tables: Table::all(), report })
    }

    /// Examines some more blocks. False once there are none left.
    pub fn step(&mut self) -> Result<bool, Error> {
        let report = &mut self.report;
        let blocks_per_step = NUMBERS_PER_STEP / report.size;
        let first = report.examined + 1;
        let last = report.blocks.min(report.examined + blocks_per_step);
        for k in first..=last {
            let block = self.blocks.block(k)?;
            let found = self.tables.iter().find_map(|table| read_weak(&block, table));
            if found.is_some() {
                report.weak += 1;
            }
            if k <= MAX_LISTED_BLOCKS {
                report.listed.push(found);
            }
            report.examined = k;
        }
        Ok(report.examined < report.blocks)
    }

    pub fn report(&self) -> &WeakReport {
        &self.report
    }
}

/// Reads the block, if it is weak under the function of `table`.
fn read_weak(block: &Block, table: &Table) -> Option<WeakBlock> {
    let mut terms = Vec::new();
    for number in block.millionths() {
        terms.push(table.find(&number, MILLION * block.rounding)?);
    }
    if !multiples_are_the_codes(&terms) {
        return None;
    }
    let codes: Vec<Code> = terms.iter().map(|term| term.code).collect();
    Some(WeakBlock { function: table.function, terms, letters: letters(&codes) })
}

/// In a weak block, the multiples are the same codes again in another order.
fn multiples_are_the_codes(terms: &[Multiple]) -> bool {
    let mut multiples: Vec<_> = terms.iter().map(|term| term.multiple).collect();
    let mut codes: Vec<_> = terms.iter().map(|term| usize::from(term.code)).collect();
    multiples.sort_unstable();
    codes.sort_unstable();
    multiples == codes
}

/// The whole attack at once.
pub fn weak_blocks(ciphertext: &str) -> Result<WeakReport, Error> {
    let mut attack = WeakBlocks::new(ciphertext)?;
    while attack.step()? {}
    Ok(attack.report)
}
