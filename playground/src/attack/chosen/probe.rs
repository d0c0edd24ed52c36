//! Messages that make the ciphertext point along one row of C.

use orthocipher::Error;
use orthocipher::internals::{Block, Code, Fault, Random, alphabet};

use super::oracle::{ChosenFault, Oracle, Purpose};

/// The byte with the highest code.
const HIGHEST_BYTE: char = '\x7f';
/// When the low letters of a block are varied, they are drawn from A to H.
pub const VARIED_LETTERS: usize = 8;
/// A block shorter than this has U\[i\] too near zero to give row i well.
const MIN_LENGTH: f64 = 1e111;
/// Other low letters nearly always move U\[i\] away from zero, so a few attempts are enough.
const MAX_ATTEMPTS: usize = 8;

/// The reply to two copies of a block that has the highest code in one position.
pub struct Probe {
    /// The codes of that block.
    pub codes: Vec<Code>,
    pub first: Block,
    pub second: Block,
}

impl Probe {
    /// Probes one `row` of C, counted from 0.
    pub fn ask(oracle: &mut Oracle<'_>, size: usize, row: usize) -> Result<Self, Error> {
        let mut random = Random::new("probe");
        for attempt in 0..MAX_ATTEMPTS {
            // The first attempt has only A's beside the highest code.
            let letters = if attempt == 0 { 1 } else { VARIED_LETTERS };
            let block = spike(size, row, letters, &mut random);
            let reply = oracle.ask(Purpose::Row { row: row + 1 }, &block.repeat(2))?;
            let Ok([first, second]) = <[Block; 2]>::try_from(reply) else {
                continue;
            };
            if first.length.min(second.length) > MIN_LENGTH {
                let codes = block.bytes().map(alphabet::code).collect();
                return Ok(Self { codes, first, second });
            }
        }
        Err(ChosenFault::Inconsistent.error())
    }
}

/// A block with the highest code at `position`. Its other codes are drawn from the first `letters` capitals.
pub fn spike(size: usize, position: usize, letters: usize, random: &mut Random) -> String {
    let mut block = String::new();
    for i in 0..size {
        if i == position {
            block.push(HIGHEST_BYTE);
        } else {
            block.push(char::from(b'A' + random.below(letters) as u8));
        }
    }
    block
}
