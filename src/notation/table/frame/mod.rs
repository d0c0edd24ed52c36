//! Reads what stands around rows in brackets. Anything that might change their value is applied or refused.
//!
//! ```text
//! before = {title} [name "="] [factor ["*"]] {[list function] opener {argument ","}}
//! after  = {closer | "," argument | ("*" | "/") factor | transpose | ";"} {footer}
//! ```

mod after;
mod before;
mod constructor;

use super::delimited::bounded;
use super::prose::{count_prose, is_blank};
use super::{Skipped, Source, Table};
use crate::error::Error;
use crate::message::{Message, message};
use crate::notation::evaluate;
use crate::notation::spelling::{is_sum, plain_spelling};
use crate::notation::typesetting::is_listed;

const LIST_FUNCTIONS: &str = "array asarray matrix mat Matrix ImmutableMatrix MatrixForm tensor DataFrame \
    list vector c rbind structure print sym Permutation Cycles";

/// A function that only holds rows, with or without its module.
pub fn is_list_function(name: &str) -> bool {
    is_listed(LIST_FUNCTIONS, name.rsplit('.').next().unwrap_or(name))
}

/// A product, in plain spelling. A sum is refused: only its last term would multiply the rows.
pub fn factor(source: Source<'_>, text: &str) -> Result<String, Error> {
    let plain = plain_spelling(text).map_err(|_| source.stray(text))?;
    let plain = match plain.trim_end_matches(['*', '.', ' ']) {
        "-" => "-1".into(),
        operation if operation.starts_with('/') => format!("1/{}", operation[1..].trim()),
        product => product.trim_start_matches(['*', ' ']).into(),
    };
    if is_sum(&plain) || evaluate(&plain).is_err() { Err(source.stray(text)) } else { Ok(plain) }
}

#[derive(Default)]
pub struct Frame<'a> {
    pub calls: Vec<&'a str>,
    /// What those functions are given before the rows, and after them.
    leading: Vec<&'a str>,
    arguments: Vec<&'a str>,
    factors: Vec<String>,
    transposes: Vec<&'a str>,
    notes: Vec<Message>,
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
        let prose = count_prose(footer.iter().take_while(|line| !line.contains(['=', '\\'])), source.subject);
        if let Some(line) = footer.get(prose) {
            return Err(source.stray(line));
        }
        frame.notes.extend(source.skip(Skipped::Text, &footer)?);
        Ok(frame)
    }

    pub fn apply(self, source: Source<'a>, mut table: Table<'a>) -> Result<Table<'a>, Error> {
        self.construct(source, &mut table)?;
        if self.transposes.len() % 2 == 1 {
            table.transpose().ok_or_else(|| source.stray(self.transposes[0]))?;
            table.notes.push(message!(note::transposed));
        }
        table.factor = (!self.factors.is_empty()).then(|| self.factors.join("*"));
        table.calls = self.calls;
        table.notes.extend(self.notes);
        Ok(table)
    }
}
