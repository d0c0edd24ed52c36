//! Decrypts a whole ciphertext, a block at a time, in bounded work.

use super::block::{Scratch, Terms};
use super::budget::Budget;
use super::{Cipher, Verdict, text_of};
use crate::alphabet::Code;
use crate::error::{Error, Fault};
use crate::key::Key;
use crate::message::{Message, message};
use crate::notation::{Ciphertext, Numeral, read_ciphertext};

#[derive(Debug)]
enum BlockFault {
    NoMatch(usize),
    NeedsDigits(usize),
    Undecided(usize),
}

impl Fault for BlockFault {
    fn code(&self) -> &'static str {
        match self {
            Self::NoMatch(_) | Self::Undecided(_) => "no-match",
            Self::NeedsDigits(_) => "needs-digits",
        }
    }

    fn message(self) -> Message {
        match self {
            Self::NoMatch(block) => message!(block::no_match, block),
            Self::NeedsDigits(block) => message!(block::needs_digits, block),
            Self::Undecided(block) => message!(block::undecided, block),
        }
    }
}

/// A decryption under way.
pub struct Decryption<'a> {
    ciphertext: Ciphertext<'a>,
    /// Where the next block's line starts.
    position: usize,
    own_form_may_be_doubles: bool,
    budget: Budget,
    scratch: Box<Scratch>,
    verdicts: Vec<Verdict>,
    /// Zero where a block was not read.
    codes: Vec<Code>,
}

impl<'a> Decryption<'a> {
    pub fn new(ciphertext: Ciphertext<'a>) -> Self {
        let own_form_may_be_doubles = own_form_may_be_doubles(ciphertext.as_str());
        Self {
            verdicts: Vec::with_capacity(ciphertext.blocks()),
            codes: vec![0; ciphertext.blocks() * ciphertext.size()],
            ciphertext,
            position: 0,
            own_form_may_be_doubles,
            budget: Budget::default(),
            scratch: Box::default(),
        }
    }

    /// Starts after the first blocks, which the same key has already read exactly as `codes`.
    pub fn after(ciphertext: Ciphertext<'a>, codes: &[Code]) -> Self {
        let (count, mut decryption) = (codes.len() / ciphertext.size(), Self::new(ciphertext));
        decryption.position =
            decryption.ciphertext.as_str().lines().take(count).map(|line| line.len() + 1).sum();
        decryption.verdicts.resize(count, Verdict::Exact);
        decryption.codes[..codes.len()].copy_from_slice(codes);
        decryption
    }

    /// Decrypts the next block, if one is left.
    pub fn step(&mut self, cipher: &mut Cipher) -> Option<Verdict> {
        let line = self.ciphertext.as_str().get(self.position..)?.lines().next()?;
        self.position += line.len() + 1;
        let (done, n) = (self.verdicts.len(), cipher.size());
        let x = &mut self.codes[done * n..][..n];
        let verdict = self.budget.lend(n, |work| {
            let terms = &mut Terms { own_form_may_be_doubles: self.own_form_may_be_doubles, work };
            cipher.decrypt_block(done + 1, line, terms, &mut self.scratch, x)
        });
        self.verdicts.push(verdict);
        Some(verdict)
    }

    /// One for each step so far.
    pub fn verdicts(&self) -> &[Verdict] {
        &self.verdicts
    }

    /// The codes of every block, with zeros where a block was not read.
    pub fn codes(&self) -> &[Code] {
        &self.codes
    }

    /// The whole text, or the first thing wrong with it.
    pub fn text(&self) -> Result<String, Error> {
        let refuse =
            |fault: fn(usize) -> BlockFault, index: usize| fault(index + 1).error().at_block(index + 1);
        for (index, verdict) in self.verdicts.iter().enumerate() {
            match verdict {
                Verdict::Exact | Verdict::Approximate => {}
                Verdict::NoMatch => return Err(refuse(BlockFault::NoMatch, index)),
                Verdict::NeedsDigits => return Err(refuse(BlockFault::NeedsDigits, index)),
                Verdict::Undecided => return Err(refuse(BlockFault::Undecided, index)),
            }
        }
        text_of(&self.codes, self.ciphertext.size())
    }
}

/// One number beyond a double shows that the rest are exact too, so that a changed
/// last digit is reported and not excused as a double's error.
fn own_form_may_be_doubles(lines: &str) -> bool {
    lines
        .lines()
        .flat_map(Numeral::in_line)
        .all(|numeral| !numeral.is_own_form() || numeral.could_be_double())
}

/// Decrypts `ciphertext`, confirming each block by encrypting it again.
///
/// Numbers with fewer digits than [`encrypt`](crate::encrypt) writes are accepted where they
/// still single out one text.
///
/// ```
/// use orthocipher::{decrypt, encrypt, random_key};
///
/// let key = random_key(4, "right")?;
/// let ciphertext = encrypt("Añadir café", &key)?;
/// assert_eq!(decrypt(&ciphertext, &key)?, "Añadir café");
///
/// let error = decrypt(&ciphertext, &random_key(4, "wrong")?).unwrap_err();
/// assert_eq!((error.code(), error.block()), ("no-match", Some(1)));
/// # Ok::<(), orthocipher::Error>(())
/// ```
///
/// # Errors
///
/// If the key is not valid, the ciphertext cannot be read, or any block does not decrypt.
pub fn decrypt(ciphertext: &str, key: &Key) -> Result<String, Error> {
    let mut cipher = Cipher::new(key)?;
    let mut decryption = Decryption::new(read_ciphertext(ciphertext.into(), Some(cipher.size()))?.value);
    while decryption.step(&mut cipher).is_some_and(Verdict::is_read) {}
    decryption.text()
}
