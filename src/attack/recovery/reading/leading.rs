//! Reads the leading blocks in doubles: read what a rough C allows, fit C to that, and repeat.

use super::block::{Attempt, Effort, Reader};
use super::rough_block::RoughBlock;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::dense;
use crate::attack::recovery::fitting::annealing::{COARSEST_SCALE, CONVINCING_SCALE, anneal};
use crate::attack::recovery::fitting::gauss_newton::GaussNewton;
use crate::attack::recovery::progress::{Method, Stage};

/// The settings of one pass over the blocks.
#[derive(Clone, Copy)]
struct Strategy {
    effort: Effort,
    /// How many times worse C is taken to be than its fit suggests.
    safety_factor: f64,
}

/// Each is tried when the one before reads nothing new. A fit that has zeroed the wrong entries
/// underestimates its own error, so the cautious ones come first.
const STRATEGIES: [Strategy; 6] = [
    Strategy { effort: Effort::Brief, safety_factor: 1e6 },
    Strategy { effort: Effort::Brief, safety_factor: CONCLUSIVE_SAFETY_FACTOR },
    Strategy { effort: Effort::Brief, safety_factor: 30.0 },
    Strategy { effort: Effort::Brief, safety_factor: 1.0 },
    Strategy { effort: Effort::Full, safety_factor: 30.0 },
    Strategy { effort: Effort::Full, safety_factor: 1.0 },
];
/// With this safety factor or more, a contradiction means a wrong key, and not just a poor fit.
const CONCLUSIVE_SAFETY_FACTOR: f64 = 1000.0;
/// This many blocks that no codes fit, before any is read, end a candidate.
const MAX_CONTRADICTIONS: usize = 4;
/// The true key reads at least this many blocks for each contradiction, which takes an
/// accident such as a zero in U.
const READ_PER_CONTRADICTION: usize = 3;
/// New blocks may move C by more than its supposed error, so annealing starts again this much coarser.
const REHEATING: f64 = 10.0;
/// A safe bound on what each multiplication by C adds to the error of C^k, in doubles.
const ERROR_PER_POWER: f64 = 1e-15;

/// Reads what it can. True if the candidate read enough, and met few enough contradictions, to go on with.
pub async fn read_leading_blocks(candidate: &mut Candidate<'_>, scale: f64, method: Method) -> bool {
    let reader = Reader::new(candidate.function);
    candidate.context.budget.spend(10_000).await;
    match method {
        Method::WellKnown => read_with_exact_key(candidate, &reader).await,
        Method::Fitted => read_with_fitted_key(candidate, &reader, scale).await,
    }
}

/// C cannot improve, so one pass reads all that it ever will.
async fn read_with_exact_key(candidate: &mut Candidate<'_>, reader: &Reader) -> bool {
    let read_at_start = candidate.blocks_read();
    let power_errors = vec![0.0; candidate.context.leading_blocks()];
    let contradictions = read_pass(candidate, reader, &power_errors, Effort::Brief).await;
    let newly_read = candidate.blocks_read() - read_at_start;
    READ_PER_CONTRADICTION * contradictions <= newly_read && candidate.blocks_read() > 0
}

async fn read_with_fitted_key(candidate: &mut Candidate<'_>, reader: &Reader, mut scale: f64) -> bool {
    let context = candidate.context;
    let read_at_start = candidate.blocks_read();
    let mut strategy_index = 0;
    while let Some(&Strategy { effort, safety_factor }) = STRATEGIES.get(strategy_index) {
        let read_before_pass = candidate.blocks_read();
        let power_errors = refit(candidate, scale, safety_factor).await;
        let contradictions = read_pass(candidate, reader, &power_errors, effort).await;
        let is_wrong_key = safety_factor >= CONCLUSIVE_SAFETY_FACTOR
            && contradictions >= MAX_CONTRADICTIONS
            && READ_PER_CONTRADICTION * contradictions > candidate.blocks_read() - read_at_start;
        if is_wrong_key {
            return false;
        }
        if candidate.blocks_read() == read_before_pass {
            strategy_index += 1;
            continue;
        }

        let coarser_scale = (scale * safety_factor * REHEATING).min(COARSEST_SCALE);
        if let Some(reached) = anneal(candidate, coarser_scale).await
            && reached <= CONVINCING_SCALE
        {
            scale = reached;
        }
        context.report(Stage::Reading, candidate.blocks_read() as f64 / context.blocks.count() as f64);
        candidate.publish();
        // A pass under a C that was already fitted to more than n read blocks gets all that doubles can.
        if read_before_pass > read_at_start + context.size {
            break;
        }
        strategy_index = 0;
    }
    // Each block that is read gives n − 1 independent equations for C.
    let equations = candidate.blocks_read() * (context.size - 1);
    equations >= context.degrees_of_freedom().min(context.leading_blocks())
}

/// Moves C by one more step, and gives the error to assume in its power for each leading block.
async fn refit(candidate: &mut Candidate<'_>, scale: f64, safety_factor: f64) -> Vec<f64> {
    let context = candidate.context;
    let blocks = context.leading_blocks();
    let mut solver = GaussNewton::new(context.size);
    solver.improve(candidate, scale);
    let errors = solver.power_errors(&candidate.c, blocks);
    context.budget.spend(4 * solver.step_work(blocks)).await;
    errors.iter().map(|error| safety_factor * error).collect()
}

/// Reads each leading block that C allows. Gives the number of blocks that no codes fit.
async fn read_pass(
    candidate: &mut Candidate<'_>,
    reader: &Reader,
    power_errors: &[f64],
    effort: Effort,
) -> usize {
    let context = candidate.context;
    let c = candidate.c.clone();
    let mut read = 0;
    let mut contradictions = 0;
    for (k, power) in (1..=context.leading_blocks()).zip(dense::powers(&c, context.size)) {
        if candidate.is_read(k) {
            continue;
        }
        let sample = context.sample(k);
        // Normalising the block and applying the power lose about as much as four more multiplications.
        let error = power_errors[k - 1] + sample.rounding + (k + 4) as f64 * ERROR_PER_POWER;
        let block = RoughBlock::new(power, &context.z(&candidate.permutation, k), sample.length, error);
        let (attempt, work) = reader.read(&block, effort, candidate.block_mut(k));
        match attempt {
            Attempt::Read => read += 1,
            Attempt::Contradiction => contradictions += 1,
            Attempt::Skipped | Attempt::Unclear => {}
        }
        context.budget.spend(work).await;

        let is_hopeless = contradictions >= MAX_CONTRADICTIONS + 2 * read;
        // Full effort is costly, and a few more blocks are all that the next fit needs.
        let has_enough = effort == Effort::Full && read > context.size;
        if is_hopeless || has_enough {
            break;
        }
    }
    contradictions
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_truth_to_six_digits_reads_most_blocks_and_misreads_none() {
        let truth = Truth::new(4, 200);
        let mut candidate = truth.candidate(1e-6);
        assert!(block_on(read_leading_blocks(&mut candidate, 1e-5, Method::Fitted)));
        assert!(candidate.blocks_read() > 35);
        assert!((1..=50).all(|k| !candidate.is_read(k) || candidate.block(k) == truth.codes(k)));
    }
}
