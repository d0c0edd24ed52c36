//! Reads the *frame*: what stands before and after rows in brackets. Anything in it that might change
//! their value is applied or refused.
//!
//! ```text
//! before = {title} [name "="] [factor ["*"]] {[list function] opener {argument ","}}
//! after  = {closer | "," argument | ("*" | "/") factor | transpose | ";"} {footer}
//! ```

mod after;
mod before;
mod constructor;

use super::prose::{count_prose, is_blank};
use super::{Skipped, Source, Table, collect_rows};
use crate::error::Error;
use crate::message::{Message, message};
use crate::notation::evaluate;
use crate::notation::spelling::{is_sum, plain_spelling};
use crate::notation::text::without_module;

const LIST_FUNCTIONS: &[&str] = &[
    "array",
    "asarray",
    "matrix",
    "mat",
    "Matrix",
    "ImmutableMatrix",
    "MatrixForm",
    "tensor",
    "DataFrame",
    "list",
    "vector",
    "c",
    "rbind",
    "structure",
    "print",
    "sym",
    "Permutation",
    "Cycles",
    "Vecsmall",
    "Mat",
    "Index",
    "Int64Index",
    "Series",
    "Array",
    "MutableDenseMatrix",
    "ImmutableDenseMatrix",
];
/// Julia writes the type of the entries before the bracket: `Float32[1 0; 0 1]`.
pub const ENTRY_TYPES: &[&str] = &[
    "Float16", "Float32", "Float64", "BigFloat", "Int", "Int8", "Int16", "Int32", "Int64", "BigInt", "Bool",
    "Real", "Any",
];

/// A function that only holds rows, with or without its module.
pub fn is_list_function(name: &str) -> bool {
    LIST_FUNCTIONS.contains(&without_module(name)) || ENTRY_TYPES.contains(&name)
}

/// The factor in `0.2 *`, `* 0.2`, `/ 5` or `-`, in plain spelling.
/// A sum is refused: only its last term would multiply the rows.
pub fn read_factor(source: Source<'_>, text: &str) -> Result<String, Error> {
    let plain = plain_spelling(text).map_err(|_| source.stray(text))?;
    let operation = plain.trim_end_matches(['*', '.', ' ']);
    let factor = if operation == "-" {
        "-1".into()
    } else if let Some(divisor) = operation.strip_prefix('/') {
        format!("1/{}", divisor.trim())
    } else {
        operation.trim_start_matches(['*', ' ']).into()
    };
    if is_sum(&factor) || evaluate(&factor).is_err() { Err(source.stray(text)) } else { Ok(factor) }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowBrackets {
    /// One pair of brackets, or one environment, holds all the rows.
    Shared,
    /// Each row has its own. A factor or a transpose must then stand outside a bracket around them all,
    /// or it would apply to a single row.
    PerRow,
}

#[derive(Default)]
pub struct Frame<'a> {
    /// The list functions that the rows are passed to, innermost first.
    pub calls: Vec<&'a str>,
    /// What those functions are given before the rows: `matrix(QQ, 2, 2, …)`.
    leading_arguments: Vec<&'a str>,
    /// What they are given after the rows: `matrix(…, nrow = 2)`.
    trailing_arguments: Vec<&'a str>,
    factors: Vec<String>,
    /// Each transpose, as it was written.
    transposes: Vec<&'a str>,
    notes: Vec<Message>,
}

impl<'a> Frame<'a> {
    /// `before` ends with the first row's opener, if it has one, and `after` follows the last row's closer.
    pub fn read(
        source: Source<'a>,
        before: &'a str,
        after: &'a str,
        brackets: RowBrackets,
    ) -> Result<Self, Error> {
        let mut frame = Self::default();
        let (head, openers) = frame.read_calls(source, before)?;
        let touches_first_row = brackets == RowBrackets::PerRow && openers < 2;
        frame.read_head(source, head, touches_first_row)?;
        let footer = frame.read_tail(source, after, brackets)?;
        frame.read_footer(source, footer)?;
        Ok(frame)
    }

    fn read_footer(&mut self, source: Source<'a>, footer: &'a str) -> Result<(), Error> {
        let lines = collect_rows(footer.lines().filter(|line| !is_blank(line)))?;
        // An assignment or a LaTeX command is never skipped, because it may change the matrix.
        let before_code = lines.iter().copied().take_while(|line| !line.contains(['=', '\\']));
        let prose_lines = count_prose(before_code, source.subject);
        if let Some(line) = lines.get(prose_lines) {
            return Err(source.stray(line));
        }
        self.notes.extend(source.skip(Skipped::Text, &lines)?);
        Ok(())
    }

    /// Reshapes and transposes `table` as the frame says, and records its factor.
    pub fn apply(self, source: Source<'a>, mut table: Table<'a>) -> Result<Table<'a>, Error> {
        self.apply_shape(source, &mut table)?;
        // Two transposes cancel.
        if self.transposes.len() % 2 == 1 {
            table.rows = table.columns().ok_or_else(|| source.stray(self.transposes[0]))?;
            table.notes.push(message!(note::transposed));
        }
        if !self.factors.is_empty() {
            table.factor = Some(self.factors.join("*"));
        }
        table.calls = self.calls;
        table.notes.extend(self.notes);
        Ok(table)
    }
}
