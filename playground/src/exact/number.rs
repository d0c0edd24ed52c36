//! A number in closed form: a sum of terms whole · √root · f(code), over a common denominator.

use std::cmp::Reverse;

use orthocipher::internals::Code;
use serde::Serialize;
use tsify::Tsify;

/// With a larger integer in it, a closed form is harder to read than its decimals.
const MAX_INTEGER: i64 = 100_000_000;
/// With more terms, a closed form is harder to read than its decimals.
const MAX_TERMS: usize = 8;
/// A fraction is written as a decimal if that ends within this many places.
const MAX_DECIMAL_PLACES: usize = 8;

/// `whole` · √`root` · f(`code`).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Term {
    pub whole: i64,
    /// Square-free.
    pub root: i64,
    /// Zero where there is no factor f(code).
    pub code: Code,
}

impl Term {
    /// Whether the two differ only in `whole`, so that their sum is one term.
    fn is_like(&self, other: &Self) -> bool {
        self.root == other.root && self.code == other.code
    }

    /// At most one of the two may have a factor f(code). `None` on overflow.
    fn mul(&self, other: &Self) -> Option<Self> {
        // A factor that both roots share comes out from under the root sign.
        let shared = gcd(self.root, other.root);
        Some(Self {
            whole: (self.whole * other.whole).checked_mul(shared)?,
            root: (self.root / shared) * (other.root / shared),
            code: self.code.max(other.code),
        })
    }

    /// As part of a key entry: `4`, `-√3` or `3√2`.
    fn written(&self) -> String {
        match (self.whole, self.root) {
            (whole, 1) => whole.to_string(),
            (1, root) => format!("√{root}"),
            (-1, root) => format!("-√{root}"),
            (whole, root) => format!("{whole}√{root}"),
        }
    }
}

/// The sum of `terms`, divided by `denominator`, in lowest terms.
///
/// Positive terms come first and large ones before small, as the paper prints them.
/// Arithmetic gives `None` where the result would be too large or too long to read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exact {
    pub terms: Vec<Term>,
    pub denominator: i64,
}

impl Exact {
    pub fn new(terms: &[Term], denominator: i64) -> Option<Self> {
        let mut terms = combine_like_terms(terms)?;
        let common_factor = terms.iter().map(|term| term.whole).fold(denominator, gcd);
        for term in &mut terms {
            term.whole /= common_factor;
        }
        terms.sort_by_key(|term| (term.whole < 0, Reverse(term.whole.abs()), term.code, term.root));
        let number = Self { terms, denominator: denominator / common_factor };
        number.is_readable().then_some(number)
    }

    pub fn integer(whole: i64) -> Self {
        let terms = if whole == 0 { Vec::new() } else { vec![Term { whole, root: 1, code: 0 }] };
        Self { terms, denominator: 1 }
    }

    /// The number f(`code`).
    pub fn stretch(code: Code) -> Self {
        Self { terms: vec![Term { whole: 1, root: 1, code }], denominator: 1 }
    }

    fn is_readable(&self) -> bool {
        let is_small = |term: &Term| term.whole.abs() <= MAX_INTEGER && term.root <= MAX_INTEGER;
        self.terms.len() <= MAX_TERMS && self.denominator <= MAX_INTEGER && self.terms.iter().all(is_small)
    }

    /// The terms over `denominator`, which is a multiple of this number's own.
    pub fn terms_over(&self, denominator: i64) -> Vec<Term> {
        let factor = denominator / self.denominator;
        self.terms.iter().map(|term| Term { whole: term.whole * factor, ..*term }).collect()
    }

    pub fn add(&self, other: &Self) -> Option<Self> {
        let denominator = lcm(self.denominator, other.denominator);
        let mut terms = self.terms_over(denominator);
        terms.extend(other.terms_over(denominator));
        Self::new(&terms, denominator)
    }

    /// At most one of the two may have factors f(code).
    pub fn mul(&self, other: &Self) -> Option<Self> {
        let mut terms = Vec::new();
        for a in &self.terms {
            for b in &other.terms {
                terms.push(a.mul(b)?);
            }
        }
        Self::new(&terms, self.denominator * other.denominator)
    }

    /// As a key entry: `0.28`, `-1/√2` or `(3√2-4)/10`.
    pub fn written(&self) -> String {
        let denominator = self.denominator;
        match self.terms[..] {
            [] => "0".into(),
            _ if denominator == 1 => self.written_numerator(),
            [Term { whole, root, .. }] if root == denominator => format!("{whole}/√{root}"),
            [Term { whole, root: 1, .. }] => written_fraction(whole, denominator),
            [term] => format!("{}/{denominator}", term.written()),
            _ => format!("({})/{denominator}", self.written_numerator()),
        }
    }

    fn written_numerator(&self) -> String {
        let terms: Vec<_> = self.terms.iter().map(Term::written).collect();
        terms.join("+").replace("+-", "-")
    }
}

/// Adds like terms together, and drops those that come to zero. `None` on overflow.
fn combine_like_terms(terms: &[Term]) -> Option<Vec<Term>> {
    let mut combined: Vec<Term> = Vec::new();
    for term in terms {
        match combined.iter_mut().find(|other| other.is_like(term)) {
            Some(other) => other.whole = other.whole.checked_add(term.whole)?,
            None => combined.push(*term),
        }
    }
    combined.retain(|term| term.whole != 0);
    Some(combined)
}

/// A fraction that is not a whole number: `0.28` if its decimals soon end, and otherwise `2/7`.
fn written_fraction(numerator: i64, denominator: i64) -> String {
    let scale = 10_i64.pow(MAX_DECIMAL_PLACES as u32);
    if scale % denominator != 0 {
        return format!("{numerator}/{denominator}");
    }
    let sign = if numerator < 0 { "-" } else { "" };
    let whole = numerator.abs() / denominator;
    let decimals = (numerator.abs() % denominator) * (scale / denominator);
    let text = format!("{sign}{whole}.{decimals:0MAX_DECIMAL_PLACES$}");
    text.trim_end_matches('0').into()
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

/// The least common multiple, or `i64::MAX` if it is larger than that.
pub fn lcm(a: i64, b: i64) -> i64 {
    (a / gcd(a, b)).saturating_mul(b)
}
