//! Encryption and decryption. docs/cipher.md defines the letters X, U, T, Y, Q and k.
//!
//! Each block is computed in fixed point,
//! at the narrowest width (number of bits) that gets its rounding right.

mod approximate;
mod block;
mod budget;
pub mod decoder;
mod decrypt;
mod powers;
mod received;
mod text;
mod verdict;
mod width;

use crypto_bigint::nlimbs;

pub use decrypt::{Decryption, decrypt};
pub use text::text_of;
pub use verdict::Verdict;
use width::{ScaleFactor, Width, error_bits, new_width};

use crate::alphabet::{self, Code};
use crate::error::{Error, Fault};
use crate::key::{Evaluated, Key};
use crate::limits::{MAX_SIZE, MAX_TEXT_BYTES};
use crate::message::{Message, message};
use crate::real::{Matrix, Millionths, Real};

/// A width that blocks can be computed at, and the function that builds its tables.
struct WidthChoice {
    bits: u32,
    build: fn(&Matrix, &[ScaleFactor]) -> Box<dyn Width>,
}

const WIDTHS: [WidthChoice; 4] = [
    // Enough for the paper's alphabet.
    WidthChoice { bits: 160, build: new_width::<{ nlimbs(160) }> },
    // Enough for ASCII text.
    WidthChoice { bits: 224, build: new_width::<{ nlimbs(224) }> },
    // Enough for other scripts.
    WidthChoice { bits: 384, build: new_width::<{ nlimbs(384) }> },
    // Enough for everything.
    WidthChoice { bits: 512, build: new_width::<{ nlimbs(512) }> },
];

/// With this many bits below the last decimal, few numbers need a second, wider try.
const GUARD_BITS: u32 = 8;
/// With this many more, an unrounded number is right to a ten-millionth of its last decimal.
const UNROUNDED_BITS: u32 = 16;
/// A vector's length is at most √16 = 2² times its largest entry. One more bit leaves a margin.
const EXTRA_LENGTH_BITS: u32 = 3;

/// Raising a code by 1 multiplies f by about e, which adds log10(e) = 0.4343 digits. This is rounded up.
const DIGITS_PER_THOUSAND_CODES: usize = 435;
/// Room for the digits that U adds to a number, and for its sign, point, decimals and separator.
const OTHER_CHARACTERS: usize = 13;

#[derive(Debug)]
struct TextTooLong(usize);

impl Fault for TextTooLong {
    fn code(&self) -> &'static str {
        "too-long"
    }

    fn message(self) -> Message {
        message!(text::too_long, bytes = self.0, limit = MAX_TEXT_BYTES)
    }
}

pub fn check_length(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_TEXT_BYTES { Err(TextTooLong(bytes).error()) } else { Ok(()) }
}

/// A key with the tables that make its blocks fast.
pub struct Cipher {
    key: Evaluated,
    /// f(code) at full precision, indexed by the code.
    scale_factors: Vec<ScaleFactor>,
    /// f(code) in doubles, for the decoder.
    curve: decoder::Curve,
    /// The tables for each of [`WIDTHS`], built when first needed.
    widths: [Option<Box<dyn Width>>; WIDTHS.len()],
}

impl From<Evaluated> for Cipher {
    fn from(key: Evaluated) -> Self {
        let table = key.function.table();
        Self {
            key,
            scale_factors: table.iter().map(ScaleFactor::new).collect(),
            curve: decoder::Curve::new(table.iter().map(Real::to_f64).collect()),
            widths: Default::default(),
        }
    }
}

impl Cipher {
    pub fn new(key: &Key) -> Result<Self, Error> {
        key.evaluate().map(Self::from)
    }

    pub fn key(&self) -> &Evaluated {
        &self.key
    }

    pub fn size(&self) -> usize {
        self.key.c.size()
    }

    /// The index in [`WIDTHS`] of the narrowest that suits block `k`,
    /// if Y's length is below 2^`length_bits` millionths.
    fn narrowest_width(&self, k: usize, length_bits: u32) -> usize {
        let needed = length_bits + error_bits(self.size(), k) + GUARD_BITS;
        WIDTHS.iter().position(|width| width.bits >= needed).unwrap_or(WIDTHS.len() - 1)
    }

    fn width(&mut self, index: usize) -> &mut dyn Width {
        let build = || (WIDTHS[index].build)(&self.key.c, &self.scale_factors);
        self.widths[index].get_or_insert_with(build).as_mut()
    }

    /// The length of the block that encrypts the codes `x` is below 2^this millionths.
    fn length_bits(&self, x: &[Code]) -> u32 {
        let highest_code = x.iter().copied().max().unwrap_or(1);
        self.scale_factors[usize::from(highest_code)].length_bits()
    }

    /// Encrypts the codes `x` as block `k`, counted from 1, into `y`. The permutation is left to the caller.
    fn forward(&mut self, k: usize, x: &[Code], y: &mut [Millionths]) {
        let length_bits = self.length_bits(x);
        // The result at the widest width is final. It has 80 bits to spare,
        // and only a key built for the purpose brings a number nearer to a rounding tie than that.
        for index in self.narrowest_width(k, length_bits)..WIDTHS.len() {
            let is_rounding_certain = self.width(index).forward(k, x, y);
            if is_rounding_certain {
                break;
            }
        }
    }

    /// Q = C^`k`, row by row, and T = f(X) Q X for the codes `x`. T is right to about five decimal places.
    pub fn q_and_t(&mut self, k: usize, x: &[Code]) -> (Vec<f64>, Vec<f64>) {
        let mut y = vec![Millionths::default(); self.size()];
        self.forward(k, x, &mut y);
        self.rotate(k, &y)
    }

    /// Q = C^`k`, row by row, and Q `y`. Its large terms cancel before it is rounded to doubles.
    pub fn rotate(&mut self, k: usize, y: &[Millionths]) -> (Vec<f64>, Vec<f64>) {
        let n = self.size();
        let mut q = vec![0.0; n * n];
        let mut t = vec![0.0; n];
        let length_bits = y.iter().map(Millionths::bits).max().unwrap_or(0) + EXTRA_LENGTH_BITS;
        let width = self.narrowest_width(k, length_bits);
        self.width(width).backward(k, y, length_bits, &mut t, &mut q);
        (q, t)
    }

    /// The codes `x` encrypted as block `k`, counted in millionths, and neither rounded nor permuted.
    pub fn unrounded(&mut self, k: usize, x: &[Code]) -> Vec<Real> {
        let width = self.narrowest_width(k, self.length_bits(x) + UNROUNDED_BITS);
        self.width(width).unrounded(k, x)
    }

    /// f(`code`).
    pub fn stretch(&self, code: Code) -> f64 {
        self.curve.at(code)
    }

    /// Encrypts a part of a text that starts at block `first`, counted from 1. Each block becomes a line.
    pub fn encrypt_from(&mut self, first: usize, bytes: &[u8]) -> String {
        let n = self.size();
        let x = &mut [0; MAX_SIZE][..n];
        let y = &mut [Millionths::default(); MAX_SIZE][..n];
        // Letting the text grow by doubling would triple the peak memory.
        let capacity = bytes.chunks(n).map(|block| max_line_length(block, n)).sum();
        let mut text = Vec::with_capacity(capacity);
        for (k, block) in (first..).zip(bytes.chunks(n)) {
            alphabet::fill_block(block, x);
            self.forward(k, x, y);
            self.write_line(k, y, &mut text);
        }
        // The last line has no line feed.
        text.pop();
        String::from_utf8(text).expect("numbers are ASCII")
    }

    /// Appends the numbers of block `k` in their permuted order, and a line feed.
    fn write_line(&self, k: usize, y: &[Millionths], text: &mut Vec<u8>) {
        for source in self.key.permutation.sources(k) {
            y[source].write(text);
            text.push(b' ');
        }
        // The line feed replaces the last space.
        text.pop();
        text.push(b'\n');
    }
}

/// An upper bound on the length of the line that `block` encrypts to.
fn max_line_length(block: &[u8], size: usize) -> usize {
    let mut highest_code = block.iter().map(|&byte| alphabet::code(byte)).max().unwrap_or(1);
    if block.len() < size {
        highest_code = highest_code.max(alphabet::PADDING);
    }
    let digits = usize::from(highest_code) * DIGITS_PER_THOUSAND_CODES / 1000;
    size * (digits + OTHER_CHARACTERS)
}

/// Encrypts `text`: one block a line, each number its true value rounded to six places.
///
/// ```
/// use orthocipher::{Function, Key, encrypt, parse_matrix};
///
/// let key = Key {
///     public_key: parse_matrix("1/√2 -1/√2\n1/√2 1/√2")?,
///     private_key: parse_matrix("1 0\n0 1")?,
///     permutation: vec![1, 2],
///     function: Function::Exp,
/// };
/// assert_eq!(encrypt("CR", &key)?, "689429525.300443 689429826.583497");
/// # Ok::<(), orthocipher::Error>(())
/// ```
///
/// # Errors
///
/// If the key is not valid, or the text is longer than 1 MiB.
pub fn encrypt(text: &str, key: &Key) -> Result<String, Error> {
    check_length(text.len())?;
    Ok(Cipher::new(key)?.encrypt_from(1, text.as_bytes()))
}
