//! Counts the attack's work, in order to limit it and to cut it into slices.
//!
//! The attack is an `async` function that declares its work as it goes, and pauses whenever a slice is
//! used up. So it can be written straight through, and a page can still redraw or cancel while it runs.
//! No clock is read, so the slices and the result are the same on every platform.
//!
//! The unit of work is one multiplication of doubles. The amounts passed to [`Budget::spend`] are rough
//! operation counts. Changing one moves the point at which a hard search gives up.

use std::cell::Cell;
use std::future::poll_fn;
use std::task::Poll;

/// The work of one multiplication of [`Real`](crate::real::Real)s.
pub const REAL_PRODUCT_WORK: usize = 250;
/// A few milliseconds.
const WORK_PER_SLICE: u64 = 3_000_000;
/// No new candidate is taken up after this much work, which takes 3 to 6 s in wasm.
const MAX_WORK: u64 = 4_000_000_000;

#[derive(Default)]
pub struct Budget {
    spent: Cell<u64>,
    spent_at_last_pause: Cell<u64>,
}

impl Budget {
    pub fn fraction_spent(&self) -> f64 {
        self.spent.get() as f64 / MAX_WORK as f64
    }

    pub fn is_spent(&self) -> bool {
        self.spent.get() >= MAX_WORK
    }

    /// Records `work`, and pauses if that ends the slice.
    pub fn spend(&self, work: usize) -> impl Future<Output = ()> {
        self.spent.set(self.spent.get() + work as u64);
        poll_fn(|_| {
            if self.spent.get() - self.spent_at_last_pause.get() < WORK_PER_SLICE {
                return Poll::Ready(());
            }
            // This starts a new slice, so the next poll is ready.
            self.spent_at_last_pause.set(self.spent.get());
            Poll::Pending
        })
    }
}
