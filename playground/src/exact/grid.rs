//! A vector or matrix to be typeset: its decimals, and its closed forms if all entries have one.

use orthocipher::internals::{Millionths, Real};
use serde::Serialize;
use tsify::Tsify;

use super::number::{Exact, Term, lcm};

const LARGEST_DIVISOR: i64 = 20_000;

/// Sums that share the factor 1/(`whole` · √`root`).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Factored {
    pub whole: i64,
    pub root: i64,
    pub sums: Vec<Vec<Term>>,
}

impl Factored {
    fn new(numbers: &[Exact]) -> Option<Self> {
        let mut whole = numbers.iter().fold(1, |common, number| lcm(common, number.denominator));
        if whole > LARGEST_DIVISOR {
            return None;
        }
        let mut sums: Vec<Vec<Term>> = numbers.iter().map(|n| n.terms_over(whole).collect()).collect();
        // √2/2 reads better as 1/√2, but √3/2 does not as 3/(2√3).
        let first = sums.iter().flatten().next().map_or(1, |term| term.root);
        let shared = whole % first == 0 && sums.iter().flatten().all(|term| term.root == first);
        let root = if shared { first } else { 1 };
        whole /= root;
        sums.iter_mut().flatten().for_each(|term| term.root /= root);
        Some(Self { whole, root, sums })
    }
}

#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Grid {
    pub columns: usize,
    /// Row by row, to six places.
    pub decimals: Vec<String>,
    /// With one factor in front.
    pub exact: Option<Factored>,
    /// Each entry with its own factor; empty where `exact` is `None`.
    pub entries: Vec<Factored>,
}

impl Grid {
    pub fn new(columns: usize, values: &[Real], exact: Option<&[Exact]>) -> Self {
        let factored = exact.and_then(Factored::new);
        let alone = exact.filter(|_| factored.is_some()).unwrap_or_default().chunks(1);
        Self {
            columns,
            decimals: values.iter().map(|value| value.to_decimal(Millionths::PLACES)).collect(),
            entries: alone.filter_map(Factored::new).collect(),
            exact: factored,
        }
    }

    pub fn vector(values: &[Real]) -> Self {
        Self::new(1, values, None)
    }
}
