//! Applies a constructor's other arguments: `matrix(QQ, 2, 2, […])`, or R's `matrix(c(…), nrow = 2)`.
//!
//! ```text
//! shape = [["nrows" "="] number] [["ncols" "="] number] [["byrow" "="] boolean]
//!       | "dim = c(" number "," number ")"
//! ```

use super::Frame;
use crate::error::Error;
use crate::message::message;
use crate::notation::table::{Layout, Row, Source, Table};
use crate::notation::text::{ends_with_digit, split_while, without_module};

/// Types and options that leave the entries as they are written. A finite ring would not.
const HARMLESS_ARGUMENTS: &[&str] = &[
    "dtype",
    "device",
    "grad_fn",
    "requires_grad",
    "float",
    "float64",
    "int",
    "object",
    "shape",
    "datatype",
    "storage",
    "order",
    "sparse",
    "dimnames",
    "Dimnames",
    "ZZ",
    "QQ",
    "RR",
    "RDF",
    "AA",
    "SR",
    "CC",
    "CDF",
    "QQbar",
    "RealField",
    "Rationals",
];
/// In the order of their positions. R accepts any prefix of a name.
const SHAPE_PARAMETERS: [&str; 3] = ["nrows", "ncols", "byrow"];

impl<'a> Frame<'a> {
    /// Arranges the cells in the shape that the arguments give, if they give one.
    /// Programs would repeat, drop or pad entries to fit it; this refuses.
    pub(super) fn apply_shape(&self, source: Source<'a>, table: &mut Table<'a>) -> Result<(), Error> {
        let is_flat = table.layout != Layout::Enclosed;
        let is_r = is_flat && self.calls.contains(&"c");
        let Some(arguments) = self.shape_arguments(source, is_r)? else {
            return Ok(());
        };
        let cells: Row<'_> = table.cells().collect();
        let mismatch = || Error::new("matrix-shape", message!(table::dimensions, found = cells.len()));
        let default_order = if is_r { Order::ByColumn } else { Order::ByRow };
        let shape = Shape::read(&arguments, cells.len(), default_order).ok_or_else(mismatch)?;
        let rows = shape.fill(&cells);
        if !is_flat && rows != table.rows {
            return Err(mismatch());
        }
        table.rows = rows;
        table.layout = Layout::Enclosed;
        if is_r {
            table.notes = match shape.order {
                Order::ByRow => vec![message!(note::r_by_row)],
                Order::ByColumn => vec![message!(note::r_by_column)],
            };
        }
        Ok(())
    }

    /// The arguments that give the shape. `None` if the rows stay as they are written.
    fn shape_arguments(&self, source: Source<'a>, is_r: bool) -> Result<Option<Vec<&'a str>>, Error> {
        let all = self.leading_arguments.iter().chain(&self.trailing_arguments);
        let mut arguments: Vec<&str> = all.copied().filter(|argument| !is_harmless(argument)).collect();
        if is_r && let Some((rows, columns)) = arguments.first().and_then(|first| split_r_dim(first)) {
            arguments.splice(..1, [rows, columns]);
            return Ok(Some(arguments));
        }
        if is_r && self.calls.contains(&"matrix") {
            return Ok(Some(arguments));
        }
        // Other languages that put the size last do not agree on the order of the entries.
        if let Some(argument) = self.trailing_arguments.iter().find(|argument| !is_harmless(argument)) {
            return Err(source.stray(argument));
        }
        // What is not a size is a ring, such as Sage's GF(7).
        if !is_r && let Some(ring) = arguments.iter().find(|argument| !ends_with_digit(argument)) {
            return Err(source.stray(ring));
        }
        Ok(if arguments.is_empty() { None } else { Some(arguments) })
    }
}

fn is_harmless(argument: &str) -> bool {
    let (name, _) = split_while(argument.trim_matches(['"', '\'']), |c| !"=( ".contains(c));
    HARMLESS_ARGUMENTS.contains(&without_module(name))
}

/// The two sizes in R's `dim = c(2, 2)`.
fn split_r_dim(argument: &str) -> Option<(&str, &str)> {
    let (_, sizes) = argument.split_once("c(")?;
    sizes.strip_suffix(')')?.split_once(',')
}

/// The order in which a flat list fills a matrix.
#[derive(Clone, Copy)]
enum Order {
    ByRow,
    ByColumn,
}

struct Shape {
    rows: usize,
    columns: usize,
    order: Order,
}

impl Shape {
    /// `None` unless the arguments can be read, and give a shape of exactly `cell_count` cells.
    fn read(arguments: &[&str], cell_count: usize, default_order: Order) -> Option<Self> {
        let [rows, columns, by_row] = match_parameters(arguments)?;
        let (rows, columns) = match (rows, columns) {
            (Some(rows), Some(columns)) => (parse_size(rows)?, parse_size(columns)?),
            (Some(rows), None) => {
                let rows = parse_size(rows)?;
                (rows, cell_count / rows)
            }
            (None, Some(columns)) => {
                let columns = parse_size(columns)?;
                (cell_count / columns, columns)
            }
            (None, None) => (cell_count, 1),
        };
        let order = match by_row {
            None => default_order,
            Some("TRUE" | "T" | "1") => Order::ByRow,
            Some("FALSE" | "F" | "0") => Order::ByColumn,
            Some(_) => return None,
        };
        let fits = cell_count > 0 && rows.checked_mul(columns) == Some(cell_count);
        fits.then_some(Self { rows, columns, order })
    }

    fn fill<'a>(&self, cells: &[&'a str]) -> Vec<Row<'a>> {
        let cell = |i: usize, j: usize| match self.order {
            Order::ByRow => cells[i * self.columns + j],
            Order::ByColumn => cells[j * self.rows + i],
        };
        (0..self.rows).map(|i| (0..self.columns).map(|j| cell(i, j)).collect()).collect()
    }
}

/// The value of each of [`SHAPE_PARAMETERS`]. As in R, named arguments are matched first, and the others
/// fill the remaining places in order. `None` if a name is unknown, or there are too many.
fn match_parameters<'a>(arguments: &[&'a str]) -> Option<[Option<&'a str>; 3]> {
    let mut values = [None; 3];
    for (name, value) in arguments.iter().filter_map(|argument| argument.split_once('=')) {
        let index = SHAPE_PARAMETERS.iter().position(|parameter| parameter.starts_with(name.trim()))?;
        values[index] = Some(value.trim());
    }
    for argument in arguments.iter().filter(|argument| !argument.contains('=')) {
        let index = values.iter().position(Option::is_none)?;
        values[index] = Some(argument.trim());
    }
    Some(values)
}

/// A positive whole number, with or without R's suffix L.
fn parse_size(text: &str) -> Option<usize> {
    let size = text.trim_end_matches('L').parse().ok()?;
    (size > 0).then_some(size)
}
