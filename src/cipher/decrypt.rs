//! Decrypts a whole ciphertext, a block at a time, in bounded work.

use super::block::Scratch;
use super::budget::Budget;
use super::received::Line;
use super::{Cipher, Verdict, text_of};
use crate::alphabet::Code;
use crate::error::{Error, Fault};
use crate::key::Key;
use crate::message::{Message, message};
use crate::notation::{Ciphertext, Numeral, read_ciphertext};

/// Why a block was not read. Each variant holds the number of the block, counted from 1.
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
    /// The byte offset of the next block's line.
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
        let known_blocks = codes.len() / ciphertext.size();
        let known_lines = ciphertext.as_str().lines().take(known_blocks);
        let position = known_lines.map(|line| line.len() + 1).sum();

        let mut decryption = Self::new(ciphertext);
        decryption.position = position;
        decryption.verdicts.resize(known_blocks, Verdict::Exact);
        decryption.codes[..codes.len()].copy_from_slice(codes);
        decryption
    }

    /// Decrypts the next block, if one is left.
    pub fn step(&mut self, cipher: &mut Cipher) -> Option<Verdict> {
        let remaining = self.ciphertext.as_str().get(self.position..)?;
        let text = remaining.lines().next()?;
        self.position += text.len() + 1;

        let n = cipher.size();
        let index = self.verdicts.len();
        let line = Line { k: index + 1, text, own_form_may_be_doubles: self.own_form_may_be_doubles };
        let x = &mut self.codes[index * n..][..n];
        let verdict = self.budget.run(n, |work| cipher.decrypt_block(&line, work, &mut self.scratch, x));
        self.verdicts.push(verdict);
        Some(verdict)
    }

    /// The verdict on each block decrypted so far.
    pub fn verdicts(&self) -> &[Verdict] {
        &self.verdicts
    }

    /// The codes of every block, with zeros where a block was not read.
    pub fn codes(&self) -> &[Code] {
        &self.codes
    }

    /// The whole text, or the first thing wrong with it.
    pub fn text(&self) -> Result<String, Error> {
        for (block, verdict) in (1..).zip(&self.verdicts) {
            let fault = match verdict {
                Verdict::Exact | Verdict::Approximate => continue,
                Verdict::NoMatch => BlockFault::NoMatch(block),
                Verdict::NeedsDigits => BlockFault::NeedsDigits(block),
                Verdict::Undecided => BlockFault::Undecided(block),
            };
            return Err(fault.error().at_block(block));
        }
        text_of(&self.codes, self.ciphertext.size())
    }
}

/// Whether every six-place number in the ciphertext could have been printed from a double.
///
/// If one is too precise for that, the rest are taken to be exact too. A changed last digit
/// is then reported, and not excused as a double's error.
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
    let ciphertext = read_ciphertext(ciphertext.into(), Some(cipher.size()))?.value;
    let mut decryption = Decryption::new(ciphertext);
    while let Some(verdict) = decryption.step(&mut cipher) {
        if !verdict.is_read() {
            break;
        }
    }
    decryption.text()
}
