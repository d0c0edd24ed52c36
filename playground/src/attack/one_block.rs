//! What the page shows of the one-block attack. The library has its equation, which `recover` uses too.

use orthocipher::internals::one_block::{Equation, Pair, solve};
use orthocipher::internals::{Block, Blocks, Code, MAX_CODE, dot, letters, norm};
use orthocipher::{Error, Function};
use serde::Serialize;
use tsify::Tsify;

use super::LISTED_BLOCKS;

/// A map has this many codes a side, so that it holds just the capitals or just the small letters.
const SIDE: Code = 26;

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
    /// By second code and then first, the cosine of the angle between the two factors. It is 0 only at a solution.
    pub cosines: Vec<Vec<f64>>,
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
