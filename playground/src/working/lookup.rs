//! The paper's appendix, a table of m · f(c), and its way of decrypting with it.

use std::f64::consts::SQRT_2;

use orthocipher::internals::{Code, Evaluated, Millionths, Real, evaluate_answer, message};
use orthocipher::{Error, Function};
use serde::Serialize;
use tsify::Tsify;

use super::steps::Steps;

/// The table has a row for each multiple m up to this.
const MAX_MULTIPLE: usize = 64;
/// The table has a column for each code c up to this.
const MAX_TABLE_CODE: Code = 65;
const PRINTED_PLACES: usize = 2;
/// Two gaps that differ by less than this are equal but for rounding.
const GAP_TOLERANCE: f64 = 1e-12;

/// The entry `multiple` · f(`code`) of the table.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Match {
    pub multiple: usize,
    pub code: Code,
    /// The distance from the number sought, as a share of the entry.
    pub gap: f64,
}

/// What the table makes of one entry of T.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Lookup {
    /// The code that was encrypted.
    pub code: Code,
    /// |T\[i\]|.
    pub size: String,
    /// Whether √2 · |T\[i\]| was nearer to an entry: the paper sometimes drops that factor.
    pub scaled: bool,
    pub nearest: Match,
}

pub struct Table {
    /// f of every code.
    f: Vec<Real>,
}

impl Table {
    pub fn new(function: Function) -> Self {
        Self { f: function.table() }
    }

    /// Row by row.
    pub fn entries(&self) -> Vec<Vec<String>> {
        (1..=MAX_MULTIPLE).map(|multiple| self.row(multiple)).collect()
    }

    /// The entry nearest in size to a number or expression.
    pub fn search(&self, query: &str) -> Result<Match, Error> {
        let value = evaluate_answer(query, None, message!(subject::search))?;
        Ok(self.nearest(value.abs()))
    }

    /// What the paper's look-up makes of each of the first codes of a text.
    pub fn read(key: &Evaluated, bytes: &[u8]) -> Vec<Lookup> {
        let table = Self::new(key.function);
        let mut lookups = Vec::new();
        for steps in Steps::of_text(key, bytes) {
            for (&code, t) in steps.codes.iter().zip(&steps.t) {
                lookups.push(table.look_up(code, t));
            }
        }
        lookups
    }

    fn row(&self, multiple: usize) -> Vec<String> {
        let multiple = Real::integer(multiple);
        let columns = &self.f[1..=usize::from(MAX_TABLE_CODE)];
        columns.iter().map(|f| (f * &multiple).to_decimal(PRINTED_PLACES)).collect()
    }

    fn look_up(&self, code: Code, t: &Real) -> Lookup {
        let size = t.to_f64().abs();
        let plain = self.nearest(size);
        let scaled = self.nearest(SQRT_2 * size);
        let is_scaled = scaled.gap < plain.gap - GAP_TOLERANCE;
        Lookup {
            code,
            size: t.abs().to_decimal(Millionths::PLACES),
            scaled: is_scaled,
            nearest: if is_scaled { scaled } else { plain },
        }
    }

    fn nearest(&self, size: f64) -> Match {
        let mut best = Match { multiple: MAX_MULTIPLE, code: MAX_TABLE_CODE, gap: f64::MAX };
        for code in 1..=MAX_TABLE_CODE {
            let ratio = size / self.f[usize::from(code)].to_f64();
            let multiple = ratio.round().clamp(1.0, MAX_MULTIPLE as f64);
            let gap = (ratio / multiple - 1.0).abs();
            if gap < best.gap {
                best = Match { multiple: multiple as usize, code, gap };
            }
        }
        best
    }
}
