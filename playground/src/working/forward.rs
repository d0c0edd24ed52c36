//! From a block's codes to its ciphertext.

use orthocipher::Function;
use orthocipher::internals::{Code, Evaluated, Matrix};
use serde::Serialize;
use tsify::Tsify;

use super::steps::Steps;
use crate::exact::{self, Exact, Grid, recognise_all};

/// Each step in the encryption of block `k`.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Forward {
    pub k: usize,
    #[tsify(type = "FunctionName")]
    pub function: Function,
    pub codes: Vec<Code>,
    /// Two matrices whose product is Q: the two keys for block 1, and C^(k−1) and C for any other.
    pub factors: [Grid; 2],
    /// Q = C^k.
    pub q: Grid,
    /// The codes, as a vector.
    pub x: Grid,
    /// U = Q X.
    pub u: Grid,
    /// f of each code.
    pub stretch: Grid,
    /// Each entry of U, times its stretch.
    pub t: Grid,
    /// Y = Qᵀ T.
    pub y: Grid,
    /// Entry i of `sent` is entry `sources[i]` of `y`, counted from 0.
    pub sources: Vec<usize>,
    pub sent: Grid,
}

/// Block `k`, counted from 1.
pub fn forward(key: &Evaluated, k: usize, codes: &[Code]) -> Forward {
    let n = key.c.size();
    let steps = Steps::new(key.c.power(k), codes, &key.function.table());
    let y = steps.q.transpose().apply(&steps.t);
    let sources: Vec<_> = key.permutation.sources(k).collect();
    let sent = permuted(&y, &sources);

    let exact_q = exact_power(key, k, &steps.q);
    let exact = ExactSteps::new(exact_q.as_deref(), codes);
    let exact_sent = exact.y.as_ref().map(|y| permuted(y, &sources));

    Forward {
        k,
        function: key.function,
        factors: factors(key, k),
        q: Grid::new(n, steps.q.entries(), exact_q.as_deref()),
        x: Grid::new(1, &steps.x, Some(&exact.x)),
        u: Grid::new(1, &steps.u, exact.u.as_deref()),
        stretch: Grid::new(1, &steps.stretch, Some(&exact.stretch)),
        t: Grid::new(1, &steps.t, exact.t.as_deref()),
        y: Grid::new(1, &y, exact.y.as_deref()),
        sent: Grid::new(1, &sent, exact_sent.as_deref()),
        sources,
        codes: steps.codes,
    }
}

/// A block's vectors in closed form. Once a step has none, neither has any later step.
struct ExactSteps {
    x: Vec<Exact>,
    stretch: Vec<Exact>,
    u: Option<Vec<Exact>>,
    t: Option<Vec<Exact>>,
    y: Option<Vec<Exact>>,
}

impl ExactSteps {
    fn new(q: Option<&[Exact]>, codes: &[Code]) -> Self {
        let x: Vec<_> = codes.iter().map(|&code| Exact::integer(code.into())).collect();
        let stretch: Vec<_> = codes.iter().map(|&code| Exact::stretch(code)).collect();
        let Some(q) = q else {
            return Self { x, stretch, u: None, t: None, y: None };
        };
        let n = codes.len();
        let u = exact::product(q, &x, n);
        let t = u.as_ref().and_then(|u| entrywise_product(u, &stretch));
        // The row Tᵀ Q has the entries of the column Qᵀ T.
        let y = t.as_ref().and_then(|t| exact::product(t, q, n));
        Self { x, stretch, u, t, y }
    }
}

fn entrywise_product(left: &[Exact], right: &[Exact]) -> Option<Vec<Exact>> {
    left.iter().zip(right).map(|(a, b)| a.mul(b)).collect()
}

fn permuted<T: Clone>(values: &[T], sources: &[usize]) -> Vec<T> {
    sources.iter().map(|&source| values[source].clone()).collect()
}

/// C^`k`, with its closed form if it has one.
pub fn grid_of_power(key: &Evaluated, k: usize) -> Grid {
    let power = key.c.power(k);
    let exact = exact_power(key, k, &power);
    Grid::new(power.size(), power.entries(), exact.as_deref())
}

fn factors(key: &Evaluated, k: usize) -> [Grid; 2] {
    if k == 1 {
        [grid_of(&key.public), grid_of(&key.private)]
    } else {
        [grid_of_power(key, k - 1), grid_of_power(key, 1)]
    }
}

fn grid_of(matrix: &Matrix) -> Grid {
    let exact = recognise_all(matrix.entries());
    Grid::new(matrix.size(), matrix.entries(), exact.as_deref())
}

/// The closed form of C^`k`: computed from that of C, or else recognised from its value, `power`.
fn exact_power(key: &Evaluated, k: usize, power: &Matrix) -> Option<Vec<Exact>> {
    let computed = exact_c(key).and_then(|c| exact::power(&c, key.c.size(), k));
    computed.or_else(|| recognise_all(power.entries()))
}

/// The closed form of C: recognised from its value, or else computed from those of the two keys.
/// Either way can work where the other fails.
fn exact_c(key: &Evaluated) -> Option<Vec<Exact>> {
    if let Some(c) = recognise_all(key.c.entries()) {
        return Some(c);
    }
    let public = recognise_all(key.public.entries())?;
    let private = recognise_all(key.private.entries())?;
    exact::product(&public, &private, key.c.size())
}
