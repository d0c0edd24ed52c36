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

/// A bound on the relative error that doubles make in the few operations of one test.
const DOUBLES_ERROR: f64 = 1e-14;

/// Two codes, in the order of the numbers received.
pub type Pair = [Code; 2];

/// The equation for one function f.
pub struct Equation {
    function: Function,
    /// f(code) at full precision, indexed by the code.
    precise: Vec<Real>,
    /// The same in doubles.
    doubles: Vec<f64>,
}

impl Equation {
    pub fn new(function: Function) -> Self {
        let precise = function.table();
        let doubles = precise.iter().map(Real::to_f64).collect();
        Self { function, precise, doubles }
    }

    /// Y − f₁ X and Y − f₂ X, in doubles.
    pub fn factors(&self, y: &[f64], x: Pair) -> [[f64; 2]; 2] {
        x.map(|code| {
            let f = self.doubles[usize::from(code)];
            [y[0] - f * f64::from(x[0]), y[1] - f * f64::from(x[1])]
        })
    }

    /// Y − f(`code`) X, at full precision.
    fn precise_factor(&self, block: &Block, x: Pair, code: Code) -> [Real; 2] {
        let f = &self.precise[usize::from(code)];
        [0, 1].map(|i| &block.numbers[i].to_real() - &(f * &Real::integer(x[i])))
    }

    /// A quick test in doubles. It rules out nearly every pair, and never one for which the equation holds.
    fn is_ruled_out(&self, block: &Block, x: Pair) -> bool {
        // An upper bound on the length of Y − f(code) X.
        let max_length = |code: Code| block.length + self.doubles[usize::from(code)] * f64::from(x[0] + x[1]);
        let max_a = max_length(x[0]);
        let max_b = max_length(x[1]);
        let rounding_error = 2.0 * block.rounding * (max_a + max_b + 1.0);
        let arithmetic_error = DOUBLES_ERROR * max_a * max_b;

        let [a, b] = self.factors(&block.doubles, x);
        dot(&a, &b).abs() > rounding_error + arithmetic_error
    }

    /// Whether the product is zero, to within what the rounding of Y can make of it.
    fn holds(&self, block: &Block, x: Pair) -> bool {
        let a = self.precise_factor(block, x, x[0]);
        let b = self.precise_factor(block, x, x[1]);
        let product = Real::dot(a.iter().zip(&b)).to_f64();
        // Moving Y by δ moves the product by δ · (a + b) + |δ|².
        let slope: f64 = a.iter().zip(&b).map(|(a, b)| (a + b).to_f64().abs()).sum();
        product.abs() <= block.rounding * (slope + 2.0 * block.rounding)
    }

    /// Every pair of codes for which the equation holds.
    pub fn solutions(&self, block: &Block) -> Vec<Pair> {
        let mut solutions = Vec::new();
        for first in 1..=MAX_CODE {
            for second in 1..=MAX_CODE {
                let x = [first, second];
                if !self.is_ruled_out(block, x) && self.holds(block, x) {
                    solutions.push(x);
                }
            }
        }
        solutions
    }
}

/// The function that solves the most blocks, and every pair that fits each block under it.
pub fn solve(received: &[Block]) -> (Function, Vec<Vec<Pair>>) {
    let mut best_function = Function::Exp;
    let mut best_solutions = vec![Vec::new(); received.len()];
    for equation in FUNCTIONS.into_iter().map(Equation::new) {
        let solutions: Vec<_> = received.iter().map(|block| equation.solutions(block)).collect();
        if count_solved(&solutions) > count_solved(&best_solutions) {
            best_function = equation.function;
            best_solutions = solutions;
        }
        if count_solved(&best_solutions) == received.len() {
            break;
        }
    }
    (best_function, best_solutions)
}

/// How many blocks have at least one solution.
fn count_solved(solutions: &[Vec<Pair>]) -> usize {
    solutions.iter().filter(|pairs| !pairs.is_empty()).count()
}
