//! Reads rows from lists in brackets: JSON, Python, MATLAB, R, Mathematica and the like.
//!
//! ```text
//! table = frame (list {gap list} | "[" row {(";" | line end) row} "]") frame
//! gap   = brackets, commas, the names of list functions, and labels such as "Y2 ="
//! ```

use super::delimited::{self, end_rows_at_semicolons};
use super::frame::{Frame, RowBrackets, is_list_function};
use super::lists::List;
use super::prose::{is_blank, is_elision, without_label};
use super::{Layout, Row, Separator, Source, Subject, Table, collect_rows};
use crate::error::Error;
use crate::message::message;
use crate::notation::text::strip_around;

/// `lists` must not be empty.
pub fn read<'a>(source: Source<'a>, lists: &[List]) -> Result<Table<'a>, Error> {
    let text = source.text;
    let gaps = || lists.windows(2).map(|pair| &text[pair[0].content.end..pair[1].content.start]);
    for gap in gaps() {
        check_gap(source, gap)?;
    }
    let (mut table, brackets) = match lists {
        [list] => (read_single_list(source, list)?, RowBrackets::Shared),
        _ => (read_list_per_row(source, lists)?, RowBrackets::PerRow),
    };
    let up_to_first_opener = &text[..lists[0].content.start];
    let last_closer = lists[lists.len() - 1].content.end;
    let frame = Frame::read(source, up_to_first_opener, &text[last_closer + 1..], brackets)?;
    let before_first_opener = &up_to_first_opener[..up_to_first_opener.len() - 1];
    table.is_nested = before_first_opener.trim_end().ends_with(['[', '{']);
    if !matches!(source.subject, Subject::Ciphertext { .. }) {
        if let Some(gap) = gaps().find(|gap| table.is_nested && may_join_columns(gap, table.separator)) {
            return Err(Error::new("layout", message!(table::rows_or_columns, line = source.line_of(gap))));
        }
        // The named lists of a data frame are its columns.
        if gaps().any(|gap| gap.contains([':', '='])) {
            table.notes.push(message!(note::named_rows));
        }
    }
    // R's c(…) is a vector, whatever its brackets.
    if lists.iter().all(|list| list.is_round) && !frame.calls.contains(&"c") {
        table.layout = Layout::Round;
    } else {
        table.notes.push(message!(note::brackets));
    }
    frame.apply(source, table)
}

/// Julia's `[[1, 2] [3, 4]]` and MATLAB's `[[1; 2], [3; 4]]` set columns side by side.
fn may_join_columns(gap: &str, separator: Separator) -> bool {
    match (strip_around(gap, "]", "[").map(|between| between.trim_matches(' ')), separator) {
        (Some(""), Separator::Comma | Separator::LooseComma) => gap.contains(' '),
        (Some("" | ","), Separator::Delimiter(b';')) => true,
        _ => false,
    }
}

/// Within one pair of brackets, rows end at line ends or at semicolons.
fn read_single_list<'a>(source: Source<'a>, list: &List) -> Result<Table<'a>, Error> {
    let content = &source.text[list.content.clone()];
    let lines = collect_rows(content.lines().filter(|line| !is_blank(line)).map(str::trim))?;
    let rows = end_rows_at_semicolons(lines, source.subject)?;
    let mut table = delimited::split(&rows, source.subject, None)?;
    table.rows = join_continued_rows(table.rows);
    Ok(table)
}

fn read_list_per_row<'a>(source: Source<'a>, lists: &[List]) -> Result<Table<'a>, Error> {
    let rows: Vec<&str> = lists.iter().map(|list| source.text[list.content.clone()].trim()).collect();
    let mut table = delimited::split(&rows, source.subject, None)?;
    table.layout = Layout::Enclosed;
    Ok(table)
}

/// MATLAB continues a row after three dots.
fn join_continued_rows(rows: Vec<Row<'_>>) -> Vec<Row<'_>> {
    let mut joined: Vec<Row<'_>> = Vec::with_capacity(rows.len());
    for row in rows {
        match joined.last_mut() {
            Some(previous) if previous.len() > 1 && previous.last() == Some(&"...") => {
                previous.pop();
                previous.extend(row);
            }
            _ => joined.push(row),
        }
    }
    joined
}

/// Refuses anything between two lists but punctuation, labels and the names of list functions.
fn check_gap(source: Source<'_>, gap: &str) -> Result<(), Error> {
    let is_punctuation = |c: char| "()[]{},; \t|".contains(c);
    for line in gap.lines() {
        let line = line.trim_start_matches(is_punctuation);
        let mut words = without_label(line).split(is_punctuation);
        if let Some(word) = words.find(|word| !word.is_empty() && !is_list_function(word)) {
            return Err(if is_elision(line) { source.elided(line) } else { source.stray(word) });
        }
    }
    Ok(())
}
