//! Reads a table that has a row to a line: plain text, CSV, Markdown, or a program's display.
//!
//! ```text
//! table = ["sep=" mark] {title} [header] [factor "*"] {[column heading] {[label] row}} {footer}
//! ```

use super::delimited::{self, bounded, end_rows_at_semicolons};
use super::prose::{count_prose, is_blank, is_elision, looks_numeric, without_label};
use super::{Row, Separator, Skipped, Source, Subject, Table, frame, panels};
use crate::error::Error;
use crate::limits::{MAX_CELLS, MAX_SIZE};
use crate::message::message;
use crate::notation::excerpt;

pub fn read(source: Source<'_>) -> Result<Table<'_>, Error> {
    let lines = bounded(source.text.lines().filter(|line| !is_blank(line)))?;
    let declared = lines.first().and_then(|line| declared_separator(line));
    let lines = &lines[usize::from(declared.is_some())..];
    let mut start =
        count_prose(lines.iter().take_while(|line| panels::first_column(line).is_none()), source.subject);
    if start == lines.len() {
        let header = if let [line] = lines { words(line) } else { Row::new() };
        return Ok(Table { header, ..Table::default() });
    }
    let footer = lines[start + 1..].iter().rev().take_while(|line| panels::first_column(line).is_none());
    let mut end = lines.len() - count_prose(footer, source.subject);
    if let Some(line) = lines[start..end].iter().find(|line| is_elision(line)) {
        return Err(source.stray(line));
    }
    let mut table = body(source, &lines[start..end], declared)?;

    let is_row = |line: Option<&&str>| line.is_some_and(|line| is_mistyped_row(line, &table, source.subject));
    let (row_above, row_below) = (is_row(lines[..start].last()), is_row(lines.get(end)));
    if row_above || row_below {
        (start, end) = (start - usize::from(row_above), end + usize::from(row_below));
        table = body(source, &lines[start..end], declared)?;
    }

    let mut titles = &lines[..start];
    if let Some(name) = titles.last().and_then(|header| empty_column(header, &lines[start..end])) {
        return Err(Error::new("layout", message!(table::empty_column, name = excerpt(name))));
    }
    if let Some((last, others)) = titles.split_last().filter(|(last, _)| is_header(last, &table)) {
        table.header = words(last);
        table.notes.extend(source.skip(Skipped::Header, &[last])?);
        titles = others;
    }
    table.notes.extend(source.skip(Skipped::Title, titles)?);
    table.notes.extend(source.skip(Skipped::Text, &lines[end..])?);
    Ok(table)
}

/// Excel's first line, `sep=;`.
fn declared_separator(line: &str) -> Option<Separator> {
    match line.trim_start_matches([' ', '"']).strip_prefix("sep=")?.bytes().next()? {
        b',' => Some(Separator::Comma),
        mark => (mark == b'\t' || mark.is_ascii_punctuation()).then_some(Separator::Mark(mark)),
    }
}

fn body<'a>(source: Source<'a>, lines: &[&'a str], declared: Option<Separator>) -> Result<Table<'a>, Error> {
    let scale = lines.first().and_then(|line| without_label(line).trim_end().strip_suffix('*'));
    let lines = &lines[usize::from(scale.is_some())..];
    let split = |lines: &[&'a str]| {
        let rows =
            lines.iter().map(|line| without_label(line)).filter(|row| !row.trim().is_empty()).collect();
        let rows = if declared.is_some() { rows } else { end_rows_at_semicolons(rows, source.subject)? };
        delimited::split(&rows, source.subject, declared)
    };
    let mut table = panels::join(source, lines, &split)?;
    table.notes.extend(table.separator.note());
    if lines.iter().any(|line| without_label(line).len() < line.len()) {
        table.notes.push(message!(note::skipped_labels));
    }
    if let Some(scale) = scale {
        table.factor = Some(frame::factor(source, scale)?);
    }
    Ok(table)
}

/// The cells of a line outside the body.
fn words(line: &str) -> Row<'_> {
    let (line, separator) = delimited::choose(line, false);
    separator.cells(line).take(MAX_CELLS).filter(|cell| !cell.is_empty()).collect()
}

/// In a table two wide, `x 0.8` has as many words as numbers, like the title `Key 2`.
fn is_mistyped_row(line: &str, table: &Table<'_>, subject: Subject) -> bool {
    let cells = words(line);
    let mut numbers = cells.iter().filter(|cell| looks_numeric(cell));
    table.width() == Some(cells.len())
        && match subject {
            Subject::Matrix => table.rows.len() < cells.len() && numbers.next().is_some(),
            Subject::Permutation => looks_numeric(cells.first().unwrap_or(&"")),
            Subject::Ciphertext { .. } => numbers.any(|cell| cell.contains(['.', ',']) || cell.len() > 4),
        }
}

/// The name of a column that the header announces and every row leaves empty.
fn empty_column<'a>(header: &'a str, rows: &[&str]) -> Option<&'a str> {
    let (header, separator) = delimited::choose(header, false);
    let names = separator.cells(header).take(2 * MAX_SIZE).enumerate();
    let is_empty = |column: usize| rows.iter().all(|row| separator.cells(row).nth(column) == Some(""));
    names.skip(1).find(|&(column, name)| !name.is_empty() && is_empty(column)).map(|(_, name)| name)
}

fn is_header(line: &str, table: &Table<'_>) -> bool {
    let (names, width) = (words(line), table.rows.first().map_or(0, Vec::len));
    let is_short_name = |name: &&str| {
        (name.chars().count() == 1 && *name != "=") || name.contains(|c: char| c.is_ascii_digit())
    };
    let is_delimited =
        table.separator != Separator::Space && delimited::choose(line, false).1 != Separator::Space;
    // The column of labels may have no name.
    names.len() >= 2
        && (names.len() == width || names.len() + 1 == width)
        && (is_delimited || names[1..].iter().all(|name| is_short_name(name) && !looks_numeric(name)))
}
