//! The decoder that cannot miss: narrow the ranges, split one, and go on with each half.

use std::ops::ControlFlow;

use super::bounds::{Bounds, Empty};
use super::{Equations, slabs};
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
    work: usize,
    offer: &mut dyn FnMut(&[Code]) -> ControlFlow<()>,
) -> Search {
    let n = equations.size();
    let mut searcher = Searcher { equations, spent: 0 };
    let mut pending = vec![Bounds::everything(n)];
    while let Some(mut bounds) = pending.pop() {
        if searcher.spent > work {
            return Search::OutOfWork;
        }
        if searcher.narrow(&mut bounds).is_err() {
            continue;
        }
        if let Some((i, last)) = split(equations, &bounds) {
            let mut upper = bounds.clone();
            (bounds.high[i], upper.low[i]) = (last, last + 1);
            pending.extend([upper, bounds]);
        } else {
            searcher.spent += 200 * n * n;
            if offer(&bounds.low.map(|code| code as Code)[..n]).is_break() {
                return Search::Stopped;
            }
        }
    }
    Search::Complete
}

struct Searcher<'a> {
    equations: &'a Equations<'a>,
    spent: usize,
}

impl Searcher<'_> {
    /// Repeats the cheap step, then the costly one, for as long as either helps.
    fn narrow(&mut self, bounds: &mut Bounds) -> Result<(), Empty> {
        let n = self.equations.size();
        loop {
            let before = bounds.doubt(n);
            self.spent += 8 * n * n + 100;
            bounds.propagate(self.equations)?;
            if before == 0 {
                return Ok(());
            } else if bounds.doubt(n) == before {
                self.spent += 6 * n * n * n + 1000;
                slabs::narrow(self.equations, bounds)?;
                if bounds.doubt(n) == before {
                    return Ok(());
                }
            }
        }
    }
}

/// The position whose slab is thickest, and the last code of its lower half.
fn split(equations: &Equations<'_>, bounds: &Bounds) -> Option<(usize, usize)> {
    let open = (0..equations.size()).filter(|&i| bounds.low[i] < bounds.high[i]);
    let choices = open.map(|i| {
        let (slab, span) = (slabs::slab(equations, bounds, i), bounds.high[i] - bounds.low[i]);
        let is_curved = slab.radius > 0.05 && slab.bend > bounds.low[i];
        let last = if is_curved { slab.bend } else { bounds.low[i] + span / 2 };
        (slab.radius + span as f64 / 1000.0, i, last)
    });
    choices.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, i, last)| (i, last))
}
