//! The quick decoder, by the Douglas–Rachford method.
//!
//! A solution (X, U) lies in two sets: the subspace U = Q X, and the set in which each (X\[i\], U\[i\]) is
//! one of the points (c, T\[i\]/f(c)) of its curve. The method alternates between them, and usually finds
//! where they meet.

use super::{Equations, HIGHEST_CODE, Vector, dot};
use crate::alphabet::Code;
use crate::limits::MAX_SIZE;

/// U = Q X is taken to hold if each entry is within this. The caller confirms the codes exactly.
const TOLERANCE: f64 = 1e-5;
/// An entry of U is typically about e^−0.4, or two thirds, of the mean code.
const LOG_TYPICAL_U_OVER_MEAN: f64 = -0.4;

/// Past this many steps on a block of `n` codes, the search is the quicker way.
fn max_steps(n: usize) -> usize {
    12 + 2 * n
}

/// A value for X and one for U, which need not be in either set.
#[derive(Default)]
struct Point {
    x: Vector,
    u: Vector,
}

/// Writes its guess to `codes`, and returns whether that satisfies the equations as far as doubles can tell.
pub fn guess(equations: &Equations<'_>, codes: &mut [Code]) -> bool {
    let n = equations.size();
    let log_t = shifted_logs(equations);
    let mut current = starting_point(equations, &log_t);
    let mut on_curves = Point::default();
    for _ in 0..max_steps(n) {
        for i in 0..n {
            let code = nearest_on_curve(equations, i, log_t[i], current.x[i], current.u[i]);
            codes[i] = code as Code;
            on_curves.x[i] = code as f64;
            on_curves.u[i] = equations.u(i, code);
        }
        if is_in_subspace(equations, &on_curves) {
            return true;
        }
        step(equations, &mut current, &on_curves);
    }
    false
}

/// Estimates X\[i\] + ln|U\[i\]| for each i. Under exp this is just ln|T\[i\]|.
#[inline(always)]
fn shifted_logs(equations: &Equations<'_>) -> Vector {
    // The shift is c − ln f(c): zero for exp, and ln 2 for sinh and cosh, which are about half of exp.
    let shift = rough_ln(equations.curve.inverses[HIGHEST_CODE]) + HIGHEST_CODE as f64;
    let mut logs = [0.0; MAX_SIZE];
    for (log, &t) in logs.iter_mut().zip(equations.t) {
        *log = rough_ln(t) + shift;
    }
    logs
}

/// Estimates each code from the size of T\[i\] alone.
/// Where T\[i\] is lost in its error, it takes the mean of the others.
#[inline(always)]
fn starting_point(equations: &Equations<'_>, log_t: &Vector) -> Point {
    let n = equations.size();
    let mean = mean_of_known(equations, log_t).max(1.0);
    let typical_log_u = rough_ln(mean) + LOG_TYPICAL_U_OVER_MEAN;

    let mut point = Point::default();
    for (i, x) in point.x[..n].iter_mut().enumerate() {
        let log = if equations.is_known(i) { log_t[i] } else { mean };
        *x = (log - typical_log_u).max(1.0);
    }
    for i in 0..n {
        point.u[i] = dot(equations.row(i), &point.x);
    }
    point
}

/// The mean of `values` over the positions where T is known, or zero if there are none.
fn mean_of_known(equations: &Equations<'_>, values: &Vector) -> f64 {
    let mut sum = 0.0;
    let mut count = 0;
    for i in (0..equations.size()).filter(|&i| equations.is_known(i)) {
        sum += values[i];
        count += 1;
    }
    sum / f64::from(count.max(1))
}

/// The code whose point (c, T\[i\]/f(c)) is nearest to (`x`, `u`).
///
/// The curve is steep and then flat. So the nearest point is either straight above or below `x`,
/// or level with `u`, or at the bend, where |U| is about 1.
fn nearest_on_curve(equations: &Equations<'_>, i: usize, log_t: f64, x: f64, u: f64) -> usize {
    let squared_distance = |code: usize| (code as f64 - x).powi(2) + (equations.u(i, code) - u).powi(2);
    let mut nearest = round_to_code(x);
    let mut min_distance = squared_distance(nearest);

    let height = (u * equations.t[i].signum()).max(1.0);
    let code_at_height = round_to_code(log_t - rough_ln(height));
    // That estimate may be off by one.
    for code in (code_at_height - 1).max(1)..=(code_at_height + 1).min(HIGHEST_CODE) {
        let distance = squared_distance(code);
        if distance < min_distance {
            nearest = code;
            min_distance = distance;
        }
    }
    nearest
}

fn is_in_subspace(equations: &Equations<'_>, point: &Point) -> bool {
    (0..equations.size()).all(|i| (dot(equations.row(i), &point.x) - point.u[i]).abs() < TOLERANCE)
}

/// One Douglas–Rachford step: reflect `current` through `on_curves`, project the reflection onto the
/// subspace, and move `current` by the difference between that projection and `on_curves`.
fn step(equations: &Equations<'_>, current: &mut Point, on_curves: &Point) {
    let n = equations.size();
    // The reflection is 2 · on_curves − current, and the projection of any (x, u) has X = (x + Qᵀ u) / 2.
    let mut projected_x = [0.0; MAX_SIZE];
    for i in 0..n {
        projected_x[i] += on_curves.x[i] - current.x[i] / 2.0;
        let half_reflected_u = on_curves.u[i] - current.u[i] / 2.0;
        for (x, q) in projected_x.iter_mut().zip(equations.row(i)) {
            *x += q * half_reflected_u;
        }
    }
    for i in 0..n {
        current.x[i] += projected_x[i] - on_curves.x[i];
        current.u[i] += dot(equations.row(i), &projected_x) - on_curves.u[i];
    }
}

fn round_to_code(x: f64) -> usize {
    ((x + 0.5) as usize).clamp(1, HIGHEST_CODE)
}

/// ln|x| to within 0.03. Wasm has no instruction for a logarithm, and a library's is slow.
///
/// The exponent of a double, with its mantissa read as a fraction after it, is nearly log₂|x| plus a bias.
fn rough_ln(x: f64) -> f64 {
    /// The upper 32 bits of a double end with this many bits of its mantissa.
    const MANTISSA_BITS: u32 = 20;
    /// The exponent's bias of 1023, less 0.043 to centre the error.
    const BIAS: f64 = 1022.957;

    let upper_bits = (x.abs().to_bits() >> 32) as i32;
    let log2 = f64::from(upper_bits) / f64::from(1 << MANTISSA_BITS) - BIAS;
    log2 * std::f64::consts::LN_2
}
