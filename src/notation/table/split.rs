//! Cuts one row into cells, leaving quoted text and the arguments of functions whole.
//!
//! ```text
//! row  = cell {separator cell}
//! cell = {quoted text | text in brackets | any other character}
//! ```

use crate::message::{Message, message};
use crate::notation::text::{ends_with_digit, starts_with_any, starts_with_digit, strip_around};
use crate::notation::vocabulary::ends_with_function;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Separator {
    #[default]
    Space,
    Comma,
    /// A comma that is not between two digits.
    LooseComma,
    /// A tab, semicolon, bar or the like, which no entry can contain.
    Delimiter(u8),
    /// All of those, to see the words of a line before its separator is known.
    Any,
}

impl Separator {
    /// The note that tells the reader which separator was found.
    pub fn note(self) -> Option<Message> {
        match self {
            Self::Comma | Self::LooseComma => Some(message!(note::commas)),
            Self::Delimiter(b'\t') => Some(message!(note::tabs)),
            Self::Delimiter(b';') => Some(message!(note::semicolons)),
            Self::Delimiter(b'|') => Some(message!(note::markdown)),
            _ => None,
        }
    }

    /// Whether it separates two cells of `row` that are not empty.
    pub fn divides(self, row: &str) -> bool {
        // This search is much quicker than cutting the row.
        let occurs = match self {
            Self::Delimiter(delimiter) => row.as_bytes().contains(&delimiter),
            Self::Comma | Self::LooseComma => row.contains(','),
            Self::Space | Self::Any => true,
        };
        occurs && self.cells(row).filter(|cell| !cell.is_empty()).take(2).count() == 2
    }

    /// The cells of `row`, without their quotes.
    pub fn cells(self, row: &str) -> impl Iterator<Item = &str> {
        let keeps_empty = !matches!(self, Self::Space | Self::Any);
        self.pieces(row).filter(move |piece| keeps_empty || !piece.is_empty()).map(unquoted)
    }

    /// The text between separators, as it is.
    pub fn pieces(self, row: &str) -> impl Iterator<Item = &str> {
        let mut rest = Some(row);
        std::iter::from_fn(move || {
            let text = rest?;
            let Some(end) = self.find(text) else {
                rest = None;
                return Some(text.trim());
            };
            rest = Some(&text[end + 1..]);
            Some(text[..end].trim())
        })
    }

    /// The offset of the first separator that is outside quotes. Brackets hide commas and spaces too.
    fn find(self, text: &str) -> Option<usize> {
        let mut depth = 0_usize;
        let mut is_quoted = false;
        for (i, byte) in text.bytes().enumerate() {
            match byte {
                // Most of a long text is digits.
                b'0'..=b'9' => continue,
                b'"' => is_quoted = !is_quoted,
                b'(' | b'[' | b'{' => depth += 1,
                b')' | b']' | b'}' => depth = depth.saturating_sub(1),
                _ => {}
            }
            if !is_quoted && self.is_at(text, i, depth > 0) {
                return Some(i);
            }
        }
        None
    }

    /// Whether byte `i` of `text` is this separator.
    fn is_at(self, text: &str, i: usize, is_in_brackets: bool) -> bool {
        match (self, text.as_bytes()[i]) {
            (Self::Delimiter(delimiter), byte) => byte == delimiter,
            (Self::Any, b'\t' | b';' | b'|') => true,
            _ if is_in_brackets => false,
            (Self::Comma | Self::Any, b',') => true,
            (Self::LooseComma, b',') => !is_between_digits(text, i),
            (Self::Space | Self::Any, b' ' | b'\t' | b'\n') => {
                // Only the first space of a run is examined, which keeps the time linear.
                let (before, after) = text.split_at(i);
                let follows_content = before.ends_with(|c| !matches!(c, ' ' | '\t' | '\n'));
                follows_content && space_separates(before, after)
            }
            _ => false,
        }
    }
}

pub fn is_between_digits(text: &str, comma: usize) -> bool {
    ends_with_digit(&text[..comma]) && starts_with_digit(&text[comma + 1..])
}

/// Whether the spaces that `after` starts with end a cell.
///
/// As in MATLAB, `1 -2` is two entries, while `1 - 2` and `1 / 2` are one.
pub fn space_separates(before: &str, after: &str) -> bool {
    const CONTINUATIONS: &[&str] = &["*", "/", "^", "°", "+ ", "- ", "deg", "Degree", "\\times", "\\cdot"];
    let awaits_operand = before.ends_with(['+', '-', '*', '/', '^', '√']) || ends_with_function(before);
    if awaits_operand {
        return false;
    }
    let next = after.trim_start();
    // In `1  - 2` the minus is nearer to the 2, and so is its sign.
    let is_sign = after.starts_with("  ") && next.starts_with(['+', '-']) && !next[1..].starts_with("  ");
    is_sign || !starts_with_any(next, CONTINUATIONS)
}

/// `cell` without quotes, Markdown's bold, the = of Excel's ="0.6", or a spare separator at its end.
fn unquoted(cell: &str) -> &str {
    let cell = cell.trim_end_matches([',', ';']);
    let cell = cell.strip_prefix("=\"").unwrap_or(cell);
    let cell = cell.trim_matches(['"', '\'', '`', ' ']);
    strip_around(cell, "**", "**").unwrap_or(cell)
}
