//! The one-block attack, for blocks of two. M = Qᵀ f(D) Q has the eigenvalues f₁ = f(X₁) and f₂ = f(X₂),
//! so by Cayley–Hamilton (M − f₁)(M − f₂) = 0. As M is symmetric and Y = M X,
//!
//! (Y − f₁ X) · (Y − f₂ X) = 0,
//!
//! and no key appears in that. A permutation swaps X with Y, so it hides only the order of the pair.

use super::blocks::Block;
use super::{FUNCTIONS, dot};
use crate::alphabet::{Code, MAX_CODE};
use crate::key::Function;
use crate::real::Real;

/// More than doubles can lose in the few operations of one test, as a share of the terms.
const DOUBLES_ERROR: f64 = 1e-14;

/// Two codes, in the order of the numbers received.
pub type Pair = [Code; 2];

/// The equation for one function f.
pub struct Equation {
    function: Function,
    wide: Vec<Real>,
    doubles: Vec<f64>,
}

impl Equation {
    pub fn new(function: Function) -> Self {
        let wide = function.table();
        Self { function, doubles: wide.iter().map(Real::to_f64).collect(), wide }
    }

    /// Y − f₁ X and Y − f₂ X, in doubles.
    pub fn factors(&self, y: &[f64], x: Pair) -> [[f64; 2]; 2] {
        x.map(|code| [0, 1].map(|i| y[i] - self.doubles[usize::from(code)] * f64::from(x[i])))
    }

    /// Whether the product is zero, to within what the rounding of Y can make of it.
    fn holds(&self, block: &Block, x: Pair) -> bool {
        let [a, b] = self.factors(&block.doubles, x);
        let [reach_a, reach_b] =
            x.map(|code| block.length + self.doubles[usize::from(code)] * f64::from(x[0] + x[1]));
        // Doubles rule out nearly everything, and only the rest is worth wide arithmetic.
        if dot(&a, &b).abs()
            > 2.0 * block.rounding * (reach_a + reach_b + 1.0) + DOUBLES_ERROR * reach_a * reach_b
        {
            return false;
        }
        let [a, b] = x.map(|code| {
            [0, 1].map(|i| {
                &block.numbers[i].to_real() - &(&self.wide[usize::from(code)] * &Real::integer(x[i]))
            })
        });
        // Moving Y by δ moves the product by δ · (a + b) + |δ|².
        let slope: f64 = a.iter().zip(&b).map(|(a, b)| (a + b).to_f64().abs()).sum();
        Real::dot(a.iter().zip(&b)).to_f64().abs() <= block.rounding * (slope + 2.0 * block.rounding)
    }

    pub fn solutions(&self, block: &Block) -> Vec<Pair> {
        let pairs = (1..=MAX_CODE).flat_map(|first| (1..=MAX_CODE).map(move |second| [first, second]));
        pairs.filter(|&x| self.holds(block, x)).collect()
    }
}

/// Every pair that fits each block, under the function that reads the most of them.
pub fn solve(received: &[Block]) -> (Function, Vec<Vec<Pair>>) {
    let count = received.len();
    let solved = |listed: &[Vec<Pair>]| listed.iter().filter(|pairs| !pairs.is_empty()).count();
    let (mut function, mut listed) = (Function::Exp, vec![Vec::new(); count]);
    for equation in FUNCTIONS.into_iter().map(Equation::new) {
        let found: Vec<_> = received.iter().map(|block| equation.solutions(block)).collect();
        if solved(&found) > solved(&listed) {
            (function, listed) = (equation.function, found);
        }
        if solved(&listed) == count {
            break;
        }
    }
    (function, listed)
}
