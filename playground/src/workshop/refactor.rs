//! Another pair of keys with the very same C: A·R and Rᵀ·B, for an orthogonal R.
//!
//! R is applied to the entries as written. The polar factor of A·R is that of A, times R.

use orthocipher::internals::{Random, evaluate, evaluate_matrix};
use orthocipher::{Error, Key};

use super::{Rows, rows_of};
use crate::exact::{Exact, guess, product, recognise_all};

/// Each rotation lengthens the entries; past this only signs and order are changed.
const LONGEST_ENTRY: usize = 9;

pub fn factor_again(key: &Key, seed: &str) -> Result<Key, Error> {
    key.evaluate()?;
    let mut random = Random::new(seed);
    let base = rotated(key, &mut random).filter(|key| key.evaluate().is_ok()).unwrap_or_else(|| key.clone());
    let order = random.permutation(key.public_key.len());
    let (mut public_key, mut private_key) = (base.public_key.clone(), base.private_key.clone());
    for (to, from) in order.iter().map(|from| from - 1).enumerate() {
        // One sign always changes, so that R is never the identity.
        let flip = to == 0 || random.below(2) == 0;
        let moved = |entry: &String| if flip { negated(entry) } else { entry.clone() };
        for (row, old) in public_key.iter_mut().zip(&base.public_key) {
            row[to] = moved(&old[from]);
        }
        private_key[to] = base.private_key[from].iter().map(moved).collect();
    }
    let factored = Key { public_key, private_key, ..base };
    factored.evaluate()?;
    Ok(factored)
}

/// With R the 3-4-5 rotation of one plane, if the entries stay short and exact.
fn rotated(key: &Key, random: &mut Random) -> Option<Key> {
    let n = key.public_key.len();
    let exact = |rows: &Rows| recognise_all(evaluate_matrix(rows).ok()?.entries());
    let axes = random.permutation(n);
    let (i, j) = (axes[0] - 1, axes[1] - 1);
    let rotation = |sin: f64| {
        let mut entries: Vec<_> = (0..n * n).map(|at| Exact::integer((at / n == at % n).into())).collect();
        for (at, entry) in [(i * n + i, 0.6), (i * n + j, -sin), (j * n + i, sin), (j * n + j, 0.6)] {
            entries[at] = guess(entry)?;
        }
        Some(entries)
    };
    let public_key = rows_of(&product(&exact(&key.public_key)?, &rotation(0.8)?, n)?, n);
    let private_key = rows_of(&product(&rotation(-0.8)?, &exact(&key.private_key)?, n)?, n);
    let mut entries = public_key.iter().chain(&private_key).flatten();
    let short = entries.all(|entry| entry.chars().count() <= LONGEST_ENTRY);
    short.then(|| Key { public_key, private_key, ..key.clone() })
}

/// The shortest spelling that has the opposite value.
fn negated(entry: &str) -> String {
    let opposite = evaluate(entry).map(|value| -&value);
    let bare = entry.trim().strip_prefix('-').unwrap_or(entry);
    let unwrapped = bare.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(bare);
    let is_opposite = |text: &String| matches!((evaluate(text), &opposite), (Ok(value), Ok(opposite)) if (&value - opposite).is_below(560));
    let spellings = [unwrapped.into(), bare.into(), format!("-{entry}")];
    spellings.into_iter().find(is_opposite).unwrap_or_else(|| format!("-({entry})"))
}
