//! What the page shows of an exercise.

use serde::Serialize;
use tsify::Tsify;

use crate::exact::Grid;

/// A question together with its worked solution. The page decides when to show each part.
#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Statement {
    /// Find `sent` from `letters`.
    Encrypt(BlockSteps),
    /// Find `letters` from the decimals of `sent`.
    Decrypt(BlockSteps),
    /// Fill in the `hidden` entries of an orthogonal matrix. They are counted row by row, from 0.
    Complete { matrix: Grid, hidden: Vec<usize> },
    /// Find the `order` of `c`. `degrees` and `orders` are those of the two diagonal blocks.
    Order { c: Grid, degrees: [i32; 2], orders: [usize; 2], order: usize },
    /// Find the `letters` of a weak block, in any order and with no key. `exact` is `sent` in closed form.
    Weak { sent: Grid, exact: Grid, letters: String },
}

/// One block on its way from `letters` to `sent`. The grids are the steps of the working, as in `Forward`.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct BlockSteps {
    pub c: Grid,
    pub k: usize,
    pub permutation: Vec<usize>,
    pub letters: String,
    pub q: Grid,
    pub x: Grid,
    pub u: Grid,
    pub t: Grid,
    pub y: Grid,
    pub sent: Grid,
}
