//! Cuts one row into cells, leaving quoted text and the arguments of functions whole.

use crate::message::{Message, message};
use crate::notation::vocabulary::ends_with_function;
use crate::notation::{ends_with_digit, starts_with_digit};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Separator {
    #[default]
    Space,
    Comma,
    /// A comma that is not between two digits.
    LooseComma,
    /// A tab, semicolon, bar or the like, which no entry can contain.
    Mark(u8),
    /// All of those, to see the words of a line before its separator is known.
    Any,
}

impl Separator {
    pub fn note(self) -> Option<Message> {
        match self {
            Self::Comma | Self::LooseComma => Some(message!(note::commas)),
            Self::Mark(b'\t') => Some(message!(note::tabs)),
            Self::Mark(b';') => Some(message!(note::semicolons)),
            Self::Mark(b'|') => Some(message!(note::markdown)),
            _ => None,
        }
    }

    /// Whether it separates two cells of `row` that are not empty.
    pub fn divides(self, row: &str) -> bool {
        let occurs = match self {
            Self::Mark(mark) => row.as_bytes().contains(&mark),
            Self::Comma | Self::LooseComma => row.contains(','),
            Self::Space | Self::Any => true,
        };
        occurs && self.cells(row).filter(|cell| !cell.is_empty()).nth(1).is_some()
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
            let end = self.find(text);
            rest = end.map(|end| &text[end + 1..]);
            Some(text[..end.unwrap_or(text.len())].trim())
        })
    }

    fn find(self, text: &str) -> Option<usize> {
        let (mut depth, mut quoted, mut after_space) = (0_usize, false, true);
        text.bytes().enumerate().position(|(i, byte)| {
            let is_space = matches!(byte, b' ' | b'\t' | b'\n');
            let starts_gap = is_space && !std::mem::replace(&mut after_space, is_space);
            after_space = is_space;
            match byte {
                b'0'..=b'9' => return false,
                b'"' => quoted = !quoted,
                b'(' | b'[' | b'{' => depth += 1,
                b')' | b']' | b'}' => depth = depth.saturating_sub(1),
                _ => {}
            }
            !quoted
                && match (self, byte) {
                    (Self::Mark(mark), _) => byte == mark,
                    (Self::Any, b'\t' | b';' | b'|') => true,
                    _ if depth > 0 => false,
                    (Self::Comma | Self::Any, b',') => true,
                    (Self::LooseComma, b',') => !is_between_digits(text, i),
                    (Self::Space | Self::Any, _) => starts_gap && space_separates(&text[..i], &text[i..]),
                    _ => false,
                }
        })
    }
}

pub fn is_between_digits(text: &str, comma: usize) -> bool {
    ends_with_digit(&text[..comma]) && starts_with_digit(&text[comma + 1..])
}

/// As in MATLAB, `1 -2` is two entries, while `1 - 2` and `1 / 2` are one.
pub fn space_separates(before: &str, after: &str) -> bool {
    let is_wide = after.starts_with("  ");
    let after = after.trim_start();
    // In `1  - 2` the sign is nearer to the 2.
    let is_sign = is_wide && after.starts_with(['+', '-']) && !after[1..].starts_with("  ");
    let wants_more = before.ends_with(['+', '-', '*', '/', '^', '√']) || ends_with_function(before);
    let continuations = ["*", "/", "^", "°", "+ ", "- ", "deg", "Degree", "\\times", "\\cdot"];
    !wants_more && (is_sign || !continuations.iter().any(|start| after.starts_with(start)))
}

/// Also without Markdown's emphasis, the = of Excel's ="0.6", and a spare separator at the end.
fn unquoted(cell: &str) -> &str {
    let cell = cell.trim_end_matches([',', ';']);
    let cell = cell.strip_prefix("=\"").unwrap_or(cell).trim_matches(['"', '\'', '`', ' ']);
    cell.strip_prefix("**").and_then(|cell| cell.strip_suffix("**")).unwrap_or(cell)
}
