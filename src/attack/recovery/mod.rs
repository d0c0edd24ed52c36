//! Finds the key and the text from ciphertext alone, or with the help of a known beginning.
//!
//! Block k has the codes X, and is encrypted as U = C^k X, T = f(X) U entry by entry, Y = C^−k T and R = P^k Y.
//! Z(k) is that Y, scaled to length 1. The largest code dwarfs the others in T, so Z(k) is
//! nearly a row of ±C^k. The whole attack rests on that, and docs/attacks.md describes it.
//!
//! # The steps
//!
//! There are three ways to P and the first digits of C. [`plan`] tries each that the text allows.
//!
//! - [`known`] needs a long known beginning, and [`spectral`] a long text. Both work at every block size.
//! - Blocks of up to 8 need far less text, and take steps 1 to 3.
//!
//! 1. [`ranking`] orders the permutations, with the help of [`clustering`].
//! 2. [`well_known`] tries a few famous matrices, such as the paper's.
//! 3. [`fitting`] finds a few digits of C.
//!
//! All three ways then end alike.
//!
//! 4. [`reading`] and [`refining`] alternate: digits of C read blocks, and blocks give digits.
//!    [`equivalent_keys`] chooses among texts that fit equally well.
//! 5. [`confirm`] encrypts the text again.
//!
//! # The modules
//!
//! Each uses only those listed before it.
//!
//! | Layer | Modules |
//! | --- | --- |
//! | Bookkeeping | [`budget`], [`spectrum`], [`progress`], [`needs`], [`permutations`], [`fault`] |
//! | Linear algebra | [`dense`], [`eigenspaces`], [`least_squares`], [`linearisation`] |
//! | The search for a large P | [`cycles`], [`tabu`] |
//! | What the steps share | [`context`] (the ciphertext), [`candidate`] (one guess at the key) |
//! | The three ways | [`known`]; [`spectral`]; [`clustering`], [`ranking`], [`fitting`] |
//! | Steps 4 and 5 | [`reading`], [`equivalent_keys`], [`refining`], [`confirm`] |
//! | Taking a candidate through steps 4 and 5 | [`completion`], [`shortlist`], [`evaluation`] |
//! | Choosing candidates, and step 2 | [`well_known`], [`plan`] |
//!
//! Start reading at [`plan::run`]. The steps are `async` only so that they can pause: see [`budget`].

mod budget;
mod candidate;
mod clustering;
mod completion;
mod confirm;
mod context;
mod cycles;
mod dense;
mod eigenspaces;
mod equivalent_keys;
mod evaluation;
mod fault;
mod fitting;
mod known;
mod least_squares;
mod linearisation;
mod needs;
mod permutations;
mod plan;
mod progress;
mod ranking;
mod reading;
mod refining;
mod shortlist;
mod spectral;
mod spectrum;
mod tabu;
#[cfg(test)]
mod truth;
mod well_known;

use std::pin::Pin;
use std::rc::Rc;
use std::task::{self, Poll, Waker};

use context::Context;
pub use needs::{Needs, needs};
pub use progress::{Estimate, Method, Outcome, RecoveryReport, Stage};

use super::Recovered;
use crate::error::Error;

type RecoveryResult = Result<(Recovered, Method), Error>;

/// A recovery under way. It is deterministic, and ends after a bounded number of steps.
pub struct Recovery {
    context: Rc<Context>,
    task: Pin<Box<dyn Future<Output = RecoveryResult>>>,
    result: Option<RecoveryResult>,
}

impl Recovery {
    /// The ciphertext-only attack.
    pub fn new(ciphertext: &str) -> Result<Self, Error> {
        Context::new(ciphertext).map(Self::start)
    }

    /// The known-plaintext attack, on a text that starts with `beginning`.
    pub fn with_known_text(ciphertext: &str, beginning: &str) -> Result<Self, Error> {
        Context::new(ciphertext)?.with_known_text(beginning).map(Self::start)
    }

    fn start(context: Context) -> Self {
        let context = Rc::new(context);
        let shared = Rc::clone(&context);
        Self { context, task: Box::pin(async move { plan::run(&shared).await }), result: None }
    }

    /// Works for about a hundredth of a second. False once there is nothing left to do.
    pub fn step(&mut self) -> bool {
        if self.result.is_none()
            && let Poll::Ready(result) =
                self.task.as_mut().poll(&mut task::Context::from_waker(Waker::noop()))
        {
            self.result = Some(result);
            self.context.report(Stage::Done, 1.0);
        }
        self.result.is_none()
    }

    pub fn progress(&self) -> RecoveryReport {
        let outcome = self.result.clone().map(|result| match result {
            Ok((Recovered { key, text }, method)) => Outcome::Recovered { key, text, method },
            Err(error) => Outcome::Failed { error },
        });
        RecoveryReport { outcome, ..self.context.progress.borrow().clone() }
    }

    /// Runs to the end.
    pub fn finish(mut self) -> Result<Recovered, Error> {
        loop {
            if let Some(result) = self.result {
                return result.map(|(recovered, _)| recovered);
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
/// If the ciphertext cannot be read, or no key is found. The message then says what was learnt and what
/// would help. The code is `needs-digits` or `needs-text`, or `needs-smaller-blocks` for blocks above 8.
/// Numbers that no key gives exactly are `no-match`.
pub fn recover(ciphertext: &str) -> Result<Recovered, Error> {
    Recovery::new(ciphertext)?.finish()
}

/// The same as [`recover`], for a message whose `beginning` is known. That needs far less text.
///
/// ```
/// let text = "Dear Ada, the lamp will be dark on Thursday.";
/// let ciphertext = orthocipher::encrypt(text, &orthocipher::random_key(4, "a secret")?)?;
///
/// let recovered = orthocipher::recover_with_beginning(&ciphertext, "Dear Ada, the lamp")?;
/// assert_eq!(recovered.text, text);
/// # Ok::<(), orthocipher::Error>(())
/// ```
///
/// # Errors
///
/// Those of [`recover`], and `known-text` if the beginning is under one block or cannot be the message's.
pub fn recover_with_beginning(ciphertext: &str, beginning: &str) -> Result<Recovered, Error> {
    Recovery::with_known_text(ciphertext, beginning)?.finish()
}
