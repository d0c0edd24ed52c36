//! One Gauss–Newton step towards a C under which the blocks lie along axes.
//!
//! The cost is Σ ln(r² + scale²) over all residuals r, so it rewards small ones and nearly
//! ignores large ones.
//!
//! - For a block not yet read, the residuals are the entries of C^k Z(k).
//! - For a block that is read, they are the errors in T = f(X) U.
//!
//! A step is one round of reweighted least squares, in which r has the weight 1/(r² + scale²).

use nalgebra::{Cholesky, DMatrix, DVector, Dyn};

use super::coincidences::Coincidence;
use crate::alphabet::Code;
use crate::attack::recovery::candidate::{Candidate, UNREAD};
use crate::attack::recovery::context::{Context, evaluate};
use crate::attack::recovery::dense::{add_multiple, rotate};
use crate::attack::recovery::least_squares::LeastSquares;
use crate::attack::recovery::linearisation::{LinearisedPower, Vector};
use crate::attack::recovery::permutations::undo;
use crate::attack::{dot, norm};
use crate::key::{Function, Permutation};
use crate::limits::MAX_SIZE;

/// What each multiplication by C adds to the error of C^k, in doubles.
const ERROR_PER_POWER: f64 = 1e-16;
/// Below this scale a fit is near its answer, so a large residual of a known block is no outlier.
const NEAR_SCALE: f64 = 0.04;
/// The noise of a guessed block is at least this share of that of the others. The normal equations square
/// the ratio, and doubles must still hold both kinds of block.
const MIN_NOISE_RATIO: f64 = 1e-5;
/// A residual is small if it is below this many times the scale.
const SMALL_IN_SCALES: f64 = 2.0;
/// The error of a power is given as this many standard deviations.
const STANDARD_DEVIATIONS: f64 = 2.0;
/// Added to the diagonal of the normal equations. It holds C still in directions that no block constrains.
const DAMPING: f64 = 1.0;

/// What C is fitted to.
pub struct Problem<'a> {
    pub context: &'a Context,
    pub permutation: &'a Permutation,
    pub function: Function,
    /// The codes of the text. They are [`UNREAD`], or missing, where a block is not read.
    pub codes: &'a [Code],
    pub coincidences: &'a [Coincidence],
    /// Whether to fit the blocks read exactly, and the others only as far as that leaves freedom.
    pub is_guess: bool,
}

impl<'a> Problem<'a> {
    pub fn of(candidate: &'a Candidate<'_>) -> Self {
        Self {
            context: candidate.context,
            permutation: &candidate.permutation,
            function: candidate.function,
            codes: &candidate.codes,
            coincidences: &[],
            is_guess: candidate.is_guess,
        }
    }

    /// The codes of block `k`, if it is read.
    fn block(&self, k: usize) -> Option<&[Code]> {
        let n = self.context.size;
        self.codes.get((k - 1) * n..k * n).filter(|codes| codes[0] != UNREAD)
    }

    /// How large the residuals of block `k` may be under the true C.
    fn noise(&self, k: usize, scale: f64) -> f64 {
        let is_guessed = self.is_guess && self.block(k).is_some();
        // A guess is taken as exact, and what a step leaves of an exact equation is of the second order.
        let tolerated = if is_guessed { scale * scale.max(MIN_NOISE_RATIO) } else { scale };
        tolerated + self.context.sample(k).rounding + k as f64 * ERROR_PER_POWER
    }

    /// Whether the residuals of block `k` keep their full weight, however large they are.
    fn is_trusted(&self, k: usize, scale: f64) -> bool {
        let is_guessed = self.is_guess && self.block(k).is_some();
        let is_known = k <= self.context.known_blocks();
        is_guessed || (is_known && scale < NEAR_SCALE)
    }
}

/// How well C fitted before the step.
pub struct Quality {
    /// The geometric mean of √(r² + scale²).
    pub misfit: f64,
    /// The share of the residuals that are small.
    pub small_share: f64,
    /// Whether more residuals are small than a wrong C has the freedom to arrange.
    pub is_overdetermined: bool,
}

/// The sums over the blocks from which a [`Quality`] comes.
#[derive(Default)]
struct Totals {
    cost: f64,
    small: usize,
    /// These three count only the blocks that say something new about C.
    read_blocks: usize,
    small_in_read_blocks: usize,
    small_in_unread_blocks: usize,
}

impl Totals {
    fn quality(&self, context: &Context, blocks: usize) -> Quality {
        let n = context.size;
        let freedom = context.degrees_of_freedom();
        // The last equation of a block that is read adds next to nothing to the others.
        let independent = self.small_in_read_blocks.saturating_sub(self.read_blocks);
        let all_read_blocks_fit = self.small_in_read_blocks == n * self.read_blocks;
        Quality {
            misfit: libm::exp(self.cost / (2 * n * blocks) as f64),
            small_share: self.small as f64 / (n * blocks) as f64,
            is_overdetermined: independent + self.small_in_unread_blocks > freedom
                || (all_read_blocks_fit && independent >= freedom),
        }
    }
}

/// The working space of a fit. The unknowns are the angles of Ω, which turns C into (I + Ω) C.
pub struct GaussNewton {
    n: usize,
    unknowns: usize,
    power: LinearisedPower,
    /// The gradient of one residual.
    gradient: Vec<f64>,
    system: LeastSquares,
    /// The normal matrix of the last step, factored.
    cholesky: Cholesky<f64, Dyn>,
}

impl GaussNewton {
    pub fn new(n: usize) -> Self {
        let unknowns = n * (n - 1) / 2;
        Self {
            n,
            unknowns,
            power: LinearisedPower::new(n),
            gradient: vec![0.0; unknowns],
            system: LeastSquares::new(unknowns),
            cholesky: Cholesky::pack_dirty(DMatrix::identity(unknowns, unknowns)),
        }
    }

    /// The work of one step over this many `blocks`.
    pub fn step_work(&self, blocks: usize) -> usize {
        let n = self.n;
        let d = self.unknowns;
        (blocks + 1) * (d * d * (n + 6) / 2 + n * n * (n + d) + 8 * n * (d + 2 * n))
    }

    /// Moves `c` by one step, fitted to this many of the first `blocks`.
    pub fn step(&mut self, problem: &Problem<'_>, c: &mut [f64], blocks: usize, scale: f64) -> Quality {
        self.system.clear();
        self.power.reset();
        let mut totals = Totals::default();
        for k in 1..=blocks {
            self.power.advance(c);
            self.add_coincidences(problem.coincidences, k, scale);
            self.add_block(problem, k, scale, &mut totals);
        }
        if let Some(solution) = self.system.solve(DAMPING) {
            rotate(c, &solution.step, self.n);
            self.cholesky = solution.cholesky;
        }
        totals.quality(problem.context, blocks)
    }

    /// Moves the C of `candidate` by one step, fitted to all the leading blocks.
    pub fn improve(&mut self, candidate: &mut Candidate<'_>, scale: f64) {
        let mut c = candidate.c.clone();
        self.step(&Problem::of(candidate), &mut c, candidate.context.leading_blocks(), scale);
        candidate.c = c;
    }

    /// After a step: how far each of the first `count` powers of C may be from the truth.
    pub fn power_errors(&mut self, c: &[f64], count: usize) -> Vec<f64> {
        self.power.reset();
        let lower = self.cholesky.l();
        let mut errors = Vec::with_capacity(count);
        for _ in 0..count {
            self.power.advance(c);
            // With normal matrix L Lᵀ, an angle whose gradient is g has the variance |L⁻¹ g|².
            let mut variance = 0.0;
            for row in self.power.jacobian_rows() {
                let gradient = DVector::from_column_slice(row);
                variance += lower.solve_lower_triangular_unchecked(&gradient).norm_squared();
            }
            errors.push(STANDARD_DEVIATIONS * libm::sqrt(variance));
        }
        errors
    }

    /// Adds the n equations of block `k`. `self.power` must be C^k.
    fn add_block(&mut self, problem: &Problem<'_>, k: usize, scale: f64, totals: &mut Totals) {
        let sample = problem.context.sample(k);
        let mut z = [0.0; MAX_SIZE];
        undo(problem.permutation, k, &sample.direction, &mut z);
        // This is T/|Y|.
        let t = self.power.apply(&z);
        let codes = problem.block(k);
        let noise = problem.noise(k, scale);
        let is_trusted = problem.is_trusted(k, scale);
        let u = codes.map_or([0.0; MAX_SIZE], |codes| self.apply_to_codes(codes));

        let mut small = 0;
        // One logarithm of a product is quicker than n logarithms.
        let mut product = 1.0;
        for i in 0..self.n {
            // Entry i of this vector is the residual.
            let vector = match codes {
                Some(codes) => self.difference(&t, evaluate(problem.function, codes[i]) / sample.length, &u),
                None => t,
            };
            let residual = vector[i];
            let robust_variance = residual * residual + noise * noise;
            let variance = if is_trusted { noise * noise } else { robust_variance };
            self.add_equation(&vector, i, residual, variance);
            product *= robust_variance;
            if residual.abs() < SMALL_IN_SCALES * scale {
                small += 1;
            }
        }

        totals.cost += libm::log(product);
        totals.small += small;
        if sample.is_repeat || !self.power.depends_on_c() {
            return;
        }
        if codes.is_some() {
            totals.read_blocks += 1;
            totals.small_in_read_blocks += small;
        } else {
            totals.small_in_unread_blocks += small;
        }
    }

    /// U = C^k X.
    fn apply_to_codes(&self, codes: &[Code]) -> Vector {
        let mut x = [0.0; MAX_SIZE];
        for (entry, &code) in x.iter_mut().zip(codes) {
            *entry = code.into();
        }
        self.power.apply(&x)
    }

    /// `t` − `f` `u`, shortened to length 1 if it is longer, so that an error in C moves every
    /// residual alike.
    fn difference(&self, t: &Vector, f: f64, u: &Vector) -> Vector {
        let mut difference = *t;
        add_multiple(&mut difference[..self.n], -f, u);
        let factor = 1.0 / norm(&difference[..self.n]).max(1.0);
        difference.map(|entry| entry * factor)
    }

    /// Adds the equations of the `coincidences` of this `lag`, with the sign that C is nearer to.
    fn add_coincidences(&mut self, coincidences: &[Coincidence], lag: usize, scale: f64) {
        let of_this_lag = coincidences.iter().filter(|each| each.lag == lag);
        let mut agreement = 0.0;
        for coincidence in of_this_lag.clone() {
            agreement += dot(&coincidence.earlier, &self.power.apply(&coincidence.later));
        }
        let sign = agreement.signum();
        for coincidence in of_this_lag {
            let image = self.power.apply(&coincidence.later);
            for (i, entry) in coincidence.earlier.iter().enumerate() {
                let residual = image[i] - sign * entry;
                self.add_equation(&image, i, residual, residual * residual + scale * scale);
            }
        }
    }

    /// Adds the equation `residual` + (entry `i` of Ω(k) `vector`) = 0, with the weight 1/`variance`.
    fn add_equation(&mut self, vector: &[f64], i: usize, residual: f64, variance: f64) {
        self.power.gradient(vector, i, &mut self.gradient);
        self.system.add(&self.gradient, residual, 1.0 / variance);
    }
}
