//! Reads rows from lists in brackets: JSON, Python, MATLAB, R, Mathematica and the like.
//!
//! ```text
//! table = frame (list {gap list} | "[" row {(";" | line end) row} "]") frame
//! gap   = brackets, commas, the names of list functions, and labels such as "Y2 ="
//! ```

use super::delimited::{self, bounded, end_rows_at_semicolons};
use super::frame::{Frame, is_list_function};
use super::lists::List;
use super::prose::{is_blank, is_elision, without_label};
use super::{Layout, Source, Table, TableFault};
use crate::error::{Error, Fault};
use crate::message::message;

pub fn read<'a>(source: Source<'a>, lists: &[List]) -> Result<Table<'a>, Error> {
    let text = source.text;
    let content = |list: &List| &text[list.content.clone()];
    for pair in lists.windows(2) {
        check_gap(source, &text[pair[0].content.end..pair[1].content.start])?;
    }
    let rows = match lists {
        [list] => end_rows_at_semicolons(lines(content(list))?, source.subject)?,
        _ => lists.iter().map(|list| content(list).trim()).collect(),
    };
    let mut table = delimited::split(&rows, source.subject, None)?;
    if lists.len() == 1 {
        join_continued_rows(&mut table);
    } else {
        table.layout = Layout::Enclosed;
    }
    let (start, end) = (lists[0].content.start - 1, lists[lists.len() - 1].content.end + 1);
    let mut frame = Frame::read(source, &text[..=start], &text[end..], lists.len() > 1)?;
    let calls = |name: &str| frame.calls.contains(&name);
    if lists.iter().all(|list| list.is_round) && !calls("c") {
        table.layout = Layout::Round;
    }
    if calls("c") && calls("matrix") && lists.len() == 1 {
        shape_as_in_r(&mut table, &std::mem::take(&mut frame.arguments))?;
    } else if table.layout != Layout::Round {
        table.notes.push(message!(note::brackets));
    }
    frame.apply(source, table)
}

fn lines(content: &str) -> Result<Vec<&str>, Error> {
    bounded(content.lines().filter(|line| !is_blank(line)).map(str::trim))
}

/// MATLAB continues a row after three dots.
fn join_continued_rows(table: &mut Table<'_>) {
    table.rows.dedup_by(|next, row| {
        let continues = row.len() > 1 && row.last() == Some(&"...");
        if continues {
            row.pop();
            row.append(next);
        }
        continues
    });
}

fn check_gap(source: Source<'_>, gap: &str) -> Result<(), Error> {
    let is_punctuation = |c: char| "()[]{},; \t|".contains(c);
    for line in gap.lines() {
        let line = line.trim_start_matches(is_punctuation);
        let mut words = without_label(line).split(is_punctuation);
        if let Some(word) = words.find(|word| !word.is_empty() && !is_list_function(word)) {
            return Err(source.stray(if is_elision(line) { line } else { word }));
        }
    }
    Ok(())
}

/// `matrix(c(…), nrow, ncol, byrow)`. R would repeat or drop entries to fit; this refuses.
fn shape_as_in_r(table: &mut Table<'_>, arguments: &[&str]) -> Result<(), Error> {
    const NAMES: [&str; 3] = ["nrow", "ncol", "byrow"];
    let cells: Vec<&str> = table.cells().collect();
    let misfit = || TableFault::Dimensions { found: cells.len() }.error();
    let mut values = [None; 3];
    for (name, value) in arguments.iter().filter_map(|argument| argument.split_once('=')) {
        // R takes any start of a name.
        let index = NAMES.iter().position(|known| known.starts_with(name.trim())).ok_or_else(misfit)?;
        values[index] = Some(value.trim());
    }
    for argument in arguments.iter().filter(|argument| !argument.contains('=')) {
        *values.iter_mut().find(|value| value.is_none()).ok_or_else(misfit)? = Some(argument);
    }
    let number =
        |value: &str| value.trim_end_matches('L').parse::<usize>().ok().filter(|&n| n > 0).ok_or_else(misfit);
    let (rows, columns) = match (values[0].map(number).transpose()?, values[1].map(number).transpose()?) {
        (Some(rows), columns) => (rows, columns.unwrap_or(cells.len() / rows)),
        (None, columns) => (cells.len() / columns.unwrap_or(1), columns.unwrap_or(1)),
    };
    let by_row = match values[2] {
        Some("TRUE" | "T" | "1") => true,
        Some("FALSE" | "F" | "0") | None => false,
        Some(_) => return Err(misfit()),
    };
    if cells.is_empty() || rows.checked_mul(columns) != Some(cells.len()) {
        return Err(misfit());
    }
    let cell = |i: usize, j: usize| cells[if by_row { i * columns + j } else { j * rows + i }];
    table.rows = (0..rows).map(|i| (0..columns).map(|j| cell(i, j)).collect()).collect();
    table.layout = Layout::Enclosed;
    table.notes.push(if by_row { message!(note::r_by_row) } else { message!(note::r_by_column) });
    Ok(())
}
