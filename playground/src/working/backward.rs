//! From a block's received numbers back to its codes.

use orthocipher::Function;
use orthocipher::internals::{Code, Evaluated, MAX_CODE, Millionths, Real, evaluate};
use serde::Serialize;
use tsify::Tsify;

use super::forward::{Forward, forward};
use super::steps::Steps;
use crate::exact::Grid;

/// How many consecutive codes are shown for each position.
const CANDIDATES: Code = 5;

/// One code tried in one position.
#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Candidate {
    pub code: Code,
    /// T\[i\] / f(code): what U\[i\] would have to be.
    pub needed: String,
    /// What U\[i\] is with this code among the block's others; `None` if those were not found.
    pub actual: Option<String>,
}

/// Each step in the decryption of block `k`. The fields are named as in `Forward`.
#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Backward {
    pub k: usize,
    #[tsify(type = "FunctionName")]
    pub function: Function,
    pub sources: Vec<usize>,
    pub y: Grid,
    pub q: Grid,
    pub t: Grid,
    /// For each position, the codes tried there.
    pub candidates: Vec<Vec<Candidate>>,
    /// The codes that were found, encrypted again.
    pub confirmation: Option<Forward>,
}

/// Block `k` from its line in the plain form, with its codes if the decoder found them.
/// `None` if a number is too long or too large to work with.
pub fn backward(key: &Evaluated, k: usize, line: &str, codes: Option<&[Code]>) -> Option<Backward> {
    let n = key.c.size();
    let received = read_numbers(line)?;
    let sources: Vec<_> = key.permutation.sources(k).collect();
    let y = unpermuted(&received, &sources);
    let q = key.c.power(k);
    let t = q.apply(&y);

    let f_table = key.function.table();
    let found = codes.map(|codes| Steps::new(q.clone(), codes, &f_table));
    let candidates = (0..n).map(|i| candidates_at(i, &t, found.as_ref(), &f_table)).collect();

    let confirmation = codes.map(|codes| forward(key, k, codes));
    let q_grid = match &confirmation {
        Some(trace) => trace.q.clone(),
        None => Grid::new(n, q.entries(), None),
    };
    Some(Backward {
        k,
        function: key.function,
        sources,
        y: Grid::vector(&y),
        q: q_grid,
        t: Grid::vector(&t),
        candidates,
        confirmation,
    })
}

fn read_numbers(line: &str) -> Option<Vec<Real>> {
    line.split(' ').map(|number| evaluate(number).ok()).collect()
}

fn unpermuted(received: &[Real], sources: &[usize]) -> Vec<Real> {
    let mut y = vec![Real::ZERO; sources.len()];
    for (number, &source) in received.iter().zip(sources) {
        y[source] = number.clone();
    }
    y
}

/// The codes to show for position `i`: those around the one that was `found`, or else the lowest possible.
fn candidates_at(i: usize, t: &[Real], found: Option<&Steps>, f_table: &[Real]) -> Vec<Candidate> {
    let first = match found {
        Some(steps) => steps.codes[i].saturating_sub(CANDIDATES / 2),
        None => lowest_possible_code(i, t, f_table),
    };
    let first = first.clamp(1, MAX_CODE + 1 - CANDIDATES);
    let mut candidates = Vec::new();
    for code in first..first + CANDIDATES {
        let needed = &t[i] / &f_table[usize::from(code)];
        let actual = found.map(|steps| u_with_code(steps, i, code));
        candidates.push(Candidate {
            code,
            needed: needed.to_decimal(Millionths::PLACES),
            actual: actual.map(|u| u.to_decimal(Millionths::PLACES)),
        });
    }
    candidates
}

/// U is as long as X, so its entries are bounded. A lower code would need a larger one to give T\[i\].
fn lowest_possible_code(i: usize, t: &[Real], f_table: &[Real]) -> Code {
    let max_u = Real::from_f64(f64::from(MAX_CODE) * libm::sqrt(t.len() as f64));
    f_table.partition_point(|f| f * &max_u < t[i].abs()) as Code
}

/// What U\[i\] becomes if the block's code in position `i` is replaced by `code`.
fn u_with_code(steps: &Steps, i: usize, code: Code) -> Real {
    let change_in_x = &Real::integer(code) - &steps.x[i];
    let change_in_u = &steps.q[(i, i)] * &change_in_x;
    &steps.u[i] + &change_in_u
}
