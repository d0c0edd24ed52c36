//! Reads on from the last row: closing brackets, other arguments, factors and transposes.

use super::{Frame, RowBrackets, read_factor};
use crate::error::Error;
use crate::limits::MAX_NESTING;
use crate::notation::table::{Skipped, Source};
use crate::notation::text::{consumed, contains_any, split_operand, starts_with_any, strip_any_prefix};

const TRANSPOSES: &[&str] = &[".transpose()", ".T", ".'", "'", "^T", "^{T}", "^\\top", "^{\\top}", "ᵀ", "^t"];
const WITHOUT_EFFECT: &[&str] = &["//MatrixForm", "// MatrixForm", ".tolist()", "\\\\", ";", "."];
const OPERAND_ENDS: &[char] = &[',', ';', '\n'];

impl<'a> Frame<'a> {
    /// Reads the rest of the expression that holds the rows. Returns the lines after it.
    pub(super) fn read_tail(
        &mut self,
        source: Source<'a>,
        mut rest: &'a str,
        brackets: RowBrackets,
    ) -> Result<&'a str, Error> {
        // Until a bracket closes around all the rows, an operator would apply to the last row alone.
        let mut touches_last_row = brackets == RowBrackets::PerRow;
        loop {
            let next = rest.trim_start();
            let is_on_new_line = consumed(rest, next).contains('\n');
            let operations = self.factors.len() + self.trailing_arguments.len() + self.transposes.len();
            if operations > MAX_NESTING || (next.starts_with("...") && !is_on_new_line) {
                return Err(source.stray(next));
            }
            if let Some(after) = next.strip_prefix([')', ']', '}']) {
                touches_last_row = false;
                rest = after;
            } else if next.is_empty() || (is_on_new_line && !next.starts_with([',', '/'])) {
                return Ok(next);
            } else {
                rest = self.read_suffix(source, next, touches_last_row)?;
            }
        }
    }

    /// Reads the one transpose, argument or factor that `text` starts with. Returns what follows it.
    fn read_suffix(
        &mut self,
        source: Source<'a>,
        text: &'a str,
        touches_last_row: bool,
    ) -> Result<&'a str, Error> {
        if !touches_last_row && let Some(rest) = strip_any_prefix(text, TRANSPOSES) {
            self.transposes.push(consumed(text, rest));
            return Ok(rest);
        }
        if let Some(after_comma) = text.strip_prefix(',') {
            let (argument, rest) = split_operand(after_comma.trim_start(), OPERAND_ENDS);
            if !argument.trim().is_empty() {
                self.trailing_arguments.push(argument.trim());
            }
            return Ok(rest);
        }
        if let Some(rest) = strip_any_prefix(text, WITHOUT_EFFECT) {
            return Ok(rest);
        }
        if let Some(rest) = after_membership(text) {
            self.notes.extend(source.skip(Skipped::Text, &[consumed(text, rest)])?);
            return Ok(rest);
        }
        if !touches_last_row && starts_with_factor(text) {
            let (operation, rest) = split_operand(text, OPERAND_ENDS);
            self.factors.push(read_factor(source, operation)?);
            return Ok(rest);
        }
        Err(source.stray(text))
    }
}

/// What follows the set, if `text` puts the matrix in a set of real ones: `\in \mathbb{R}^{2 \times 2}`.
fn after_membership(text: &str) -> Option<&str> {
    const REAL_SETS: &[&str] = &["R", "Q", "ℝ", "ℚ", "O", "SO", "GL", "M"];
    /// Another ring, or more than the name of a set.
    const OTHER_MATTER: &[&str] = &["F", "Z", "𝔽", "ℤ", "mod", "=", "&"];
    let after_sign = strip_any_prefix(text, &["\\in", "∈"])?;
    let (set, rest) = split_operand(after_sign, OPERAND_ENDS);
    let name = set.trim_start().trim_start_matches("\\mathbb").trim_start_matches("\\mathcal");
    let is_real = starts_with_any(name.trim_start_matches(['{', ' ', '\\']), REAL_SETS);
    (is_real && !contains_any(set, OTHER_MATTER)).then_some(rest)
}

/// Python's `**` and `//` are a power and a division that rounds, and not factors.
fn starts_with_factor(text: &str) -> bool {
    starts_with_any(text, &["*", "/", "\\cdot", "\\times"]) && !starts_with_any(text, &["**", "//"])
}
