//! Sums of whole · √root · f(code) over a common denominator.

use orthocipher::internals::Code;
use serde::Serialize;
use tsify::Tsify;

/// Past these a closed form is harder to read than its decimals, and arithmetic gives up.
const LARGEST: i64 = 100_000_000;
const MAX_TERMS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Term {
    pub whole: i64,
    /// Square-free.
    pub root: i64,
    /// Zero where there is no factor f(code).
    pub code: Code,
}

/// In lowest terms. Positive terms come first and large ones before small, as the paper prints them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exact {
    pub terms: Vec<Term>,
    pub denominator: i64,
}

fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

pub fn lcm(a: i64, b: i64) -> i64 {
    (a / gcd(a, b)).saturating_mul(b)
}

impl Exact {
    pub fn new(terms: &[Term], denominator: i64) -> Option<Self> {
        let mut like: Vec<Term> = Vec::new();
        for term in terms {
            match like.iter_mut().find(|other| (other.root, other.code) == (term.root, term.code)) {
                Some(other) => other.whole = other.whole.checked_add(term.whole)?,
                None => like.push(*term),
            }
        }
        let common = like.iter().fold(denominator, |common, term| gcd(common, term.whole));
        let rank = |term: &Term| (term.whole < 0, -term.whole.abs(), term.code, term.root);
        let mut terms = Vec::new();
        for term in like.iter().filter(|term| term.whole != 0) {
            let term = Term { whole: term.whole / common, ..*term };
            terms.insert(terms.partition_point(|other| rank(other) < rank(&term)), term);
        }
        let denominator = denominator / common;
        let small = terms.iter().all(|term| term.whole.abs().max(term.root) <= LARGEST);
        (small && denominator <= LARGEST && terms.len() <= MAX_TERMS).then_some(Self { terms, denominator })
    }

    pub fn integer(whole: i64) -> Self {
        let terms = if whole == 0 { Vec::new() } else { vec![Term { whole, root: 1, code: 0 }] };
        Self { terms, denominator: 1 }
    }

    pub fn stretch(code: Code) -> Self {
        Self { terms: vec![Term { whole: 1, root: 1, code }], denominator: 1 }
    }

    /// The terms over `denominator`, which is a multiple of this number's own.
    pub fn terms_over(&self, denominator: i64) -> impl Iterator<Item = Term> {
        let factor = denominator / self.denominator;
        self.terms.iter().map(move |term| Term { whole: term.whole * factor, ..*term })
    }

    pub fn add(&self, other: &Self) -> Option<Self> {
        let denominator = lcm(self.denominator, other.denominator);
        let terms: Vec<_> = self.terms_over(denominator).chain(other.terms_over(denominator)).collect();
        Self::new(&terms, denominator)
    }

    /// At most one of the two may have factors f(code).
    pub fn mul(&self, other: &Self) -> Option<Self> {
        let mut terms = Vec::new();
        for a in &self.terms {
            for b in &other.terms {
                let square = gcd(a.root, b.root);
                terms.push(Term {
                    whole: (a.whole * b.whole).checked_mul(square)?,
                    root: a.root / square * (b.root / square),
                    code: a.code.max(b.code),
                });
            }
        }
        Self::new(&terms, self.denominator * other.denominator)
    }

    /// As a key entry: `0.28`, `-1/√2` or `(3√2-4)/10`.
    pub fn written(&self) -> String {
        let over = self.denominator;
        match self.terms[..] {
            [] => return "0".into(),
            [Term { whole, root, .. }] if root == over && root > 1 => return format!("{whole}/√{root}"),
            [Term { whole, root: 1, .. }] if over > 1 && LARGEST % over == 0 => {
                let (sign, size) = (if whole < 0 { "-" } else { "" }, whole.abs() * (LARGEST / over));
                let text = format!("{sign}{}.{:08}", size / LARGEST, size % LARGEST);
                return text.trim_end_matches('0').into();
            }
            _ => {}
        }
        let term = |term: &Term| match (term.whole, term.root) {
            (whole, 1) => whole.to_string(),
            (1, root) => format!("√{root}"),
            (-1, root) => format!("-√{root}"),
            (whole, root) => format!("{whole}√{root}"),
        };
        let sum = self.terms.iter().map(term).collect::<Vec<_>>().join("+").replace("+-", "-");
        match (over, self.terms.len()) {
            (1, _) => sum,
            (_, 1) => format!("{sum}/{over}"),
            _ => format!("({sum})/{over}"),
        }
    }
}
