//! Why a ciphertext cannot be read.

use crate::error::{Error, Fault, count};
use crate::limits::{MAX_NUMBER_CHARS, MAX_SIZE, MIN_SIZE};

#[derive(Debug, thiserror::Error)]
pub enum CiphertextFault {
    #[error("the ciphertext is empty, so it does not show its block size")]
    Empty,
    #[error("the first line has {}, but a block has {MIN_SIZE} to {MAX_SIZE}: put each block on its own line", count(*.0, "number", "numbers"))]
    UnknownSize(usize),
    #[error("block {block} has {}, not {size}", count(*found, "number", "numbers"))]
    Length { block: usize, found: usize, size: usize },
    #[error("the ciphertext has {found} numbers, which do not fill blocks of {size}")]
    Total { found: usize, size: usize },
    #[error("block {block} is numbered “{label}”: blocks must be complete and in order")]
    Order { block: usize, label: String },
    #[error("“{0}” looks like one number with thousands separators: remove them")]
    SplitNumber(String),
    #[error("the factor {0} is not a power of ten: multiply the numbers out")]
    Factor(String),
    #[error("block {block}, number {column} {fault}")]
    Number { block: usize, column: usize, fault: NumberFault },
    #[error("the ciphertext is longer than that of any text of 1 MiB, which is the limit")]
    TooLong,
}

/// Each message completes a sentence that starts with the place.
#[derive(Debug, thiserror::Error)]
pub enum NumberFault {
    #[error("is empty")]
    Empty,
    #[error("is not a number: “{0}”")]
    Unreadable(String),
    #[error("is ambiguous: “{0}” may have a decimal mark or a thousands separator")]
    Thousands(String),
    #[error("is longer than {MAX_NUMBER_CHARS} characters")]
    TooLong,
}

impl Fault for CiphertextFault {
    fn code(&self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::UnknownSize(_) => "block-size",
            Self::Length { .. } | Self::Total { .. } => "block-length",
            Self::Order { .. } => "block-order",
            Self::SplitNumber(_) | Self::Factor(_) | Self::Number { .. } => "ciphertext-number",
            Self::TooLong => "too-long",
        }
    }
}

impl CiphertextFault {
    /// The error, with the place that its message names.
    pub fn placed(self) -> Error {
        match self {
            Self::Number { block, column, .. } => self.error().at_block(block).at_column(column),
            Self::Length { block, .. } | Self::Order { block, .. } => self.error().at_block(block),
            _ => self.error(),
        }
    }
}
