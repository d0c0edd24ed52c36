//! From a block's codes to its ciphertext.

use orthocipher::Function;
use orthocipher::internals::{Code, Evaluated, Matrix};
use serde::Serialize;
use tsify::Tsify;

use super::Steps;
use crate::exact::{self, Exact, Grid, recognise_all};

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Forward {
    pub k: usize,
    #[tsify(type = "FunctionName")]
    pub function: Function,
    pub codes: Vec<Code>,
    /// Two matrices whose product is Q: the keys for block 1, and then C^(k−1) and C.
    pub factors: [Grid; 2],
    pub q: Grid,
    pub x: Grid,
    pub u: Grid,
    pub stretch: Grid,
    pub t: Grid,
    pub y: Grid,
    /// Entry i of `sent` is entry `sources[i]` of `y`, counted from 0.
    pub sources: Vec<usize>,
    pub sent: Grid,
}

/// Two keys with closed forms can have a product that is not recognised alone, and the reverse.
fn exact_c(key: &Evaluated) -> Option<Vec<Exact>> {
    recognise_all(key.c.entries()).or_else(|| {
        let (public, private) = (recognise_all(key.public.entries())?, recognise_all(key.private.entries())?);
        exact::product(&public, &private, key.c.size())
    })
}

/// C^`k`, with its closed form if it has one.
fn power(key: &Evaluated, k: usize) -> (Matrix, Option<Vec<Exact>>) {
    let values = key.c.power(k);
    let exact = exact_c(key).and_then(|c| exact::power(&c, key.c.size(), k));
    let exact = exact.or_else(|| recognise_all(values.entries()));
    (values, exact)
}

pub fn grid_of_power(key: &Evaluated, k: usize) -> Grid {
    let (values, exact) = power(key, k);
    Grid::new(values.size(), values.entries(), exact.as_deref())
}

fn factors(key: &Evaluated, k: usize) -> [Grid; 2] {
    let grid = |m: &Matrix| Grid::new(m.size(), m.entries(), recognise_all(m.entries()).as_deref());
    if k == 1 { [&key.public, &key.private].map(grid) } else { [k - 1, 1].map(|k| grid_of_power(key, k)) }
}

fn pick<T: Clone>(values: &[T], places: &[usize]) -> Vec<T> {
    places.iter().map(|&place| values[place].clone()).collect()
}

/// Block `k`, counted from 1.
pub fn forward(key: &Evaluated, k: usize, codes: &[Code]) -> Forward {
    let n = key.c.size();
    let (q_values, q) = power(key, k);
    let steps = Steps::new(q_values, codes, &key.function.table());
    let y_values = steps.q.transpose().apply(&steps.t);
    let sources: Vec<_> = key.permutation.sources(k).collect();

    let x: Vec<_> = codes.iter().map(|&code| Exact::integer(code.into())).collect();
    let stretch: Vec<_> = codes.iter().map(|&code| Exact::stretch(code)).collect();
    let u = q.as_ref().and_then(|q| exact::product(q, &x, n));
    let t: Option<Vec<_>> = u.as_ref().and_then(|u| u.iter().zip(&stretch).map(|(u, f)| u.mul(f)).collect());
    // The row Tᵀ Q has the entries of the column Qᵀ T.
    let y = t.as_ref().zip(q.as_ref()).and_then(|(t, q)| exact::product(t, q, n));
    let sent = y.as_ref().map(|y| pick(y, &sources));

    Forward {
        k,
        function: key.function,
        factors: factors(key, k),
        q: Grid::new(n, steps.q.entries(), q.as_deref()),
        x: Grid::new(1, &steps.x, Some(&x)),
        u: Grid::new(1, &steps.u, u.as_deref()),
        stretch: Grid::new(1, &steps.stretch, Some(&stretch)),
        t: Grid::new(1, &steps.t, t.as_deref()),
        y: Grid::new(1, &y_values, y.as_deref()),
        sent: Grid::new(1, &pick(&y_values, &sources), sent.as_deref()),
        sources,
        codes: steps.codes,
    }
}
