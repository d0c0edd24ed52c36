//! From first blocks: each row of C up to its sign, and P and f.

use orthocipher::internals::{
    Block, FUNCTIONS, Fault, MAX_CODE, Matrix, Permutation, Random, Real, alphabet, dot,
};
use orthocipher::{Error, Function};

use super::oracle::{ChosenFault, Oracle, Purpose};

/// The byte with the highest code.
const HIGHEST: char = '\x7f';
/// A block shorter than this has U\[i\] too near zero to give row i well.
const SHORTEST: f64 = 1e111;
const MAX_TRIES: usize = 8;

/// The reply to two copies of a block that has the highest code in one place.
pub struct Probe {
    codes: Vec<f64>,
    pub first: Block,
    pub second: Block,
}

/// A block with the highest code at `i`, among A's or, after the first `attempt`, among other capitals.
pub fn spike(size: usize, i: usize, attempt: usize, random: &mut Random) -> String {
    let mut low = || char::from(b'A' + random.below(if attempt == 0 { 1 } else { 8 }) as u8);
    (0..size).map(|j| if j == i { HIGHEST } else { low() }).collect()
}

pub fn probe(oracle: &mut Oracle<'_>, size: usize, i: usize) -> Result<Probe, Error> {
    let mut random = Random::new("probe");
    for attempt in 0..MAX_TRIES {
        let block = spike(size, i, attempt, &mut random);
        if let Ok([first, second]) =
            <[Block; 2]>::try_from(oracle.ask(Purpose::Row { row: i + 1 }, &block.repeat(2))?)
            && first.length.min(second.length) > SHORTEST
        {
            return Ok(Probe {
                codes: block.bytes().map(|byte| alphabet::code(byte).into()).collect(),
                first,
                second,
            });
        }
    }
    Err(ChosenFault::Inconsistent.error())
}

/// The probes are the rows of M = ±C Pᵀ, and Mᵀ f(X)⁻¹ M Y = P X whatever their signs.
/// So the block ABCD… comes back as P itself, under the right f only.
pub fn permutation_and_function(
    oracle: &mut Oracle<'_>,
    probes: &[Probe],
) -> Result<(Vec<usize>, Function), Error> {
    let message: String = (b'A'..).take(probes.len()).map(char::from).collect();
    let y = oracle.ask(Purpose::Permutation, &message)?.swap_remove(0).doubles;
    let mut best = (1e-3, None);
    for function in FUNCTIONS {
        let mut px = vec![0.0; probes.len()];
        for (Probe { first, .. }, f) in probes.iter().zip(&function.table()[1..]) {
            let weight = dot(&first.doubles, &y) / first.length / f.to_f64();
            px.iter_mut().zip(&first.doubles).for_each(|(sum, entry)| *sum += weight * entry / first.length);
        }
        let list: Vec<usize> = px.iter().map(|&entry| libm::round(entry) as usize).collect();
        let miss: f64 = px.iter().zip(&list).map(|(entry, &whole)| (entry - whole as f64).abs()).sum();
        if miss < best.0 && Permutation::new(&list, list.len()).is_ok() {
            best = (miss, Some((list, function)));
        }
    }
    best.1.ok_or_else(|| ChosenFault::Inconsistent.error())
}

/// P^−`k` applied to a block's numbers.
pub fn unpermuted<T: Clone>(numbers: &[T], permutation: &[usize], k: usize) -> Vec<T> {
    let mut numbers = numbers.to_vec();
    for _ in 0..k {
        for (value, target) in numbers.clone().into_iter().zip(permutation) {
            numbers[target - 1] = value;
        }
    }
    numbers
}

/// C, but for the sign of each row.
pub fn unsigned_matrix(probes: &[Probe], permutation: &[usize], function: Function) -> Result<Matrix, Error> {
    let direction = |Probe { first, .. }: &Probe| {
        unpermuted(&first.doubles.iter().map(|y| y / first.length).collect::<Vec<_>>(), permutation, 1)
    };
    let directions: Vec<Vec<f64>> = probes.iter().map(direction).collect();
    let table = function.table();
    let mut rows = Vec::new();
    for (i, probe) in probes.iter().enumerate() {
        let mut row = unpermuted(&probe.first.millionths(), permutation, 1);
        // The low codes add a trace of the other rows, which would cost the last ten digits.
        for (other, &code) in directions.iter().zip(&probe.codes).filter(|&(_, &code)| code < MAX_CODE.into())
        {
            let t = 1e6 * table[code as usize].to_f64() * dot(other, &probe.codes);
            row.iter_mut()
                .zip(other)
                .for_each(|(entry, other)| *entry = &*entry - &Real::from_f64(t * other));
        }
        let length = Real::from_f64(1e6 * probe.first.length);
        rows.push(row.iter().map(|entry| entry / &length).collect::<Vec<_>>());
        if directions[..i].iter().any(|other| dot(other, &directions[i]).abs() > 1e-9) {
            return Err(ChosenFault::Inconsistent.error());
        }
    }
    // The rows are orthogonal already, so this only makes their lengths exactly 1.
    Ok(Matrix::from_fn(rows.len(), |i, j| rows[i][j].clone()).polar_factor())
}
