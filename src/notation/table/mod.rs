//! Finds the rows and cells in a text, for matrices, permutations and ciphertext alike.
//!
//! A text is [cleaned](clean), then read as a LaTeX environment, as lists in brackets, or as
//! plain lines, whichever it holds. Cells are slices of the text: what they mean is the caller's job.
//!
//! ```text
//! Key 2                       a title: prose, which is skipped with a note
//! A = np.array([              the frame: a label, and the calls that the rows are passed to
//!     [3, -4],                a list, which here is one row of two cells
//!     [4, 3]]) / 5            the rest of the frame, with a factor
//! Made on Monday              a footer: prose again
//! ```

mod clutter;
mod delimited;
mod dialects;
mod drawing;
mod frame;
mod labels;
mod latex;
mod lines;
mod lists;
mod nested;
mod numeric;
mod panels;
mod prose;
mod source;
mod split;
mod stated_factor;
mod wrapping;

pub use clutter::{clean, clean_key_part};
use source::{Skipped, Source};
pub use split::Separator;

use crate::error::Error;
use crate::limits::{MAX_CELLS, MAX_ROWS};
use crate::message::{Message, message};

pub type Row<'a> = Vec<&'a str>;

/// What a table is expected to hold, which decides some ambiguous cases.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Matrix,
    Permutation,
    Ciphertext { size: Option<usize> },
}

/// What marks the end of a row.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Layout {
    /// A line end, which an email program may have moved.
    #[default]
    Lines,
    /// A bracket or a command.
    Enclosed,
    /// Round brackets that are inside no others: (1 2)(3 4).
    Round,
}

#[derive(Default)]
pub struct Table<'a> {
    pub rows: Vec<Row<'a>>,
    pub layout: Layout,
    pub separator: Separator,
    /// Whether each row is a list within a list: `[[1, 2], [3]]`.
    pub is_nested: bool,
    /// The names of the columns, if a line above the rows gives them.
    pub header: Row<'a>,
    /// The functions that the rows are passed to, innermost first: `c`, `matrix`.
    pub calls: Vec<&'a str>,
    /// A product, in plain spelling, that multiplies every cell.
    pub factor: Option<String>,
    pub notes: Vec<Message>,
}

impl<'a> Table<'a> {
    /// `text` comes from [`clean`]. It has no rows if it is blank or all prose.
    pub fn read(text: &'a str, subject: Subject) -> Result<Self, Error> {
        let source = Source { text, subject };
        if let Some(notice) = prose::elision_notice(text) {
            return Err(source.elided(notice));
        }
        let table = Self::read_any_layout(source)?;
        if let Some(dots) = table.cells().find(|cell| prose::is_elision(cell)) {
            return Err(source.elided(dots));
        }
        Ok(table)
    }

    fn read_any_layout(source: Source<'a>) -> Result<Self, Error> {
        if let Some(table) = latex::read(source)? {
            return Ok(table);
        }
        let lists = lists::find(source)?;
        if lists.is_empty() { lines::read(source) } else { nested::read(source, &lists) }
    }

    pub fn cells(&self) -> impl Iterator<Item = &'a str> + use<'a, '_> {
        self.rows.iter().flatten().copied()
    }

    /// The length of the rows, if there are some and all have the same.
    pub fn width(&self) -> Option<usize> {
        let width = self.rows.first()?.len();
        self.rows.iter().all(|row| row.len() == width).then_some(width)
    }

    /// 0 if there are no rows.
    pub fn first_row_length(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    /// The columns, each as a row; `None` if the rows differ in length.
    fn columns(&self) -> Option<Vec<Row<'a>>> {
        let column = |j: usize| self.rows.iter().map(|row| row[j]).collect();
        Some((0..self.width()?).map(column).collect())
    }
}

pub fn no_numbers() -> Error {
    Error::new("empty", message!(table::empty))
}

fn too_many_cells() -> Error {
    Error::new("too-long", message!(table::too_many_cells, rows = MAX_ROWS, cells = MAX_CELLS))
}

/// Collects the text of each row, and stops with an error if there are too many.
fn collect_rows<'a>(rows: impl Iterator<Item = &'a str>) -> Result<Vec<&'a str>, Error> {
    let rows: Vec<&str> = rows.take(MAX_ROWS + 1).collect();
    if rows.len() > MAX_ROWS { Err(too_many_cells()) } else { Ok(rows) }
}
