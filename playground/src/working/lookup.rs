//! The paper's appendix, a table of m · f(c), and its way of decrypting with it.

use std::f64::consts::SQRT_2;

use orthocipher::internals::{Code, Evaluated, Millionths, Real, evaluate_answer, message};
use orthocipher::{Error, Function};
use serde::Serialize;
use tsify::Tsify;

use super::Steps;

const ROWS: usize = 64;
const COLUMNS: usize = 65;
const PRINTED_PLACES: usize = 2;

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Match {
    pub multiple: usize,
    pub code: Code,
    /// The distance from the number sought, as a share of the entry.
    pub gap: f64,
}

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Lookup {
    pub code: Code,
    /// |T\[i\]|.
    pub size: String,
    /// Whether √2 · |T\[i\]| was nearer to an entry: the paper drops that factor as it pleases.
    pub scaled: bool,
    pub nearest: Match,
}

pub struct Table(Vec<Real>);

impl Table {
    pub fn new(function: Function) -> Self {
        Self(function.table())
    }

    /// Row by row.
    pub fn entries(&self) -> Vec<Vec<String>> {
        let entry = |m: usize, c: usize| (&self.0[c] * &Real::integer(m)).to_decimal(PRINTED_PLACES);
        (1..=ROWS).map(|m| (1..=COLUMNS).map(|c| entry(m, c)).collect()).collect()
    }

    fn nearest(&self, size: f64) -> Match {
        let mut best = Match { multiple: ROWS, code: COLUMNS as Code, gap: f64::MAX };
        for code in 1..=COLUMNS {
            let ratio = size / self.0[code].to_f64();
            let multiple = ratio.round().clamp(1.0, ROWS as f64);
            let gap = (ratio / multiple - 1.0).abs();
            if gap < best.gap {
                best = Match { multiple: multiple as usize, code: code as Code, gap };
            }
        }
        best
    }

    /// The entry nearest in size to a number or expression.
    pub fn search(&self, query: &str) -> Result<Match, Error> {
        Ok(self.nearest(evaluate_answer(query, None, message!(subject::search))?.abs()))
    }

    /// What the paper's look-up makes of each of the first codes of a text.
    pub fn read(key: &Evaluated, bytes: &[u8]) -> Vec<Lookup> {
        let table = Self::new(key.function);
        let mut lookups = Vec::new();
        for steps in Steps::of_text(key, bytes) {
            for (&code, t) in steps.codes.iter().zip(&steps.t) {
                let [plain, scaled] = [1.0, SQRT_2].map(|factor| table.nearest(factor * t.to_f64().abs()));
                let size = t.abs().to_decimal(Millionths::PLACES);
                let is_scaled = scaled.gap < plain.gap - 1e-12;
                lookups.push(Lookup {
                    code,
                    size,
                    scaled: is_scaled,
                    nearest: if is_scaled { scaled } else { plain },
                });
            }
        }
        lookups
    }
}
