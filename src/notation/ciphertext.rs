//! Reads ciphertext into one plain form: a block to a line, [`Numeral`]s separated by a space.

use std::borrow::Cow;

use super::{Numeral, Reading};
use crate::error::{Error, Fault, count};
use crate::key::check_size;
use crate::limits::{MAX_CIPHERTEXT_BYTES, MAX_TEXT_BYTES};

#[derive(Debug, thiserror::Error)]
enum CiphertextFault {
    #[error("block {block} has {}, not {size}", count(*found, "number", "numbers"))]
    Length { block: usize, found: usize, size: usize },
    #[error("block {block}, number {column} is not a number")]
    Number { block: usize, column: usize },
    #[error("the ciphertext is longer than that of any text of 1 MiB, which is the limit")]
    TooLong,
}

impl Fault for CiphertextFault {
    fn code(&self) -> &'static str {
        match self {
            Self::Length { .. } => "block-length",
            Self::Number { .. } => "ciphertext-number",
            Self::TooLong => "too-long",
        }
    }
}

/// Checked ciphertext in the plain form.
#[derive(Clone, Debug)]
pub struct Ciphertext<'a> {
    text: Cow<'a, str>,
    size: usize,
    blocks: usize,
}

impl Ciphertext<'_> {
    /// One line for each block, with no line end after the last.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn blocks(&self) -> usize {
        self.blocks
    }
}

/// With no `size`, the first line sets it. Text already in the plain form is not copied.
pub fn read_ciphertext(text: Cow<'_, str>, size: Option<usize>) -> Result<Reading<Ciphertext<'_>>, Error> {
    if text.len() > MAX_CIPHERTEXT_BYTES {
        return Err(CiphertextFault::TooLong.error());
    }
    let size = size.unwrap_or_else(|| text.lines().next().map_or(0, |line| line.split(' ').count()));
    check_size(size)?;
    let mut blocks = 0;
    for (block, line) in (1..).zip(text.split_terminator('\n')) {
        let mut found = 0;
        for (column, word) in (1..).zip(line.split(' ')) {
            let fault =
                || CiphertextFault::Number { block, column }.error().at_block(block).at_column(column);
            Numeral::parse(word).ok_or_else(fault)?;
            found = column;
        }
        if found != size {
            return Err(CiphertextFault::Length { block, found, size }.error().at_block(block));
        }
        blocks = block;
    }
    if blocks > MAX_TEXT_BYTES.div_ceil(size) {
        return Err(CiphertextFault::TooLong.error());
    }
    Ok(Reading { value: Ciphertext { text, size, blocks }, notes: Vec::new() })
}
