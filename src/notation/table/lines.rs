//! Reads a table that has a row to a line: plain text, CSV, Markdown, or a program's display.
//!
//! ```text
//! table = ["sep=" mark] {title} [header] [factor "*"] {[column heading] {[label] row}} {footer}
//! ```

use std::ops::Range;

use super::delimited::{self, choose_separator, end_rows_at_semicolons};
use super::numeric::looks_numeric;
use super::prose::{count_prose, is_blank, is_elision, without_label};
use super::{Row, Separator, Skipped, Source, Subject, Table, collect_rows, frame, panels};
use crate::error::Error;
use crate::limits::{MAX_CELLS, MAX_SIZE};
use crate::message::message;
use crate::notation::text::{ends_with_any, excerpt};

/// A whole number in a title, such as a year, is no longer than this.
const MAX_TITLE_NUMBER_CHARS: usize = 4;
/// Room for a block's columns, and as many others. Each column that is examined costs a pass over the rows.
const MAX_HEADER_COLUMNS: usize = 2 * MAX_SIZE;

pub fn read(source: Source<'_>) -> Result<Table<'_>, Error> {
    let lines = collect_rows(source.text.lines().filter(|line| !is_blank(line)))?;
    let declared = lines.first().and_then(|line| declared_separator(line));
    let lines = if declared.is_some() { &lines[1..] } else { &lines[..] };
    let Some(mut body) = find_body(lines, source.subject) else {
        let header = if let [line] = lines { words(line) } else { Row::new() };
        return Ok(Table { header, ..Table::default() });
    };
    if let Some(line) = lines[body.clone()].iter().find(|line| is_elision(line)) {
        return Err(source.elided(line));
    }
    let mut table = read_body(source, &lines[body.clone()], declared)?;

    let extended = with_mistyped_rows(lines, body.clone(), &table, source.subject);
    if extended != body {
        body = extended;
        table = read_body(source, &lines[body.clone()], declared)?;
    }

    read_titles(source, &lines[..body.start], &lines[body.clone()], &mut table)?;
    table.notes.extend(source.skip(Skipped::Text, &lines[body.end..])?);
    Ok(table)
}

/// Excel's first line, `sep=;`.
fn declared_separator(line: &str) -> Option<Separator> {
    let declaration = line.trim_start_matches([' ', '"']).strip_prefix("sep=")?;
    match declaration.bytes().next()? {
        b',' => Some(Separator::Comma),
        byte if byte == b'\t' || byte.is_ascii_punctuation() => Some(Separator::Delimiter(byte)),
        _ => None,
    }
}

/// The lines between the titles and the footer. `None` if all are prose.
fn find_body(lines: &[&str], subject: Subject) -> Option<Range<usize>> {
    // A panel's heading is made of words, but belongs to the body.
    let from_top = lines.iter().copied().take_while(|line| !panels::is_heading(line));
    let start = count_prose(from_top, subject);
    if start == lines.len() {
        return None;
    }
    let from_bottom = lines[start + 1..].iter().copied().rev().take_while(|line| !panels::is_heading(line));
    Some(start..lines.len() - count_prose(from_bottom, subject))
}

fn read_body<'a>(
    source: Source<'a>,
    lines: &[&'a str],
    declared: Option<Separator>,
) -> Result<Table<'a>, Error> {
    // MATLAB prints a common factor, such as `1.0e+03 *`, above the rows.
    let factor = lines.first().and_then(|line| without_label(line).trim_end().strip_suffix('*'));
    let lines = if factor.is_some() { &lines[1..] } else { lines };
    let mut table = panels::join(source, lines, |panel| split_lines(panel, source.subject, declared))?;
    table.notes.extend(table.separator.note());
    if lines.iter().any(|line| without_label(line).len() < line.len()) {
        table.notes.push(message!(note::skipped_labels));
    }
    if let Some(factor) = factor {
        table.factor = Some(frame::read_factor(source, factor)?);
    }
    Ok(table)
}

fn split_lines<'a>(
    lines: &[&'a str],
    subject: Subject,
    declared: Option<Separator>,
) -> Result<Table<'a>, Error> {
    let mut rows =
        lines.iter().map(|line| without_label(line)).filter(|row| !row.trim().is_empty()).collect();
    if declared.is_none() {
        rows = end_rows_at_semicolons(rows, subject)?;
    }
    delimited::split(&rows, subject, declared)
}

/// The cells of a line outside the body.
fn words(line: &str) -> Row<'_> {
    let (line, separator) = choose_separator(line, Separator::Comma);
    separator.cells(line).take(MAX_CELLS).filter(|cell| !cell.is_empty()).collect()
}

/// Extends `body` by the line above it or below it, if that is a row which a typo made look like prose.
fn with_mistyped_rows(
    lines: &[&str],
    mut body: Range<usize>,
    table: &Table<'_>,
    subject: Subject,
) -> Range<usize> {
    if body.start > 0 && is_mistyped_row(lines[body.start - 1], table, subject) {
        body.start -= 1;
    }
    if body.end < lines.len() && is_mistyped_row(lines[body.end], table, subject) {
        body.end += 1;
    }
    body
}

/// In a table two wide, the row `x 0.8` has as many words as numbers, just like the title `Key 2`.
fn is_mistyped_row(line: &str, table: &Table<'_>, subject: Subject) -> bool {
    let cells = words(line);
    if table.width() != Some(cells.len()) {
        return false;
    }
    match subject {
        Subject::Matrix => {
            let lacks_a_row = table.rows.len() < cells.len();
            lacks_a_row && cells.iter().any(|cell| looks_numeric(cell))
        }
        Subject::Permutation => {
            // Julia's type lines start with a number too.
            let is_type_line =
                cells.last().is_some_and(|cell| ends_with_any(cell, &["Matrix", "Vector", "Array"]));
            !is_type_line && cells.first().is_some_and(|cell| looks_numeric(cell))
        }
        Subject::Ciphertext { .. } => cells.iter().any(|cell| {
            looks_numeric(cell) && (cell.contains(['.', ',']) || cell.len() > MAX_TITLE_NUMBER_CHARS)
        }),
    }
}

/// Takes the last of `titles` as the table's header if it is one, and notes that the rest were skipped.
fn read_titles<'a>(
    source: Source<'a>,
    mut titles: &[&'a str],
    body: &[&str],
    table: &mut Table<'a>,
) -> Result<(), Error> {
    if let Some((&last, others)) = titles.split_last() {
        if let Some(name) = find_empty_column(last, body) {
            return Err(Error::new("layout", message!(table::empty_column, name = excerpt(name))));
        }
        if is_header(last, table) {
            table.header = words(last);
            table.notes.extend(source.skip(Skipped::Header, &[last])?);
            titles = others;
        }
    }
    table.notes.extend(source.skip(Skipped::Title, titles)?);
    Ok(())
}

/// The name of a column that the header announces and every row leaves empty.
fn find_empty_column<'a>(header: &'a str, rows: &[&str]) -> Option<&'a str> {
    let (header, separator) = choose_separator(header, Separator::Comma);
    // The first column may be for labels, which can be left out.
    for (column, name) in separator.cells(header).take(MAX_HEADER_COLUMNS).enumerate().skip(1) {
        if !name.is_empty() && rows.iter().all(|row| separator.cells(row).nth(column) == Some("")) {
            return Some(name);
        }
    }
    None
}

fn is_header(line: &str, table: &Table<'_>) -> bool {
    let names = words(line);
    let width = table.first_row_length();
    // The column of labels may have no name.
    let has_right_length = names.len() == width || names.len() + 1 == width;
    if names.len() < 2 || !has_right_length {
        return false;
    }
    // With only spaces between them, the words of a title could pass for names.
    let (_, separator) = choose_separator(line, Separator::Comma);
    let is_delimited = separator != Separator::Space && table.separator != Separator::Space;
    is_delimited || names[1..].iter().all(|name| looks_like_column_name(name))
}

/// A single letter, or a name with a number in it: `x`, `V1`.
fn looks_like_column_name(word: &str) -> bool {
    let is_single_character = word.chars().count() == 1 && word != "=";
    (is_single_character || word.contains(|c: char| c.is_ascii_digit())) && !looks_numeric(word)
}
