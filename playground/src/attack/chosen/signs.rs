//! The sign of each row of C. First blocks do not depend on those signs, but the powers of C do.
//!
//! Here C = S M, where M is the unsigned matrix and S is a diagonal matrix of signs.

use orthocipher::Error;
use orthocipher::internals::{Fault, Matrix, Random, Real, dot};

use super::oracle::{ChosenFault, Oracle, Purpose, direction};
use super::probe::{Probe, VARIED_LETTERS, spike};
use super::rows::unpermuted;

/// An entry of C below 2^−`NEGLIGIBLE_BITS` is too small for a probe to show its sign.
const NEGLIGIBLE_BITS: usize = 340;
/// The query for the remaining signs has this many blocks for each row, so that it reaches high powers of C.
const LATER_BLOCKS_PER_ROW: usize = 8;
/// In a shorter block, U is zero at the highest code, which therefore does not show.
const MIN_LENGTH: f64 = 1e50;
/// A unit vector lies on an axis if its other entries are below this, which allows for rounding in doubles.
const AXIS_TOLERANCE: f64 = 1e-11;

/// C or −C, from the `unsigned` matrix M.
pub fn signed_matrix(
    oracle: &mut Oracle<'_>,
    unsigned: &Matrix,
    probes: &[Probe],
    permutation: &[usize],
) -> Result<Matrix, Error> {
    let n = unsigned.size();
    let signs = signs_from_second_blocks(unsigned, probes, permutation);
    // With one group, every sign is known. With n groups, C only reorders coordinates, and no sign matters.
    let negated = if signs.groups.len() == 1 || signs.groups.len() == n {
        signs.negated
    } else {
        let blocks = ask_later_blocks(oracle, permutation)?;
        search_signs(&signs, unsigned, &blocks).ok_or_else(|| ChosenFault::Inconsistent.error())?
    };
    Ok(Matrix::from_fn(n, |i, j| {
        let entry = &unsigned[(i, j)];
        if negated[i] { -entry } else { entry.clone() }
    }))
}

/// What is known of S so far.
struct Signs {
    /// For each row of M, whether to negate it.
    negated: Vec<bool>,
    /// A partition of the rows. Within a group, the signs are right relative to one another.
    groups: Vec<Vec<usize>>,
}

impl Signs {
    fn unknown(size: usize) -> Self {
        Self { negated: vec![false; size], groups: (0..size).map(|row| vec![row]).collect() }
    }

    fn group_of(&self, row: usize) -> usize {
        self.groups.iter().position(|group| group.contains(&row)).expect("every row is in a group")
    }

    /// Records whether rows `a` and `b` have opposite signs, which joins their groups.
    fn relate(&mut self, a: usize, b: usize, are_opposite: bool) {
        let kept = self.group_of(a);
        let merged = self.group_of(b);
        if kept == merged {
            return;
        }
        let moved_rows = self.groups[merged].clone();
        let were_opposite = self.negated[a] != self.negated[b];
        if were_opposite != are_opposite {
            toggle(&mut self.negated, &moved_rows);
        }
        self.groups[kept].extend(moved_rows);
        self.groups.swap_remove(merged);
    }

    /// Which rows to negate, after changing the sign of each group whose bit is set in `choice`.
    fn with_groups_toggled(&self, choice: u32) -> Vec<bool> {
        let mut negated = self.negated.clone();
        for (bit, group) in self.groups.iter().enumerate() {
            if choice & (1 << bit) != 0 {
                toggle(&mut negated, group);
            }
        }
        negated
    }
}

fn toggle(negated: &mut [bool], rows: &[usize]) {
    for &row in rows {
        negated[row] = !negated[row];
    }
}

/// The second block of probe i lies along row i of M S M, so M turns it into row i of M, times S.
/// That relates the signs of all the rows j for which M\[i, j\] is not zero.
fn signs_from_second_blocks(unsigned: &Matrix, probes: &[Probe], permutation: &[usize]) -> Signs {
    let n = unsigned.size();
    let mut signs = Signs::unknown(n);
    for (i, probe) in probes.iter().enumerate() {
        let row = unsigned.row(i);
        let second_block = unpermuted(&probe.second.millionths(), permutation, 2);
        let image = unsigned.apply(&second_block);
        let has_changed_sign = |j: usize| image[j].is_negative() != row[j].is_negative();
        let nonzero: Vec<usize> = (0..n).filter(|&j| !row[j].is_below(NEGLIGIBLE_BITS)).collect();
        for pair in nonzero.windows(2) {
            let are_opposite = has_changed_sign(pair[0]) != has_changed_sign(pair[1]);
            signs.relate(pair[0], pair[1], are_opposite);
        }
    }
    signs
}

/// Tries each choice of signs for the groups, and returns the rows to negate for the first that fits.
fn search_signs(signs: &Signs, unsigned: &Matrix, blocks: &[LaterBlock]) -> Option<Vec<bool>> {
    let entries: Vec<f64> = unsigned.entries().iter().map(Real::to_f64).collect();
    // C and −C encrypt alike, so the last group keeps its sign.
    let choices = 1 << (signs.groups.len() - 1);
    (0..choices)
        .map(|choice| signs.with_groups_toggled(choice))
        .find(|negated| blocks.iter().all(|block| block.fits(&entries, negated)))
}

/// Block `k` of a reply, whose message had the highest code in position `axis`.
struct LaterBlock {
    k: usize,
    axis: usize,
    /// The block, unpermuted and divided by its length.
    direction: Vec<f64>,
}

impl LaterBlock {
    /// Whether C^k turns the block onto its axis, where C is `unsigned` with some rows `negated`.
    fn fits(&self, unsigned: &[f64], negated: &[bool]) -> bool {
        let mut vector = self.direction.clone();
        for _ in 0..self.k {
            vector = apply_signed(unsigned, negated, &vector);
        }
        vector.iter().enumerate().all(|(i, entry)| i == self.axis || entry.abs() < AXIS_TOLERANCE)
    }
}

/// S M times `vector`, where the entries of M are given row by row.
fn apply_signed(unsigned: &[f64], negated: &[bool], vector: &[f64]) -> Vec<f64> {
    let mut image = Vec::with_capacity(vector.len());
    for (row, &is_negated) in unsigned.chunks(vector.len()).zip(negated) {
        let entry = dot(row, vector);
        image.push(if is_negated { -entry } else { entry });
    }
    image
}

/// A C with many zeros can keep two groups of rows apart until a higher power, so this asks for many blocks.
fn ask_later_blocks(oracle: &mut Oracle<'_>, permutation: &[usize]) -> Result<Vec<LaterBlock>, Error> {
    let n = permutation.len();
    let mut random = Random::new("signs");
    let axes: Vec<usize> = (0..LATER_BLOCKS_PER_ROW * n).map(|_| random.below(n)).collect();
    let message: String = axes.iter().map(|&axis| spike(n, axis, VARIED_LETTERS, &mut random)).collect();
    let reply = oracle.ask(Purpose::Signs, &message)?;

    let mut blocks = Vec::new();
    for (i, block) in reply.iter().enumerate() {
        if block.length > MIN_LENGTH {
            let k = i + 1;
            let direction = unpermuted(&direction(block), permutation, k);
            blocks.push(LaterBlock { k, axis: axes[i], direction });
        }
    }
    Ok(blocks)
}
