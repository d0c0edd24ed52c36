//! Reads what stands around rows in brackets. Anything that might change their value is applied or refused.
//!
//! ```text
//! before = {title} [name "="] [factor ["*"]] {[list function] opener}
//! after  = {closer | "," argument | ("*" | "/") factor | transpose | ";"} {footer}
//! ```

use super::delimited::bounded;
use super::prose::{is_blank, is_prose, without_label};
use super::{Separator, Source, Table};
use crate::error::Error;
use crate::limits::{MAX_EXPRESSION_CHARS, MAX_NESTING};
use crate::notation::expression::Expression;
use crate::notation::spelling::{is_sum, plain_spelling};
use crate::notation::typesetting::is_listed;

const LIST_FUNCTIONS: &str = "array asarray matrix mat Matrix ImmutableMatrix MatrixForm tensor DataFrame \
    list vector c rbind print sym Permutation Cycles";
const TRANSPOSING_FUNCTIONS: &str = "cbind t transpose Transpose";
const TRANSPOSES: [&str; 10] =
    [".transpose()", ".T", ".'", "'", "^T", "^{T}", "^\\top", "^{\\top}", "ᵀ", "^t"];
const WITHOUT_EFFECT: [&str; 6] = ["//MatrixForm", "// MatrixForm", ".tolist()", "\\\\", ";", "."];
const TYPES: &str = "dtype float float64 int object shape";

/// A function that only holds rows, with or without its module.
pub fn is_list_function(name: &str) -> bool {
    is_listed(LIST_FUNCTIONS, name.rsplit('.').next().unwrap_or(name))
}

/// A product, in plain spelling. A sum is refused: only its last term would multiply the rows.
pub fn factor(source: Source<'_>, text: &str) -> Result<String, Error> {
    let plain = plain_spelling(text).map_err(|_| source.stray(text))?;
    let plain = match plain.trim_end_matches(['*', ' ']) {
        "-" => "-1".into(),
        operation if operation.starts_with('/') => format!("1{operation}"),
        product => product.trim_start_matches(['*', ' ']).into(),
    };
    if is_sum(&plain) || Expression::parse(&plain).is_err() { Err(source.stray(text)) } else { Ok(plain) }
}

#[derive(Default)]
pub struct Frame<'a> {
    pub calls: Vec<&'a str>,
    /// What else those functions are given.
    pub arguments: Vec<&'a str>,
    factors: Vec<String>,
    transposes: Vec<&'a str>,
    notes: Vec<String>,
}

impl<'a> Frame<'a> {
    /// `before` ends with the first row's opener, if it has one, and `after` follows the last row's closer.
    /// With `several` such rows, a factor or a transpose must stand outside a bracket around them all.
    pub fn read(source: Source<'a>, before: &'a str, after: &'a str, several: bool) -> Result<Self, Error> {
        let mut frame = Self::default();
        let (head, openers) = frame.read_calls(source, before)?;
        frame.read_head(source, head, several && openers < 2)?;
        let footer = frame.read_tail(source, after, several)?;
        let footer = bounded(footer.lines().filter(|line| !is_blank(line)))?;
        // Later code may change the matrix.
        if let Some(line) =
            footer.iter().find(|line| line.contains(['=', '\\']) || !is_prose(line, source.subject))
        {
            return Err(source.stray(line));
        }
        frame.notes.extend(source.skipped("text", &footer));
        Ok(frame)
    }

    /// What comes before the openers, and how many there are.
    fn read_calls(&mut self, source: Source<'a>, mut before: &'a str) -> Result<(&'a str, usize), Error> {
        let mut openers = 0;
        loop {
            let named =
                before.trim_end().strip_suffix('=').and_then(|rest| rest.trim_end().strip_suffix("data"));
            let named = named.filter(|rest| rest.trim_end().ends_with('('));
            let Some(rest) = named.unwrap_or(before).trim_end().strip_suffix(['(', '[', '{']) else {
                return Ok((before, openers));
            };
            openers += 1;
            let word = rest.trim_end_matches(|c: char| c.is_ascii_alphanumeric() || "._".contains(c)).len();
            let name = rest[word..].trim_start_matches(|c: char| !c.is_ascii_alphabetic());
            let function = name.rsplit('.').next().unwrap_or(name);
            before = &rest[..rest.len() - name.len()];
            if is_listed(TRANSPOSING_FUNCTIONS, function) {
                self.transposes.push(name);
            } else if is_list_function(function) {
                self.calls.push(function);
            } else if before.ends_with('\\') {
                return Ok((rest, openers));
            } else if !name.is_empty() {
                return Err(source.stray(name));
            }
        }
    }

    fn read_head(&mut self, source: Source<'a>, head: &'a str, only_first_row: bool) -> Result<(), Error> {
        let mut titles = bounded(head.lines().filter(|line| !is_blank(line) && line.trim() != "{"))?;
        if let Some(&last) = titles.last() {
            let unlabelled = without_label(last).trim();
            // A line end means nothing in LaTeX.
            let shares_line = !head.trim_end_matches([' ', '\t']).ends_with('\n')
                || (unlabelled.len() < last.trim().len() && source.text.contains("\\begin"));
            let is_operand =
                unlabelled.ends_with(['*', '@', '+', '-', '/']) || (shares_line && unlabelled.contains('\\'));
            if unlabelled.is_empty() {
                titles.pop();
            } else if is_operand || !is_prose(if shares_line { unlabelled } else { last }, source.subject) {
                if only_first_row {
                    return Err(source.stray(unlabelled));
                }
                self.factors.push(factor(source, unlabelled)?);
                titles.pop();
            }
        }
        if let Some(line) = titles.iter().find(|line| !is_prose(line, source.subject)) {
            return Err(source.stray(line));
        }
        self.notes.extend(source.skipped("title", &titles));
        Ok(())
    }

    /// Returns the lines after the last one that belongs to the rows.
    fn read_tail(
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

    pub fn apply(self, source: Source<'a>, mut table: Table<'a>) -> Result<Table<'a>, Error> {
        let is_harmless = |argument: &&str| {
            let name = Separator::Mark(b'=').cells(argument).next().unwrap_or_default();
            is_listed(TYPES, name.rsplit('.').next().unwrap_or(name))
        };
        if let Some(argument) = self.arguments.into_iter().find(|argument| !is_harmless(argument)) {
            return Err(source.stray(argument));
        }
        if self.transposes.len() % 2 == 1 {
            table.transpose().ok_or_else(|| source.stray(self.transposes[0]))?;
            table.notes.push("transposed".into());
        }
        table.factor = (!self.factors.is_empty()).then(|| self.factors.join("*"));
        table.calls = self.calls;
        table.notes.extend(self.notes);
        Ok(table)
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
