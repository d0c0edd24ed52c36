//! Counts the attack's work, in order to limit it and to cut it into slices.
//!
//! The attack is an `async` function that declares its work as it goes, and pauses whenever a slice is
//! used up. So it can be written straight through, and a page can still redraw or cancel while it runs.
//! No clock is read, so the slices and the result are the same on every platform.
//!
//! The unit of work is one multiplication of doubles, about a nanosecond. The amounts passed to
//! [`Budget::spend`] are rough operation counts.
//! Changing one moves the point at which a hard search gives up.

use std::cell::Cell;
use std::future::poll_fn;
use std::task::Poll;

/// The work of one multiplication of [`Real`](crate::real::Real)s.
pub const REAL_PRODUCT_WORK: usize = 250;
/// A few milliseconds.
const WORK_PER_SLICE: u64 = 3_000_000;

#[derive(Default)]
pub struct Budget {
    spent: Cell<u64>,
    spent_at_last_pause: Cell<u64>,
    /// What had been spent when the present search began.
    spent_before_search: Cell<u64>,
    allowance: Cell<u64>,
}

impl Budget {
    /// Begins a search, which takes up nothing new after this much `work`.
    pub fn allow(&self, work: u64) {
        self.spent_before_search.set(self.spent.get());
        self.allowance.set(work);
    }

    /// Of the present search's allowance.
    pub fn fraction_spent(&self) -> f64 {
        (self.spent.get() - self.spent_before_search.get()) as f64 / self.allowance.get() as f64
    }

    pub fn is_spent(&self) -> bool {
        self.fraction_spent() >= 1.0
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
