//! Reads on from the last row: closing brackets, other arguments, factors and transposes.

use super::{Frame, factor};
use crate::error::Error;
use crate::limits::{MAX_EXPRESSION_CHARS, MAX_NESTING};
use crate::notation::table::Source;

const TRANSPOSES: [&str; 10] =
    [".transpose()", ".T", ".'", "'", "^T", "^{T}", "^\\top", "^{\\top}", "ᵀ", "^t"];
const WITHOUT_EFFECT: [&str; 6] = ["//MatrixForm", "// MatrixForm", ".tolist()", "\\\\", ";", "."];

impl<'a> Frame<'a> {
    /// Returns the lines after the last one that belongs to the rows.
    pub(super) fn read_tail(
        &mut self,
        source: Source<'a>,
        mut rest: &'a str,
        mut in_last_row: bool,
    ) -> Result<&'a str, Error> {
        loop {
            let visible = rest.trim_start();
            let on_new_line = rest[..rest.len() - visible.len()].contains('\n');
            let strip = |tokens: &[&str]| tokens.iter().find_map(|token| visible.strip_prefix(token));
            let is_crowded = self.factors.len() + self.arguments.len() + self.transposes.len() > MAX_NESTING;
            if is_crowded || (visible.starts_with("...") && !on_new_line) {
                return Err(source.stray(visible));
            } else if let Some(after) = visible.strip_prefix([')', ']', '}']) {
                (rest, in_last_row) = (after, false);
            } else if visible.is_empty() || (on_new_line && !visible.starts_with([',', '/'])) {
                return Ok(visible);
            } else if let Some(after) = strip(&TRANSPOSES).filter(|_| !in_last_row) {
                self.transposes.push(&visible[..visible.len() - after.len()]);
                rest = after;
            } else if let Some(after) = visible.strip_prefix(',') {
                let argument;
                (argument, rest) = operand(after.trim_start());
                self.arguments.extend(Some(argument.trim()).filter(|argument| !argument.is_empty()));
            } else if let Some(after) = strip(&WITHOUT_EFFECT) {
                rest = after;
            } else if strip(&["*", "/", "\\cdot", "\\times"]).is_some()
                && !in_last_row
                && !visible.starts_with("**")
            {
                let operation;
                (operation, rest) = operand(visible);
                self.factors.push(factor(source, operation)?);
            } else {
                return Err(source.stray(visible));
            }
        }
    }
}

/// The text up to the end of the line, the statement, the argument or the bracket that it is in.
fn operand(text: &str) -> (&str, &str) {
    let mut depth = 0;
    let end = text.char_indices().take(MAX_EXPRESSION_CHARS + 1).find(|&(_, c)| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth < 0 || (depth == 0 && ",;\n".contains(c))
    });
    text.split_at(end.map_or(text.len(), |(i, _)| i))
}
