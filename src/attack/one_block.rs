//! The one-block attack, for blocks of two. M = Qᵀ f(D) Q has the eigenvalues f₁ = f(X₁) and f₂ = f(X₂),
//! so by Cayley–Hamilton (M − f₁)(M − f₂) = 0. As M is symmetric and Y = M X,
//!
//! (Y − f₁ X) · (Y − f₂ X) = 0,
//!
//! and no key appears in that. A permutation swaps X with Y, so it hides only the order of the pair.

use serde::Serialize;

use super::blocks::{Block, Blocks};
use super::found::letters;
use super::{FUNCTIONS, LISTED_BLOCKS, dot, norm};
use crate::alphabet::{Code, MAX_CODE};
use crate::error::Error;
use crate::key::Function;
use crate::real::Real;

/// A map has this many codes a side, so that it holds just the capitals or just the small letters.
const SIDE: Code = 26;
/// More than doubles can lose in the few operations of one test, as a share of the terms.
const DOUBLES_ERROR: f64 = 1e-14;

/// Two codes, in the order of the numbers received.
pub type Pair = [Code; 2];

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(page, derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct OneBlockReport {
    pub size: usize,
    #[cfg_attr(page, tsify(type = "FunctionName"))]
    pub function: Function,
    /// For each of the first blocks, every pair that satisfies the equation. Empty unless the size is 2.
    #[cfg_attr(page, tsify(type = "[Code, Code][][]"))]
    pub listed: Vec<Vec<Pair>>,
    /// Those blocks as text: if the key has no permutation, and if it has the only other one.
    pub readings: [String; 2],
}

/// How near each pair of codes comes to satisfying the equation for one block.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(page, derive(tsify::Tsify))]
pub struct PairMap {
    /// The least first code and the least second code on the map.
    pub first: [Code; 2],
    /// By second code and then first, the cosine of the angle between the two factors. It is 0 only at a solution.
    pub cosines: Vec<Vec<f64>>,
}

struct Equation {
    function: Function,
    wide: Vec<Real>,
    doubles: Vec<f64>,
}

impl Equation {
    fn new(function: Function) -> Self {
        let wide = function.table();
        Self { function, doubles: wide.iter().map(Real::to_f64).collect(), wide }
    }

    /// Y − f₁ X and Y − f₂ X, in doubles.
    fn factors(&self, y: &[f64], x: Pair) -> [[f64; 2]; 2] {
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

    fn solutions(&self, block: &Block) -> Vec<Pair> {
        let pairs = (1..=MAX_CODE).flat_map(|first| (1..=MAX_CODE).map(move |second| [first, second]));
        pairs.filter(|&x| self.holds(block, x)).collect()
    }
}

/// Every pair that fits each block, under the function that reads the most of them.
pub(super) fn solve(received: &[Block]) -> (Function, Vec<Vec<Pair>>) {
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

/// Reads each of the first blocks by itself.
pub fn one_block_attack(ciphertext: &str) -> Result<OneBlockReport, Error> {
    let blocks = Blocks::read(ciphertext)?;
    let count = if blocks.size() == 2 { blocks.count().min(LISTED_BLOCKS) } else { 0 };
    let received: Vec<Block> = (1..=count).map(|k| blocks.block(k)).collect::<Result<_, _>>()?;
    let (function, listed) = solve(&received);
    let reading = |swaps: bool| {
        let block = |(k, pairs): (usize, &Vec<Pair>)| match pairs[..] {
            [[a, b]] if swaps && k % 2 == 1 => [b, a],
            [pair] => pair,
            _ => [0, 0],
        };
        letters(&(1..).zip(&listed).flat_map(block).collect::<Vec<_>>())
    };
    Ok(OneBlockReport { size: blocks.size(), function, readings: [false, true].map(reading), listed })
}

/// The part of the map for one block's `line`, of two numbers in the plain form, that holds its first solution, or else the capitals.
pub fn pair_map(line: &str, function: Function) -> Result<PairMap, Error> {
    let (block, equation) = (Block::parse(line, 1)?, Equation::new(function));
    let solutions = equation.solutions(&block);
    let first =
        solutions.first().unwrap_or(&[1, 1]).map(|code| (code - (code - 1) % SIDE).min(MAX_CODE + 1 - SIDE));
    let cosine = |x: Pair| {
        let [a, b] = equation.factors(&block.doubles, x);
        let cosine = dot(&a, &b) / (norm(&a) * norm(&b));
        if solutions.contains(&x) {
            0.0
        } else {
            f64::max(cosine.abs().min(1.0), f64::EPSILON).copysign(cosine)
        }
    };
    let row = |second| (first[0]..first[0] + SIDE).map(|code| cosine([code, second])).collect();
    Ok(PairMap { first, cosines: (first[1]..first[1] + SIDE).map(row).collect() })
}
