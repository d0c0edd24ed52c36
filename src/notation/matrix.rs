//! Reads a matrix in any ordinary form, as a square of plain expressions.

use super::evaluate::{entry_error, evaluate};
use super::marks::{Marks, is_number};
use super::number_fault::NumberFault;
use super::spelling::{is_sum, plain_spelling};
use super::table::{Layout, Separator, Subject, Table, clean_key_part, no_numbers};
use super::{Reading, is_digits};
use crate::error::Error;
use crate::key::{check_size, evaluate_matrix};
use crate::message::message;

/// Reads a square matrix, keeping each entry as an exact expression.
///
/// It may come from a spreadsheet, CSV, Markdown, JSON, Python, MATLAB, R, Julia, Sage, Maple,
/// Mathematica, Word or LaTeX.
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
    let cleaned = clean_key_part(text)?;
    let mut table = Table::read(&cleaned.value, Subject::Matrix)?;
    table.drop_matrix_labels();
    check_shape(&table)?;
    let marks = Marks::of(table.cells());
    let mut value = vec![Vec::new(); table.rows.len()];
    for (row, (cells, entries)) in (1..).zip(table.rows.iter().zip(&mut value)) {
        for (column, cell) in (1..).zip(cells) {
            entries.push(entry(cell, &table, &marks).map_err(|fault| entry_error(fault, row, column))?);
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
    let refusal = |message| Error::new("matrix-shape", message);
    match table.width() {
        None if rows == 0 => Err(no_numbers()),
        Some(width) if width != rows => {
            let is_whole = |cell: &str| is_digits(cell.trim_start_matches('-'));
            let is_split = table.separator == Separator::Comma && width == 2 * rows;
            Err(refusal(match rows {
                _ if is_split && table.cells().all(is_whole) => {
                    message!(matrix::split_at_decimal_commas, rows, width)
                }
                1 => message!(matrix::one_row, width),
                _ => message!(matrix::not_square, rows, width),
            }))
        }
        None if table.rows.iter().all(|row| row.len() != rows) => {
            let first = table.rows[0].len();
            let row = 1 + table.rows.iter().take_while(|row| row.len() == first).count();
            Err(refusal(message!(matrix::ragged, row, found = table.rows[row - 1].len(), first)).at_row(row))
        }
        _ => check_size(rows),
    }
}

fn entry(cell: &str, table: &Table<'_>, marks: &Marks) -> Result<String, NumberFault> {
    let bracketed = cell.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    if table.layout == Layout::Lines
        && bracketed.is_some_and(|inner| is_number(inner) && !inner.contains('-'))
    {
        return Err(NumberFault::Accounting);
    }
    let plain = plain_spelling(&marks.plain(cell)?)?;
    let Some(factor) = &table.factor else {
        return Ok(plain);
    };
    // An entry must be right by itself, and its mistakes are quoted as they were written.
    evaluate(&plain)?;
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
