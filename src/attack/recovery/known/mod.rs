//! Finds the key from a long known beginning, at any block size.
//!
//! 1. [`permutation`] finds P, by a test that holds whatever C is.
//! 2. [`equations`] turns pairs of nearby blocks into equations p · C^d q ≈ 0, of low degree d.
//! 3. [`descent`] comes near a solution of those, by gradient descent with noise.
//! 4. [`finishing`] mends the signs that the descent gets wrong, and converges by Gauss–Newton.

mod descent;
mod equations;
mod finishing;
mod permutation;

use super::candidate::Candidate;
use super::context::{Context, evaluate, to_doubles};
use super::progress::Stage;
use crate::attack::dot;
use crate::key::{Function, Permutation, Random};
use descent::{Chain, Landscape};

/// More known blocks would slow each step, and these are enough at every size.
const MAX_BLOCKS: usize = 300;
/// Half of the chains have each determinant, which no descent can change.
const CHAINS: usize = 8;
/// A chain mixes more slowly the larger C is. It is replaced after n² over this many rounds.
const ENTRIES_PER_ROUND: usize = 25;
/// sinh and cosh are half of exp, so they quarter a squared length. The two are equally likely at this ratio.
const HYPERBOLIC_ENERGY: f64 = 0.46;
/// What is left of the error of C after it has converged in doubles.
const FINAL_ERROR: f64 = 1e-13;

/// A block whose letters are known.
struct KnownBlock {
    k: usize,
    /// X.
    x: Vec<f64>,
    /// f(X)/|Y|, so that T/|Y| is this times U, entry by entry.
    stretch: Vec<f64>,
}

pub struct KnownText<'a> {
    context: &'a Context,
    /// Either exp or sinh. Only low codes tell cosh from sinh, and their share of a block is too small here.
    function: Function,
    blocks: Vec<KnownBlock>,
}

impl<'a> KnownText<'a> {
    /// `None` unless there are half as many known blocks again as a block has numbers.
    pub fn new(context: &'a Context) -> Option<Self> {
        if 2 * context.known_blocks() < 3 * context.size {
            return None;
        }
        let under_exp = Self::under(context, Function::Exp);
        let is_hyperbolic = under_exp.energy() < HYPERBOLIC_ENERGY;
        Some(if is_hyperbolic { Self::under(context, Function::Sinh) } else { under_exp })
    }

    fn under(context: &'a Context, function: Function) -> Self {
        let mut blocks = Vec::new();
        for (k, codes) in (1..=MAX_BLOCKS).zip(context.known.chunks(context.size)) {
            let length = context.sample(k).length;
            let stretch = codes.iter().map(|&code| evaluate(function, code) / length).collect();
            blocks.push(KnownBlock { k, x: to_doubles(codes), stretch });
        }
        Self { context, function, blocks }
    }

    /// The mean of |Y|² over what a random key would make it. It is near 1 under the right function.
    fn energy(&self) -> f64 {
        let n = self.context.size as f64;
        let ratio = |block: &KnownBlock| n / (dot(&block.stretch, &block.stretch) * dot(&block.x, &block.x));
        self.blocks.iter().map(ratio).sum::<f64>() / self.blocks.len() as f64
    }

    pub async fn find_permutation(&self) -> Option<Permutation> {
        permutation::find(self.context, &self.blocks).await
    }

    /// Searches until it has C to the precision of doubles, or the budget is spent.
    pub async fn find_matrix(&self, permutation: &Permutation) -> Option<Candidate<'a>> {
        let context = self.context;
        let n = context.size;
        let equations = equations::by_lag(context, &self.blocks, permutation).await;
        let landscape = Landscape::new(&equations, n, &context.budget).await;
        let mut random = Random::new("descent");
        while !context.budget.is_spent() {
            let mut chains: Vec<Chain> =
                (0..CHAINS).map(|i| Chain::new(n, i % 2 == 1, &mut random)).collect();
            context.progress.borrow_mut().starts += CHAINS;
            for _ in 0..(n * n / ENTRIES_PER_ROUND).max(1) {
                context.report(Stage::Searching, context.budget.fraction_spent());
                for chain in &mut chains {
                    chain.run_round(&landscape, &mut random, &context.budget).await;
                }
                let best = chains.iter().min_by(|a, b| a.misfit.total_cmp(&b.misfit))?;
                if let Some(c) = finishing::finish(&best.c, &equations, n, &context.budget).await {
                    return Some(self.candidate(permutation, c, &best.history));
                }
                if context.budget.is_spent() {
                    break;
                }
            }
        }
        None
    }

    fn candidate(&self, permutation: &Permutation, c: Vec<f64>, history: &[Vec<f64>]) -> Candidate<'a> {
        let mut candidate = Candidate::new(self.context, permutation, c);
        candidate.function = self.function;
        candidate.error = FINAL_ERROR;
        for trial in history {
            candidate.estimate.note_trial(trial);
        }
        candidate
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_lengths_tell_exp_from_the_other_functions() {
        for function in crate::attack::FUNCTIONS {
            let truth = Truth::with_function(9, 600, function).knowing(600);
            let found = KnownText::new(&truth.context).unwrap().function;
            assert_eq!(found == Function::Exp, function == Function::Exp);
        }
    }

    #[test]
    fn the_true_permutation_leads_to_c() {
        let truth = Truth::new(9, 600).knowing(600);
        let known = KnownText::new(&truth.context).unwrap();
        let candidate = block_on(known.find_matrix(&truth.permutation)).unwrap();
        assert!(truth.error_of(&candidate.c) < FINAL_ERROR);
    }
}
