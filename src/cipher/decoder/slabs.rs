//! Narrows all the ranges at once, by treating each curve as a thick straight line.
//!
//! Each i confines X to two slabs: X\[i\] is in its range, and (Q X)\[i\] is near the chord of
//! its curve. Scaled, these say A X = b + e with every |e| ≤ 1, so X is within |A⁺| 1 of A⁺ b.

use nalgebra::{DMatrix, DVector};

use super::Equations;
use super::bounds::{Bounds, Empty};

/// No slab is taken as thinner, which keeps AᵀA well enough conditioned for doubles …
const THINNEST: f64 = 0.01;
/// … to err by much less than this.
const MARGIN: f64 = 0.02;
/// 1/f falls so fast that it is farthest from any chord within this many codes of its start.
const BEND: usize = 8;

/// U\[i\] is within `radius` of `offset` + `slope` · X\[i\].
pub struct Slab {
    slope: f64,
    offset: f64,
    pub radius: f64,
    /// The last code before the curve's bend: splitting there thins the slab most.
    pub bend: usize,
}

pub fn slab(equations: &Equations<'_>, bounds: &Bounds, i: usize) -> Slab {
    let (low, high) = (bounds.low[i], bounds.high[i]);
    let slope = (equations.u(i, high) - equations.u(i, low)) / (high - low).max(1) as f64;
    let start = equations.u(i, low) - slope * low as f64;
    let (mut sag, mut bend) = (0.0_f64, low);
    for code in low + 1..high.min(low + BEND) {
        let gap = equations.u(i, code) - start - slope * code as f64;
        if gap.abs() > sag.abs() {
            (sag, bend) = (gap, code);
        }
    }
    let radius = sag.abs() / 2.0 + equations.u_error(i, low);
    let level_radius = (bounds.u_high[i] - bounds.u_low[i]) / 2.0;
    if radius <= level_radius {
        Slab { slope, offset: start + sag / 2.0, radius, bend }
    } else {
        Slab { slope: 0.0, offset: bounds.u_low[i] + level_radius, radius: level_radius, bend }
    }
}

pub fn narrow(equations: &Equations<'_>, bounds: &mut Bounds) -> Result<(), Empty> {
    let n = equations.size();
    let (mut a, mut b) = (DMatrix::<f64>::zeros(2 * n, n), DVector::<f64>::zeros(2 * n));
    for i in 0..n {
        let radius = ((bounds.high[i] - bounds.low[i]) as f64 / 2.0).max(THINNEST);
        a[(i, i)] = 1.0 / radius;
        b[i] = (bounds.high[i] + bounds.low[i]) as f64 / 2.0 / radius;
        let slab = slab(equations, bounds, i);
        let radius = slab.radius.max(THINNEST * (1.0 + slab.slope.abs())) + THINNEST;
        for (j, q) in equations.row(i).iter().enumerate() {
            a[(n + i, j)] = (q - if i == j { slab.slope } else { 0.0 }) / radius;
        }
        b[n + i] = slab.offset / radius;
    }
    let Some(normal) = a.tr_mul(&a).cholesky() else {
        return Ok(());
    };
    let inverse = normal.solve(&a.transpose());
    let x = &inverse * &b;
    // The residual r is orthogonal to A, so r · e = |r|², which needs Σ|r| ≥ |r|².
    let residual = &a * &x - &b;
    if residual.norm_squared() > residual.iter().map(|r| r.abs() + MARGIN).sum() {
        return Err(Empty);
    }
    for i in 0..n {
        let radius: f64 = inverse.row(i).iter().map(|weight| weight.abs()).sum();
        bounds.limit_x(i, x[i], radius + MARGIN)?;
    }
    for i in 0..n {
        let through_row = |column: &[f64]| super::dot(equations.row(i), column);
        let radius: f64 = inverse.as_slice().chunks_exact(n).map(|column| through_row(column).abs()).sum();
        bounds.limit_u(equations, i, through_row(x.as_slice()), radius + MARGIN)?;
    }
    Ok(())
}
