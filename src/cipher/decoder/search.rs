//! The complete decoder, by branch and bound: narrow the ranges, split one, and go on with each part.

use std::ops::ControlFlow;

use super::bounds::{Bounds, Infeasible};
use super::cone::Cone;
use super::{Equations, Work};
use crate::alphabet::Code;

/// In choosing a split, a range of this many codes counts for as much as a range of 1 in U.
/// It is large, so that the ranges of U are narrowed first.
const CODES_PER_UNIT_OF_U: f64 = 1000.0;

/// The work of one pass of propagation over a block of `n` codes.
fn propagation_cost(n: usize) -> usize {
    6 * n * n + 60 * n
}

/// The work of copying the bounds and the cone for a new branch.
fn branching_cost(n: usize) -> usize {
    400 + 30 * n
}

/// The work that the caller does on a candidate: it encrypts it, in wide arithmetic.
fn candidate_cost(n: usize) -> usize {
    400 * n * n
}

/// How a search ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    /// The caller has seen every solution.
    Complete,
    /// The caller asked to stop.
    Stopped,
    OutOfWork,
}

/// Calls `on_candidate` with every X that satisfies the equations, until it breaks or `work` is spent.
pub fn search(
    equations: &Equations<'_>,
    work: &mut Work,
    on_candidate: &mut dyn FnMut(&[Code]) -> ControlFlow<()>,
) -> Search {
    let n = equations.size();
    let mut bounds = Bounds::widest(n);
    if narrow(equations, &mut bounds, work).is_err() {
        return Search::Complete;
    }
    let mut cone = Cone::above_lowest_codes(equations, &bounds);
    // The search is depth first. `bounds` and `cone` are the current branch, and the others wait here.
    let mut pending = Vec::new();

    while !work.is_spent() {
        let is_feasible = narrow(equations, &mut bounds, work).is_ok();
        if is_feasible && bounds.total_width(n) == 0 {
            work.spend(candidate_cost(n));
            let candidate = bounds.x_low.map(|code| code as Code);
            if on_candidate(&candidate[..n]).is_break() {
                return Search::Stopped;
            }
        } else if is_feasible && cone.tighten(equations, &bounds, work).is_ok() {
            work.spend(branching_cost(n));
            let upper_part = split_off_upper_part(equations, &mut bounds);
            pending.push((upper_part, cone.clone()));
            continue;
        }

        // This branch is finished.
        match pending.pop() {
            Some(branch) => (bounds, cone) = branch,
            None => return Search::Complete,
        }
    }
    Search::OutOfWork
}

/// Propagates until a pass removes no more than an eighth of the ranges' total width.
///
/// A pass that leaves a single candidate is thus followed by another, which checks that candidate.
fn narrow(equations: &Equations<'_>, bounds: &mut Bounds, work: &mut Work) -> Result<(), Infeasible> {
    let n = equations.size();
    loop {
        let width_before = bounds.total_width(n);
        work.spend(propagation_cost(n));
        bounds.propagate(equations)?;
        let removed = width_before - bounds.total_width(n);
        if 8 * removed <= width_before {
            return Ok(());
        }
    }
}

/// Divides the range of one code in two. `bounds` keeps the lower part, and the upper part is returned.
fn split_off_upper_part(equations: &Equations<'_>, bounds: &mut Bounds) -> Bounds {
    let Split { index, last_lower_code } = choose_split(equations, bounds);
    let mut upper_part = bounds.clone();
    upper_part.x_low[index] = last_lower_code + 1;
    bounds.x_high[index] = last_lower_code;
    upper_part
}

/// Where to divide the range of X\[`index`\].
#[derive(Default)]
struct Split {
    index: usize,
    last_lower_code: usize,
}

/// Where T\[i\] is known, U\[i\] shrinks about e-fold with each code. The lowest code then accounts for most
/// of the range of U\[i\], and is split off alone. Once all such ranges are narrow, the widest range of codes
/// is halved.
fn choose_split(equations: &Equations<'_>, bounds: &Bounds) -> Split {
    let mut best = Split::default();
    let mut best_score = 0.0;
    let mut consider = |score: f64, split: Split| {
        if score > best_score {
            best = split;
            best_score = score;
        }
    };
    for index in 0..equations.size() {
        let low = bounds.x_low[index];
        let high = bounds.x_high[index];
        if low == high {
            continue;
        }
        if equations.is_known(index) {
            consider(bounds.u_high[index] - bounds.u_low[index], Split { index, last_lower_code: low });
        }
        let score = (high - low) as f64 / CODES_PER_UNIT_OF_U;
        consider(score, Split { index, last_lower_code: low.midpoint(high) });
    }
    best
}
