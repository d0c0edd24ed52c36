//! From the leading blocks to the whole text, and to a key that gives every digit again.

mod confirm;
mod linear;
mod newton;
mod normal;

use newton::Newton;

use super::fault::RecoveryFault;
use super::lead::Lead;
use super::pace::WIDE;
use super::progress::{Method, Stage};
use super::reading::{Attempt, Blurred, Effort, Reader};
use super::rough::sort_descending;
use crate::attack::{Recovered, dot};
use crate::error::{Error, Fault};
use crate::real::{Matrix, Real};

/// Each pass reads blocks with higher codes than the last, so real texts need two or three.
const MOST_PASSES: usize = 16;
/// A pass ends after this many blocks that took its full effort in vain, or that no codes fit.
const PATIENCE: usize = 40;

pub async fn complete(lead: &mut Lead<'_>, method: Method) -> Result<Recovered, Error> {
    let (case, blocks) = (lead.case, lead.case.blocks.count());
    let mut newton = Newton::new(lead, method);
    // Early blocks are the cheapest to differentiate, and long ones give the most digits.
    let early = (1..=case.samples.len()).filter(|&k| lead.is_read(k)).take(case.size + 2);
    let mut helpful: Vec<usize> = early.collect();
    let mut unused: Vec<(f64, usize)> =
        (1..).zip(&case.samples).filter(|&(k, _)| lead.is_read(k)).map(|(k, y)| (y.length, k)).collect();
    lead.codes.resize(blocks * case.size, 0);
    let mut effort = Effort::Brief;
    for _ in 0..MOST_PASSES {
        newton.fit(lead, &helpful).await?;
        let read = read_rest(lead, &newton.c, effort).await?;
        let is_stuck = read.is_empty() && unused.is_empty();
        unused.extend(read);
        sort_descending(&mut unused);
        helpful = unused.drain(..).take(case.size).map(|(_, k)| k).collect();
        if lead.blocks_read() == blocks || (is_stuck && effort == Effort::Full) {
            break;
        }
        effort = if is_stuck { Effort::Full } else { Effort::Brief };
    }
    let read = lead.blocks_read();
    for block in 1..=blocks {
        if !case.blocks.block(block)?.is_complete {
            return Err(RecoveryFault::Rounded { read, blocks, block }.error().at_block(block));
        }
        case.pace.spend(300 * case.size).await;
    }
    if !newton.fit(lead, &helpful).await? {
        return Err(RecoveryFault::Inexact { read, blocks }.error());
    } else if let Some(block) = (1..=blocks).find(|&k| !lead.is_read(k)) {
        return Err(RecoveryFault::Unread { read, blocks, block }.error().at_block(block));
    }
    confirm::confirm(lead, &mut newton).await
}

/// Reads each block that `c` allows, and gives their lengths and numbers.
async fn read_rest(lead: &mut Lead<'_>, c: &Matrix, effort: Effort) -> Result<Vec<(f64, usize)>, Error> {
    let (case, n) = (lead.case, lead.case.size);
    let reader = Reader::new(lead.function);
    let (mut q, mut power, mut z) = (Matrix::identity(n), 0, vec![Real::ZERO; n]);
    let (mut read, mut failures) = (Vec::new(), 0);
    for k in 1..=case.blocks.count() {
        if lead.is_read(k) {
            continue;
        }
        q = if k == power + 1 { &q * c } else { &q * &c.power(k - power) };
        let products = 1 + 2 * (k - power).ilog2() as usize;
        power = k;
        let received = case.blocks.block(k)?;
        lead.shuffle.undo(k, &received.millionths(), &mut z);
        let rounding = 4.0 * received.rounding / received.length;
        let mut blur = k as f64 * lead.error + rounding;
        let mut doubles: Vec<f64> = q.entries().iter().map(Real::to_f64).collect();
        let mut t: Vec<f64> = q.apply(&z).iter().map(|t| t.to_f64() / 1e6).collect();
        // A weak block hides a low code from any fitted C, however good, but needs no C at all.
        if effort == Effort::Full && doubles.iter().all(|entry| (entry - libm::round(*entry)).abs() < 1e-15) {
            doubles = doubles.into_iter().map(libm::round).collect();
            let z: Vec<f64> = z.iter().map(|z| z.to_f64() / 1e6).collect();
            (t, blur) = (doubles.chunks(n).map(|row| dot(row, &z)).collect(), rounding);
        }
        let block = Blurred { q: &doubles, t: &t, length: received.length, blur };
        let (attempt, work) = reader.read(&block, effort, lead.block_mut(k));
        match attempt {
            Attempt::Read => read.push((received.length, k)),
            Attempt::Unclear if effort == Effort::Brief => {}
            _ => failures += 1,
        }
        case.enter(Stage::Reading, k as f64 / case.blocks.count() as f64);
        if k % 256 == 0 {
            lead.publish();
        }
        case.pace.spend(work + WIDE * n * n * (products * n + 2)).await;
        if failures > PATIENCE + read.len() || (effort == Effort::Full && read.len() >= n) {
            break;
        }
    }
    lead.publish();
    Ok(read)
}
