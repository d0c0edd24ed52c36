//! What first blocks reveal: P, f, and each row of C up to its sign.

use orthocipher::internals::{Block, FUNCTIONS, Fault, MAX_CODE, Matrix, Permutation, Real, dot};
use orthocipher::{Error, Function};

use super::oracle::{ChosenFault, Oracle, Purpose, direction};
use super::probe::Probe;
use crate::attack::MILLION;

/// Under the right f, the entries of P X are off from whole numbers by less than this in all.
const MAX_DISTANCE_FROM_WHOLE: f64 = 1e-3;
/// Two rows of one orthogonal matrix have a smaller dot product than this, even in doubles.
const MAX_DOT_PRODUCT: f64 = 1e-9;

/// Asks for the block ABCD…, whose codes are X = (1, 2, 3, …), so that P X is the list of P itself.
/// Only the right f turns the reply back into a permutation.
pub fn permutation_and_function(
    oracle: &mut Oracle<'_>,
    probes: &[Probe],
) -> Result<(Vec<usize>, Function), Error> {
    let message: String = (b'A'..).take(probes.len()).map(char::from).collect();
    let reply = oracle.ask(Purpose::Permutation, &message)?;
    let mut best = None;
    let mut best_distance = MAX_DISTANCE_FROM_WHOLE;
    for function in FUNCTIONS {
        let px = permuted_codes(&reply[0], probes, function);
        let list: Vec<usize> = px.iter().map(|&entry| libm::round(entry) as usize).collect();
        let distance: f64 = px.iter().zip(&list).map(|(entry, &whole)| (entry - whole as f64).abs()).sum();
        if distance < best_distance && Permutation::new(&list, list.len()).is_ok() {
            best = Some((list, function));
            best_distance = distance;
        }
    }
    best.ok_or_else(|| ChosenFault::Inconsistent.error())
}

/// P X, from the ciphertext `y` of X = (1, 2, 3, …), supposing that f is `function`.
///
/// The probes point along the rows of M = ±C Pᵀ, and Mᵀ f(X)⁻¹ M Y = P X whatever the signs of those rows.
fn permuted_codes(y: &Block, probes: &[Probe], function: Function) -> Vec<f64> {
    let f_table = function.table();
    let mut px = vec![0.0; probes.len()];
    for (i, probe) in probes.iter().enumerate() {
        let row = &probe.first;
        let weight = dot(&row.doubles, &y.doubles) / row.length / f_table[i + 1].to_f64();
        for (sum, entry) in px.iter_mut().zip(&row.doubles) {
            *sum += weight * entry / row.length;
        }
    }
    px
}

/// C, except that each row may have the wrong sign.
pub fn unsigned_matrix(probes: &[Probe], permutation: &[usize], function: Function) -> Result<Matrix, Error> {
    let rough_rows: Vec<_> =
        probes.iter().map(|probe| unpermuted(&direction(&probe.first), permutation, 1)).collect();
    if !are_orthogonal(&rough_rows) {
        return Err(ChosenFault::Inconsistent.error());
    }
    let f_table = function.table();
    let rows: Vec<_> =
        probes.iter().map(|probe| precise_row(probe, permutation, &rough_rows, &f_table)).collect();
    let matrix = Matrix::from_fn(rows.len(), |i, j| rows[i][j].clone());
    // The rows are orthogonal already, so this only makes their lengths exactly 1.
    Ok(matrix.polar_factor())
}

fn are_orthogonal(rows: &[Vec<f64>]) -> bool {
    for (i, row) in rows.iter().enumerate() {
        if rows[..i].iter().any(|earlier| dot(earlier, row).abs() > MAX_DOT_PRODUCT) {
            return false;
        }
    }
    true
}

/// The row that `probe` points along, at full precision. `rough_rows` are all the rows, in doubles.
fn precise_row(probe: &Probe, permutation: &[usize], rough_rows: &[Vec<f64>], f_table: &[Real]) -> Vec<Real> {
    let x: Vec<f64> = probe.codes.iter().copied().map(f64::from).collect();
    let mut row = unpermuted(&probe.first.millionths(), permutation, 1);
    // Each low code adds a little of another row. Left in, those would cost the last ten digits.
    for (other_row, &code) in rough_rows.iter().zip(&probe.codes) {
        if code == MAX_CODE {
            continue;
        }
        let t = MILLION * f_table[usize::from(code)].to_f64() * dot(other_row, &x);
        for (entry, other_entry) in row.iter_mut().zip(other_row) {
            *entry = &*entry - &Real::from_f64(t * other_entry);
        }
    }
    let length = Real::from_f64(MILLION * probe.first.length);
    row.iter().map(|entry| entry / &length).collect()
}

/// P^−`k` applied to a block's numbers. `permutation` is counted from 1.
pub fn unpermuted<T: Clone>(numbers: &[T], permutation: &[usize], k: usize) -> Vec<T> {
    let mut numbers = numbers.to_vec();
    for _ in 0..k {
        let before = numbers.clone();
        for (value, target) in before.into_iter().zip(permutation) {
            numbers[target - 1] = value;
        }
    }
    numbers
}
