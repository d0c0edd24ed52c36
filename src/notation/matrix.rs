//! Reads a matrix in any ordinary form, as a square of plain expressions.

use super::evaluate::entry_error;
use super::expression::Expression;
use super::marks::{Marks, is_number};
use super::spelling::{is_sum, plain_spelling};
use super::syntax_fault::SyntaxFault;
use super::table::{Layout, Separator, Subject, Table, TableFault, clean};
use super::{Reading, is_digits};
use crate::error::{Error, Fault};
use crate::key::{check_size, evaluate_matrix};
use crate::limits::MAX_MATRIX_BYTES;
use crate::message::{Message, message};

#[derive(Debug)]
enum ShapeFault {
    NotSquare { rows: usize, width: usize },
    SplitAtDecimalCommas { rows: usize, width: usize },
    OneRow { width: usize },
    Ragged { row: usize, found: usize, first: usize },
}

impl Fault for ShapeFault {
    fn code(&self) -> &'static str {
        "matrix-shape"
    }

    fn message(self) -> Message {
        match self {
            Self::NotSquare { rows, width } => message!(matrix::not_square, rows, width),
            Self::SplitAtDecimalCommas { rows, width } => {
                message!(matrix::split_at_decimal_commas, rows, width)
            }
            Self::OneRow { width } => message!(matrix::one_row, width),
            Self::Ragged { row, found, first } => message!(matrix::ragged, row, found, first),
        }
    }
}

/// Reads a square matrix, keeping each entry as an exact expression.
///
/// It may come from a spreadsheet, CSV, Markdown, JSON, Python, MATLAB, R, Mathematica or LaTeX.
///
/// ```
/// let rows = orthocipher::parse_matrix("3/5 -4/5\n4/5 3/5")?;
/// assert_eq!(rows, [["3/5", "-4/5"], ["4/5", "3/5"]]);
/// assert_eq!(orthocipher::parse_matrix("np.array([[3, -4], [4, 3]]) / 5")?, rows);
/// # Ok::<(), orthocipher::Error>(())
/// ```
///
/// # Errors
///
/// If the text is not a square matrix of numbers, from 2×2 to 16×16, or can be read in two ways.
pub fn parse_matrix(text: &str) -> Result<Vec<Vec<String>>, Error> {
    Ok(read_matrix(text)?.value)
}

/// [`parse_matrix`], with notes on how the text was read.
///
/// # Errors
///
/// The same as there.
pub fn read_matrix(text: &str) -> Result<Reading<Vec<Vec<String>>>, Error> {
    if text.len() > MAX_MATRIX_BYTES {
        return Err(TableFault::TooLong.error());
    }
    let cleaned = clean(text)?;
    let mut table = Table::read(&cleaned.value, Subject::Matrix)?;
    table.drop_matrix_labels();
    check_shape(&table)?;
    let marks = Marks::of(table.cells());
    let mut value = vec![Vec::new(); table.rows.len()];
    for (row, (cells, entries)) in (1..).zip(table.rows.iter().zip(&mut value)) {
        for (column, cell) in (1..).zip(cells) {
            entries
                .push(entry(cell, &table, &marks).map_err(|fault| entry_error(fault.into(), row, column))?);
        }
    }
    evaluate_matrix(&value)?;
    let factor = table.factor.map(|factor| message!(note::factor, factor));
    let notes = table.notes.into_iter().chain(factor).chain(marks.notes()).chain(cleaned.notes).collect();
    Ok(Reading { value, notes })
}

/// Where some row has the right length, [`evaluate_matrix`] names the first that does not.
fn check_shape(table: &Table<'_>) -> Result<(), Error> {
    let rows = table.rows.len();
    match table.width() {
        None if rows == 0 => Err(TableFault::Empty.error()),
        Some(width) if width != rows => {
            let is_whole = |cell: &str| is_digits(cell.trim_start_matches('-'));
            let fault =
                if table.separator == Separator::Comma && width == 2 * rows && table.cells().all(is_whole) {
                    ShapeFault::SplitAtDecimalCommas { rows, width }
                } else if rows == 1 {
                    ShapeFault::OneRow { width }
                } else {
                    ShapeFault::NotSquare { rows, width }
                };
            Err(fault.error())
        }
        None if table.rows.iter().all(|row| row.len() != rows) => {
            let first = table.rows[0].len();
            let index = table.rows.iter().take_while(|row| row.len() == first).count();
            Err(ShapeFault::Ragged { row: index + 1, found: table.rows[index].len(), first }
                .error()
                .at_row(index + 1))
        }
        _ => check_size(rows),
    }
}

fn entry(cell: &str, table: &Table<'_>, marks: &Marks) -> Result<String, SyntaxFault> {
    let bracketed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    if table.layout == Layout::Lines
        && bracketed.is_some_and(|inner| is_number(inner) && !inner.contains('-'))
    {
        return Err(SyntaxFault::Accounting);
    }
    let plain = plain_spelling(&marks.plain(cell)?)?;
    let Some(factor) = &table.factor else {
        return Ok(plain);
    };
    // An entry must be right by itself, and its mistakes are quoted as they were written.
    Expression::parse(&plain)?;
    Ok(multiply(factor, &plain))
}

/// The product as one would write it: −1/√2, and not 1/√2*(−1).
fn multiply(factor: &str, entry: &str) -> String {
    let entry = if is_sum(entry) || entry.contains(' ') { &format!("({entry})") } else { entry };
    match (entry, factor.strip_prefix("1/")) {
        ("0", _) => "0".into(),
        (_, Some(divisor)) => format!("{entry}/{divisor}"),
        ("1", None) => factor.into(),
        ("-1", None) => factor.strip_prefix('-').map_or_else(|| format!("-{factor}"), String::from),
        _ => format!("{entry}*{factor}"),
    }
}
