//! Finds the key and the text from ciphertext alone, or with the help of a known beginning.
//!
//! The modules are the steps of docs/attacks.md, and [`plan`] runs them:
//!
//! 1. [`ranking`] orders the permutations, with the help of [`clustering`].
//! 2. [`well_known`] tries a few famous matrices, such as the paper's.
//! 3. [`fitting`] finds a few digits of C.
//! 4. [`reading`] and [`refining`] alternate: digits of C read blocks, and blocks give digits.
//! 5. [`equivalent_keys`] chooses among texts that fit equally, and [`confirm`] encrypts again.
//!
//! [`evaluation`] takes each [`candidate`] key through steps 4 and 5.

mod candidate;
mod case;
mod clustering;
mod confirm;
mod equivalent_keys;
mod evaluation;
mod fault;
mod fitting;
mod pace;
mod permutations;
mod plan;
mod progress;
mod ranking;
mod reading;
mod refining;
mod shortlist;
mod well_known;

use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

use case::Case;
pub use progress::{Estimate, Method, Outcome, RecoveryReport, Stage};
pub use ranking::LARGEST_SIZE;

use super::Recovered;
use crate::error::Error;

type Found = Result<(Recovered, Method), Error>;

/// A recovery under way. It is deterministic, and ends after a bounded number of steps.
pub struct Recovery {
    case: Rc<Case>,
    task: Pin<Box<dyn Future<Output = Found>>>,
    found: Option<Found>,
}

impl Recovery {
    /// The ciphertext-only attack.
    pub fn new(ciphertext: &str) -> Result<Self, Error> {
        Case::new(ciphertext).map(Self::start)
    }

    /// The known-plaintext attack, on a text that starts with `beginning`.
    pub fn with_known_text(ciphertext: &str, beginning: &str) -> Result<Self, Error> {
        Case::new(ciphertext)?.knowing(beginning).map(Self::start)
    }

    fn start(case: Case) -> Self {
        let case = Rc::new(case);
        let shared = Rc::clone(&case);
        Self { case, task: Box::pin(async move { plan::run(&shared).await }), found: None }
    }

    /// Works for about a hundredth of a second. False once there is nothing left to do.
    pub fn step(&mut self) -> bool {
        if self.found.is_none()
            && let Poll::Ready(found) = self.task.as_mut().poll(&mut Context::from_waker(Waker::noop()))
        {
            self.found = Some(found);
            self.case.enter(Stage::Done, 1.0);
        }
        self.found.is_none()
    }

    pub fn progress(&self) -> RecoveryReport {
        let outcome = self.found.clone().map(|found| match found {
            Ok((Recovered { key, text }, method)) => Outcome::Recovered { key, text, method },
            Err(error) => Outcome::Failed { error },
        });
        RecoveryReport { outcome, ..self.case.progress.borrow().clone() }
    }

    /// Runs to the end.
    pub fn finish(mut self) -> Result<Recovered, Error> {
        loop {
            if let Some(found) = self.found {
                return found.map(|(recovered, _)| recovered);
            }
            self.step();
        }
    }
}

/// Finds the key and reads the message, from `ciphertext` alone.
///
/// It succeeds only when the key encrypts the text to the ciphertext again, digit for digit.
/// The work is bounded, and the same ciphertext always gives the same answer.
/// Under some keys, such as the paper's, the same numbers also spell the letters in another order
/// under another key. The text most like English is then given.
///
/// ```
/// let text = "No key is needed to read this: the largest letter of each block gives the game away.";
/// let ciphertext = orthocipher::encrypt(text, &orthocipher::random_key(4, "a secret")?)?;
///
/// let recovered = orthocipher::recover(&ciphertext)?;
/// assert_eq!(recovered.text, text);
/// assert_eq!(orthocipher::encrypt(text, &recovered.key)?, ciphertext);
/// # Ok::<(), orthocipher::Error>(())
/// ```
///
/// # Errors
///
/// If the ciphertext cannot be read, or no key is found. The message then says what was learnt,
/// and the code what would help: `needs-text`, `needs-smaller-blocks` or `needs-digits`.
/// Numbers that no key gives exactly are `no-match`.
pub fn recover(ciphertext: &str) -> Result<Recovered, Error> {
    Recovery::new(ciphertext)?.finish()
}
