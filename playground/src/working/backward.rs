//! From a block's received numbers back to its codes.

use orthocipher::Function;
use orthocipher::internals::{Code, Evaluated, MAX_CODE, Millionths, Real, evaluate};
use serde::Serialize;
use tsify::Tsify;

use super::{Forward, Steps, forward};
use crate::exact::Grid;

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
    pub candidates: Vec<Vec<Candidate>>,
    /// The codes that were found, encrypted again.
    pub confirmation: Option<Forward>,
}

/// Block `k` from its line in the plain form, with its codes if the decoder found them.
/// `None` if a number is too long or too large to work with.
pub fn backward(key: &Evaluated, k: usize, line: &str, codes: Option<&[Code]>) -> Option<Backward> {
    let (n, curve, q) = (key.c.size(), key.function.table(), key.c.power(k));
    let received: Vec<_> = line.split(' ').map(|number| evaluate(number).ok()).collect::<Option<_>>()?;
    let sources: Vec<_> = key.permutation.sources(k).collect();
    let mut y = vec![Real::ZERO; n];
    for (number, &source) in received.iter().zip(&sources) {
        y[source] = number.clone();
    }
    let t = q.apply(&y);
    let found = codes.map(|codes| Steps::new(q.clone(), codes, &curve));

    let longest = Real::from_f64(f64::from(MAX_CODE) * libm::sqrt(n as f64));
    let candidates = (0..n).map(|i| {
        // |U| = |X| rules out every code below this one.
        let least = || curve.partition_point(|f| f * &longest < t[i].abs()) as Code;
        let first = codes.map_or_else(least, |codes| codes[i].saturating_sub(CANDIDATES / 2));
        let first = first.clamp(1, MAX_CODE + 1 - CANDIDATES);
        let candidate = |code: Code| Candidate {
            code,
            needed: (&t[i] / &curve[usize::from(code)]).to_decimal(Millionths::PLACES),
            actual: found.as_ref().map(|steps| {
                let change = &q[(i, i)] * &(&Real::integer(code) - &steps.x[i]);
                (&steps.u[i] + &change).to_decimal(Millionths::PLACES)
            }),
        };
        (first..first + CANDIDATES).map(candidate).collect()
    });
    let confirmation = codes.map(|codes| forward(key, k, codes));
    Some(Backward {
        k,
        function: key.function,
        candidates: candidates.collect(),
        sources,
        y: Grid::vector(&y),
        q: confirmation.as_ref().map_or_else(|| Grid::new(n, q.entries(), None), |again| again.q.clone()),
        t: Grid::vector(&t),
        confirmation,
    })
}
