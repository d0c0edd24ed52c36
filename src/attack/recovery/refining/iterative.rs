//! Iterative refinement: the residuals are computed wide, and the correction to C in doubles.
//!
//! Each pass gains from five to twelve digits. For large blocks that is a hundred times as fast as
//! [`super::newton`]. But doubles see little of a block beyond its largest code, so it needs many blocks.

use super::feasibility::{self, Constraint};
use super::jacobian::rotated;
use super::relaxation::MARGIN;
use super::slopes::{BlockSlopes, Normal, Slope};
use crate::attack::recovery::budget::REAL_PRODUCT_WORK;
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::linearisation::LinearisedPower;
use crate::attack::recovery::permutations::undo;
use crate::attack::recovery::progress::Stage;
use crate::attack::{dot, norm};
use crate::error::Error;
use crate::real::{Matrix, Real};

/// A pass asks no number to come nearer than this times the worst miss, since doubles could not do better.
const MIN_GAIN: f64 = 1e-6;
/// A number with a tolerance this many times the worst miss is only held where it is. Moving it would take
/// a step whose own rounding error is larger than that miss.
const MAX_MOVED_TOLERANCE: f64 = 1e3;
/// At that gain, enough for the 120 digits that the highest code shows.
const MAX_PASSES: usize = 40;
/// A fit usually takes about this many. It scales the progress report.
const TYPICAL_PASSES: f64 = 4.0;
/// Where no number holds it back, C may move by this many times the worst miss.
const FREE_MOVE: f64 = 1e7;
/// A block's residual along its [`Normal`] is known only to this share of the whole residual.
const NORMAL_PRECISION: f64 = 1e-7;
/// That residual must keep within this share of the most that rounding allows, which leaves room for the rest.
const NORMAL_SHARE: f64 = 0.9;
/// The error of C is given as this many times the rounding of the blocks that fix it.
const ERROR_MARGIN: f64 = 30.0;
const MILLION: f64 = 1e6;

struct FittedBlock {
    k: usize,
    /// P^−k R, in millionths.
    received: Vec<Real>,
    /// How far rounding may have moved a number, in millionths.
    rounding: f64,
    /// The same, over the block's length.
    relative_rounding: f64,
    slopes: BlockSlopes,
}

impl FittedBlock {
    /// Those of each number, and then that along the normal. `computed` is the block under the present C.
    fn misses(&self, computed: &[Real]) -> Vec<Miss<'_>> {
        let differences = computed.iter().zip(&self.received);
        let residuals: Vec<f64> =
            differences.map(|(computed, received)| (computed - received).to_f64()).collect();
        let numbers = residuals.iter().zip(&self.slopes.numbers);
        let mut misses: Vec<Miss<'_>> =
            numbers.map(|(&residual, slope)| Miss::new(slope, residual, self.rounding)).collect();

        let Normal { direction, slope } = &self.slopes.normal;
        let most_from_rounding = self.rounding * direction.iter().map(|entry| entry.abs()).sum::<f64>();
        let tolerance = f64::max(NORMAL_SHARE * most_from_rounding, NORMAL_PRECISION * norm(&residuals));
        misses.push(Miss::new(slope, dot(direction, &residuals), tolerance));
        misses
    }
}

/// One number's miss and its tolerance, both as turns of C, in radians.
struct Miss<'a> {
    direction: &'a [f64],
    angle: f64,
    tolerance: f64,
}

impl<'a> Miss<'a> {
    /// From a `residual` and its `tolerance`, in millionths.
    fn new(slope: &'a Slope, residual: f64, tolerance: f64) -> Self {
        let size = MILLION * slope.size;
        Self { direction: &slope.direction, angle: residual / size, tolerance: tolerance / size }
    }
}

pub struct Iterative {
    pub c: Matrix,
    /// In the order of the text, in which their powers are cheapest.
    blocks: Vec<FittedBlock>,
}

impl Iterative {
    pub fn new(c: Matrix) -> Self {
        Self { c, blocks: Vec::new() }
    }

    pub fn has_block(&self, k: usize) -> bool {
        self.blocks.iter().any(|block| block.k == k)
    }

    /// Fits C to the blocks so far and to `new_blocks`. True if it then rounds to all their numbers.
    pub async fn fit(&mut self, candidate: &mut Candidate<'_>, new_blocks: &[usize]) -> Result<bool, Error> {
        self.add_blocks(candidate, new_blocks).await?;
        let is_exact = self.converge(candidate).await;
        candidate.c = self.c.entries().iter().map(Real::to_f64).collect();
        if self.error_bound() < candidate.error {
            candidate.error = self.error_bound();
            candidate.fitted_powers = 1;
        }
        candidate.publish();
        Ok(is_exact)
    }

    async fn add_blocks(&mut self, candidate: &Candidate<'_>, new_blocks: &[usize]) -> Result<(), Error> {
        let context = candidate.context;
        let mut new_blocks: Vec<usize> = new_blocks.iter().copied().filter(|&k| !self.has_block(k)).collect();
        new_blocks.sort_unstable();
        let mut power = LinearisedPower::new(context.size);
        for k in new_blocks {
            power.advance_to(k, &candidate.c, &context.budget).await;
            let block = context.blocks.block(k)?;
            let mut received = vec![Real::ZERO; context.size];
            undo(&candidate.permutation, k, &block.millionths(), &mut received);
            self.blocks.push(FittedBlock {
                k,
                received,
                rounding: MILLION * block.rounding,
                relative_rounding: block.rounding / block.length,
                slopes: BlockSlopes::new(&power, candidate.function, candidate.block(k)),
            });
            context.budget.spend(2 * context.size.pow(2) * context.degrees_of_freedom()).await;
        }
        self.blocks.sort_by_key(|block| block.k);
        Ok(())
    }

    async fn converge(&mut self, candidate: &Candidate<'_>) -> bool {
        let context = candidate.context;
        let unknowns = context.degrees_of_freedom();
        for pass in 0..MAX_PASSES {
            context.report(Stage::Refining, pass as f64 / TYPICAL_PASSES);
            let misses = self.misses(candidate).await;
            let wrong = misses.iter().filter(|miss| miss.angle.abs() > miss.tolerance * (1.0 - MARGIN));
            let Some(worst) = wrong.map(|miss| miss.angle.abs()).max_by(f64::total_cmp) else { return true };

            // The step is measured in units of the worst miss.
            let mut constraints: Vec<Constraint> =
                misses.iter().map(|miss| constraint(miss, worst)).collect();
            constraints.extend((0..unknowns).map(|plane| limit_on_move(plane, unknowns)));
            let outcome = feasibility::find_step(constraints, unknowns, &context.budget).await;
            let omega: Vec<Real> = outcome.step.iter().map(|angle| Real::from_f64(angle * worst)).collect();
            self.c = rotated(&self.c, &omega);
            context.budget.spend(8 * REAL_PRODUCT_WORK * context.size.pow(3)).await;
            if !outcome.is_feasible {
                break;
            }
        }
        false
    }

    async fn misses(&self, candidate: &Candidate<'_>) -> Vec<Miss<'_>> {
        let context = candidate.context;
        let mut cipher = candidate.cipher(&self.c);
        let mut misses = Vec::new();
        let mut last_k = 0;
        for block in &self.blocks {
            misses.extend(block.misses(&cipher.unrounded(block.k, candidate.block(block.k))));
            context.budget.spend(context.wide_block_work(block.k - last_k)).await;
            last_k = block.k;
        }
        misses
    }

    /// n/2 blocks would just fix C, so it is taken to be as good as the n longest allow.
    fn error_bound(&self) -> f64 {
        let mut roundings: Vec<f64> = self.blocks.iter().map(|block| block.relative_rounding).collect();
        roundings.sort_by(f64::total_cmp);
        roundings.get(self.c.size() - 1).map_or(f64::INFINITY, |rounding| ERROR_MARGIN * rounding)
    }
}

fn constraint(miss: &Miss<'_>, worst: f64) -> Constraint {
    let tolerance = miss.tolerance.max(MIN_GAIN * worst);
    let gradient = miss.direction.iter().map(|entry| entry * worst / tolerance).collect();
    let is_held = tolerance > MAX_MOVED_TOLERANCE * worst;
    Constraint { gradient, residual: if is_held { 0.0 } else { miss.angle / tolerance } }
}

fn limit_on_move(plane: usize, unknowns: usize) -> Constraint {
    let mut gradient = vec![0.0; unknowns];
    gradient[plane] = 1.0 / FREE_MOVE;
    Constraint { gradient, residual: 0.0 }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_true_letters_take_twelve_digits_of_c_to_thirty() {
        let truth = Truth::new(9, 600).knowing(600);
        let mut candidate = truth.candidate(1e-12);
        let mut iterative = Iterative::new(candidate.wide_c());
        let blocks: Vec<usize> = (1..=60).collect();
        assert!(block_on(iterative.fit(&mut candidate, &blocks)).unwrap());
        assert!(truth.wide_error_of(&iterative.c) < candidate.error && candidate.error < 1e-30);
    }
}
