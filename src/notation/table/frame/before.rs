//! Reads backwards from the first row: the calls that it is in, then a factor, a name and titles.

use super::{Frame, is_list_function, read_factor};
use crate::error::Error;
use crate::limits::MAX_NESTING;
use crate::message::message;
use crate::notation::table::prose::{count_prose, is_blank, is_prose, without_label};
use crate::notation::table::{Separator, Skipped, Source, collect_rows};
use crate::notation::text::{
    consumed, contains_any, ends_with_any, split_at_closer, starts_with_digit, without_module,
};

const TRANSPOSING_FUNCTIONS: &[&str] = &["cbind", "t", "transpose", "Transpose"];
/// Octave's style puts a space before the bracket, which would make these look like titles.
const SPACED_CALLS: &[&str] = &["inv", "inverse", "pinv", "transpose", "expm", "orth", "flipud", "fliplr"];

/// What the last line before the openers is.
enum LeadIn<'a> {
    /// Only a name, such as `A =`.
    Label,
    Title,
    /// Text that acts on the rows. It is refused unless it can be read as a factor.
    Factor(&'a str),
}

impl<'a> Frame<'a> {
    /// Removes the opening brackets that end `before`, each with the function that it calls.
    /// Returns the text in front of them, and how many there were.
    pub(super) fn read_calls(
        &mut self,
        source: Source<'a>,
        mut before: &'a str,
    ) -> Result<(&'a str, usize), Error> {
        let mut openers = 0;
        loop {
            let call = self.read_leading_arguments(without_data_keyword(before).trim_end());
            let Some(callee) = call.strip_suffix(['(', '[', '{']) else {
                return Ok((before, openers));
            };
            openers += 1;
            if openers > MAX_NESTING {
                return Err(source.too_deep(&before[callee.len()..]));
            }
            let name = trailing_name(callee);
            let function = without_module(name);
            before = consumed(callee, name);
            if TRANSPOSING_FUNCTIONS.contains(&function) {
                self.transposes.push(name);
            } else if is_list_function(function) {
                self.calls.push(function);
            } else if before.ends_with('\\') {
                // A LaTeX command such as `\cdot` belongs to the factor.
                return Ok((callee, openers));
            } else if !name.is_empty() {
                return Err(source.stray(name));
            }
        }
    }

    /// If `text` ends like Sage's `matrix(QQ, 2, 2,`, records those arguments and returns it without them.
    fn read_leading_arguments(&mut self, text: &'a str) -> &'a str {
        let Some(start) = text.rfind("matrix(").max(text.rfind("Matrix(")) else {
            return text;
        };
        let (call, arguments) = text.split_at(start + "matrix(".len());
        let (_, from_closer) = split_at_closer(arguments);
        let is_still_open = from_closer.is_empty();
        if !is_still_open || !arguments.ends_with(',') {
            return text;
        }
        let arguments = Separator::Comma.cells(arguments.trim_end_matches(','));
        self.leading_arguments.extend(arguments.take(MAX_NESTING));
        call
    }

    /// Reads the titles, the label and the factor in front of the openers.
    /// If `head` `touches_first_row`, a factor would apply to that row alone, and is refused.
    pub(super) fn read_head(
        &mut self,
        source: Source<'a>,
        head: &'a str,
        touches_first_row: bool,
    ) -> Result<(), Error> {
        // A lone brace opens a JSON object.
        let mut titles = collect_rows(head.lines().filter(|line| !is_blank(line) && line.trim() != "{"))?;
        if let Some(last) = titles.pop() {
            match classify_lead_in(source, head, last) {
                // `K^T =` may mean that the key is another matrix than the one shown.
                LeadIn::Label
                    if last.contains(['^', 'ᵀ', '⁻', '(']) || contains_any(last, &["' =", ".T"]) =>
                {
                    self.notes.push(message!(note::skipped_labels));
                }
                LeadIn::Label => {}
                LeadIn::Title => titles.push(last),
                LeadIn::Factor(_) if touches_first_row => return Err(source.stray(last)),
                LeadIn::Factor(text) => self.factors.push(read_factor(source, text)?),
            }
        }
        let prose_lines = count_prose(titles.iter().copied(), source.subject);
        if let Some(line) = titles.get(prose_lines) {
            return Err(source.stray(line));
        }
        self.notes.extend(source.skip(Skipped::Title, &titles)?);
        Ok(())
    }
}

/// R may name the argument that holds the rows, `matrix(data = c(…))`, or one row, `rbind(a = c(…))`.
fn without_data_keyword(text: &str) -> &str {
    if let Some(keyword) = text.trim_end().strip_suffix('=') {
        let name = trailing_name(keyword.trim_end());
        let call = consumed(keyword.trim_end(), name);
        let is_data = name == "data" && call.trim_end().ends_with(['(', ',']);
        if is_data || ends_with_any(call.trim_end(), &["rbind(", "cbind("]) {
            return call;
        }
    }
    text
}

/// The name that `text` ends with, such as `np.array`, without any number in front of it.
fn trailing_name(text: &str) -> &str {
    let start = text.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || c == '.' || c == '_').len();
    text[start..].trim_start_matches(|c: char| !c.is_ascii_alphabetic())
}

/// `line` is the last line of `head` that is not blank.
fn classify_lead_in<'a>(source: Source<'a>, head: &str, line: &'a str) -> LeadIn<'a> {
    let unlabelled = without_label(line).trim().trim_start_matches('=');
    let has_open_call = line.matches('(').count() > line.matches(')').count();
    if has_open_call || SPACED_CALLS.contains(&unlabelled) {
        return LeadIn::Factor(line);
    }
    if unlabelled.is_empty() {
        return LeadIn::Label;
    }
    let has_label = unlabelled.len() < line.trim().len();
    let has_line_end = head.trim_end_matches([' ', '\t']).ends_with('\n');
    // In a LaTeX equation, a line end means nothing.
    let runs_into_rows = !has_line_end || (has_label && source.text.contains("\\begin"));
    let is_title = if unlabelled.ends_with(['*', '@', '+', '-', '/']) {
        false
    } else if runs_into_rows {
        !unlabelled.contains('\\') && !starts_with_digit(unlabelled) && is_prose(unlabelled, source.subject)
    } else {
        is_prose(line, source.subject)
    };
    if is_title { LeadIn::Title } else { LeadIn::Factor(unlabelled) }
}
