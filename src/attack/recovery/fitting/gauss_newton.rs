//! One Gauss–Newton step towards a C under which the blocks lie along axes.
//!
//! The cost is Σ ln(r² + scale²). For a block not yet read, r runs over C^k Z(k), so the cost rewards
//! small entries and shrugs at large ones. For a block that is read, r is the error in T = f(X) U.
//! A step turns C into (I + Ω) C, with Ω skew, and so C^k into (I + Ω(k)) C^k, with Ω(k) = Σ C^j Ω C^−j.

use super::coincidences::Coincidence;
use super::dense::{add_multiple, back_substitute, cholesky, forward_substitute, multiply, orthonormalise};
use crate::alphabet::Code;
use crate::attack::recovery::case::Case;
use crate::attack::recovery::permutations::undo;
use crate::attack::{dot, norm};
use crate::key::{Function, Permutation};
use crate::limits::MAX_SIZE;

/// A sensitivity below this is rounding error: true ones are of the order of 1.
const IMMOVABLE: f64 = 1e-9;
/// What each multiplication by C adds to the error of C^k, in doubles.
const ERROR_PER_POWER: f64 = 1e-16;
/// Below this scale a fit is near its answer, and no equation of a known block may be shrugged off.
const NEAR_SCALE: f64 = 0.04;
/// The normal equations square this, and doubles must still hold both kinds of block.
const MIN_NOISE_RATIO: f64 = 1e-5;

pub struct Problem<'a> {
    pub case: &'a Case,
    pub permutation: &'a Permutation,
    pub function: Function,
    /// Zero, or missing, where a block is not read.
    pub codes: &'a [Code],
    pub anchors: &'a [Coincidence],
    /// Whether to fit the blocks read exactly, and the others only as far as that leaves freedom.
    pub is_guess: bool,
}

/// How well C fitted before the step.
pub struct Quality {
    /// The geometric mean of √(r² + scale²).
    pub misfit: f64,
    /// The share of residuals below the scale.
    pub share: f64,
    /// Whether more residuals are below the scale than a wrong C could arrange.
    pub is_supported: bool,
}

pub struct Fit {
    n: usize,
    /// The entries (a, b) above the diagonal, which name a skew matrix.
    planes: Vec<(usize, usize)>,
    power: Vec<f64>,
    spare: Vec<f64>,
    /// For each plane, how that entry of Ω(k) depends on Ω.
    sensitivity: Vec<f64>,
    row: Vec<f64>,
    normal: Vec<f64>,
    step: Vec<f64>,
}

impl Fit {
    pub fn new(n: usize) -> Self {
        let planes: Vec<_> = (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b))).collect();
        let d = planes.len();
        let [power, spare, sensitivity, normal, row, step] =
            [n * n, n * n, d * d, d * d, d, d].map(|length| vec![0.0; length]);
        Self { n, planes, power, spare, sensitivity, row, normal, step }
    }

    /// The work of one step.
    pub fn cost(&self, blocks: usize) -> usize {
        let (n, d) = (self.n, self.planes.len());
        (blocks + 1) * (d * d * (n + 6) / 2 + n * n * (n + d) + 8 * n * (d + 2 * n))
    }

    pub fn step(&mut self, problem: &Problem<'_>, c: &mut [f64], blocks: usize, scale: f64) -> Quality {
        let (n, d) = (self.n, self.planes.len());
        self.normal.fill(0.0);
        self.step.fill(0.0);
        self.restart();
        let (mut cost, mut small, mut vanishing, mut agreeing, mut read) = (0.0, 0, 0, 0, 0);
        let [mut z, mut t, mut u, mut v] = [[0.0; MAX_SIZE]; 4];
        for (k, sample) in (1..=blocks).zip(&problem.case.samples) {
            self.advance(c);
            self.add_anchors(problem.anchors, k, scale);
            undo(problem.permutation, k, &sample.direction, &mut z);
            self.apply(&z, &mut t);
            let codes = problem.codes.get((k - 1) * n..k * n).filter(|codes| codes[0] != 0);
            // A repeat says nothing new of C, and nor does a power that no change in C would move,
            // such as the square of a reflection of size 2.
            let is_evidence =
                !sample.is_repeat && self.sensitivity.iter().any(|entry| entry.abs() > IMMOVABLE);
            if let Some(codes) = codes {
                z.iter_mut().zip(codes).for_each(|(x, &code)| *x = code.into());
                self.apply(&z, &mut u);
                read += usize::from(is_evidence);
            }
            let is_guess = problem.is_guess && codes.is_some();
            // What a step leaves of an exact equation is of the second order.
            let noise = if is_guess { scale * scale.max(MIN_NOISE_RATIO) } else { scale };
            let (floor, mut product) = (noise + sample.blur + k as f64 * ERROR_PER_POWER, 1.0);
            let is_certain = is_guess || (k <= problem.case.known_blocks() && scale < NEAR_SCALE);
            for i in 0..n {
                v[..n].copy_from_slice(&t[..n]);
                if let Some(codes) = codes {
                    add_multiple(&mut v[..n], -stretch(problem.function, codes[i]) / sample.length, &u);
                    let shrink = 1.0 / norm(&v[..n]).max(1.0);
                    v = v.map(|entry| entry * shrink);
                }
                let variance = v[i] * v[i] + floor * floor;
                self.add_row(i, &v, v[i], if is_certain { floor * floor } else { variance });
                product *= variance;
                let is_small = usize::from(v[i].abs() < 2.0 * scale);
                small += is_small;
                if is_evidence {
                    *(if codes.is_some() { &mut agreeing } else { &mut vanishing }) += is_small;
                }
            }
            cost += libm::log(product);
        }
        cholesky(&mut self.normal, d, 1.0);
        forward_substitute(&self.normal, d, &mut self.step);
        back_substitute(&self.normal, d, &mut self.step);
        self.turn(c);
        // The last equation of a block that is read adds next to nothing to the others.
        let pinned = agreeing.saturating_sub(read);
        Quality {
            misfit: libm::exp(cost / (2 * n * blocks) as f64),
            share: small as f64 / (n * blocks) as f64,
            is_supported: pinned + vanishing > d || (agreeing == n * read && pinned >= d),
        }
    }

    /// After a step: how far each of the first powers of C may be from the truth.
    pub fn spreads(&mut self, c: &[f64], blocks: usize) -> Vec<f64> {
        let d = self.planes.len();
        self.restart();
        let spread = |_| {
            self.advance(c);
            let mut variance = 0.0;
            for row in self.sensitivity.chunks(d) {
                self.row.copy_from_slice(row);
                forward_substitute(&self.normal, d, &mut self.row);
                variance += dot(&self.row, &self.row);
            }
            2.0 * libm::sqrt(variance)
        };
        (0..blocks).map(spread).collect()
    }

    fn restart(&mut self) {
        self.sensitivity.fill(0.0);
        self.power.fill(0.0);
        self.power.iter_mut().step_by(self.n + 1).for_each(|entry| *entry = 1.0);
    }

    /// From k to k + 1.
    fn advance(&mut self, c: &[f64]) {
        let (n, d) = (self.n, self.planes.len());
        for (plane, &(a, b)) in self.planes.iter().enumerate() {
            let (upper, lower) = (&self.power[a * n..][..n], &self.power[b * n..][..n]);
            for (entry, &(i, j)) in self.sensitivity[plane * d..][..d].iter_mut().zip(&self.planes) {
                *entry += upper[i] * lower[j] - upper[j] * lower[i];
            }
        }
        multiply(&self.power, c, &mut self.spare, n);
        std::mem::swap(&mut self.power, &mut self.spare);
    }

    fn apply(&self, vector: &[f64], image: &mut [f64]) {
        for (i, entry) in image[..self.n].iter_mut().enumerate() {
            *entry = dot(&self.power[i * self.n..][..self.n], vector);
        }
    }

    /// Adds the equations of the `anchors` of this `lag`, with the sign that C is nearer to.
    fn add_anchors(&mut self, anchors: &[Coincidence], lag: usize, scale: f64) {
        let (anchors, mut image, mut vote) =
            (anchors.iter().filter(|each| each.lag == lag), [0.0; MAX_SIZE], 0.0);
        for anchor in anchors.clone() {
            self.apply(&anchor.later, &mut image);
            vote += dot(&anchor.earlier, &image[..self.n]);
        }
        for anchor in anchors {
            self.apply(&anchor.later, &mut image);
            for (i, entry) in anchor.earlier.iter().enumerate() {
                let residual = image[i] - vote.signum() * entry;
                self.add_row(i, &image, residual, residual * residual + scale * scale);
            }
        }
    }

    /// Adds the equation `residual` + (Ω(k) `image`)\[`i`\] = 0, which may be out by √`variance`.
    fn add_row(&mut self, i: usize, image: &[f64], residual: f64, variance: f64) {
        let d = self.planes.len();
        self.row.fill(0.0);
        for (plane, &(a, b)) in self.planes.iter().enumerate() {
            if a == i || b == i {
                let factor = if a == i { image[b] } else { -image[a] };
                add_multiple(&mut self.row, factor, &self.sensitivity[plane * d..][..d]);
            }
        }
        let weight = 1.0 / variance;
        for (j, &entry) in self.row.iter().enumerate() {
            add_multiple(&mut self.normal[j * d..][..=j], weight * entry, &self.row);
        }
        add_multiple(&mut self.step, -weight * residual, &self.row);
    }

    fn turn(&mut self, c: &mut [f64]) {
        let n = self.n;
        self.spare.copy_from_slice(c);
        for (&(a, b), &angle) in self.planes.iter().zip(&self.step) {
            add_multiple(&mut c[a * n..][..n], angle, &self.spare[b * n..][..n]);
            add_multiple(&mut c[b * n..][..n], -angle, &self.spare[a * n..][..n]);
        }
        orthonormalise(c, n);
    }
}

/// f(`code`).
pub fn stretch(function: Function, code: Code) -> f64 {
    let up = libm::exp(code.into());
    match function {
        Function::Exp => up,
        Function::Sinh => (up - 1.0 / up) / 2.0,
        Function::Cosh => f64::midpoint(up, 1.0 / up),
    }
}
