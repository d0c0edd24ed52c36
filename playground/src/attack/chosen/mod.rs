//! The chosen-plaintext attack: a few messages to an encryption oracle give the key.
//!
//! One very high code among low ones makes a block parallel to a row of C, permuted by P and with an
//! unknown sign. One more message shows P and f, and second blocks show the signs.

mod oracle;
mod probe;
mod rows;
mod signs;

use orthocipher::internals::{Fault, Matrix, Millionths, Real, check_size, write_key};
use orthocipher::{Error, Key};
use serde::Serialize;
use tsify::Tsify;

use oracle::{ChosenFault, Oracle};
use probe::Probe;

pub use oracle::{Purpose, Query};

/// The rows are good to about this many decimals: 111 from e^257, and the ciphertext's own six.
const WRITTEN_PLACES: usize = 120;
/// The last query repeats this, to test the key that was found.
const CHALLENGE: &str = "Was the key found? This message, which it has never seen, will tell. ";

#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ChosenReport {
    pub size: usize,
    /// Everything that was asked, in order.
    pub queries: Vec<Query>,
    /// C or −C, row by row.
    pub matrix: Vec<Vec<f64>>,
    /// About how many decimals of C are right.
    pub digits: f64,
    /// It encrypts the last query as the oracle did.
    pub key: Key,
}

/// `encrypt` gives the ciphertext of a message under the key that is sought.
pub fn chosen_plaintext(encrypt: &mut dyn FnMut(&str) -> String) -> Result<ChosenReport, Error> {
    let mut oracle = Oracle::new(encrypt);
    let size = oracle.block_size()?;
    check_size(size)?;
    let mut probes = Vec::new();
    for row in 0..size {
        probes.push(Probe::ask(&mut oracle, size, row)?);
    }
    let (permutation, function) = rows::permutation_and_function(&mut oracle, &probes)?;
    let unsigned = rows::unsigned_matrix(&probes, &permutation, function)?;
    let c = signs::signed_matrix(&mut oracle, &unsigned, &probes, &permutation)?;

    let key = write_key(&c, WRITTEN_PLACES, &permutation, function);
    confirm(&mut oracle, &key, size)?;
    Ok(ChosenReport {
        size,
        queries: oracle.into_queries(),
        matrix: rows_in_doubles(&c),
        digits: correct_digits(&probes),
        key,
    })
}

/// Checks that `key` encrypts a new message just as the oracle does.
fn confirm(oracle: &mut Oracle<'_>, key: &Key, size: usize) -> Result<(), Error> {
    // Larger blocks get a longer message, so that it still tests many powers of C.
    let challenge = CHALLENGE.repeat(size / 4 + 1);
    oracle.ask(Purpose::Check, &challenge)?;
    let ours = orthocipher::encrypt(&challenge, key)?;
    match oracle.last_reply() {
        Some(theirs) if theirs.split_whitespace().eq(ours.split_whitespace()) => Ok(()),
        _ => Err(ChosenFault::Unconfirmed.error()),
    }
}

fn rows_in_doubles(matrix: &Matrix) -> Vec<Vec<f64>> {
    (0..matrix.size()).map(|i| matrix.row(i).iter().map(Real::to_f64).collect()).collect()
}

/// A row is as precise as the block that it came from, so the shortest block sets the limit.
fn correct_digits(probes: &[Probe]) -> f64 {
    let shortest = probes.iter().map(|probe| probe.first.length).fold(f64::MAX, f64::min);
    libm::log10(shortest) + Millionths::PLACES as f64
}
