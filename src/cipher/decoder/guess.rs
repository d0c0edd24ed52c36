//! The quick decoder: Douglas–Rachford steps between U = Q X and the points (c, T\[i\]/f(c)).

use super::{Equations, TOP, Vector, dot};
use crate::alphabet::Code;
use crate::limits::MAX_SIZE;

/// ln|x| to within 0.03, from its bits: wasm has no logarithm.
fn rough_ln(x: f64) -> f64 {
    let upper = (x.abs().to_bits() >> 32) as i32;
    (f64::from(upper) / f64::from(1 << 20) - 1022.957) * std::f64::consts::LN_2
}

fn nearest_code(x: f64) -> usize {
    ((x + 0.5) as usize).clamp(1, TOP)
}

/// Whether it found codes that satisfy the equations as far as doubles can tell.
pub fn guess(equations: &Equations<'_>, codes: &mut [Code]) -> bool {
    let n = equations.size();
    let [mut a, mut b, mut x, mut u, mut logs] = [[0.0; MAX_SIZE]; 5];
    // sinh and cosh are about half of exp.
    let shift = rough_ln(equations.curve.inverses[TOP]) + TOP as f64;
    for (log, &t) in logs.iter_mut().zip(equations.t) {
        *log = rough_ln(t) + shift;
    }
    start(equations, &logs, &mut a);
    for (i, b) in b[..n].iter_mut().enumerate() {
        *b = dot(equations.row(i), &a);
    }
    // Past this many steps, the search is the quicker way.
    for _ in 0..12 + 2 * n {
        for i in 0..n {
            let code = nearest_point(equations, i, logs[i], a[i], b[i]);
            (codes[i], x[i], u[i]) = (code as Code, code as f64, equations.u(i, code));
        }
        if (0..n).all(|i| (dot(equations.row(i), &x) - u[i]).abs() < 1e-5) {
            return true;
        }
        // Reflect through the chosen points, project onto U = Q X, and average.
        let mut middle = [0.0; MAX_SIZE];
        for i in 0..n {
            middle[i] += x[i] - a[i] / 2.0;
            for (middle, q) in middle.iter_mut().zip(equations.row(i)) {
                *middle += q * (u[i] - b[i] / 2.0);
            }
        }
        for i in 0..n {
            a[i] += middle[i] - x[i];
            b[i] += dot(equations.row(i), &middle) - u[i];
        }
    }
    false
}

/// Each code from the size of T\[i\] alone; where T\[i\] is zero, the mean of the others.
fn start(equations: &Equations<'_>, logs: &Vector, x: &mut Vector) {
    let n = equations.size();
    let known = |i: &usize| equations.is_known(*i);
    let (sum, count) = (0..n).filter(known).fold((0.0, 0.0), |(sum, count), i| (sum + logs[i], count + 1.0));
    let mean = (sum / f64::max(count, 1.0)).max(1.0);
    let typical_log_u = rough_ln(mean) - 0.4;
    for i in 0..n {
        x[i] = (if known(&i) { logs[i] } else { mean } - typical_log_u).max(1.0);
    }
}

/// The code whose point (c, T\[i\]/f(c)) is nearest to (`a`, `b`). The curve is steep, then
/// flat, so that point is level with `b`, at the bend, or straight below `a`.
fn nearest_point(equations: &Equations<'_>, i: usize, log_t: f64, a: f64, b: f64) -> usize {
    let level = nearest_code(log_t - rough_ln((b * equations.t[i].signum()).max(1.0)));
    let distance = |code: usize| (code as f64 - a).powi(2) + (equations.u(i, code) - b).powi(2);
    let mut best = nearest_code(a);
    let mut least = distance(best);
    for code in (level - 1).max(1)..=(level + 1).min(TOP) {
        if distance(code) < least {
            (best, least) = (code, distance(code));
        }
    }
    best
}
