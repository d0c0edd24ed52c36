//! Reads backwards from the first row: the calls that it is in, then a factor, a name and titles.

use super::{Frame, factor, is_list_function};
use crate::error::Error;
use crate::limits::MAX_NESTING;
use crate::notation::table::delimited::bounded;
use crate::notation::table::prose::{count_prose, is_blank, is_prose, without_label};
use crate::notation::table::{Separator, Skipped, Source};
use crate::notation::typesetting::is_listed;
use crate::notation::{split_operand, starts_with_digit};

const TRANSPOSING_FUNCTIONS: &str = "cbind t transpose Transpose";
/// Octave's style puts a space before the bracket, which would make these look like titles.
const SPACED_CALLS: &str = "inv inverse pinv transpose expm orth flipud fliplr";

impl<'a> Frame<'a> {
    /// What comes before the openers, and how many there are.
    pub(super) fn read_calls(
        &mut self,
        source: Source<'a>,
        mut before: &'a str,
    ) -> Result<(&'a str, usize), Error> {
        let mut openers = 0;
        loop {
            let named =
                before.trim_end().strip_suffix('=').and_then(|rest| rest.trim_end().strip_suffix("data"));
            let mut call =
                named.filter(|rest| rest.trim_end().ends_with(['(', ','])).unwrap_or(before).trim_end();
            let constructor = call.rfind("matrix(").max(call.rfind("Matrix("));
            let is_open = |&name: &usize| split_operand(&call[name + "matrix(".len()..], "").1.is_empty();
            if let Some(name) = constructor.filter(|_| call.ends_with(',')).filter(is_open) {
                let leading;
                (call, leading) = call.split_at(name + "matrix(".len());
                self.leading.extend(Separator::Comma.cells(leading.trim_end_matches(',')).take(MAX_NESTING));
            }
            let Some(rest) = call.strip_suffix(['(', '[', '{']) else {
                return Ok((before, openers));
            };
            openers += 1;
            if openers > MAX_NESTING {
                return Err(source.too_deep(&before[rest.len()..]));
            }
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

    pub(super) fn read_head(
        &mut self,
        source: Source<'a>,
        head: &'a str,
        only_first_row: bool,
    ) -> Result<(), Error> {
        let mut titles = bounded(head.lines().filter(|line| !is_blank(line) && line.trim() != "{"))?;
        if let Some(&last) = titles.last() {
            let unlabelled = without_label(last).trim().trim_start_matches('=');
            // A line end means nothing in LaTeX.
            let shares_line = !head.trim_end_matches([' ', '\t']).ends_with('\n')
                || (unlabelled.len() < last.trim().len() && source.text.contains("\\begin"));
            let is_call =
                last.matches('(').count() > last.matches(')').count() || is_listed(SPACED_CALLS, unlabelled);
            let is_operand = is_call
                || unlabelled.ends_with(['*', '@', '+', '-', '/'])
                || (shares_line && (unlabelled.contains('\\') || starts_with_digit(unlabelled)));
            if unlabelled.is_empty() && !is_call {
                titles.pop();
            } else if is_operand || !is_prose(if shares_line { unlabelled } else { last }, source.subject) {
                if only_first_row {
                    return Err(source.stray(last));
                }
                self.factors.push(factor(source, if is_call { last } else { unlabelled })?);
                titles.pop();
            }
        }
        if let Some(line) = titles.get(count_prose(titles.iter(), source.subject)) {
            return Err(source.stray(line));
        }
        self.notes.extend(source.skip(Skipped::Title, &titles)?);
        Ok(())
    }
}
