//! How the numbers of one block move when C turns into (I + Ω) C, with Ω skew.
//!
//! To first order, C^k then turns into (I + Ω(k)) C^k, where Ω(k) = Σ C^j Ω C^−j over j from 0 to k − 1.

use crate::attack::recovery::budget::{Budget, REAL_PRODUCT_WORK};
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::dense::planes;
use crate::attack::recovery::permutations::undo;
use crate::error::Error;
use crate::real::{Matrix, Real};

/// About the largest |X|. The second-order term of an equation is at most |X| f(X) k² |Ω|².
const MAX_X_LENGTH: f64 = 1e3;
const MILLION: f64 = 1e6;

/// One number of a block differs from what was received by `residual` + `slopes` · Ω. All is in millionths.
pub struct Equation {
    /// One for each of the [`planes`].
    pub slopes: Vec<Real>,
    pub residual: Real,
    /// The second-order term is about this times |Ω|².
    pub curvature: f64,
    /// How far rounding may have moved the received number.
    pub rounding: f64,
}

/// The equations of block `k`, which has been read. `f_values` holds f of each code, in millionths.
pub async fn equations(
    candidate: &Candidate<'_>,
    c: &Matrix,
    f_values: &[Real],
    k: usize,
) -> Result<Vec<Equation>, Error> {
    let n = c.size();
    let budget = &candidate.context.budget;
    let received = candidate.context.blocks.block(k)?;
    let mut received_y = vec![Real::ZERO; n];
    undo(&candidate.permutation, k, &received.millionths(), &mut received_y);

    // Encrypt the block, but for the permutation.
    let chain = PowerChain::new(c, k, budget).await;
    let q = &chain.power;
    let x: Vec<Real> = candidate.block(k).iter().map(|&code| Real::integer(code)).collect();
    let f: Vec<&Real> = candidate.block(k).iter().map(|&code| &f_values[usize::from(code)]).collect();
    let u = q.apply(&x);
    let t: Vec<Real> = u.iter().zip(&f).map(|(u, f)| u * f).collect();
    let y = q.transpose().apply(&t);

    let largest_f = f.iter().map(|f| f.to_f64()).fold(0.0, f64::max);
    let curvature = MAX_X_LENGTH * largest_f * (k as f64) * (k as f64);
    let mut equations = Vec::new();
    for m in 0..n {
        // If G is the gradient of Y[m] by Ω(k), then its gradient by Ω is Σ C^−j G C^j.
        let g = Matrix::from_fn(n, |a, b| &q[(a, m)] * &(&(f[a] * &u[b]) - &t[b]));
        let gradient = chain.sum_of_conjugates(&g, budget).await;
        // An angle is in Ω twice, with opposite signs.
        let slopes = planes(n).into_iter().map(|(a, b)| &gradient[(a, b)] - &gradient[(b, a)]).collect();
        equations.push(Equation {
            slopes,
            residual: &y[m] - &received_y[m],
            curvature,
            rounding: MILLION * received.rounding,
        });
    }
    Ok(equations)
}

/// C^k by repeated squaring, with the multiplications that led to it.
struct PowerChain {
    power: Matrix,
    links: Vec<Link>,
}

/// One multiplication: either by the power so far, which doubles the exponent, or by C, which adds one to it.
struct Link {
    factor: Matrix,
    inverse: Matrix,
    is_squaring: bool,
}

impl PowerChain {
    async fn new(c: &Matrix, k: usize, budget: &Budget) -> Self {
        let mut power = c.clone();
        let mut links = Vec::new();
        for bit in (0..k.ilog2()).rev() {
            links.push(Link { factor: power.clone(), inverse: power.transpose(), is_squaring: true });
            power = &power * &power;
            if k & (1 << bit) != 0 {
                links.push(Link { factor: c.clone(), inverse: c.transpose(), is_squaring: false });
                power = &power * c;
            }
        }
        budget.spend(REAL_PRODUCT_WORK * c.size().pow(3) * links.len()).await;
        Self { power, links }
    }

    /// S(k) = Σ C^−j `g` C^j over j from 0 to k − 1.
    ///
    /// It follows the links: S(2m) = S(m) + C^−m S(m) C^m, and S(m + 1) = `g` + C⁻¹ S(m) C.
    async fn sum_of_conjugates(&self, g: &Matrix, budget: &Budget) -> Matrix {
        let n = g.size();
        let mut sum = g.clone();
        for link in &self.links {
            let first_terms = if link.is_squaring { &sum } else { g };
            let later_terms = &(&link.inverse * &sum) * &link.factor;
            sum = Matrix::from_fn(n, |a, b| &first_terms[(a, b)] + &later_terms[(a, b)]);
            budget.spend(2 * REAL_PRODUCT_WORK * n * n * n).await;
        }
        sum
    }
}

/// The orthogonal matrix nearest to (I + Ω) `c`, for a small Ω.
pub fn rotated(c: &Matrix, omega: &[Real]) -> Matrix {
    let n = c.size();
    let mut entries = Matrix::identity(n).entries().to_vec();
    for ((a, b), angle) in planes(n).into_iter().zip(omega) {
        entries[a * n + b] = angle.clone();
        entries[b * n + a] = -angle;
    }
    let rotation = Matrix::from_fn(n, |a, b| entries[a * n + b].clone());
    (&rotation * c).polar_factor()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::found::stretches;
    use crate::attack::recovery::truth::{Truth, assert_gradient, block_on};

    #[test]
    fn the_slopes_agree_with_finite_differences() {
        // Its binary digits, 1011, take both kinds of link.
        let k = 11;
        let truth = Truth::new(4, 48).knowing(48);
        let candidate = truth.candidate(0.0);
        let length = truth.context.sample(k).length;
        let f_values = stretches(truth.function);
        let equations = block_on(equations(&candidate, &candidate.wide_c(), &f_values, k)).unwrap();
        for (m, equation) in equations.iter().enumerate() {
            let slopes: Vec<f64> =
                equation.slopes.iter().map(|slope| slope.to_f64() / MILLION / length).collect();
            assert_gradient(&slopes, &truth.c, |c| truth.encrypt_in_doubles(c, k)[m] / length);
        }
    }
}
