//! Applies a constructor's other arguments: `matrix(QQ, 2, 2, […])`, or R's `matrix(c(…), nrow = 2)`.

use super::Frame;
use crate::error::Error;
use crate::message::message;
use crate::notation::table::{Layout, Row, Source, Table};
use crate::notation::typesetting::is_listed;
use crate::notation::{ends_with_digit, split_while};

/// Types and options that leave the entries as they are written. A finite ring would not.
const HARMLESS: &str = "dtype float float64 int object shape datatype storage order sparse dimnames Dimnames \
    ZZ QQ RR RDF AA SR CC CDF QQbar RealField Rationals";
/// In the order of their positions. R takes any start of a name.
const SHAPE: [&str; 3] = ["nrows", "ncols", "byrow"];

fn is_harmless(argument: &str) -> bool {
    let name = split_while(argument.trim_matches(['"', '\'']), |c| !"=( ".contains(c)).0;
    is_listed(HARMLESS, name.rsplit('.').next().unwrap_or(name))
}

impl<'a> Frame<'a> {
    /// Programs would repeat, drop or pad entries to fit a size; this refuses.
    pub(super) fn construct(&self, source: Source<'a>, table: &mut Table<'a>) -> Result<(), Error> {
        let is_flat = table.layout != Layout::Enclosed;
        let is_r = is_flat && self.calls.contains(&"c");
        let mut shape: Row<'_> = self.leading.iter().chain(&self.arguments).copied().collect();
        shape.retain(|argument| !is_harmless(argument));
        let dim = |argument: &'a str| argument.split_once("c(")?.1.strip_suffix(')')?.split_once(',');
        if let Some((rows, columns)) = shape.first().and_then(|first| dim(first)).filter(|_| is_r) {
            shape.splice(..1, [rows, columns]);
        } else if !(is_r && self.calls.contains(&"matrix")) {
            // Languages that put the size last do not agree on the order of the entries.
            match self.arguments.iter().find(|argument| !is_harmless(argument)) {
                Some(argument) => return Err(source.stray(argument)),
                None if shape.is_empty() => return Ok(()),
                None => {}
            }
        }
        if let Some(ring) = shape.iter().find(|argument| !is_r && !ends_with_digit(argument)) {
            return Err(source.stray(ring));
        }
        let cells: Row<'_> = table.cells().collect();
        let (rows, by_row) = filled(&cells, &shape, !is_r)
            .filter(|(rows, _)| is_flat || *rows == table.rows)
            .ok_or_else(|| Error::new("matrix-shape", message!(table::dimensions, found = cells.len())))?;
        (table.rows, table.layout) = (rows, Layout::Enclosed);
        if is_r {
            table.notes = vec![if by_row { message!(note::r_by_row) } else { message!(note::r_by_column) }];
        }
        Ok(())
    }
}

/// The rows that `cells` fill exactly, and whether they were filled by row.
fn filled<'a>(cells: &[&'a str], shape: &[&str], by_row: bool) -> Option<(Vec<Row<'a>>, bool)> {
    let mut values = [None; 3];
    for (name, value) in shape.iter().filter_map(|argument| argument.split_once('=')) {
        values[SHAPE.iter().position(|known| known.starts_with(name.trim()))?] = Some(value.trim());
    }
    for argument in shape.iter().filter(|argument| !argument.contains('=')) {
        *values.iter_mut().find(|value| value.is_none())? = Some(argument.trim());
    }
    let number = |value: &str| value.trim_end_matches('L').parse::<usize>().ok().filter(|&n| n > 0);
    let rows = values[0].map_or_else(|| Some(cells.len() / number(values[1].unwrap_or("1"))?), number)?;
    let columns = values[1].map_or(cells.len().checked_div(rows), number)?;
    let by_row = match values[2] {
        None => by_row,
        Some("TRUE" | "T" | "1") => true,
        Some("FALSE" | "F" | "0") => false,
        Some(_) => return None,
    };
    let cell = |i: usize, j: usize| cells[if by_row { i * columns + j } else { j * rows + i }];
    (!cells.is_empty() && rows.checked_mul(columns) == Some(cells.len()))
        .then(|| ((0..rows).map(|i| (0..columns).map(|j| cell(i, j)).collect()).collect(), by_row))
}
