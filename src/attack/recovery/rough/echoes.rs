//! Starts that are already partly right, for block sizes where chance alone is too slow.
//!
//! When two neighbouring blocks have their largest code in the same place, C Z(k+1) = ±Z(k). Call
//! that an echo. C keeps angles, so true echoes agree with one another, and false ones seldom do.

use super::dense::{add_multiple, orthonormalise};
use super::{Shuffle, sort_descending};
use crate::attack::dot;
use crate::attack::recovery::case::Case;
use crate::key::Random;

/// Echoes that differ by more than this about an angle are not both true.
const TOLERANCE: f64 = 0.02;
const PAIRS_GROWN: usize = 600;
const CHORUSES_KEPT: usize = 24;

/// The claim that C `later` = `earlier`.
#[derive(Clone)]
pub struct Echo {
    pub later: Vec<f64>,
    pub earlier: Vec<f64>,
}

/// Sets of echoes that agree, the least likely to be chance first.
pub async fn choruses(case: &Case, shuffle: &Shuffle) -> Vec<Vec<Echo>> {
    let echoes = candidates(case, shuffle);
    let mut pairs = Vec::new();
    for (i, echo) in echoes.iter().enumerate() {
        for (j, other) in echoes[..i].iter().enumerate() {
            let (miss, _) = disagreement(std::slice::from_ref(other), echo);
            if miss < TOLERANCE {
                pairs.push((-miss, i * echoes.len() + j));
            }
        }
        case.pace.spend(i * (2 * case.size + 20)).await;
    }
    sort_descending(&mut pairs);
    let (mut grown, mut scores) = (Vec::new(), Vec::new());
    for &(_, pair) in pairs.iter().take(PAIRS_GROWN) {
        let (score, chorus) = grow(&echoes, pair / echoes.len(), pair % echoes.len(), case.size);
        case.pace.spend(chorus.len() * echoes.len() * (2 * case.size + 20)).await;
        scores.push((score, grown.len()));
        grown.push(chorus);
    }
    sort_descending(&mut scores);
    scores.iter().take(CHORUSES_KEPT).map(|&(_, index)| std::mem::take(&mut grown[index])).collect()
}

/// An orthogonal matrix that obeys the `chorus`, and is otherwise uniformly random.
pub fn start_from(chorus: &[Echo], n: usize, random: &mut Random) -> Vec<f64> {
    let mut basis = |side: fn(&Echo) -> &[f64]| {
        // The last direction is left to chance: it is only a sign, and errors pile up in it.
        let mut rows: Vec<f64> = chorus.iter().take(n - 1).flat_map(side).copied().collect();
        rows.resize_with(n * n, || random.uniform() + random.uniform() - 1.0);
        orthonormalise(&mut rows, n);
        rows
    };
    let (from, to) = (basis(|echo| &echo.later), basis(|echo| &echo.earlier));
    let mut c = vec![0.0; n * n];
    for (from, to) in from.chunks(n).zip(to.chunks(n)) {
        for (row, &factor) in c.chunks_mut(n).zip(to) {
            add_multiple(row, factor, from);
        }
    }
    c
}

/// Every pair of neighbours. Before block 1 stand the axes, and one of them is always echoed.
fn candidates(case: &Case, shuffle: &Shuffle) -> Vec<Echo> {
    let n = case.size;
    let z = |k: usize| {
        let mut z = vec![0.0; n];
        shuffle.undo(k, &case.samples[k - 1].direction, &mut z);
        z
    };
    let axes = (0..n).map(|i| Echo { later: z(1), earlier: (0..n).map(|j| f64::from(i == j)).collect() });
    axes.chain((1..case.samples.len()).map(|k| Echo { later: z(k + 1), earlier: z(k) })).collect()
}

/// The worst that `echo` misses an angle with the `chorus` by, and the sign that it needs for that.
fn disagreement(chorus: &[Echo], echo: &Echo) -> (f64, f64) {
    let (mut same, mut opposite) = (0.0_f64, 0.0_f64);
    for member in chorus {
        let (before, after) = (dot(&member.later, &echo.later), dot(&member.earlier, &echo.earlier));
        (same, opposite) = (same.max((before - after).abs()), opposite.max((before + after).abs()));
        // One that is nearly parallel to a member agrees for nothing, and adds nothing.
        if same.min(opposite) > TOLERANCE || before.abs() > 0.98 {
            return (1.0, 1.0);
        }
    }
    if same < opposite { (same, 1.0) } else { (opposite, -1.0) }
}

/// Adds the echo that agrees best, for as long as that is unlikely to be chance.
fn grow(echoes: &[Echo], first: usize, second: usize, n: usize) -> (f64, Vec<Echo>) {
    let (mut chorus, mut score) = (vec![echoes[first].clone()], 0.0);
    while chorus.len() < n {
        let choices = if chorus.len() == 1 { &echoes[second..=second] } else { echoes };
        let judged = choices.iter().map(|echo| (disagreement(&chorus, echo), echo));
        let Some(((miss, sign), echo)) = judged.min_by(|a, b| a.0.0.total_cmp(&b.0.0)) else { break };
        let surprise = -(chorus.len() as f64) * libm::log(3.0 * miss + 1e-9) - libm::log(echoes.len() as f64);
        if chorus.len() > 1 && surprise < 1.0 {
            break;
        }
        score += surprise;
        let earlier = echo.earlier.iter().map(|entry| sign * entry).collect();
        chorus.push(Echo { later: echo.later.clone(), earlier });
    }
    (score, chorus)
}
