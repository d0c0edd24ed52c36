//! How the numbers of one block move when C turns into (I + Ω) C, with Ω skew.

use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::pace::WIDE;
use crate::attack::recovery::permutations::undo;
use crate::error::Error;
use crate::real::{Matrix, Real};

/// In millionths, the number misses what was received by `residual` + `slopes` · Ω.
pub struct Equation {
    /// One for each of the [`planes`].
    pub slopes: Vec<Real>,
    pub residual: Real,
    /// The second-order term is about this times |Ω|².
    pub curvature: f64,
    /// How far rounding has moved the received number.
    pub rounding: f64,
}

/// The entries above the diagonal, which name a skew matrix.
pub fn planes(n: usize) -> Vec<(usize, usize)> {
    (0..n).flat_map(|a| (a + 1..n).map(move |b| (a, b))).collect()
}

/// The equations of block `k`, which has been read. `stretches` is f in millionths.
pub async fn equations(
    candidate: &Candidate<'_>,
    c: &Matrix,
    stretches: &[Real],
    k: usize,
) -> Result<Vec<Equation>, Error> {
    let (n, pace) = (c.size(), &candidate.case.pace);
    let received = candidate.case.blocks.block(k)?;
    let mut z = vec![Real::ZERO; n];
    undo(&candidate.permutation, k, &received.millionths(), &mut z);

    // C^k by squaring. Each link either doubles the exponent or adds one to it.
    let (mut q, mut chain) = (c.clone(), Vec::new());
    for bit in (0..k.ilog2()).rev() {
        chain.push((q.transpose(), q.clone(), false));
        q = &q * &q;
        if k >> bit & 1 == 1 {
            chain.push((c.transpose(), c.clone(), true));
            q = &q * c;
        }
    }
    pace.spend(WIDE * n * n * n * chain.len()).await;
    let f: Vec<&Real> = candidate.block(k).iter().map(|&code| &stretches[usize::from(code)]).collect();
    let u = q.apply(&candidate.block(k).iter().map(|&code| Real::integer(code)).collect::<Vec<_>>());
    let t: Vec<Real> = u.iter().zip(&f).map(|(u, f)| u * f).collect();
    let y = q.transpose().apply(&t);

    let mut equations = Vec::new();
    for m in 0..n {
        // Y[m] moves by ⟨G, Ω(k)⟩, and Ω(k) = Σ C^j Ω C^−j, so its gradient is Σ C^−j G C^j over j < k.
        let g = Matrix::from_fn(n, |a, b| &q[(a, m)] * &(&(f[a] * &u[b]) - &t[b]));
        let mut sum = g.clone();
        for (inverse, power, adds_one) in &chain {
            let (moved, kept) = (&(inverse * &sum) * power, if *adds_one { &g } else { &sum });
            sum = Matrix::from_fn(n, |a, b| &kept[(a, b)] + &moved[(a, b)]);
            pace.spend(2 * WIDE * n * n * n).await;
        }
        equations.push(Equation {
            slopes: planes(n).into_iter().map(|(a, b)| &sum[(a, b)] - &sum[(b, a)]).collect(),
            residual: &y[m] - &z[m],
            curvature: 1e3 * f.iter().map(|f| f.to_f64()).fold(0.0, f64::max) * (k as f64) * (k as f64),
            rounding: 1e6 * received.rounding,
        });
    }
    Ok(equations)
}

/// The orthogonal matrix nearest to (I + Ω) `c`, for a small Ω.
pub fn turned(c: &Matrix, omega: &[Real]) -> Matrix {
    let n = c.size();
    let mut turn = Matrix::identity(n).entries().to_vec();
    for ((a, b), angle) in planes(n).into_iter().zip(omega) {
        (turn[a * n + b], turn[b * n + a]) = (angle.clone(), -angle);
    }
    (&Matrix::from_fn(n, |a, b| turn[a * n + b].clone()) * c).polar_factor()
}
