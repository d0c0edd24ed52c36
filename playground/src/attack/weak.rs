//! Weak blocks. Where C^k only reorders coordinates and changes their signs, each number of the
//! block is one of its codes times f of another, and needs no key to read.

use orthocipher::internals::{Block, Blocks, Code, letters};
use orthocipher::{Error, Function};
use serde::Serialize;
use tsify::Tsify;

use super::LISTED_BLOCKS;
use super::multiples::{Multiple, Table};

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
        for k in (report.examined + 1..=report.blocks).take(NUMBERS_PER_STEP / report.size) {
            let found = read(&self.blocks.block(k)?, &self.tables);
            report.weak += usize::from(found.is_some());
            if k <= LISTED_BLOCKS {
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

fn read(block: &Block, tables: &[Table]) -> Option<WeakBlock> {
    let y = block.millionths();
    tables.iter().find_map(|table| {
        let terms: Vec<_> = y.iter().map(|y| table.find(y, 1e6 * block.rounding)).collect::<Option<_>>()?;
        let codes: Vec<Code> = terms.iter().map(|term| term.code).collect();
        // The multiples must be the same codes again.
        let is_matched = |&code: &Code| {
            let as_multiple = terms.iter().filter(|term| term.multiple == usize::from(code));
            as_multiple.count() == codes.iter().filter(|&&other| other == code).count()
        };
        codes.iter().all(is_matched).then(|| WeakBlock {
            function: table.function,
            letters: letters(&codes),
            terms,
        })
    })
}

/// The whole attack at once.
pub fn weak_blocks(ciphertext: &str) -> Result<WeakReport, Error> {
    let mut attack = WeakBlocks::new(ciphertext)?;
    while attack.step()? {}
    Ok(attack.report)
}
