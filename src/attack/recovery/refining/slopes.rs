//! How the numbers of one block move when C turns into (I + Ω) C, in doubles.
//!
//! Y = Qᵀ f(X) Q X. So entry i of Q times the change in Y is Σ Ω(k)\[i, j\] (f\[i\] − f\[j\]) U\[j\], over j.

use crate::alphabet::Code;
use crate::attack::norm;
use crate::attack::recovery::context::{evaluate, to_doubles};
use crate::attack::recovery::dense::{add_multiple, unit};
use crate::attack::recovery::linearisation::LinearisedPower;
use crate::key::Function;

/// A slope is taken to be at least this share of the f that sets its size, so that it can be divided by.
const MIN_SLOPE: f64 = 1e-6;

/// A gradient by Ω.
pub struct Slope {
    /// The change for a turn of one radian in the steepest direction.
    pub size: f64,
    /// That direction, as one angle for each plane.
    pub direction: Vec<f64>,
}

impl Slope {
    fn new(gradient: &[f64], largest_f: f64) -> Self {
        let size = norm(gradient).max(MIN_SLOPE * largest_f);
        Self { size, direction: gradient.iter().map(|entry| entry / size).collect() }
    }
}

/// The largest code's part of Y stays on a sphere, whatever C is. So along that sphere's normal, Y moves
/// only by what the other codes add. The slopes of the numbers lose that to rounding, and this keeps it.
pub struct Normal {
    pub direction: Vec<f64>,
    pub slope: Slope,
}

pub struct BlockSlopes {
    /// Of each entry of Y, before the permutation.
    pub numbers: Vec<Slope>,
    pub normal: Normal,
}

impl BlockSlopes {
    /// `power` must be the block's.
    pub fn new(power: &LinearisedPower, function: Function, codes: &[Code]) -> Self {
        let f: Vec<f64> = codes.iter().map(|&code| evaluate(function, code)).collect();
        let u = &power.apply(&to_doubles(codes))[..codes.len()];
        Self { numbers: number_slopes(power, &f, u), normal: normal(power, &f, u) }
    }
}

fn largest(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(1.0, f64::max)
}

/// The gradient of entry `i` of Q times the change in Y.
fn rotated_gradient(power: &LinearisedPower, f: &[f64], u: &[f64], i: usize) -> Vec<f64> {
    let n = f.len();
    let vector: Vec<f64> = (0..n).map(|j| (f[i] - f[j]) * u[j]).collect();
    let mut gradient = vec![0.0; n * (n - 1) / 2];
    power.gradient(&vector, i, &mut gradient);
    gradient
}

fn number_slopes(power: &LinearisedPower, f: &[f64], u: &[f64]) -> Vec<Slope> {
    let n = f.len();
    let mut gradients = vec![vec![0.0; n * (n - 1) / 2]; n];
    for (i, row) in power.rows().enumerate() {
        let rotated = rotated_gradient(power, f, u, i);
        for (gradient, &entry) in gradients.iter_mut().zip(row) {
            add_multiple(gradient, entry, &rotated);
        }
    }
    let largest_f = largest(f.iter().copied());
    gradients.iter().map(|gradient| Slope::new(gradient, largest_f)).collect()
}

/// The normal is Qᵀ times U with the signs of its largest code's entries changed. Along it, every term
/// that has the largest f cancels, so those terms are left out.
fn normal(power: &LinearisedPower, f: &[f64], u: &[f64]) -> Normal {
    let n = f.len();
    let largest_f = largest(f.iter().copied());
    let is_lesser = |i: usize| f[i] < largest_f;
    let lesser_u: Vec<f64> = (0..n).map(|i| if is_lesser(i) { u[i] } else { 0.0 }).collect();

    let mut direction = vec![0.0; n];
    let mut gradient = vec![0.0; n * (n - 1) / 2];
    for (i, row) in power.rows().enumerate() {
        if is_lesser(i) {
            add_multiple(&mut direction, u[i], row);
            add_multiple(&mut gradient, u[i] / norm(u), &rotated_gradient(power, f, &lesser_u, i));
        } else {
            add_multiple(&mut direction, -u[i], row);
        }
    }
    let second_f = largest((0..n).filter(|&i| is_lesser(i)).map(|i| f[i]));
    Normal { direction: unit(&direction), slope: Slope::new(&gradient, second_f) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::dot;
    use crate::attack::recovery::truth::{Truth, assert_gradient, block_on};

    #[test]
    fn the_slopes_agree_with_finite_differences() {
        let truth = Truth::new(5, 100);
        let mut power = LinearisedPower::new(5);
        let mut normals_checked = 0;
        for k in 1..=20 {
            block_on(power.advance_to(k, &truth.c, &truth.context.budget));
            let BlockSlopes { numbers, normal } = BlockSlopes::new(&power, Function::Exp, truth.codes(k));
            let y = |c: &[f64]| truth.encrypt_in_doubles(c, k);
            for (m, slope) in numbers.iter().enumerate() {
                assert_gradient(&slope.direction, &truth.c, |c| y(c)[m] / slope.size);
            }
            // Differences of doubles can show the lesser codes only where those are not much smaller.
            if normal.slope.size > 1e-2 * numbers[0].size {
                let along_normal = |c: &[f64]| dot(&normal.direction, &y(c)) / normal.slope.size;
                assert_gradient(&normal.slope.direction, &truth.c, along_normal);
                normals_checked += 1;
            }
        }
        assert!(normals_checked > 0);
    }
}
