//! The text of a table, which turns any slice of itself into a line number for an error or a note.

use super::stated_factor::states_factor;
use super::{Subject, prose};
use crate::error::Error;
use crate::limits::MAX_NESTING;
use crate::message::{Message, message};
use crate::notation::text::excerpt;

/// Lines that are not rows.
#[derive(Clone, Copy)]
pub enum Skipped {
    Title,
    Header,
    Text,
}

#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub text: &'a str,
    pub subject: Subject,
}

impl Source<'_> {
    /// The line on which `part`, a slice of the text, has its first visible character.
    pub fn line_of(self, part: &str) -> usize {
        // The distance between the two addresses is where the slice starts.
        let offset = part.trim_start().as_ptr().addr().saturating_sub(self.text.as_ptr().addr());
        1 + self.text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
    }

    /// The error for a part that has no place in the table.
    pub fn stray(self, part: &str) -> Error {
        if prose::is_elision(part) {
            return self.elided(part);
        }
        Error::new("layout", message!(table::stray, line = self.line_of(part), text = excerpt(part)))
    }

    /// The error for dots, or a notice, in place of numbers that were not printed.
    pub fn elided(self, part: &str) -> Error {
        Error::new("elided", message!(table::elided, line = self.line_of(part)))
    }

    pub fn unclosed(self, opener: &str) -> Error {
        Error::new("brackets", message!(table::unclosed, line = self.line_of(opener), opener))
    }

    pub fn too_deep(self, part: &str) -> Error {
        Error::new("too-long", message!(table::too_deep, line = self.line_of(part), limit = MAX_NESTING))
    }

    /// The note for skipping `lines`, unless there are none. One that states a factor is refused.
    pub fn skip(self, what: Skipped, lines: &[&str]) -> Result<Option<Message>, Error> {
        if let Some(line) = lines.iter().find(|line| states_factor(line)) {
            return Err(self.stray(line));
        }
        let (Some(first_line), Some(last_line)) = (lines.first(), lines.last()) else {
            return Ok(None);
        };
        let first = self.line_of(first_line);
        let last = self.line_of(last_line);
        let count = last.abs_diff(first) + 1;
        Ok(Some(match what {
            Skipped::Title => message!(note::skipped_title, count, first, last),
            Skipped::Header => message!(note::skipped_header, count, first, last),
            Skipped::Text => message!(note::skipped_text, count, first, last),
        }))
    }
}
