//! From a rough C to the leading blocks, in doubles: sharpen C, read what it allows, and repeat.

use super::case::Case;
use super::lead::Lead;
use super::progress::{Method, Stage};
use super::reading::{Attempt, Blurred, Effort, Reader};
use super::rough::{Fit, Problem, multiply};
use crate::attack::dot;

/// A scale is the size below which an entry of C^k P^−k Y/|Y| counts as zero.
pub const COARSEST_SCALE: f64 = 0.03;
pub const FINEST_SCALE: f64 = 1e-14;
const SCALE_RATIO: f64 = 4.0;
/// A wrong C leaves too few entries below this.
const CONVINCING_SCALE: f64 = 3e-4;
/// This many blocks that no codes fit, before any is read, end a lead.
const PATIENCE: usize = 4;
/// The effort, and how many times worse than it seems C is taken to be. A fit that has zeroed the
/// wrong entries is too sure of itself, so the cautious tactics come first.
const TACTICS: [(Effort, f64); 6] = [
    (Effort::Brief, 1e6),
    (Effort::Brief, 1000.0),
    (Effort::Brief, 30.0),
    (Effort::Brief, 1.0),
    (Effort::Full, 30.0),
    (Effort::Full, 1.0),
];

/// How many of the leading blocks are read in doubles.
pub fn horizon(case: &Case) -> usize {
    case.samples.len().min(200)
}

/// Fits C at finer and finer scales, for as long as more entries vanish than C has freedom to
/// zero. Gives the last such scale, if it is a convincing one.
pub async fn sharpen(lead: &mut Lead<'_>, mut scale: f64) -> Option<f64> {
    let case = lead.case;
    let mut fit = Fit::new(case.size);
    let (mut c, mut reached) = (lead.c.clone(), None);
    let problem =
        Problem { case, shuffle: &lead.shuffle, function: lead.function, codes: &lead.codes, anchors: &[] };
    while scale >= FINEST_SCALE {
        // An error in C grows with k, so far blocks wait for a fine scale.
        let blocks = horizon(case).min(12 * case.size + (0.3 / scale).min(1e3) as usize);
        let mut is_supported = false;
        for _ in 0..3 {
            let quality = fit.step(&problem, &mut c, blocks, scale);
            // In any text, a good share of codes is several below the largest of its block.
            is_supported = quality.is_supported && (scale < 0.005 || quality.share > 0.1);
            case.pace.spend(fit.cost(blocks)).await;
        }
        if !is_supported {
            break;
        }
        lead.c.clone_from(&c);
        lead.estimate.note_trial(&c);
        reached = Some(scale);
        scale /= SCALE_RATIO;
    }
    let scale = reached.filter(|&scale| scale <= CONVINCING_SCALE)?;
    fit.step(&problem, &mut lead.c, horizon(case), scale);
    lead.set_error(fit.spreads(&lead.c, 1)[0]);
    Some(scale)
}

/// Whether the lead read enough, and met few enough contradictions, to go on with.
pub async fn read_leading_blocks(lead: &mut Lead<'_>, mut scale: f64, method: Method) -> bool {
    let reader = Reader::new(lead.function);
    lead.case.pace.spend(10_000).await;
    let given = lead.blocks_read();
    let mut tactic = 0;
    while let Some(&(effort, doubt)) = TACTICS.get(tactic) {
        let before = lead.blocks_read();
        let contradictions = read_once(lead, &reader, scale, method, effort, doubt).await;
        let read = lead.blocks_read() - given;
        if method == Method::WellKnown {
            return 3 * contradictions <= read && lead.blocks_read() > 0;
        } else if doubt >= 1000.0 && contradictions >= PATIENCE && 3 * contradictions > read {
            return false;
        } else if lead.blocks_read() == before {
            tactic += 1;
            continue;
        }
        scale = sharpen(lead, (scale * doubt * 10.0).min(COARSEST_SCALE)).await.unwrap_or(scale);
        lead.case.enter(Stage::Reading, lead.blocks_read() as f64 / lead.case.blocks.count() as f64);
        lead.publish();
        // A second pass, under a C fitted to blocks that were read, gets all that doubles can.
        if before > given + lead.case.size {
            break;
        }
        tactic = 0;
    }
    lead.blocks_read() * (lead.case.size - 1) >= lead.case.freedom().min(horizon(lead.case))
}

/// Reads each block that C allows. Gives the number of blocks that no codes fit.
async fn read_once(
    lead: &mut Lead<'_>,
    reader: &Reader,
    scale: f64,
    method: Method,
    effort: Effort,
    doubt: f64,
) -> usize {
    let (case, n, blocks) = (lead.case, lead.case.size, horizon(lead.case));
    let mut spreads = vec![0.0; blocks];
    if method == Method::Fitted {
        let mut fit = Fit::new(n);
        let problem = Problem {
            case,
            shuffle: &lead.shuffle,
            function: lead.function,
            codes: &lead.codes,
            anchors: &[],
        };
        fit.step(&problem, &mut lead.c, blocks, scale);
        spreads = fit.spreads(&lead.c, blocks);
        case.pace.spend(4 * fit.cost(blocks)).await;
    }
    let (mut q, mut next, mut z) = (lead.c.clone(), vec![0.0; n * n], vec![0.0; n]);
    let (mut read, mut contradictions) = (0, 0);
    for (k, (sample, spread)) in (1..).zip(case.samples.iter().zip(spreads)) {
        if !lead.is_read(k) {
            lead.shuffle.undo(k, &sample.direction, &mut z);
            let t: Vec<f64> = q.chunks(n).map(|row| dot(row, &z) * sample.length).collect();
            let blur = doubt * spread + sample.blur + (k + 4) as f64 * 1e-15;
            let block = Blurred { q: &q, t: &t, length: sample.length, blur };
            let (attempt, work) = reader.read(&block, effort, lead.block_mut(k));
            read += usize::from(attempt == Attempt::Read);
            contradictions += usize::from(attempt == Attempt::Contradiction);
            case.pace.spend(work).await;
            // Full effort is dear, and a few more blocks are all that the next fit needs.
            if contradictions >= PATIENCE + 2 * read || (effort == Effort::Full && read > n) {
                break;
            }
        }
        multiply(&q, &lead.c, &mut next, n);
        std::mem::swap(&mut q, &mut next);
    }
    contradictions
}
