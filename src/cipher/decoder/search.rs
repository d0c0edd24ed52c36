//! The decoder that cannot miss: narrow the ranges, split one, and go on with each half.

use std::ops::ControlFlow;

use super::bounds::{Bounds, Empty};
use super::cone::Cone;
use super::{Equations, Work};
use crate::alphabet::Code;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Search {
    /// Every solution has been offered.
    Complete,
    Stopped,
    OutOfWork,
}

/// Offers every X that satisfies the equations, until `offer` breaks or `work` is spent.
pub fn search(
    equations: &Equations<'_>,
    work: &mut Work,
    offer: &mut dyn FnMut(&[Code]) -> ControlFlow<()>,
) -> Search {
    let n = equations.size();
    let mut bounds = Bounds::everything(n);
    if narrow(equations, &mut bounds, work).is_err() {
        return Search::Complete;
    }
    let mut cone = Cone::above_lowest_codes(equations, &bounds);
    let mut pending = Vec::new();
    loop {
        if work.is_spent() {
            return Search::OutOfWork;
        }
        if narrow(equations, &mut bounds, work).is_ok() {
            if bounds.doubt(n) == 0 {
                // The caller encrypts the candidate, in wide arithmetic.
                work.spend(400 * n * n);
                if offer(&bounds.low.map(|code| code as Code)[..n]).is_break() {
                    return Search::Stopped;
                }
            } else if cone.tighten(equations, &bounds, work).is_ok() {
                let (i, last) = split(equations, &bounds);
                let mut upper = bounds.clone();
                (bounds.high[i], upper.low[i]) = (last, last + 1);
                work.spend(400 + 30 * n);
                pending.push((upper, cone.clone()));
                continue;
            }
        }
        match pending.pop() {
            Some(next) => (bounds, cone) = next,
            None => return Search::Complete,
        }
    }
}

/// Propagates for as long as that helps much. A single candidate always gets a pass to itself.
fn narrow(equations: &Equations<'_>, bounds: &mut Bounds, work: &mut Work) -> Result<(), Empty> {
    let n = equations.size();
    loop {
        let before = bounds.doubt(n);
        work.spend(6 * n * n + 60 * n);
        bounds.propagate(equations)?;
        if 8 * bounds.doubt(n) >= 7 * before {
            return Ok(());
        }
    }
}

/// A position, and the last code of its lower part.
///
/// Where T\[i\] is not lost in its error, U\[i\] shrinks about e-fold with each code, so the lowest
/// code holds most of its range. Once every such U is pinned, the widest range of codes is halved.
fn split(equations: &Equations<'_>, bounds: &Bounds) -> (usize, usize) {
    let (mut best, mut choice) = (0.0, (0, 0));
    for i in (0..equations.size()).filter(|&i| bounds.low[i] < bounds.high[i]) {
        let (low, high) = (bounds.low[i], bounds.high[i]);
        let peel = if equations.is_known(i) { bounds.u_high[i] - bounds.u_low[i] } else { 0.0 };
        for (gain, last) in [(peel, low), ((high - low) as f64 / 1000.0, low.midpoint(high))] {
            if gain > best {
                (best, choice) = (gain, (i, last));
            }
        }
    }
    choice
}
