//! The chosen-plaintext attack: a few messages to an encryption oracle give the key.
//!
//! One very high code among low ones makes a block parallel to a row of C, permuted by P and with an
//! unknown sign. One more message shows P and f, and second blocks show the signs.

mod oracle;
mod rows;
mod signs;

use orthocipher::internals::{Fault, check_size, write_key};
use orthocipher::{Error, Key};
use serde::Serialize;
use tsify::Tsify;

use oracle::{ChosenFault, Oracle};
pub use oracle::{Purpose, Query};

/// The rows are good to about this many decimals: 111 from e^257, and the ciphertext's own six.
const PLACES: usize = 120;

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
    let probes = (0..size).map(|i| rows::probe(&mut oracle, size, i)).collect::<Result<Vec<_>, _>>()?;
    let (permutation, function) = rows::permutation_and_function(&mut oracle, &probes)?;
    let unsigned = rows::unsigned_matrix(&probes, &permutation, function)?;
    let c = signs::signed(&mut oracle, &unsigned, &probes, &permutation)?;

    let key = write_key(&c, PLACES, &permutation, function);
    let challenge =
        "Was the key found? This message, which it has never seen, will tell. ".repeat(size / 4 + 1);
    oracle.ask(Purpose::Check, &challenge)?;
    let queries = oracle.into_queries();
    let ours = orthocipher::encrypt(&challenge, &key)?;
    if !queries.last().is_some_and(|query| query.reply.split_whitespace().eq(ours.split_whitespace())) {
        return Err(ChosenFault::Unconfirmed.error());
    }
    let shortest = probes.iter().map(|probe| probe.first.length).fold(f64::MAX, f64::min);
    let matrix =
        (0..size).map(|i| c.row(i).iter().map(orthocipher::internals::Real::to_f64).collect()).collect();
    Ok(ChosenReport { size, queries, matrix, digits: libm::log10(shortest) + 6.0, key })
}
