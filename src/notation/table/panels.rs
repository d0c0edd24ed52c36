//! MATLAB, Octave and R print a wide matrix a few columns at a time. This puts the panels side by side.

use super::delimited::too_many_cells;
use super::{Source, Table};
use crate::error::Error;
use crate::limits::MAX_CELLS;
use crate::message::message;
use crate::notation::is_digits;

/// The first column of the panel that `line` heads: `Columns 8 through 14`, `Column 15:` or `[,8] [,9]`.
pub fn first_column(line: &str) -> Option<usize> {
    let line = line.trim().trim_end_matches(':');
    if let Some(rest) = line.strip_prefix("[,") {
        return rest.split_once(']')?.0.parse().ok();
    }
    let words: Vec<&str> = line.strip_prefix("Column")?.split(' ').take(5).collect();
    match words[..] {
        ["", first] => first.parse().ok(),
        ["s", first, "through" | "and" | "to", last] if is_digits(last) => first.parse().ok(),
        _ => None,
    }
}

type Split<'s, 'a> = &'s dyn Fn(&[&'a str]) -> Result<Table<'a>, Error>;

/// One table from `lines`, with `split` to read each panel.
pub fn join<'a>(source: Source<'a>, lines: &[&'a str], split: Split<'_, 'a>) -> Result<Table<'a>, Error> {
    if lines.iter().all(|line| first_column(line).is_none()) {
        return split(lines);
    }
    let mut table = Table::default();
    for panel in lines.chunk_by(|_, next| first_column(next).is_none()) {
        let rows = split(&panel[1..])?.rows;
        if table.rows.is_empty() {
            table.rows.resize(rows.len(), Vec::new());
        }
        let continues = table.width().is_some_and(|width| first_column(panel[0]) == Some(width + 1));
        if !continues || rows.len() != table.rows.len() {
            return Err(Error::new("layout", message!(table::panel, line = source.line_of(panel[0]))));
        }
        if rows.iter().map(Vec::len).sum::<usize>() + rows.len() * table.width().unwrap_or(0) > MAX_CELLS {
            return Err(too_many_cells());
        }
        for (row, more) in table.rows.iter_mut().zip(rows) {
            row.extend(more);
        }
    }
    table.notes.push(message!(note::skipped_column_headings));
    Ok(table)
}
