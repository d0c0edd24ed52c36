//! Step 5: writes the key out and encrypts the text with it. Nothing less counts as success.

use super::candidate::Candidate;
use super::fault::RecoveryFault;
use super::pace::WIDE;
use super::permutations::list;
use super::progress::Stage;
use super::refining::Newton;
use crate::attack::Recovered;
use crate::attack::blocks::Block;
use crate::attack::found::write_key;
use crate::cipher::{Cipher, text_of};
use crate::error::{Error, Fault};

/// A block that comes out a last digit wrong joins the fit. The rounds grow as the logarithm of the text.
const MAX_ROUNDS: usize = 100;
/// Each adds wide equations to every later fit, and a few mend most of the others.
const STRAYS_PER_ROUND: usize = 6;

pub async fn confirm(candidate: &mut Candidate<'_>, newton: &mut Newton) -> Result<Recovered, Error> {
    let (case, n, blocks) = (candidate.case, candidate.case.size, candidate.case.blocks.count());
    let text = text_of(&candidate.codes, n)?;
    // The highest code's digits, those of the power, and 6 + 3 + 9 for the decimals, U and the margin.
    let highest = usize::from(candidate.codes.iter().copied().max().unwrap_or(1));
    let places = highest * 435 / 1000 + blocks.ilog10() as usize + 19;
    // Each round goes on from where the last stopped, so that early blocks are not checked over and over.
    let mut k = 0;
    for _ in 0..MAX_ROUNDS {
        let key = write_key(&newton.c, places, &list(&candidate.permutation), candidate.function);
        let mut cipher = Cipher::new(&key)?;
        case.pace.spend(WIDE * (2000 + 50 * n * n + 10 * n * n * n)).await;
        let mut strays = Vec::new();
        for checked in 0..blocks {
            case.enter(Stage::Checking, checked as f64 / blocks as f64);
            k = k % blocks + 1;
            let line = cipher.encrypt_from(k, &text.as_bytes()[(k - 1) * n..text.len().min(k * n)]);
            if line != case.blocks.line(k) && Block::parse(&line, k)?.numbers != case.blocks.block(k)?.numbers
            {
                strays.push(k);
            }
            case.pace.spend(200 * n * n).await;
            if strays.len() == STRAYS_PER_ROUND {
                break;
            }
        }
        if strays.is_empty() {
            return Ok(Recovered { key, text });
        } else if newton.is_fixed()
            || strays.iter().all(|&k| newton.has(k))
            || !newton.fit(candidate, &strays).await?
        {
            break;
        }
    }
    Err(RecoveryFault::Inexact { read: blocks, blocks }.error())
}
