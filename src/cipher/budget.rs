//! Bounds the work that a ciphertext can waste on blocks that do not decrypt.

use super::Verdict;
use super::decoder::Work;

/// Counted in multiplications. One block gets at most half, which takes about a third of a second in wasm.
const FULL_RESERVE: usize = 200_000_000;
/// What every block gets for each of its codes, however many blocks have failed.
const ALLOWANCE_PER_CODE: usize = 6_000;

/// The work that is left for a ciphertext.
///
/// Only failures draw on the reserve, so the right key always has all of it, and
/// a wrong key wastes at most the reserve and the allowances.
pub struct Budget {
    reserve: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Self { reserve: FULL_RESERVE }
    }
}

impl Budget {
    /// Runs `attempt` on a block of `size` codes, and accounts for the work that it spends.
    ///
    /// It gets only half of the reserve, so that several hopeless blocks still leave enough for a hard one.
    pub fn run(&mut self, size: usize, attempt: impl FnOnce(&mut Work) -> Verdict) -> Verdict {
        let allowance = size * ALLOWANCE_PER_CODE;
        let granted = self.reserve / 2 + allowance;
        let mut work = Work(granted);
        let verdict = attempt(&mut work);
        let spent = granted - work.0;

        self.reserve += allowance;
        if verdict.is_read() {
            // A block that was read suggests the right key, so its work is added to the reserve.
            self.reserve += spent;
        } else {
            self.reserve -= spent;
        }
        self.reserve = self.reserve.min(FULL_RESERVE);
        verdict
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// What the next block is given, all of which it spends.
    fn spend_all(budget: &mut Budget, verdict: Verdict) -> usize {
        let mut given = 0;
        budget.run(16, |work| {
            given = std::mem::take(&mut work.0);
            verdict
        });
        given
    }

    #[test]
    fn failures_waste_at_most_the_reserve_and_their_allowances() {
        let mut budget = Budget::default();
        let wasted: usize = (0..1000).map(|_| spend_all(&mut budget, Verdict::Undecided)).sum();
        assert!(wasted <= FULL_RESERVE + 1000 * 16 * ALLOWANCE_PER_CODE);
        assert!(spend_all(&mut budget, Verdict::Undecided) >= 16 * ALLOWANCE_PER_CODE);
    }

    #[test]
    fn successes_restore_the_reserve() {
        let mut budget = Budget { reserve: 0 };
        let last = (0..20).map(|_| spend_all(&mut budget, Verdict::Exact)).max();
        assert_eq!(last, Some(FULL_RESERVE / 2 + 16 * ALLOWANCE_PER_CODE));
    }
}
