//! What C does: its eigenvalues, how soon its powers repeat, and how well they mix.

use std::f64::consts::{PI, TAU};

use nalgebra::DMatrix;
use orthocipher::internals::{Evaluated, Matrix, Real};
use serde::Serialize;
use tsify::Tsify;

use super::{SVD_STEPS, SVD_TOLERANCE};
use crate::exact::{Grid, lcm};
use crate::working::grid_of_power;

const ORDER_BOUND: usize = 10_000;
/// An entry below 2^−this is zero, and not merely small.
const ZERO_BITS: usize = 400;

#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct Analysis {
    pub c: Grid,
    pub determinant: i8,
    /// Each eigenvalue is e^(iθ); these are the θ, in degrees.
    pub angles: Vec<f64>,
    pub order: Option<usize>,
    pub order_bound: usize,
    pub permutation_order: usize,
    /// When the pair (C^k, P^k) first repeats.
    pub period: Option<usize>,
    /// When the encryption does, which can be sooner: it ignores the signs of the rows of C^k.
    pub cipher_period: Option<usize>,
    /// The least k for which C^k is a signed permutation.
    pub weak_every: Option<usize>,
    /// Whether each row of C is within 8° of an axis.
    pub barely_mixes: bool,
    /// How many sets of positions are never mixed with one another.
    pub groups: usize,
}

pub fn analyse(key: &Evaluated) -> Analysis {
    let (c, n) = (&key.c, key.c.size());
    let doubles = c.to_f64();
    let angles = eigenvalue_angles(&doubles);
    let order = order(c, &angles);
    let is_identity = |k: &usize| key.permutation.sources(*k).eq(0..n);
    let permutation_order = (1..ORDER_BOUND).find(is_identity).unwrap_or(1);
    let with_permutation = |k: usize| lcm(k as i64, permutation_order as i64) as usize;
    let first_power = |test: &dyn Fn(&Matrix) -> bool| {
        order.and_then(|order| (1..=order).find(|&k| order.is_multiple_of(k) && test(&c.power(k))))
    };
    let is_unit = |entry: &Real| (&entry.abs() - &Real::integer(1)).is_below(ZERO_BITS);
    Analysis {
        c: grid_of_power(key, 1),
        determinant: if angles.iter().filter(|angle| angle.abs() > PI / 2.0).count() % 2 == 0 {
            1
        } else {
            -1
        },
        angles: angles.iter().map(|angle| angle.to_degrees()).collect(),
        order,
        order_bound: ORDER_BOUND,
        permutation_order,
        period: order.map(with_permutation),
        cipher_period: first_power(&|q| (0..n).all(|i| is_unit(&q[(i, i)]))).map(with_permutation),
        weak_every: first_power(&|q| (0..n).all(|i| q.row(i).iter().any(is_unit))),
        barely_mixes: doubles.row_iter().all(|row| row.iter().any(|entry| entry.abs() > 0.99)),
        groups: groups(c),
    }
}

/// The singular values of C − I are 2|sin θ/2|, and those of C + I are 2|cos θ/2|.
fn eigenvalue_angles(c: &DMatrix<f64>) -> Vec<f64> {
    let n = c.nrows();
    let singular_values = |sign: f64| {
        let svd =
            (c + DMatrix::identity(n, n) * sign).try_svd_unordered(true, true, SVD_TOLERANCE, SVD_STEPS);
        let mut values = svd.map_or_else(Vec::new, |svd| svd.singular_values.as_slice().to_vec());
        values.sort_by(f64::total_cmp);
        values
    };
    let (sines, cosines) = (singular_values(-1.0), singular_values(1.0));
    let mut angles: Vec<_> =
        sines.iter().zip(cosines.iter().rev()).map(|(&s, &c)| 2.0 * libm::atan2(s, c)).collect();
    // Those off the real axis come in conjugate pairs, which are neighbours here.
    let mut i = 0;
    while i + 1 < angles.len() {
        let is_pair = angles[i].min(PI - angles[i]) > 1e-11 && angles[i + 1] - angles[i] < 1e-6;
        if is_pair {
            angles[i + 1] = -angles[i];
        }
        i += if is_pair { 2 } else { 1 };
    }
    angles
}

/// Doubles propose the order, and the power at full precision decides.
fn order(c: &Matrix, angles: &[f64]) -> Option<usize> {
    let is_whole = |turns: f64| (turns - turns.round()).abs() < 1e-9;
    let proposed =
        (1..=ORDER_BOUND).find(|&k| angles.iter().all(|angle| is_whole(k as f64 * angle / TAU)))?;
    let (power, identity) = (c.power(proposed), Matrix::identity(c.size()));
    let mut pairs = power.entries().iter().zip(identity.entries());
    pairs.all(|(a, b)| (a - b).is_below(ZERO_BITS)).then_some(proposed)
}

fn groups(c: &Matrix) -> usize {
    let n = c.size();
    let mut group: Vec<usize> = (0..n).collect();
    for (index, entry) in c.entries().iter().enumerate() {
        if !entry.is_below(ZERO_BITS) {
            let (kept, merged) = (group[index / n], group[index % n]);
            group.iter_mut().filter(|label| **label == merged).for_each(|label| *label = kept);
        }
    }
    (0..n).filter(|label| group.contains(label)).count()
}
