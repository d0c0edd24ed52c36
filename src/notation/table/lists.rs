//! Finds the innermost brackets that hold a list, as against an entry's own brackets or a title's.

use std::ops::Range;

use super::delimited::too_many_cells;
use super::prose::is_prose;
use super::split::{is_between_digits, space_separates};
use super::{Source, Subject};
use crate::error::Error;
use crate::limits::{MAX_NESTING, MAX_ROWS};
use crate::message::message;
use crate::notation::vocabulary::ends_with_function;

pub struct List {
    /// Where its content lies, between the brackets.
    pub content: Range<usize>,
    /// In round brackets, and inside no others.
    pub is_round: bool,
}

/// How surely something separates cells.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    #[default]
    None,
    Space,
    /// A comma between digits.
    TightComma,
    Sure,
}

/// A bracket that is still open.
#[derive(Default)]
struct Group {
    start: usize,
    opener: u8,
    is_argument: bool,
    /// The number of lists found before it opened.
    earlier_lists: usize,
    has_content: bool,
    /// The surest gap since its last content, and the surest between two pieces of content.
    pending: Gap,
    gap: Gap,
}

pub fn find(source: Source<'_>) -> Result<Vec<List>, Error> {
    let text = source.text;
    let (mut lists, mut open) = (Vec::new(), Vec::<Group>::new());
    let (mut unopened, mut line_start) = (None, 0);
    for (i, byte) in text.bytes().enumerate() {
        if let Some(group) = open.last_mut() {
            group.see(text, i);
        }
        match byte {
            b'\n' => line_start = i + 1,
            b'(' | b'[' | b'{' => {
                if open.len() == MAX_NESTING {
                    return Err(source.too_deep(&text[i..]));
                }
                let is_argument = open.last().is_some_and(|group| group.is_argument)
                    || opens_argument(&text[line_start..i], byte);
                open.push(Group {
                    start: i,
                    opener: byte,
                    is_argument,
                    earlier_lists: lists.len(),
                    ..Group::default()
                });
            }
            b')' | b']' | b'}' => match open.pop() {
                Some(group)
                    if !matches!([group.opener, byte], [b'(', b')'] | [b'[', b']'] | [b'{', b'}']) =>
                {
                    return Err(source.unclosed(&text[group.start..=group.start]));
                }
                Some(group) if group.earlier_lists == lists.len() && group.is_list(source, i, &open) => {
                    if lists.len() == MAX_ROWS {
                        return Err(too_many_cells());
                    }
                    lists.push(List {
                        content: group.start + 1..i,
                        is_round: byte == b')' && open.is_empty(),
                    });
                }
                // A lone round one may end a label: 1) …
                None if byte != b')' => unopened = unopened.or(Some((i, char::from(byte)))),
                _ => {}
            },
            _ => {}
        }
    }
    // An entry's own unclosed bracket is better reported by its row and column.
    match (open.last(), unopened) {
        (Some(group), _) if !lists.is_empty() || open[0].opener != b'(' => {
            Err(source.unclosed(&text[group.start..=group.start]))
        }
        (_, Some((i, closer))) => {
            Err(Error::new("brackets", message!(table::unopened, line = source.line_of(&text[i..]), closer)))
        }
        _ => Ok(lists),
    }
}

fn opens_argument(before: &str, opener: u8) -> bool {
    let keyword =
        before.trim_end_matches(char::is_alphabetic).trim_end().strip_suffix('=').map(str::trim_end);
    // R's dim = c(2, 2) and dimnames = list(…) describe the rows before them.
    keyword.is_some_and(|keyword| {
        ["dim", "Dim", "dimnames", "Dimnames"].iter().any(|name| keyword.ends_with(name))
    }) || (opener != b'[' && before.ends_with(['/', '^', '√', '_']))
        || (opener == b'{' && before.ends_with('}'))
        || ends_with_function(before)
}

impl Group {
    fn see(&mut self, text: &str, i: usize) {
        let gap = match text.as_bytes()[i] {
            b',' if is_between_digits(text, i) => Gap::TightComma,
            b',' | b';' | b'|' | b'\t' | b'\n' => Gap::Sure,
            b' ' if self.gap == Gap::None
                && !text[..i].ends_with(' ')
                && space_separates(&text[..i], &text[i..]) =>
            {
                Gap::Space
            }
            b' ' | b')' | b']' | b'}' => Gap::None,
            _ => {
                if self.has_content {
                    self.gap = self.gap.max(self.pending);
                }
                (self.has_content, self.pending) = (true, Gap::None);
                return;
            }
        };
        self.pending = self.pending.max(gap);
    }

    fn is_list(&self, source: Source<'_>, end: usize, outer: &[Self]) -> bool {
        let (before, after) = (&source.text[..self.start], &source.text[end + 1..]);
        let content = &source.text[self.start + 1..end];
        let is_in_title =
            || is_prose(content, source.subject) || (self.opener == b'(' && is_aside(before, after));
        if self.is_argument || (outer.is_empty() && is_in_title()) {
            return false;
        }
        let is_operand = after.trim_start_matches(' ').starts_with(['/', '*', '^']);
        match (self.opener, self.gap) {
            (b'(', Gap::None) => outer.is_empty() && source.subject == Subject::Permutation && !is_operand,
            // Mathematica's (2 Sqrt[2]) is a product.
            (b'(', Gap::Space) => !is_operand && outer.iter().all(|group| group.opener == b'('),
            (b'(', Gap::TightComma) => !is_operand || before.ends_with('c'),
            // A row of one entry or none, but not R's [,1] or [1].
            (_, Gap::None) => {
                let is_row = !outer.is_empty() && before.trim_end().ends_with(['[', '{', ',', ']']);
                (is_row && !content.contains(',')) || (outer.is_empty() && content.trim().is_empty())
            }
            _ => true,
        }
    }
}

/// Whether a bracket stands among the words of a title, with the numbers on a later line.
fn is_aside(before: &str, after: &str) -> bool {
    const REACH: usize = 200;
    let line = before.char_indices().rev().take(REACH).take_while(|&(_, c)| c != '\n').last();
    let title = line.map_or("", |(start, _)| &before[start..]);
    let mut later = after.chars().take(4 * REACH).skip_while(|&c| c != '\n');
    title.ends_with(' ')
        && title.trim_start_matches([' ', '"']).starts_with(char::is_alphabetic)
        && !title.trim_end().ends_with(['=', ':', '-', '*'])
        && later.any(|c| c.is_ascii_digit())
}
