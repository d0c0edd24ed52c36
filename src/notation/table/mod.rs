//! Finds the rows and cells in a text, for matrices, permutations and ciphertext alike.
//!
//! A text is [cleaned](clean), then read as a LaTeX environment, as lists in brackets, or as
//! plain lines, whichever it holds. Cells are slices of the text: what they mean is the caller's job.

mod clutter;
mod delimited;
mod drawing;
mod frame;
mod labels;
mod latex;
mod lines;
mod lists;
mod nested;
mod panels;
mod prose;
mod source;
mod split;

pub use clutter::{clean, clean_key_part};
use source::{Skipped, Source};
pub use split::Separator;

use crate::error::Error;
use crate::message::{Message, message};

pub type Row<'a> = Vec<&'a str>;

/// What a table is expected to hold, which settles some doubts.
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
    /// A round bracket with nothing around it: (1 2)(3 4).
    Round,
}

#[derive(Default)]
pub struct Table<'a> {
    pub rows: Vec<Row<'a>>,
    pub layout: Layout,
    pub separator: Separator,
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
        let table = match latex::read(source)? {
            Some(table) => table,
            None => match lists::find(source)?.as_slice() {
                [] => lines::read(source)?,
                lists => nested::read(source, lists)?,
            },
        };
        let elision = table.cells().find(|cell| prose::is_elision(cell));
        elision.map_or(Ok(table), |cell| Err(source.stray(cell)))
    }

    pub fn cells(&self) -> impl Iterator<Item = &'a str> + use<'a, '_> {
        self.rows.iter().flatten().copied()
    }

    /// The length of the rows, if there are some and all have the same.
    pub fn width(&self) -> Option<usize> {
        self.rows.first().map(Vec::len).filter(|&width| self.rows.iter().all(|row| row.len() == width))
    }

    /// Exchanges rows and columns; `None` if the rows differ in length.
    pub fn transpose(&mut self) -> Option<()> {
        self.rows = (0..self.width()?).map(|j| self.rows.iter().map(|row| row[j]).collect()).collect();
        Some(())
    }
}

pub fn no_numbers() -> Error {
    Error::new("empty", message!(table::empty))
}
