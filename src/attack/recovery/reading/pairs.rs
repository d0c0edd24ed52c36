//! Blocks of two need no search: the one-block attack reads them, and a block that is read shows C^k.

use std::f64::consts::{FRAC_PI_2, PI};

use crate::attack::one_block;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::context::{Context, evaluate};
use crate::attack::recovery::fitting::annealing::FINEST_SCALE;
use crate::attack::recovery::permutations::{self, undo};

/// A double letter says nothing of C, nor does an even block under a reflection.
/// Of this many blocks, one will.
const MAX_BLOCKS: usize = 6;
/// The work of trying every pair of codes on one block.
const WORK_PER_BLOCK: usize = 2_000_000;

/// Each key that gives one of the first blocks, with those blocks read.
pub async fn keys_from_pairs(context: &Context) -> Vec<Candidate<'_>> {
    let blocks = context.samples.len().min(MAX_BLOCKS);
    let received: Vec<_> = (1..=blocks).map_while(|k| context.blocks.block(k).ok()).collect();
    let (function, pairs_by_block) = one_block::solve(&received);
    context.budget.spend(blocks * WORK_PER_BLOCK).await;

    let mut keys = Vec::new();
    for permutation in permutations::all(2) {
        // This holds what the keys of one permutation share, which is all but C.
        let mut template = Candidate::new(context, &permutation, Vec::new());
        template.function = function;
        for (k, pairs) in (1..).zip(&pairs_by_block).skip(context.known_blocks()) {
            if let [only_pair] = pairs.as_slice() {
                undo(&permutation, k, only_pair, template.block_mut(k));
            }
        }
        for k in 1..=blocks {
            let Some(angle) = angle_of_power(&template, k) else { continue };
            let error = FINEST_SCALE + context.sample(k).rounding;
            for c in roots(angle, k) {
                keys.push(Candidate { c, error, ..template.clone() });
            }
        }
    }
    keys
}

/// The angle of the first row of ±C^`k`, if block `k` is read and its codes differ.
fn angle_of_power(candidate: &Candidate<'_>, k: usize) -> Option<f64> {
    let x = candidate.block(k);
    if x[0] == x[1] {
        return None;
    }
    let context = candidate.context;
    let z = context.z(&candidate.permutation, k);
    // P^−k R − f(lower code) X lies along the higher code's row of C^k. Here it is divided by |Y|.
    let lower_f = evaluate(candidate.function, x[0].min(x[1])) / context.sample(k).length;
    let row_angle = libm::atan2(z[1] - lower_f * f64::from(x[1]), z[0] - lower_f * f64::from(x[0]));
    Some(if x[0] > x[1] { row_angle } else { row_angle - FRAC_PI_2 })
}

/// Each C, up to its sign, for which the first row of ±C^`k` is at this `angle`.
fn roots(angle: f64, k: usize) -> Vec<Vec<f64>> {
    let mut roots = Vec::new();
    for half_turns in 0..k {
        let (sin, cos) = libm::sincos((angle + PI * half_turns as f64) / k as f64);
        roots.push(vec![cos, sin, -sin, cos]);
    }
    // A reflection is its own odd power.
    if k % 2 == 1 {
        let (sin, cos) = libm::sincos(angle);
        roots.push(vec![cos, sin, sin, -cos]);
    }
    roots
}
