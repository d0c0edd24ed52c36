//! Why a text cannot be cut into rows and cells.

use crate::error::Fault;
use crate::limits::{MAX_CELLS, MAX_MARKS, MAX_MATRIX_BYTES, MAX_NESTING, MAX_ROWS};

#[derive(Debug, thiserror::Error)]
pub enum TableFault {
    #[error("no numbers were found")]
    Empty,
    #[error("line {line}: “{text}” cannot be read as a row, a title or a factor")]
    Stray { line: usize, text: String },
    #[error("line {line} leaves numbers out: print or export them all")]
    Elided { line: usize },
    #[error("line {line}: “{opener}” is never closed: the text may be cut short")]
    Unclosed { line: usize, opener: String },
    #[error("line {line}: “{closer}” closes nothing: the start of the text may be missing")]
    Unopened { line: usize, closer: char },
    #[error("line {line}: these columns do not continue the rows above")]
    Panel { line: usize },
    #[error("the column “{0}” is empty")]
    EmptyColumn(String),
    #[error(
        "the {found} entries of matrix(…) do not fill its rows and columns exactly: give nrow or ncol to fit"
    )]
    Dimensions { found: usize },
    #[error("line {line}: brackets are nested more than {MAX_NESTING} deep")]
    TooDeep { line: usize },
    #[error("the text has more than {MAX_ROWS} rows or {MAX_CELLS} cells, which is the limit")]
    TooManyCells,
    #[error("the text has more than {} MiB besides its digits and indentation, which is the limit", MAX_MARKS >> 20)]
    TooManyMarks,
    #[error("the text is longer than {} KiB, which is the limit for a key's part", MAX_MATRIX_BYTES >> 10)]
    TooLong,
}

impl Fault for TableFault {
    fn code(&self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::Stray { .. } | Self::Panel { .. } | Self::EmptyColumn(_) => "layout",
            Self::Elided { .. } => "elided",
            Self::Unclosed { .. } | Self::Unopened { .. } => "brackets",
            Self::Dimensions { .. } => "matrix-shape",
            Self::TooDeep { .. } | Self::TooManyCells | Self::TooManyMarks | Self::TooLong => "too-long",
        }
    }
}
