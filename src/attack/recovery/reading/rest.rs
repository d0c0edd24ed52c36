//! From the leading blocks to the whole text, and to a key that gives every digit again.

use super::block::{Attempt, Blurred, Effort, Reader};
use crate::attack::recovery::candidate::Candidate;
use crate::attack::recovery::confirm::confirm;
use crate::attack::recovery::fault::RecoveryFault;
use crate::attack::recovery::pace::WIDE;
use crate::attack::recovery::permutations::undo;
use crate::attack::recovery::progress::{Method, Stage};
use crate::attack::recovery::refining::Newton;
use crate::attack::{Recovered, dot};
use crate::error::{Error, Fault};
use crate::real::{Matrix, Real};
use crate::sorting::sort_descending;

/// Each pass reads blocks with higher codes than the last, so real texts need two or three.
const MAX_PASSES: usize = 16;
/// A pass ends after this many blocks that took its full effort in vain, or that no codes fit.
const PATIENCE: usize = 40;
/// A report copies the text, so it is not made for every block.
const BLOCKS_PER_REPORT: usize = 256;
/// An entry this near a whole number is one, as far as doubles can tell.
const WHOLE: f64 = 1e-15;

pub async fn complete(candidate: &mut Candidate<'_>, method: Method) -> Result<Recovered, Error> {
    let (case, blocks) = (candidate.case, candidate.case.blocks.count());
    let mut newton = Newton::new(candidate, method);
    // Early blocks are the cheapest to differentiate, and long ones give the most digits.
    let early = (1..=case.samples.len()).filter(|&k| candidate.is_read(k)).take(case.size + 2);
    let mut helpful: Vec<usize> = early.collect();
    let mut unused: Vec<(f64, usize)> =
        (1..).zip(&case.samples).filter(|&(k, _)| candidate.is_read(k)).map(|(k, y)| (y.length, k)).collect();
    candidate.codes.resize(blocks * case.size, 0);
    let mut effort = Effort::Brief;
    for _ in 0..MAX_PASSES {
        newton.fit(candidate, &helpful).await?;
        let read = read_rest(candidate, &newton.c, effort).await?;
        let is_stuck = read.is_empty() && unused.is_empty();
        unused.extend(read);
        sort_descending(&mut unused);
        helpful = unused.drain(..).take(case.size).map(|(_, k)| k).collect();
        if candidate.blocks_read() == blocks || (is_stuck && effort == Effort::Full) {
            break;
        }
        effort = if is_stuck { Effort::Full } else { Effort::Brief };
    }
    let read = candidate.blocks_read();
    for block in 1..=blocks {
        if !case.blocks.block(block)?.is_complete {
            return Err(RecoveryFault::Rounded { read, blocks, block }.error().at_block(block));
        }
        case.pace.spend(300 * case.size).await;
    }
    if !newton.fit(candidate, &helpful).await? {
        return Err(RecoveryFault::Inexact { read, blocks }.error());
    } else if let Some(block) = (1..=blocks).find(|&k| !candidate.is_read(k)) {
        return Err(RecoveryFault::Unread { read, blocks, block }.error().at_block(block));
    }
    confirm(candidate, &mut newton).await
}

/// Reads each block that `c` allows, and gives their lengths and numbers.
async fn read_rest(
    candidate: &mut Candidate<'_>,
    c: &Matrix,
    effort: Effort,
) -> Result<Vec<(f64, usize)>, Error> {
    let (case, n) = (candidate.case, candidate.case.size);
    let reader = Reader::new(candidate.function);
    let (mut q, mut power, mut z) = (Matrix::identity(n), 0, vec![Real::ZERO; n]);
    let (mut read, mut failures) = (Vec::new(), 0);
    for k in 1..=case.blocks.count() {
        if candidate.is_read(k) {
            continue;
        }
        q = if k == power + 1 { &q * c } else { &q * &c.power(k - power) };
        let products = 1 + 2 * (k - power).ilog2() as usize;
        power = k;
        let received = case.blocks.block(k)?;
        undo(&candidate.permutation, k, &received.millionths(), &mut z);
        let rounding = 4.0 * received.rounding / received.length;
        let mut blur = k as f64 * candidate.error + rounding;
        let mut doubles: Vec<f64> = q.entries().iter().map(Real::to_f64).collect();
        let mut t: Vec<f64> = q.apply(&z).iter().map(|t| t.to_f64() / 1e6).collect();
        // A weak block hides a low code from any fitted C, however good, but needs no C at all.
        if effort == Effort::Full && doubles.iter().all(|entry| (entry - libm::round(*entry)).abs() < WHOLE) {
            doubles = doubles.into_iter().map(libm::round).collect();
            let z: Vec<f64> = z.iter().map(|z| z.to_f64() / 1e6).collect();
            (t, blur) = (doubles.chunks(n).map(|row| dot(row, &z)).collect(), rounding);
        }
        let block = Blurred { q: &doubles, t: &t, length: received.length, blur };
        let (attempt, work) = reader.read(&block, effort, candidate.block_mut(k));
        match attempt {
            Attempt::Read => read.push((received.length, k)),
            Attempt::Unclear if effort == Effort::Brief => {}
            _ => failures += 1,
        }
        case.enter(Stage::Reading, k as f64 / case.blocks.count() as f64);
        if k % BLOCKS_PER_REPORT == 0 {
            candidate.publish();
        }
        case.pace.spend(work + WIDE * n * n * (products * n + 2)).await;
        if failures > PATIENCE + read.len() || (effort == Effort::Full && read.len() >= n) {
            break;
        }
    }
    candidate.publish();
    Ok(read)
}
