//! Blocks of two need no search: the one-block attack reads them, and a block that is read shows C^k.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::attack::one_block;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::case::Case;
use crate::attack::recovery::fitting::annealing::FINEST_SCALE;
use crate::attack::recovery::fitting::gauss_newton::stretch;
use crate::attack::recovery::permutations::{self, undo};

/// A double letter says nothing of C, nor does an even block under a reflection. This many leave one that does.
const BLOCKS: usize = 6;
/// Trying every pair of codes on one block.
const WORK_PER_BLOCK: usize = 2_000_000;

/// Each key that gives one of the first blocks, with those blocks read.
pub async fn keys_from_pairs(case: &Case) -> Vec<Candidate<'_>> {
    let count = case.samples.len().min(BLOCKS);
    let received: Vec<_> = (1..=count).map_while(|k| case.blocks.block(k).ok()).collect();
    let (function, listed) = one_block::solve(&received);
    case.pace.spend(count * WORK_PER_BLOCK).await;
    let mut keys = Vec::new();
    for permutation in permutations::all(2) {
        let mut read = Candidate::new(case, &permutation, Vec::new());
        read.function = function;
        for (k, pairs) in (1..).zip(&listed).skip(case.known_blocks()) {
            if let [pair] = &pairs[..] {
                undo(&permutation, k, pair, read.block_mut(k));
            }
        }
        for (k, sample) in (1..=count).zip(&case.samples) {
            let (x, mut z) = (read.block(k), [0.0; 2]);
            if x[0] == x[1] {
                continue;
            }
            undo(&permutation, k, &sample.direction, &mut z);
            // Y − f(lower code) X lies along the higher code's row of C^k.
            let lower = stretch(function, x[0].min(x[1])) / sample.length;
            let row = libm::atan2(z[1] - lower * f64::from(x[1]), z[0] - lower * f64::from(x[0]));
            let angle = if x[0] > x[1] { row } else { row - FRAC_PI_2 };
            // A turn has k roots, up to sign, and a reflection is its own odd power.
            for root in 0..k + k % 2 {
                let (angle, determinant) =
                    if root < k { ((angle + PI * root as f64) / k as f64, 1.0) } else { (angle, -1.0) };
                let (sin, cos) = libm::sincos(angle);
                let c = vec![cos, sin, -determinant * sin, determinant * cos];
                keys.push(Candidate { c, error: FINEST_SCALE + sample.blur, ..read.clone() });
            }
        }
    }
    keys
}
