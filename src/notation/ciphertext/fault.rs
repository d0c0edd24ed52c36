//! Why a ciphertext cannot be read.

use crate::error::{Error, Fault};
use crate::limits::{MAX_NUMBER_CHARS, MAX_SIZE, MIN_SIZE};
use crate::message::{Message, message};

#[derive(Debug)]
pub enum CiphertextFault {
    Empty,
    UnknownSize(usize),
    Length { block: usize, found: usize, size: usize },
    Total { found: usize, size: usize },
    Order { block: usize, label: String },
    SplitNumber(String),
    Factor(String),
    Number { block: usize, column: usize, fault: NumberFault },
    TooLong,
}

#[derive(Debug)]
pub enum NumberFault {
    Empty,
    Unreadable(String),
    Thousands(String),
    TooLong,
}

impl NumberFault {
    /// `subject` names the place, such as a row and column.
    pub fn message(self, subject: Message) -> Message {
        match self {
            Self::Empty => message!(number::empty, subject),
            Self::Unreadable(text) => message!(number::unreadable, subject, text),
            Self::Thousands(text) => message!(number::thousands, subject, text),
            Self::TooLong => message!(number::too_long, subject, limit = MAX_NUMBER_CHARS),
        }
    }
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

    fn message(self) -> Message {
        match self {
            Self::Empty => message!(ciphertext::empty),
            Self::UnknownSize(found) => {
                message!(ciphertext::unknown_size, found, min = MIN_SIZE, max = MAX_SIZE)
            }
            Self::Length { block, found, size } => message!(ciphertext::length, block, found, size),
            Self::Total { found, size } => message!(ciphertext::total, found, size),
            Self::Order { block, label } => message!(ciphertext::order, block, label),
            Self::SplitNumber(text) => message!(ciphertext::split_number, text),
            Self::Factor(factor) => message!(ciphertext::factor, factor),
            Self::Number { block, column, fault } => {
                fault.message(message!(subject::block_number, block, column))
            }
            Self::TooLong => message!(ciphertext::too_long),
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
