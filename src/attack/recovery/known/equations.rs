//! Equations p · C^d q ≈ 0, from known blocks that are d apart.
//!
//! A block late in the text speaks of a high power of C, which no search can solve for. Two blocks that are
//! near each other speak of a low one, however late they are: T(a) · T(b) = Z(a) · C^(b−a) Z(b), up to scale.

use nalgebra::DMatrix;

use super::KnownBlock;
use crate::attack::recovery::context::Context;
use crate::attack::recovery::dense::{add_multiple, axis, unit};
use crate::attack::{dot, norm};
use crate::key::Permutation;

/// The longest lag is this times n. The exact equations then outnumber the angles of C four to one.
const LAGS_PER_SIZE: usize = 2;
/// An equation with less noise than this has nearly its full weight.
const TRUSTED_NOISE: f64 = 0.1;
/// Two blocks point the same way only if their lesser codes add less than this to them, between them.
const MAX_BLUR: f64 = 0.3;

/// `p` · C^d `q` is about zero. Both have length 1.
pub struct Equation {
    pub p: Vec<f64>,
    pub q: Vec<f64>,
    /// From 0 to 1. The residual is multiplied by it.
    pub weight: f64,
}

impl Equation {
    fn new(p: Vec<f64>, q: Vec<f64>, noise: f64) -> Self {
        Self { p, q, weight: TRUSTED_NOISE / libm::hypot(noise, TRUSTED_NOISE) }
    }
}

/// The equations for C^d, for one d.
pub struct Lag {
    /// The first n are exact.
    pub equations: Vec<Equation>,
}

impl Lag {
    pub fn exact(&self, n: usize) -> &[Equation] {
        &self.equations[..n]
    }
}

/// A known block with its permutation undone.
struct Unshuffled<'a> {
    block: &'a KnownBlock,
    z: Vec<f64>,
    /// The place of its largest code.
    peak: usize,
    /// About how far the other codes take Z from a row of C^k.
    blur: f64,
}

impl<'a> Unshuffled<'a> {
    fn new(context: &Context, block: &'a KnownBlock, permutation: &Permutation) -> Self {
        let stretch = &block.stretch;
        let peak = (0..stretch.len()).max_by(|&a, &b| stretch[a].total_cmp(&stretch[b])).unwrap_or(0);
        let mut others = stretch.clone();
        others[peak] = 0.0;
        Self { block, z: context.z(permutation, block.k), peak, blur: norm(&others) / stretch[peak] }
    }

    /// Z − `factor` X. C^k turns it into (f(X)/|Y| − `factor`) U, entry by entry.
    fn less_codes(&self, factor: f64) -> Vec<f64> {
        let mut difference = self.z.clone();
        add_multiple(&mut difference, -factor, &self.block.x);
        difference
    }

    /// A direction that this block's power of C makes nearly perpendicular to the T of `other`,
    /// and how nearly.
    fn perpendicular_to(&self, other: &Self) -> (Vec<f64>, f64) {
        let own = &self.block.stretch;
        let others = &other.block.stretch;
        // This factor cancels the entries of T at the places where the other T is large.
        let factor: f64 = unit(others).iter().zip(own).map(|(share, own)| share * share * own).sum();
        let direction = self.less_codes(factor);
        let left_over: Vec<f64> = others.iter().zip(own).map(|(other, own)| other * (own - factor)).collect();
        let typical_u_product = norm(&self.block.x) * norm(&other.block.x) / own.len() as f64;
        (unit(&direction), norm(&left_over) * typical_u_product / norm(&direction))
    }
}

/// The equations of lag d are at index d − 1.
pub async fn by_lag(context: &Context, blocks: &[KnownBlock], permutation: &Permutation) -> Vec<Lag> {
    let n = context.size;
    let blocks: Vec<_> = blocks.iter().map(|block| Unshuffled::new(context, block, permutation)).collect();
    let mut lags = Vec::new();
    for d in 1..=blocks.len().min(LAGS_PER_SIZE * n) {
        let mut equations = exact_equations(&blocks[d - 1]);
        for (earlier, later) in blocks.iter().zip(&blocks[d..]) {
            equations.push(pair_equation(earlier, later));
            if earlier.peak == later.peak && earlier.blur + later.blur < MAX_BLUR {
                equations.extend(parallel_equations(earlier, later));
            }
        }
        context.budget.spend(100 * n * equations.len()).await;
        lags.push(Lag { equations });
    }
    lags
}

/// Block d by itself: T = f(X) U says that row i of C^d is perpendicular to Y − f(X\[i\]) X.
fn exact_equations(block: &Unshuffled<'_>) -> Vec<Equation> {
    let n = block.z.len();
    let for_row = |i| Equation::new(axis(i, n), unit(&block.less_codes(block.block.stretch[i])), 0.0);
    (0..n).map(for_row).collect()
}

/// Either block can be made perpendicular to the other. This takes the way with less noise.
fn pair_equation(earlier: &Unshuffled<'_>, later: &Unshuffled<'_>) -> Equation {
    let (q, noise_of_q) = later.perpendicular_to(earlier);
    let (p, noise_of_p) = earlier.perpendicular_to(later);
    if noise_of_q < noise_of_p {
        Equation::new(earlier.z.clone(), q, noise_of_q)
    } else {
        Equation::new(p, later.z.clone(), noise_of_p)
    }
}

/// Two blocks with one peak in the same place have C^d Z(later) = ±Z(earlier), which is n − 1 equations.
fn parallel_equations(earlier: &Unshuffled<'_>, later: &Unshuffled<'_>) -> Vec<Equation> {
    let n = earlier.z.len();
    let noise = (earlier.blur + later.blur) / libm::sqrt(n as f64);
    // The first column of Q is ±Z(earlier), so the others are perpendicular to it.
    let first_column_is_z =
        DMatrix::from_fn(n, n, |i, j| if j == 0 { earlier.z[i] } else { f64::from(i == j) });
    let basis = first_column_is_z.qr().q();
    let perpendiculars = basis.as_slice().chunks(n).skip(1);
    perpendiculars.map(|p| Equation::new(p.to_vec(), later.z.clone(), noise)).collect()
}

/// The weighted residual of `equation`, where `power` is C^d.
pub fn residual(equation: &Equation, power: &[f64]) -> f64 {
    let rows = power.chunks(equation.q.len());
    equation.weight * rows.zip(&equation.p).map(|(row, p)| p * dot(row, &equation.q)).sum::<f64>()
}

#[cfg(test)]
mod tests {
    use super::super::KnownText;
    use super::*;
    use crate::attack::recovery::dense::powers;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_true_c_meets_the_exact_equations_and_nearly_meets_the_rest() {
        let n = 9;
        let truth = Truth::new(n, 600).knowing(600);
        let known = KnownText::new(&truth.context).unwrap();
        let lags = block_on(by_lag(&truth.context, &known.blocks, &truth.permutation));
        for (lag, power) in lags.iter().zip(powers(&truth.c, n)) {
            assert!(lag.exact(n).iter().all(|equation| residual(equation, &power).abs() < 1e-13));
            let residuals: Vec<f64> = lag.equations.iter().map(|each| residual(each, &power)).collect();
            assert!(norm(&residuals) < TRUSTED_NOISE * libm::sqrt(residuals.len() as f64));
        }
    }
}
