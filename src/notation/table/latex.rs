//! Reads a matrix from LaTeX, or from the linear form of Word's equation editor.
//!
//! ```text
//! table = frame ("\begin{" name "}" [columns] rows "\end{" name "}" | macro "(" rows ")") frame
//! rows  = entry {"&" entry} {("\\" | "@") entry {"&" entry}}
//! ```

use super::delimited;
use super::frame::{Frame, RowBrackets};
use super::{Layout, Separator, Source, Subject, Table, collect_rows};
use crate::error::Error;
use crate::message::message;
use crate::notation::text::{consumed, split_at_closer, split_enclosed};

/// Word's and plain TeX's, each with the bracket that opens its rows.
const MACROS: [&str; 8] = ["■(", "■8(", "⒨(", "ⓢ(", "\\matrix(", "\\pmatrix(", "\\matrix{", "\\pmatrix{"];

/// A text, cut around the rows of its matrix.
struct Parts<'a> {
    before: &'a str,
    body: &'a str,
    after: &'a str,
}

/// `None` if the text is neither LaTeX nor Word's.
pub fn read(source: Source<'_>) -> Result<Option<Table<'_>>, Error> {
    let Some(Parts { before, body, after }) = find_body(source)? else {
        return read_binomial(source);
    };
    let rows = body.split("\\\\").flat_map(|row| row.split("\\cr")).flat_map(|row| row.split('@'));
    let rows = collect_rows(rows.filter(|row| !row.trim().is_empty()))?;
    let mut table = delimited::split(&rows, source.subject, Some(Separator::Delimiter(b'&')))?;
    // Unlike a matrix, a table may have labels, just as plain lines may.
    if source.text.contains("\\begin{tabular}") && !matches!(source.subject, Subject::Ciphertext { .. }) {
        table.drop_column_names();
    } else {
        table.layout = Layout::Enclosed;
    }
    apply_frame(source, before, table, after).map(Some)
}

/// A permutation's two lines, set as `\binom{1 2 3}{2 3 1}`.
fn read_binomial(source: Source<'_>) -> Result<Option<Table<'_>>, Error> {
    let mut commands = ["\\binom{", "\\dbinom{", "\\tbinom{"].into_iter();
    let Some((before, rest)) = commands.find_map(|command| source.text.split_once(command)) else {
        return Ok(None);
    };
    let stray = || source.stray(&source.text[before.len()..]);
    let (top, rest) = split_group(rest).ok_or_else(stray)?;
    let (bottom, after) = rest.trim_start().strip_prefix('{').and_then(split_group).ok_or_else(stray)?;
    let mut table = delimited::split(&[top, bottom], source.subject, None)?;
    table.layout = Layout::Enclosed;
    apply_frame(source, before, table, after).map(Some)
}

fn apply_frame<'a>(
    source: Source<'a>,
    before: &'a str,
    mut table: Table<'a>,
    after: &'a str,
) -> Result<Table<'a>, Error> {
    table.notes.push(message!(note::latex));
    Frame::read(source, before, after, RowBrackets::Shared)?.apply(source, table)
}

fn find_body(source: Source<'_>) -> Result<Option<Parts<'_>>, Error> {
    let text = source.text;
    if let Some(start) = text.find("\\begin") {
        let (before, environment) = text.split_at(start);
        let (body, after) = split_environment(source, environment)?;
        return Ok(Some(Parts { before, body, after }));
    }
    for opener in MACROS {
        if let Some(start) = text.find(opener) {
            let (before, call) = text.split_at(start);
            let (opener, rest) = call.split_at(opener.len());
            let (body, after) = split_group(rest).ok_or_else(|| source.unclosed(opener))?;
            return Ok(Some(Parts { before, body, after }));
        }
    }
    // The rows may have been copied without their environment.
    let has_bare_rows = text.contains("\\\\") && text.contains('&');
    Ok(has_bare_rows.then_some(Parts { before: "", body: text, after: "" }))
}

/// The body of the environment that `text` starts with, and what follows its end.
fn split_environment<'a>(source: Source<'a>, text: &'a str) -> Result<(&'a str, &'a str), Error> {
    let after_begin = text["\\begin".len()..].trim_start();
    let (name, mut rest) = split_enclosed(after_begin, '{', '}').ok_or_else(|| source.stray(text))?;
    let has_column_formats = matches!(name, "array" | "tabular");
    if !has_column_formats && !name.trim_end_matches('*').ends_with("matrix") {
        return Err(source.stray(text));
    }
    let opener = consumed(text, rest);
    // Skip an alignment such as `[r]`, and column formats such as `{cc}`.
    if let Some((_, after_alignment)) = split_enclosed(rest, '[', ']') {
        rest = after_alignment;
    }
    if has_column_formats
        && let Some(formats) = rest.trim_start().strip_prefix('{')
        && let Some((_, after_formats)) = split_group(formats)
    {
        rest = after_formats;
    }
    rest.split_once(&format!("\\end{{{name}}}")).ok_or_else(|| source.unclosed(opener))
}

/// What comes before and after the bracket that closes `text`. `None` if none does.
fn split_group(text: &str) -> Option<(&str, &str)> {
    let (content, from_closer) = split_at_closer(text);
    Some((content, from_closer.get(1..)?))
}
