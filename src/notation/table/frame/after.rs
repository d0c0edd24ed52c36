//! Reads on from the last row: closing brackets, other arguments, factors and transposes.

use super::{Frame, factor};
use crate::error::Error;
use crate::limits::MAX_NESTING;
use crate::notation::split_operand;
use crate::notation::table::Source;

const TRANSPOSES: [&str; 10] =
    [".transpose()", ".T", ".'", "'", "^T", "^{T}", "^\\top", "^{\\top}", "ᵀ", "^t"];
const WITHOUT_EFFECT: [&str; 6] = ["//MatrixForm", "// MatrixForm", ".tolist()", "\\\\", ";", "."];
const OPERAND_ENDS: &str = ",;\n";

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
                (argument, rest) = split_operand(after.trim_start(), OPERAND_ENDS);
                self.arguments.extend(Some(argument.trim()).filter(|argument| !argument.is_empty()));
            } else if let Some(after) = strip(&WITHOUT_EFFECT) {
                rest = after;
            } else if strip(&["*", "/", "\\cdot", "\\times"]).is_some()
                && !in_last_row
                && strip(&["**", "//"]).is_none()
            {
                let operation;
                (operation, rest) = split_operand(visible, OPERAND_ENDS);
                self.factors.push(factor(source, operation)?);
            } else {
                return Err(source.stray(visible));
            }
        }
    }
}
