//! What the page shows of the one-block attack. The library has its equation, which `recover` uses too.

use orthocipher::internals::one_block::{Equation, Pair, solve};
use orthocipher::internals::{Block, Blocks, Code, MAX_CODE, dot, letters, norm};
use orthocipher::{Error, Function};
use serde::Serialize;
use tsify::Tsify;

use super::MAX_LISTED_BLOCKS;

/// A map has this many codes a side, so that it holds just the capitals or just the small letters.
const MAP_SIDE: Code = 26;
/// Stands for a block with no solution, or with several.
const UNREAD: Pair = [0, 0];

#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct OneBlockReport {
    pub size: usize,
    #[tsify(type = "FunctionName")]
    pub function: Function,
    /// For each of the first blocks, every pair that satisfies the equation. Empty unless the size is 2.
    #[tsify(type = "[Code, Code][][]")]
    pub listed: Vec<Vec<Pair>>,
    /// Those blocks as text: if the key has no permutation, and if it has the only other one.
    pub readings: [String; 2],
}

/// How near each pair of codes comes to satisfying the equation for one block.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct PairMap {
    /// The least first code and the least second code on the map.
    pub first: [Code; 2],
    /// By second code and then first, the cosine of the angle between the equation's two factors.
    /// It is 0 only at a solution.
    pub cosines: Vec<Vec<f64>>,
}

/// Reads each of the first blocks by itself.
pub fn one_block_attack(ciphertext: &str) -> Result<OneBlockReport, Error> {
    let blocks = Blocks::read(ciphertext)?;
    let mut received = Vec::new();
    if blocks.size() == 2 {
        for k in 1..=blocks.count().min(MAX_LISTED_BLOCKS) {
            received.push(blocks.block(k)?);
        }
    }
    let (function, listed) = solve(&received);
    let readings = [reading(&listed, false), reading(&listed, true)];
    Ok(OneBlockReport { size: blocks.size(), function, listed, readings })
}

/// The text that each block's `solutions` spell, supposing that P is a swap, or that it is the identity.
fn reading(solutions: &[Vec<Pair>], is_swap: bool) -> String {
    let mut codes = Vec::new();
    for (k, pairs) in (1..).zip(solutions) {
        let mut pair = if pairs.len() == 1 { pairs[0] } else { UNREAD };
        // Block k is permuted k times, and two swaps cancel.
        if is_swap && k % 2 == 1 {
            pair.reverse();
        }
        codes.extend(pair);
    }
    letters(&codes)
}

/// The map for one block, whose `line` has two numbers in the plain form.
/// It covers the block's first solution, or the capitals if there is none.
pub fn pair_map(line: &str, function: Function) -> Result<PairMap, Error> {
    let block = Block::parse(line, 1)?;
    let equation = Equation::new(function);
    let solutions = equation.solutions(&block);
    let first = match solutions.first() {
        Some(pair) => pair.map(start_of_side),
        None => [1, 1],
    };
    let mut cosines = Vec::new();
    for second_code in first[1]..first[1] + MAP_SIDE {
        let mut row = Vec::new();
        for first_code in first[0]..first[0] + MAP_SIDE {
            let pair = [first_code, second_code];
            let is_solution = solutions.contains(&pair);
            row.push(if is_solution { 0.0 } else { nonzero_cosine(&equation, &block, pair) });
        }
        cosines.push(row);
    }
    Ok(PairMap { first, cosines })
}

/// The lowest code on the side of the map that holds `code`: 1, 27, 53 and so on.
fn start_of_side(code: Code) -> Code {
    let start = code - (code - 1) % MAP_SIDE;
    start.min(MAX_CODE + 1 - MAP_SIDE)
}

/// Doubles can round a near miss to zero, which the map keeps for solutions.
fn nonzero_cosine(equation: &Equation, block: &Block, pair: Pair) -> f64 {
    let [a, b] = equation.factors(&block.doubles, pair);
    let cosine = dot(&a, &b) / (norm(&a) * norm(&b));
    // Unlike `clamp`, this also makes a number of the NaN that a factor of length zero gives.
    let at_most_one = cosine.abs().min(1.0);
    at_most_one.max(f64::EPSILON).copysign(cosine)
}
