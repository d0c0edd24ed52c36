//! MATLAB, Octave and R print a wide matrix a few columns at a time. This puts the panels side by side.
//!
//! ```text
//! panel   = heading {row}
//! heading = "Column" number | "Columns" number ("through" | "and" | "to") number | {"[," number "]"}
//! ```

use super::{Source, Table, too_many_cells};
use crate::error::Error;
use crate::limits::MAX_CELLS;
use crate::message::message;
use crate::notation::text::is_digits;

const MAX_HEADING_WORDS: usize = 4;

pub fn is_heading(line: &str) -> bool {
    first_column(line).is_some()
}

/// The first column of the panel that `line` heads: `Columns 8 through 14`, `Column 15:` or `[,8] [,9]`.
fn first_column(line: &str) -> Option<usize> {
    let line = line.trim().trim_end_matches(':');
    if let Some(rest) = line.strip_prefix("[,") {
        let (first, _) = rest.split_once(']')?;
        return first.parse().ok();
    }
    // Nearly every line is a row, and need not be cut into words.
    if !line.starts_with("Column") {
        return None;
    }
    let words: Vec<&str> = line.splitn(MAX_HEADING_WORDS, ' ').collect();
    match words[..] {
        ["Column", first] => first.parse().ok(),
        ["Columns", first, "through" | "and" | "to", last] if is_digits(last) => first.parse().ok(),
        _ => None,
    }
}

/// One table from `lines`, with `read_panel` to read the lines under each heading.
pub fn join<'a>(
    source: Source<'a>,
    lines: &[&'a str],
    read_panel: impl Fn(&[&'a str]) -> Result<Table<'a>, Error>,
) -> Result<Table<'a>, Error> {
    if !lines.iter().any(|line| is_heading(line)) {
        return read_panel(lines);
    }
    let mut table = Table::default();
    for panel in lines.chunk_by(|_, next| !is_heading(next)) {
        let heading = panel[0];
        let rows = read_panel(&panel[1..])?.rows;
        if table.rows.is_empty() {
            table.rows.resize(rows.len(), Vec::new());
        }
        let starts_at_next_column =
            table.width().is_some_and(|width| first_column(heading) == Some(width + 1));
        if !starts_at_next_column || rows.len() != table.rows.len() {
            return Err(Error::new("layout", message!(table::panel, line = source.line_of(heading))));
        }
        let old_cells = table.rows.len() * table.first_row_length();
        let new_cells: usize = rows.iter().map(Vec::len).sum();
        if old_cells + new_cells > MAX_CELLS {
            return Err(too_many_cells());
        }
        for (row, more) in table.rows.iter_mut().zip(rows) {
            row.extend(more);
        }
    }
    table.notes.push(message!(note::skipped_column_headings));
    Ok(table)
}
