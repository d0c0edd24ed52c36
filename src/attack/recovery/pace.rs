//! Lets the attack be written straight through and still run in slices.
//!
//! The attack is an `async` function that declares its work as it goes. It pauses whenever a
//! slice is used up, so slices depend on no clock and are the same on every platform.

use std::cell::Cell;
use std::future::poll_fn;
use std::task::Poll;

/// Work is counted in multiplications of doubles. One of [`Real`](crate::real::Real)s costs this many.
pub const WIDE: usize = 250;
/// A few milliseconds, so that a page can cancel or redraw between slices.
const SLICE: u64 = 3_000_000;
/// No new candidate is taken up after this much work, which takes 3 to 6 s in wasm.
const ALLOWANCE: u64 = 4_000_000_000;

#[derive(Default)]
pub struct Pace {
    spent: Cell<u64>,
    last_pause: Cell<u64>,
}

impl Pace {
    pub fn fraction(&self) -> f64 {
        self.spent.get() as f64 / ALLOWANCE as f64
    }

    pub fn is_spent(&self) -> bool {
        self.spent.get() >= ALLOWANCE
    }

    /// Records `work`, and pauses if that ends the slice.
    pub fn spend(&self, work: usize) -> impl Future<Output = ()> {
        self.spent.set(self.spent.get() + work as u64);
        poll_fn(|_| {
            if self.spent.get() - self.last_pause.get() < SLICE {
                return Poll::Ready(());
            }
            self.last_pause.set(self.spent.get());
            Poll::Pending
        })
    }
}
