//! What the page shows of an exercise.

use serde::Serialize;
use tsify::Tsify;

use crate::exact::Grid;

/// A question together with its worked solution. The page decides when to show each part.
#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Statement {
    /// Find `sent` from `letters`. The grids are the steps of the working, as in `Forward`.
    Encrypt {
        c: Grid,
        k: usize,
        permutation: Vec<usize>,
        letters: String,
        q: Grid,
        x: Grid,
        u: Grid,
        t: Grid,
        y: Grid,
        sent: Grid,
    },
    /// Find `letters` from the decimals of `sent`.
    Decrypt {
        c: Grid,
        k: usize,
        permutation: Vec<usize>,
        letters: String,
        q: Grid,
        x: Grid,
        u: Grid,
        t: Grid,
        y: Grid,
        sent: Grid,
    },
    /// Fill in the `hidden` entries of an orthogonal matrix. They are counted row by row, from 0.
    Complete { matrix: Grid, hidden: Vec<usize> },
    /// Find the `order` of `c`. `degrees` and `orders` are those of the two diagonal blocks.
    Order { c: Grid, degrees: [i32; 2], orders: [usize; 2], order: usize },
    /// Find the `letters` of a weak block, in any order and with no key. `exact` is `sent` in closed form.
    Weak { sent: Grid, exact: Grid, letters: String },
}
