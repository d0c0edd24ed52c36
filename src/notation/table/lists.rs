//! Finds the innermost brackets that hold a list, and not an entry's own brackets or a title's.
//!
//! ```text
//! list = opener cell {gap cell} closer        with no list inside it
//! gap  = space | "," | ";" | "|" | tab | line end
//! ```

use std::ops::Range;

use super::frame::ENTRY_TYPES;
use super::prose::is_prose;
use super::split::{is_between_digits, space_separates};
use super::{Source, Subject, too_many_cells};
use crate::error::Error;
use crate::limits::{MAX_NESTING, MAX_ROWS};
use crate::message::message;
use crate::notation::text::ends_with_any;
use crate::notation::vocabulary::ends_with_function;

pub struct List {
    /// Where its content lies, between the brackets.
    pub content: Range<usize>,
    /// In round brackets, and inside no others.
    pub is_round: bool,
}

/// What lies between two pieces of content, from the least likely to separate cells to the most.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    #[default]
    None,
    Space,
    /// A comma between digits, which may be a decimal comma.
    TightComma,
    /// Any other comma, a semicolon, a bar, a tab or a line end.
    Delimiter,
}

/// A bracket that is still open.
#[derive(Default)]
struct Group {
    /// The offset of the opening bracket.
    start: usize,
    opener: u8,
    /// Whether it is, or lies within, the argument of a function or an operator.
    is_argument: bool,
    /// The number of lists found before it opened.
    earlier_lists: usize,
    has_content: bool,
    /// The strongest gap since its last content. It counts only if more content follows.
    trailing_gap: Gap,
    /// The strongest gap between two pieces of its content.
    inner_gap: Gap,
}

/// The lists of the text, in order.
pub fn find(source: Source<'_>) -> Result<Vec<List>, Error> {
    let mut scanner = Scanner { source, lists: Vec::new(), open: Vec::new(), first_unopened: None };
    let mut line_start = 0;
    for (i, byte) in source.text.bytes().enumerate() {
        if let Some(group) = scanner.open.last_mut() {
            group.record_byte(source.text, i);
        }
        match byte {
            b'\n' => line_start = i + 1,
            b'(' | b'[' | b'{' => scanner.open_group(i, byte, &source.text[line_start..i])?,
            b')' | b']' | b'}' => scanner.close_group(i, byte)?,
            _ => {}
        }
    }
    scanner.finish()
}

struct Scanner<'a> {
    source: Source<'a>,
    lists: Vec<List>,
    /// The outermost first.
    open: Vec<Group>,
    /// The offset of the first closing bracket that nothing opened.
    first_unopened: Option<usize>,
}

impl Scanner<'_> {
    fn open_group(&mut self, start: usize, opener: u8, line_so_far: &str) -> Result<(), Error> {
        if self.open.len() == MAX_NESTING {
            return Err(self.source.too_deep(&self.source.text[start..]));
        }
        let is_within_argument = self.open.last().is_some_and(|outer| outer.is_argument);
        let is_argument = is_within_argument || opens_argument(line_so_far, opener);
        let earlier_lists = self.lists.len();
        self.open.push(Group { start, opener, is_argument, earlier_lists, ..Group::default() });
        Ok(())
    }

    fn close_group(&mut self, end: usize, closer: u8) -> Result<(), Error> {
        let Some(group) = self.open.pop() else {
            // A lone round bracket may end a label, such as `1)`.
            if closer != b')' && self.first_unopened.is_none() {
                self.first_unopened = Some(end);
            }
            return Ok(());
        };
        if !matches!((group.opener, closer), (b'(', b')') | (b'[', b']') | (b'{', b'}')) {
            return Err(self.unclosed(&group));
        }
        let contains_list = self.lists.len() > group.earlier_lists;
        if contains_list || !group.is_list(self.source, end, &self.open) {
            return Ok(());
        }
        if self.lists.len() == MAX_ROWS {
            return Err(too_many_cells());
        }
        let is_round = closer == b')' && self.open.is_empty();
        self.lists.push(List { content: group.start + 1..end, is_round });
        Ok(())
    }

    fn finish(self) -> Result<Vec<List>, Error> {
        if let Some(innermost) = self.open.last() {
            // An entry's own unclosed bracket is better reported later, by its row and column.
            let may_be_in_entry = self.lists.is_empty() && self.open[0].opener == b'(';
            if !may_be_in_entry {
                return Err(self.unclosed(innermost));
            }
        }
        if let Some(offset) = self.first_unopened {
            let closer = &self.source.text[offset..=offset];
            let line = self.source.line_of(closer);
            return Err(Error::new("brackets", message!(table::unopened, line, closer)));
        }
        Ok(self.lists)
    }

    fn unclosed(&self, group: &Group) -> Error {
        self.source.unclosed(&self.source.text[group.start..=group.start])
    }
}

/// Whether a bracket after `before` holds an argument, and so no rows.
fn opens_argument(before: &str, opener: u8) -> bool {
    if opener == b'[' && ends_with_any(before, ENTRY_TYPES) {
        return false;
    }
    let follows_operator = opener != b'[' && before.ends_with(['/', '^', '√', '_']);
    let is_second_latex_argument = opener == b'{' && before.ends_with('}');
    follows_operator || is_second_latex_argument || opens_r_attribute(before) || ends_with_function(before)
}

/// R's `dim = c(2, 2)` and `dimnames = list(…)` describe the rows before them.
fn opens_r_attribute(before: &str) -> bool {
    let before_function = before.trim_end_matches(char::is_alphabetic).trim_end();
    let Some(attribute) = before_function.strip_suffix('=') else {
        return false;
    };
    ends_with_any(attribute.trim_end(), &["dim", "Dim", "dimnames", "Dimnames"])
}

impl Group {
    /// Takes account of byte `i` of `text`, which lies directly inside this group.
    fn record_byte(&mut self, text: &str, i: usize) {
        match text.as_bytes()[i] {
            b',' if is_between_digits(text, i) => self.record_gap(Gap::TightComma),
            b',' | b';' | b'|' | b'\t' | b'\n' => self.record_gap(Gap::Delimiter),
            b' ' => {
                // Only the first space of a run is examined, and only while no gap is known.
                let (before, after) = text.split_at(i);
                if self.inner_gap == Gap::None && !before.ends_with(' ') && space_separates(before, after) {
                    self.record_gap(Gap::Space);
                }
            }
            b')' | b']' | b'}' => {}
            _ => self.record_content(),
        }
    }

    fn record_gap(&mut self, gap: Gap) {
        self.trailing_gap = self.trailing_gap.max(gap);
    }

    fn record_content(&mut self) {
        if self.has_content {
            self.inner_gap = self.inner_gap.max(self.trailing_gap);
        }
        self.has_content = true;
        self.trailing_gap = Gap::None;
    }

    /// Whether this group, which closes at `end` within the `outer` groups, holds a list of cells.
    fn is_list(&self, source: Source<'_>, end: usize, outer: &[Self]) -> bool {
        if self.is_argument {
            return false;
        }
        let before = &source.text[..self.start];
        let content = &source.text[self.start + 1..end];
        let after = &source.text[end + 1..];
        let is_round = self.opener == b'(';
        let is_outermost = outer.is_empty();
        if is_outermost && (is_prose(content, source.subject) || (is_round && is_in_title(before, after))) {
            return false;
        }
        let is_operand = after.trim_start_matches(' ').starts_with(['/', '*', '^']);
        match self.inner_gap {
            // A cycle written without spaces, (12), or a fixed place in a list of cycles, [(1,), (2, 3)].
            Gap::None if is_round => {
                let is_item = outer.last().is_some_and(|group| group.opener == b'[')
                    && before.trim_end().ends_with(['[', ',']);
                (is_outermost || is_item) && source.subject == Subject::Permutation && !is_operand
            }
            // The empty list, but not R's label [1].
            Gap::None if is_outermost => content.trim().is_empty(),
            // A row of one entry or none, but not R's heading [,1].
            Gap::None => before.trim_end().ends_with(['[', '{', ',', ']']) && !content.contains(','),
            // Mathematica's (2 Sqrt[2]) is a product.
            Gap::Space if is_round => !is_operand && outer.iter().all(|group| group.opener == b'('),
            // (0,6)/2 has a decimal comma, but R's c(0,6)/2 is a list.
            Gap::TightComma if is_round => !is_operand || before.ends_with('c'),
            _ => true,
        }
    }
}

/// Whether a bracket stands among the words of a title, with the numbers on a later line.
fn is_in_title(before: &str, after: &str) -> bool {
    // This is asked of every outermost bracket, so both searches are bounded to keep the time linear.
    const MAX_CHARS_BEFORE: usize = 200;
    const MAX_CHARS_AFTER: usize = 800;
    let line_backwards = before.chars().rev().take(MAX_CHARS_BEFORE).take_while(|&c| c != '\n');
    let title_bytes: usize = line_backwards.map(char::len_utf8).sum();
    let title = &before[before.len() - title_bytes..];
    let follows_words = title.ends_with(' ')
        && title.trim_start_matches([' ', '"']).starts_with(char::is_alphabetic)
        && !title.trim_end().ends_with(['=', ':', '-', '*']);
    let mut later_lines = after.chars().take(MAX_CHARS_AFTER).skip_while(|&c| c != '\n');
    follows_words && later_lines.any(|c| c.is_ascii_digit())
}
