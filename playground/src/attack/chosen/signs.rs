//! The sign of each row of C. First blocks do not depend on them, but the powers of C do.

use orthocipher::Error;
use orthocipher::internals::{Fault, Matrix, Random, Real, dot};

use super::oracle::{ChosenFault, Oracle, Purpose};
use super::rows::{Probe, spike, unpermuted};

/// An entry of C below 2^−this is too faint for a probe to show its sign.
const FAINT_BITS: usize = 340;

/// Block k, unpermuted and of length 1, which C^k must turn onto the `axis`.
struct Test {
    k: usize,
    axis: usize,
    direction: Vec<f64>,
}

/// With C = S M for the `unsigned` M and a diagonal S of signs, finds S.
pub fn signed(
    oracle: &mut Oracle<'_>,
    unsigned: &Matrix,
    probes: &[Probe],
    permutation: &[usize],
) -> Result<Matrix, Error> {
    let n = unsigned.size();
    // A set of rows is a word with one bit for each. Within a group, the signs are known relative to one another.
    let (mut flipped, mut groups): (u32, Vec<u32>) = (0, (0..n).map(|j| 1 << j).collect());
    for (i, probe) in probes.iter().enumerate() {
        // The second block is along row i of M S M, so M turns it into row i of M, times S.
        let image = unsigned.apply(&unpermuted(&probe.second.millionths(), permutation, 2));
        let differs = |j: usize| image[j].is_negative() != unsigned[(i, j)].is_negative();
        let shown: Vec<usize> = (0..n).filter(|&j| !unsigned[(i, j)].is_below(FAINT_BITS)).collect();
        for pair in shown.windows(2) {
            let [a, b] = [pair[0], pair[1]].map(|j| groups.iter().position(|group| group >> j & 1 == 1));
            if let (Some(a), Some(b)) = (a, b)
                && a != b
            {
                let is_split = (flipped >> pair[0] ^ flipped >> pair[1]) & 1 == 1;
                if is_split != (differs(pair[0]) != differs(pair[1])) {
                    flipped ^= groups[b];
                }
                groups[a] |= groups[b];
                groups.swap_remove(b);
            }
        }
    }
    // Where every group is one row, C only reorders coordinates, and no sign matters.
    if (2..n).contains(&groups.len()) {
        let tests = later_blocks(oracle, permutation)?;
        let doubles: Vec<f64> = unsigned.entries().iter().map(Real::to_f64).collect();
        let with = |choice: u32| {
            (0..).zip(&groups).fold(flipped, |all, (g, group)| all ^ (group * (choice >> g & 1)))
        };
        let mut choices = (0..1 << (groups.len() - 1)).map(with);
        let passing = choices.find(|&flipped| tests.iter().all(|test| test.passes(&doubles, flipped)));
        flipped = passing.ok_or_else(|| ChosenFault::Inconsistent.error())?;
    }
    Ok(Matrix::from_fn(
        n,
        |i, j| if flipped >> i & 1 == 1 { -&unsigned[(i, j)] } else { unsigned[(i, j)].clone() },
    ))
}

/// A C with many zeros can keep two groups of rows apart until a higher power.
fn later_blocks(oracle: &mut Oracle<'_>, permutation: &[usize]) -> Result<Vec<Test>, Error> {
    let (n, mut random) = (permutation.len(), Random::new("signs"));
    let axes: Vec<usize> = (0..8 * n).map(|_| random.below(n)).collect();
    let message: String = axes.iter().map(|&axis| spike(n, axis, 1, &mut random)).collect();
    let mut tests = Vec::new();
    for ((k, axis), block) in (1..).zip(axes).zip(oracle.ask(Purpose::Signs, &message)?) {
        // Only where U[axis] is not zero does the high code show.
        if block.length > 1e50 {
            let direction: Vec<f64> = block.doubles.iter().map(|y| y / block.length).collect();
            tests.push(Test { k, axis, direction: unpermuted(&direction, permutation, k) });
        }
    }
    Ok(tests)
}

impl Test {
    fn passes(&self, unsigned: &[f64], flipped: u32) -> bool {
        let mut vector = self.direction.clone();
        for _ in 0..self.k {
            let rows = (0..).zip(unsigned.chunks(vector.len()));
            vector = rows
                .map(|(i, row)| dot(row, &vector) * if flipped >> i & 1 == 1 { -1.0 } else { 1.0 })
                .collect();
        }
        vector.iter().enumerate().all(|(i, entry)| i == self.axis || entry.abs() < 1e-11)
    }
}
