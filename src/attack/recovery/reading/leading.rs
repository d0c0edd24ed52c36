//! From a rough C to the leading blocks, in doubles: anneal C, read what it allows, and repeat.

use super::block::{Attempt, Blurred, Effort, Reader};
use crate::attack::dot;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::fitting::annealing::{COARSEST_SCALE, CONVINCING_SCALE, anneal};
use crate::attack::recovery::fitting::dense::multiply;
use crate::attack::recovery::fitting::gauss_newton::Fit;
use crate::attack::recovery::permutations::undo;
use crate::attack::recovery::progress::{Method, Stage};

/// This many blocks that no codes fit, before any is read, end a candidate.
const PATIENCE: usize = 4;
/// The effort, and how many times worse than it seems C is taken to be. A fit that has zeroed the
/// wrong entries is too sure of itself, so the cautious tactics come first.
const TACTICS: [(Effort, f64); 6] = [
    (Effort::Brief, 1e6),
    (Effort::Brief, SAFE_DOUBT),
    (Effort::Brief, 30.0),
    (Effort::Brief, 1.0),
    (Effort::Full, 30.0),
    (Effort::Full, 1.0),
];
/// With this much doubt, a contradiction is the key's fault and not the fit's.
const SAFE_DOUBT: f64 = 1000.0;
/// The true key contradicts a block only by a rare accident, such as a zero in U.
const READ_PER_CONTRADICTION: usize = 3;
/// New blocks may move C by more than its supposed error, so annealing starts this much coarser.
const REHEATING: f64 = 10.0;
/// A safe bound on what each multiplication by C adds to the error of C^k, in doubles.
const ERROR_PER_POWER: f64 = 1e-15;

/// Whether the candidate read enough, and met few enough contradictions, to go on with.
pub async fn read_leading_blocks(candidate: &mut Candidate<'_>, mut scale: f64, method: Method) -> bool {
    let reader = Reader::new(candidate.function);
    candidate.case.pace.spend(10_000).await;
    let given = candidate.blocks_read();
    let mut tactic = 0;
    while let Some(&(effort, doubt)) = TACTICS.get(tactic) {
        let before = candidate.blocks_read();
        let contradictions = read_once(candidate, &reader, scale, method, effort, doubt).await;
        let read = candidate.blocks_read() - given;
        if method == Method::WellKnown {
            return READ_PER_CONTRADICTION * contradictions <= read && candidate.blocks_read() > 0;
        } else if doubt >= SAFE_DOUBT
            && contradictions >= PATIENCE
            && READ_PER_CONTRADICTION * contradictions > read
        {
            return false;
        } else if candidate.blocks_read() == before {
            tactic += 1;
            continue;
        }
        scale = anneal(candidate, (scale * doubt * REHEATING).min(COARSEST_SCALE))
            .await
            .filter(|&finer| finer <= CONVINCING_SCALE)
            .unwrap_or(scale);
        candidate
            .case
            .enter(Stage::Reading, candidate.blocks_read() as f64 / candidate.case.blocks.count() as f64);
        candidate.publish();
        // A second pass, under a C fitted to blocks that were read, gets all that doubles can.
        if before > given + candidate.case.size {
            break;
        }
        tactic = 0;
    }
    candidate.blocks_read() * (candidate.case.size - 1)
        >= candidate.case.freedom().min(candidate.case.horizon())
}

/// Reads each block that C allows. Gives the number of blocks that no codes fit.
async fn read_once(
    candidate: &mut Candidate<'_>,
    reader: &Reader,
    scale: f64,
    method: Method,
    effort: Effort,
    doubt: f64,
) -> usize {
    let (case, n, blocks) = (candidate.case, candidate.case.size, candidate.case.horizon());
    let mut spreads = vec![0.0; blocks];
    if method == Method::Fitted {
        let mut fit = Fit::new(n);
        candidate.step(&mut fit, scale);
        spreads = fit.spreads(&candidate.c, blocks);
        case.pace.spend(4 * fit.cost(blocks)).await;
    }
    let (mut q, mut next, mut z) = (candidate.c.clone(), vec![0.0; n * n], vec![0.0; n]);
    let (mut read, mut contradictions) = (0, 0);
    for (k, (sample, spread)) in (1..).zip(case.samples.iter().zip(spreads)) {
        if !candidate.is_read(k) {
            undo(&candidate.permutation, k, &sample.direction, &mut z);
            let t: Vec<f64> = q.chunks(n).map(|row| dot(row, &z) * sample.length).collect();
            let blur = doubt * spread + sample.blur + (k + 4) as f64 * ERROR_PER_POWER;
            let block = Blurred { q: &q, t: &t, length: sample.length, blur };
            let (attempt, work) = reader.read(&block, effort, candidate.block_mut(k));
            read += usize::from(attempt == Attempt::Read);
            contradictions += usize::from(attempt == Attempt::Contradiction);
            case.pace.spend(work).await;
            // Full effort is dear, and a few more blocks are all that the next fit needs.
            if contradictions >= PATIENCE + 2 * read || (effort == Effort::Full && read > n) {
                break;
            }
        }
        multiply(&q, &candidate.c, &mut next, n);
        std::mem::swap(&mut q, &mut next);
    }
    contradictions
}
