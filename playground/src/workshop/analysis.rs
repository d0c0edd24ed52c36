//! What C does: its eigenvalues, how soon its powers repeat, and how well they mix.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use nalgebra::DMatrix;
use orthocipher::internals::{Evaluated, Matrix, Permutation, Real};
use serde::Serialize;
use tsify::Tsify;

use super::svd::sorted_singular_values;
use crate::exact::{Grid, lcm};
use crate::working::grid_of_power;

/// The search for an order stops here.
const MAX_ORDER: usize = 10_000;
/// An entry below 2^−`ZERO_BITS` is zero, and not merely small.
const ZERO_BITS: usize = 400;
/// A row with an entry larger than this, the cosine of about 8°, is near an axis.
const NEAR_AXIS_COSINE: f64 = 0.99;
/// An eigenvalue whose angle is this near to 0 or π is real, but for the error of the decomposition.
const REAL_AXIS_TOLERANCE: f64 = 1e-11;
/// The computed angles of two conjugate eigenvalues differ in size by less than this.
const CONJUGATE_TOLERANCE: f64 = 1e-6;
/// An angle's error, in turns, stays below this when it is multiplied by as much as [`MAX_ORDER`].
const WHOLE_TURN_TOLERANCE: f64 = 1e-9;

#[derive(Clone, Debug, Serialize, Tsify)]
#[tsify(missing_as_null)]
#[serde(rename_all = "camelCase")]
pub struct Analysis {
    pub c: Grid,
    pub determinant: i8,
    /// Each eigenvalue is e^(iθ); these are the θ, in degrees.
    pub angles: Vec<f64>,
    /// The least k for which C^k is the identity, if there is one up to `order_bound`.
    pub order: Option<usize>,
    pub order_bound: usize,
    pub permutation_order: usize,
    /// When the pair (C^k, P^k) first repeats.
    pub period: Option<usize>,
    /// When the encryption first repeats, which can be sooner: it ignores the signs of the rows of C^k.
    pub cipher_period: Option<usize>,
    /// The least k for which C^k is a signed permutation.
    pub weak_every: Option<usize>,
    /// Whether each row of C is within 8° of an axis.
    pub barely_mixes: bool,
    /// How many sets of positions are never mixed with one another.
    pub groups: usize,
}

pub fn analyse(key: &Evaluated) -> Analysis {
    let c = &key.c;
    let doubles = c.to_f64();
    let angles = eigenvalue_angles(&doubles);
    let order = order(c, &angles);
    let order_up_to_signs = order.and_then(|order| first_power(c, order, is_diagonal));
    let permutation_order = permutation_order(&key.permutation, c.size());
    let with_permutation = |k: usize| lcm(k as i64, permutation_order as i64) as usize;
    Analysis {
        c: grid_of_power(key, 1),
        determinant: determinant(&angles),
        angles: angles.iter().map(|angle| angle.to_degrees()).collect(),
        order,
        order_bound: MAX_ORDER,
        permutation_order,
        period: order.map(with_permutation),
        cipher_period: order_up_to_signs.map(with_permutation),
        weak_every: order.and_then(|order| first_power(c, order, is_signed_permutation)),
        barely_mixes: barely_mixes(&doubles),
        groups: count_groups(c),
    }
}

/// The θ of each eigenvalue e^(iθ), in radians and in order of size.
fn eigenvalue_angles(c: &DMatrix<f64>) -> Vec<f64> {
    // The singular values of C − I are 2|sin θ/2|, which rise with |θ|.
    // Those of C + I are 2|cos θ/2|, which fall.
    let identity = DMatrix::<f64>::identity(c.nrows(), c.ncols());
    let sines = sorted_singular_values(c - &identity);
    let mut cosines = sorted_singular_values(c + &identity);
    cosines.reverse();
    let mut angles: Vec<_> =
        sines.iter().zip(&cosines).map(|(&sin, &cos)| 2.0 * libm::atan2(sin, cos)).collect();
    negate_conjugates(&mut angles);
    angles
}

/// Eigenvalues off the real axis come in pairs ±θ.
/// Given the sorted |θ|, this negates the second of each pair.
fn negate_conjugates(angles: &mut [f64]) {
    let mut i = 0;
    while i + 1 < angles.len() {
        let is_complex = angles[i].min(PI - angles[i]) > REAL_AXIS_TOLERANCE;
        if is_complex && angles[i + 1] - angles[i] < CONJUGATE_TOLERANCE {
            angles[i + 1] = -angles[i];
            i += 2;
        } else {
            i += 1;
        }
    }
}

/// Each eigenvalue −1 changes the sign. Counting the whole left half-plane adds only conjugate pairs.
fn determinant(angles: &[f64]) -> i8 {
    let in_left_half = angles.iter().filter(|angle| angle.abs() > FRAC_PI_2).count();
    if in_left_half.is_multiple_of(2) { 1 } else { -1 }
}

/// Finds the least k that makes every angle a whole number of turns, and checks C^k at full precision.
fn order(c: &Matrix, angles: &[f64]) -> Option<usize> {
    let k = (1..=MAX_ORDER).find(|&k| angles.iter().all(|angle| is_whole_turns(k as f64 * angle)))?;
    is_identity(&c.power(k)).then_some(k)
}

fn is_whole_turns(angle: f64) -> bool {
    let turns = angle / TAU;
    (turns - turns.round()).abs() < WHOLE_TURN_TOLERANCE
}

fn permutation_order(permutation: &Permutation, size: usize) -> usize {
    (1..MAX_ORDER).find(|&k| permutation.sources(k).eq(0..size)).unwrap_or(1)
}

/// The least k for which C^k is in a subgroup. That k divides the `order` of C.
fn first_power(c: &Matrix, order: usize, is_in_subgroup: fn(&Matrix) -> bool) -> Option<usize> {
    let mut divisors = (1..=order).filter(|&k| order.is_multiple_of(k));
    divisors.find(|&k| is_in_subgroup(&c.power(k)))
}

fn is_identity(q: &Matrix) -> bool {
    let identity = Matrix::identity(q.size());
    q.entries().iter().zip(identity.entries()).all(|(a, b)| (a - b).is_below(ZERO_BITS))
}

/// For an orthogonal `q`, where an entry ±1 leaves only zeros in the rest of its row.
fn is_diagonal(q: &Matrix) -> bool {
    (0..q.size()).all(|i| is_plus_or_minus_one(&q[(i, i)]))
}

/// For an orthogonal `q`.
fn is_signed_permutation(q: &Matrix) -> bool {
    (0..q.size()).all(|i| q.row(i).iter().any(is_plus_or_minus_one))
}

fn is_plus_or_minus_one(entry: &Real) -> bool {
    (&entry.abs() - &Real::integer(1)).is_below(ZERO_BITS)
}

fn barely_mixes(c: &DMatrix<f64>) -> bool {
    c.row_iter().all(|row| row.iter().any(|entry| entry.abs() > NEAR_AXIS_COSINE))
}

/// The number of connected components, where a non-zero entry (i, j) connects positions i and j.
fn count_groups(c: &Matrix) -> usize {
    let n = c.size();
    let mut group_of: Vec<usize> = (0..n).collect();
    for i in 0..n {
        for j in 0..n {
            if !c[(i, j)].is_below(ZERO_BITS) {
                merge_groups(&mut group_of, i, j);
            }
        }
    }
    (0..n).filter(|group| group_of.contains(group)).count()
}

/// Moves every position in the group of `j` into the group of `i`.
fn merge_groups(group_of: &mut [usize], i: usize, j: usize) {
    let kept = group_of[i];
    let merged = group_of[j];
    for group in group_of {
        if *group == merged {
            *group = kept;
        }
    }
}
