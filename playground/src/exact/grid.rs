//! A vector or matrix to be typeset: its decimals, and its closed forms if all entries have one.

use std::slice;

use orthocipher::internals::{Millionths, Real};
use serde::Serialize;
use tsify::Tsify;

use super::number::{Exact, Term, lcm};

/// Over a larger common denominator, closed forms are harder to read than decimals.
const MAX_DENOMINATOR: i64 = 20_000;

/// Sums that share the factor 1/(`whole` · √`root`).
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Factored {
    pub whole: i64,
    pub root: i64,
    pub sums: Vec<Vec<Term>>,
}

impl Factored {
    fn new(numbers: &[Exact]) -> Option<Self> {
        let denominator = numbers.iter().map(|number| number.denominator).fold(1, lcm);
        if denominator > MAX_DENOMINATOR {
            return None;
        }
        let mut sums: Vec<_> = numbers.iter().map(|number| number.terms_over(denominator)).collect();
        // A root moves to the denominator only if it divides it:
        // √2/2 reads better as 1/√2, but √3/2 does not as 3/(2√3).
        let root = shared_root(&sums).filter(|root| denominator % root == 0).unwrap_or(1);
        for term in sums.iter_mut().flatten() {
            term.root /= root;
        }
        Some(Self { whole: denominator / root, root, sums })
    }

    /// Each number with a factor of its own.
    fn each(numbers: &[Exact]) -> Vec<Self> {
        numbers.iter().filter_map(|number| Self::new(slice::from_ref(number))).collect()
    }
}

/// The root of every term, if they all have the same one.
fn shared_root(sums: &[Vec<Term>]) -> Option<i64> {
    let mut roots = sums.iter().flatten().map(|term| term.root);
    let first = roots.next()?;
    roots.all(|root| root == first).then_some(first)
}

#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Grid {
    pub columns: usize,
    /// Row by row, to six places.
    pub decimals: Vec<String>,
    /// The closed forms, with one factor in front of them all.
    pub exact: Option<Factored>,
    /// The closed forms, each with its own factor. Empty where `exact` is `None`.
    pub entries: Vec<Factored>,
}

impl Grid {
    pub fn new(columns: usize, values: &[Real], closed_forms: Option<&[Exact]>) -> Self {
        let decimals = values.iter().map(|value| value.to_decimal(Millionths::PLACES)).collect();
        let exact = closed_forms.and_then(Factored::new);
        let entries = match closed_forms {
            Some(numbers) if exact.is_some() => Factored::each(numbers),
            _ => Vec::new(),
        };
        Self { columns, decimals, exact, entries }
    }

    /// One column, with no closed forms.
    pub fn vector(values: &[Real]) -> Self {
        Self::new(1, values, None)
    }

    pub fn without_closed_forms(self) -> Self {
        Self { exact: None, entries: Vec::new(), ..self }
    }
}
