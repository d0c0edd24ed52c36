//! Why a text cannot be cut into rows and cells.

use crate::error::Fault;
use crate::limits::{MAX_CELLS, MAX_MARKS, MAX_MATRIX_BYTES, MAX_NESTING, MAX_ROWS};
use crate::message::{Message, message};

#[derive(Debug)]
pub enum TableFault {
    Empty,
    Stray { line: usize, text: String },
    Elided { line: usize },
    Unclosed { line: usize, opener: String },
    Unopened { line: usize, closer: char },
    Panel { line: usize },
    EmptyColumn(String),
    Dimensions { found: usize },
    TooDeep { line: usize },
    TooManyCells,
    TooManyMarks,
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

    fn message(self) -> Message {
        match self {
            Self::Empty => message!(table::empty),
            Self::Stray { line, text } => message!(table::stray, line, text),
            Self::Elided { line } => message!(table::elided, line),
            Self::Unclosed { line, opener } => message!(table::unclosed, line, opener),
            Self::Unopened { line, closer } => message!(table::unopened, line, closer),
            Self::Panel { line } => message!(table::panel, line),
            Self::EmptyColumn(name) => message!(table::empty_column, name),
            Self::Dimensions { found } => message!(table::dimensions, found),
            Self::TooDeep { line } => message!(table::too_deep, line, limit = MAX_NESTING),
            Self::TooManyCells => message!(table::too_many_cells, rows = MAX_ROWS, cells = MAX_CELLS),
            Self::TooManyMarks => message!(table::too_many_marks, limit = MAX_MARKS >> 20),
            Self::TooLong => message!(table::too_long, limit = MAX_MATRIX_BYTES >> 10),
        }
    }
}
