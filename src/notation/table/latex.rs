//! Reads a LaTeX matrix.
//!
//! ```text
//! table = frame "\begin{" name "}" [columns] row {"\\" row} "\end{" name "}" frame
//! row   = entry {"&" entry}
//! ```

use super::delimited::{self, bounded};
use super::frame::Frame;
use super::{Layout, Separator, Source, Table, TableFault};
use crate::error::{Error, Fault};
use crate::message::message;
use crate::notation::typesetting::enclosed;

/// `None` if the text is not LaTeX.
pub fn read(source: Source<'_>) -> Result<Option<Table<'_>>, Error> {
    let text = source.text;
    let Some((before, opened)) = text.split_once("\\begin") else {
        let is_bare_body = text.contains("\\\\") && text.contains('&');
        return is_bare_body.then(|| rows(source, text)).transpose();
    };
    let environment = &text[before.len()..];
    let (name, rest) = enclosed(opened.trim_start(), '{', '}').ok_or_else(|| source.stray(environment))?;
    let has_columns = matches!(name, "array" | "tabular");
    if !has_columns && !name.trim_end_matches('*').ends_with("matrix") {
        return Err(source.stray(environment));
    }
    let rest = enclosed(rest, '[', ']').map_or(rest, |(_, rest)| rest);
    let rest = if has_columns { without_group(rest.trim_start()) } else { rest };
    let (body, after) = rest.split_once(&format!("\\end{{{name}}}")).ok_or_else(|| {
        TableFault::Unclosed { line: source.line_of(environment), opener: format!("\\begin{{{name}}}") }
            .error()
    })?;
    let table = rows(source, body)?;
    Frame::read(source, before, after, false)?.apply(source, table).map(Some)
}

fn rows<'a>(source: Source<'a>, body: &'a str) -> Result<Table<'a>, Error> {
    let rows = body.split("\\\\").flat_map(|row| row.split("\\cr")).filter(|row| !row.trim().is_empty());
    let table = delimited::split(&bounded(rows)?, source.subject, Some(Separator::Mark(b'&')))?;
    Ok(Table { layout: Layout::Enclosed, notes: vec![message!(note::latex)], ..table })
}

/// `text` after the group that it starts with, such as `{r@{\,}r}`.
fn without_group(text: &str) -> &str {
    let mut depth = 0;
    let end = text.bytes().position(|byte| {
        depth += i32::from(byte == b'{') - i32::from(byte == b'}');
        depth == 0
    });
    end.filter(|_| text.starts_with('{')).map_or(text, |end| &text[end + 1..])
}
