//! Encryption, with each block at the narrowest width that rounds it surely.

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
use width::{Stretch, Width, at_width, error_bits};

use crate::alphabet::{self, Code};
use crate::error::{Error, Fault};
use crate::key::{Evaluated, Key};
use crate::limits::{MAX_SIZE, MAX_TEXT_BYTES};
use crate::message::{Message, message};
use crate::real::{Matrix, Millionths, Real};

type Build = fn(&Matrix, &[Stretch]) -> Box<dyn Width>;

/// For the paper's alphabet, for ASCII, for other scripts, and for the rest.
const WIDTHS: [(u32, Build); 4] = [
    (160, at_width::<{ nlimbs(160) }>),
    (224, at_width::<{ nlimbs(224) }>),
    (384, at_width::<{ nlimbs(384) }>),
    (512, at_width::<{ nlimbs(512) }>),
];

/// With this many bits below the last decimal, few numbers need a second, wider try.
const GUARD_BITS: u32 = 8;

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
    stretches: Vec<Stretch>,
    /// f(code) in doubles, for the decoder.
    curve: decoder::Curve,
    widths: [Option<Box<dyn Width>>; WIDTHS.len()],
}

impl From<Evaluated> for Cipher {
    fn from(key: Evaluated) -> Self {
        let table = key.function.table();
        Self {
            key,
            stretches: table.iter().map(Stretch::new).collect(),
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

    /// The index of the narrowest width for block `k` when its length has `bits` bits.
    fn narrowest(&self, k: usize, bits: u32) -> usize {
        let needed = bits + error_bits(self.size(), k) + GUARD_BITS;
        WIDTHS.iter().position(|&(width, _)| width >= needed).unwrap_or(WIDTHS.len() - 1)
    }

    fn width(&mut self, index: usize) -> &mut dyn Width {
        self.widths[index].get_or_insert_with(|| WIDTHS[index].1(&self.key.c, &self.stretches)).as_mut()
    }

    /// Block `k`, counted from 1, before the permutation.
    fn forward(&mut self, k: usize, x: &[Code], y: &mut [Millionths]) {
        let top = x.iter().copied().max().unwrap_or(1);
        let first = self.narrowest(k, self.stretches[usize::from(top)].block_bits());
        // The widest has 80 bits to spare. Only a key made for it gets nearer a tie than that.
        for index in first..WIDTHS.len() {
            if self.width(index).forward(k, x, y) {
                break;
            }
        }
    }

    /// The lines for a stretch of text that starts at block `first`, counted from 1.
    pub fn encrypt_from(&mut self, first: usize, bytes: &[u8]) -> String {
        let n = self.size();
        let (x, y) = (&mut [0; MAX_SIZE][..n], &mut [Millionths::default(); MAX_SIZE][..n]);
        let mut text = Vec::with_capacity(most_characters(bytes, n));
        for (k, block) in (first..).zip(bytes.chunks(n)) {
            alphabet::fill_block(block, x);
            self.forward(k, x, y);
            for source in self.key.permutation.sources(k) {
                y[source].write(&mut text);
                text.push(b' ');
            }
            text.pop();
            text.push(b'\n');
        }
        text.pop();
        String::from_utf8(text).expect("numbers are ASCII")
    }
}

/// Enough room for the ciphertext: letting it grow by doubling would triple the peak memory.
fn most_characters(bytes: &[u8], size: usize) -> usize {
    let line = |block: &[u8]| {
        let padded = (block.len() < size).then_some(alphabet::PADDING);
        let top = block.iter().map(|&byte| alphabet::code(byte)).chain(padded).max();
        // A code adds log10(e) digits; |U|, the sign, the decimals and the space add the rest.
        size * (usize::from(top.unwrap_or(1)) * 435 / 1000 + 13)
    };
    bytes.chunks(size).map(line).sum()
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
