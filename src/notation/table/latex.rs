//! Reads a matrix from LaTeX, or from the linear form of Word's equation editor.
//!
//! ```text
//! table = frame ("\begin{" name "}" [columns] rows "\end{" name "}" | macro "(" rows ")") frame
//! rows  = entry {"&" entry} {("\\" | "@") entry {"&" entry}}
//! ```

use super::delimited::{self, bounded};
use super::frame::Frame;
use super::{Layout, Separator, Source, Table};
use crate::error::Error;
use crate::message::message;
use crate::notation::split_operand;
use crate::notation::typesetting::enclosed;

/// Word's and plain TeX's, each with the bracket that opens its rows.
const MACROS: [&str; 8] = ["■(", "■8(", "⒨(", "ⓢ(", "\\matrix(", "\\pmatrix(", "\\matrix{", "\\pmatrix{"];

/// `None` if the text is neither.
pub fn read(source: Source<'_>) -> Result<Option<Table<'_>>, Error> {
    let text = source.text;
    let (before, (body, after)) = if let Some(start) = text.find("\\begin") {
        (&text[..start], environment(source, &text[start..])?)
    } else if let Some((before, opened)) = MACROS.iter().find_map(|name| text.split_once(name)) {
        let (body, closed) = split_operand(opened, "");
        let opener = &text[before.len()..text.len() - opened.len()];
        (before, (body, closed.get(1..).ok_or_else(|| source.unclosed(opener))?))
    } else if text.contains("\\\\") && text.contains('&') {
        ("", (text, ""))
    } else {
        return Ok(None);
    };
    let rows = body.split("\\\\").flat_map(|row| row.split("\\cr")).flat_map(|row| row.split('@'));
    let rows = bounded(rows.filter(|row| !row.trim().is_empty()))?;
    let table = delimited::split(&rows, source.subject, Some(Separator::Mark(b'&')))?;
    let table = Table { layout: Layout::Enclosed, notes: vec![message!(note::latex)], ..table };
    Frame::read(source, before, after, false)?.apply(source, table).map(Some)
}

/// The body of the environment that `text` starts with, and what follows its end.
fn environment<'a>(source: Source<'a>, text: &'a str) -> Result<(&'a str, &'a str), Error> {
    let has_columns = |name: &str| matches!(name, "array" | "tabular");
    let (name, rest) = enclosed(text["\\begin".len()..].trim_start(), '{', '}')
        .filter(|(name, _)| has_columns(name) || name.trim_end_matches('*').ends_with("matrix"))
        .ok_or_else(|| source.stray(text))?;
    let opener = &text[..text.len() - rest.len()];
    let rest = enclosed(rest, '[', ']').map_or(rest, |(_, rest)| rest);
    let columns = rest.trim_start().strip_prefix('{').filter(|_| has_columns(name));
    let rest = columns.and_then(|columns| split_operand(columns, "").1.get(1..)).unwrap_or(rest);
    rest.split_once(&format!("\\end{{{name}}}")).ok_or_else(|| source.unclosed(opener))
}
