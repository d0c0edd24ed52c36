//! Beam search, for a text too short to give the digits of C that reading one block for certain takes.
//!
//! Several likely readings go forward. Each is taken as exact and C is fitted to it, and the next block chooses.

use super::block::{Blurred, Reader};
use super::likelihood::list_readings;
use crate::attack::dot;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::fitting::annealing::{COARSEST_SCALE, anneal};
use crate::attack::recovery::fitting::dense::multiply;
use crate::attack::recovery::fitting::gauss_newton::Fit;
use crate::attack::recovery::permutations::undo;
use crate::sorting::sort_descending;

/// Time is better spent on another candidate than on a wider beam.
const WIDTH: usize = 6;
/// Under a wrong key nearly every path falls below this at once, which keeps such keys cheap.
const MIN_PROBABILITY: f64 = 0.003;
/// The error of C^k grows with k, so later blocks are seldom the clearest.
const BLOCKS: usize = 6;
/// A fit to few blocks zeroes some entries that are only small, and can be this many times worse than it seems.
const DOUBT: f64 = 1e5;
/// For blocks of 3 and of 4: with more, a list would take too long to make.
const MAX_BLUR: [f64; 2] = [0.05, 0.01];
/// Wrong codes do not fit at this scale, unless the rounding of a short block hides it.
const EXACT_SCALE: f64 = 1e-11;

/// The `root` with enough blocks read to fix C and to check it, and the scale at which they fit.
pub async fn search(mut root: Candidate<'_>) -> Option<(Candidate<'_>, f64)> {
    let (case, n) = (root.case, root.case.size);
    let (reader, mut fit) = (Reader::new(root.function), Fit::new(n));
    let blocks = case.samples.len().min(BLOCKS);
    let rounding = case.samples[..blocks].iter().fold(0.0, |most, sample| sample.blur.max(most));
    root.is_guess = true;
    let mut beam = vec![(1.0, root)];
    while !beam.is_empty() {
        let (mut children, mut order) = (Vec::new(), Vec::new());
        for (parent, (probability, candidate)) in beam.iter_mut().enumerate() {
            let Some(scale) = anneal(candidate, COARSEST_SCALE).await else { continue };
            let read = candidate.blocks_read();
            if scale < EXACT_SCALE + 4.0 * rounding && (read * (n - 1) > case.freedom() || read == blocks) {
                return Some((candidate.clone(), scale));
            }
            candidate.step(&mut fit, scale);
            let (mut q, mut next, mut z) = (candidate.c.clone(), vec![0.0; n * n], vec![0.0; n]);
            for ((k, sample), spread) in (1..).zip(&case.samples).zip(fit.spreads(&candidate.c, blocks)) {
                if !candidate.is_read(k) {
                    undo(&candidate.permutation, k, &sample.direction, &mut z);
                    let t: Vec<f64> = q.chunks(n).map(|row| dot(row, &z) * sample.length).collect();
                    let blur = (DOUBT * spread).min(MAX_BLUR[usize::from(n > 3)]) + sample.blur;
                    let block = Blurred { q: &q, t: &t, length: sample.length, blur };
                    let (list, work) = list_readings(&reader, &block, &z, spread.min(blur));
                    case.pace.spend(work).await;
                    for (share, codes) in list {
                        if *probability * share > MIN_PROBABILITY {
                            order.push((*probability * share, children.len()));
                            children.push((parent, k, codes));
                        }
                    }
                }
                multiply(&q, &candidate.c, &mut next, n);
                std::mem::swap(&mut q, &mut next);
            }
        }
        sort_descending(&mut order);
        let mut next = Vec::new();
        for &(probability, index) in order.iter().take(WIDTH) {
            let (parent, k, codes) = children[index];
            let mut child = beam[parent].1.clone();
            child.block_mut(k).copy_from_slice(&codes[..n]);
            next.push((probability, child));
        }
        beam = next;
    }
    None
}
