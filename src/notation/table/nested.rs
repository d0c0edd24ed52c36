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
use super::{Layout, Source, Table};
use crate::error::Error;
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
    let frame = Frame::read(source, &text[..=start], &text[end..], lists.len() > 1)?;
    if lists.iter().all(|list| list.is_round) && !frame.calls.contains(&"c") {
        table.layout = Layout::Round;
    } else {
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
