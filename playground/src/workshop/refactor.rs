//! Another pair of keys with the very same C: A·R and Rᵀ·B, for an orthogonal R.
//!
//! R is applied to the entries as they are written. That is sound even where they are rounded,
//! because the polar factor of A·R is the polar factor of A, times R.

use orthocipher::internals::{Random, evaluate, evaluate_matrix};
use orthocipher::{Error, Key};

use super::rows::{Rows, write_exact};
use crate::exact::{Exact, guess, product, recognise_all};

/// The rotation of the 3-4-5 triangle, which keeps rational entries rational.
const COS: f64 = 0.6;
const SIN: f64 = 0.8;
/// Each rotation lengthens the entries. Where one would pass this many characters, the rotation is left out.
const MAX_ENTRY_LENGTH: usize = 9;
/// Two spellings have the same value if they agree to this many binary places.
const AGREEMENT_BITS: usize = 560;

/// R is a rotation of one plane, where the key allows it, and then a signed permutation.
pub fn factor_again(key: &Key, seed: &str) -> Result<Key, Error> {
    key.evaluate()?;
    let mut random = Random::new(seed);
    let rotated = rotated(key, &mut random);
    let factored = shuffled(rotated.as_ref().unwrap_or(key), &mut random);
    factored.evaluate()?;
    Ok(factored)
}

/// The key with a rotation of one random plane for R. `None` unless its entries stay short and exact.
fn rotated(key: &Key, random: &mut Random) -> Option<Key> {
    let n = key.public_key.len();
    let axes = random.permutation(n);
    let plane = (axes[0] - 1, axes[1] - 1);
    let r = rotation(n, plane, SIN)?;
    let r_transposed = rotation(n, plane, -SIN)?;

    let a = closed_forms(&key.public_key)?;
    let b = closed_forms(&key.private_key)?;
    let rotated = Key {
        public_key: write_exact(&product(&a, &r, n)?, n),
        private_key: write_exact(&product(&r_transposed, &b, n)?, n),
        ..key.clone()
    };
    let is_short = has_short_entries(&rotated.public_key) && has_short_entries(&rotated.private_key);
    (is_short && rotated.evaluate().is_ok()).then_some(rotated)
}

/// The `n`×`n` rotation of the plane of axes `i` and `j`, row by row.
fn rotation(n: usize, (i, j): (usize, usize), sin: f64) -> Option<Vec<Exact>> {
    let mut entries = vec![Exact::integer(0); n * n];
    for axis in 0..n {
        entries[axis * n + axis] = Exact::integer(1);
    }
    entries[i * n + i] = guess(COS)?;
    entries[i * n + j] = guess(-sin)?;
    entries[j * n + i] = guess(sin)?;
    entries[j * n + j] = guess(COS)?;
    Some(entries)
}

fn closed_forms(rows: &Rows) -> Option<Vec<Exact>> {
    let matrix = evaluate_matrix(rows).ok()?;
    recognise_all(matrix.entries())
}

fn has_short_entries(rows: &Rows) -> bool {
    rows.iter().flatten().all(|entry| entry.chars().count() <= MAX_ENTRY_LENGTH)
}

/// The key with a random signed permutation for R, which moves the columns of A and the rows of B alike.
fn shuffled(key: &Key, random: &mut Random) -> Key {
    let n = key.public_key.len();
    let sources = random.permutation(n);
    let mut shuffled = key.clone();
    for (to, source) in sources.into_iter().enumerate() {
        let from = source - 1;
        // One sign always changes, so that R is never the identity.
        let is_negated = to == 0 || random.below(2) == 0;
        let signed = |entry: &str| if is_negated { negated(entry) } else { entry.to_owned() };
        for i in 0..n {
            shuffled.public_key[i][to] = signed(&key.public_key[i][from]);
            shuffled.private_key[to][i] = signed(&key.private_key[from][i]);
        }
    }
    shuffled
}

/// The shortest spelling that has the opposite value.
fn negated(entry: &str) -> String {
    let unsigned = entry.trim().strip_prefix('-').unwrap_or(entry);
    let spellings = [without_brackets(unsigned).to_owned(), unsigned.to_owned(), format!("-{entry}")];
    // A leading minus may belong to the first term alone, so each spelling is checked by its value.
    let shortest = spellings.into_iter().find(|spelling| are_opposite(spelling, entry));
    shortest.unwrap_or_else(|| format!("-({entry})"))
}

fn without_brackets(text: &str) -> &str {
    text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text)
}

fn are_opposite(first: &str, second: &str) -> bool {
    match (evaluate(first), evaluate(second)) {
        (Ok(a), Ok(b)) => (&a + &b).is_below(AGREEMENT_BITS),
        _ => false,
    }
}
