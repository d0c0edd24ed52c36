//! Step 5: writes the key out and encrypts the text with it. Nothing less counts as success.

use super::budget::REAL_PRODUCT_WORK;
use super::candidate::Candidate;
use super::context::Context;
use super::fault::RecoveryFault;
use super::permutations::to_list;
use super::progress::Stage;
use super::refining::Refiner;
use crate::attack::Recovered;
use crate::attack::blocks::Block;
use crate::attack::found::write_key;
use crate::cipher::{Cipher, text_of};
use crate::error::{Error, Fault};
use crate::key::Key;

/// The number of rounds needed grows as the logarithm of the text's length, so no text comes near this.
const MAX_ROUNDS: usize = 100;
/// The digits of e^1000. This is 1000 log₁₀ e, rounded up.
const DIGITS_PER_THOUSAND_CODES: usize = 435;
/// 6 for the decimals of the ciphertext, 3 for the size of U, and 10 as a margin.
const EXTRA_PLACES: usize = 6 + 3 + 10;

/// The key and the text of a `candidate` that has read every block, if they give the ciphertext again.
///
/// Blocks whose last digit comes out wrong are added to the fit, and the check is repeated.
pub async fn confirm(candidate: &mut Candidate<'_>, refiner: &mut Refiner) -> Result<Recovered, Error> {
    let context = candidate.context;
    let text = text_of(&candidate.codes, context.size)?;
    let places = decimal_places(candidate);
    let max_mismatches = refiner.batches().mismatches;
    let mut last_checked = 0;
    for _ in 0..MAX_ROUNDS {
        let key = write_key(refiner.c(), places, &to_list(&candidate.permutation), candidate.function);
        let mismatches = find_mismatches(context, &key, &text, last_checked, max_mismatches).await?;
        let Some(&last_mismatch) = mismatches.last() else {
            return Ok(Recovered { key, text });
        };
        let can_improve = mismatches.iter().any(|&k| refiner.can_learn_from(k));
        if !can_improve || !refiner.fit(candidate, &mismatches).await? {
            break;
        }
        // The next round goes on from where this one stopped, so early blocks are not checked over and over.
        if mismatches.len() == max_mismatches {
            last_checked = last_mismatch;
        }
    }
    let blocks = context.blocks.count();
    Err(RecoveryFault::Inexact { read: blocks, blocks }.error())
}

/// How many decimals of C it takes to give every digit of this ciphertext.
fn decimal_places(candidate: &Candidate<'_>) -> usize {
    let highest_code = usize::from(candidate.codes.iter().copied().max().unwrap_or(1));
    let for_highest_code = highest_code * DIGITS_PER_THOUSAND_CODES / 1000;
    let for_highest_power = candidate.context.blocks.count().ilog10() as usize;
    for_highest_code + for_highest_power + EXTRA_PLACES
}

/// The first blocks that `key` does not encrypt as received. The search starts after block
/// `last_checked`, and wraps round.
async fn find_mismatches(
    context: &Context,
    key: &Key,
    text: &str,
    last_checked: usize,
    max_mismatches: usize,
) -> Result<Vec<usize>, Error> {
    let n = context.size;
    let blocks = context.blocks.count();
    let mut cipher = Cipher::new(key)?;
    context.budget.spend(REAL_PRODUCT_WORK * (2000 + 50 * n * n + 10 * n * n * n)).await;

    let mut mismatches = Vec::new();
    for checked in 0..blocks {
        context.report(Stage::Checking, checked as f64 / blocks as f64);
        let k = (last_checked + checked) % blocks + 1;
        let bytes = &text.as_bytes()[(k - 1) * n..text.len().min(k * n)];
        if !is_as_received(context, &cipher.encrypt_from(k, bytes), k)? {
            mismatches.push(k);
        }
        context.budget.spend(context.wide_block_work(1)).await;
        if mismatches.len() == max_mismatches {
            break;
        }
    }
    Ok(mismatches)
}

/// Whether `line` has the numbers of block `k`, however those were written.
fn is_as_received(context: &Context, line: &str, k: usize) -> Result<bool, Error> {
    if line == context.blocks.line(k) {
        return Ok(true);
    }
    Ok(Block::parse(line, k)?.numbers == context.blocks.block(k)?.numbers)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_true_text_is_confirmed_only_with_every_digit_of_the_key() {
        let truth = Truth::new(4, 80).knowing(80);
        let mut candidate = truth.candidate(1e-12);
        let mut unrefined = Refiner::Exact(candidate.wide_c());
        assert_eq!(block_on(confirm(&mut candidate, &mut unrefined)).unwrap_err().code(), "no-match");

        let mut refiner = Refiner::newton(&candidate);
        assert_eq!(block_on(confirm(&mut candidate, &mut refiner)).unwrap().text, truth.text);
    }
}
