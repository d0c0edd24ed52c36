//! Finds the rows and cells in a text, for matrices, permutations and ciphertext alike.
//!
//! A text is [cleaned](clean), then read as a LaTeX environment, as lists in brackets, or as
//! plain lines, whichever it holds. Cells are slices of the text: what they mean is the caller's job.

mod clutter;
mod delimited;
mod fault;
mod frame;
mod labels;
mod latex;
mod lines;
mod lists;
mod nested;
mod panels;
mod prose;
mod split;
mod stacked;

pub use clutter::clean;
pub use fault::TableFault;
pub use split::Separator;

use super::excerpt;
use crate::error::{Error, Fault};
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
            return Err(TableFault::Elided { line: source.line_of(notice) }.error());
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

/// Lines that are not rows.
#[derive(Clone, Copy)]
enum Skipped {
    Title,
    Header,
    Text,
}

/// The whole text, which turns any slice of it into a line number.
#[derive(Clone, Copy)]
struct Source<'a> {
    text: &'a str,
    subject: Subject,
}

impl Source<'_> {
    /// The line on which `part`, a slice of the text, has its first visible character.
    fn line_of(self, part: &str) -> usize {
        let offset = part.trim_start().as_ptr().addr().saturating_sub(self.text.as_ptr().addr());
        1 + self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
    }

    /// The error for a part that has no place in the table.
    fn stray(self, part: &str) -> Error {
        let (line, text) = (self.line_of(part), excerpt(part));
        let is_elision = prose::is_elision(part);
        if is_elision { TableFault::Elided { line } } else { TableFault::Stray { line, text } }.error()
    }

    /// The note for skipping `lines`, unless there are none.
    fn skipped(self, what: Skipped, lines: &[&str]) -> Option<Message> {
        let (first, last) = (self.line_of(lines.first()?), self.line_of(lines.last()?));
        let count = last.abs_diff(first) + 1;
        Some(match what {
            Skipped::Title => message!(note::skipped_title, count, first, last),
            Skipped::Header => message!(note::skipped_header, count, first, last),
            Skipped::Text => message!(note::skipped_text, count, first, last),
        })
    }
}
