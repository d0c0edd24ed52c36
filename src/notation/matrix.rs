//! Reads a matrix in any ordinary form, as a square of plain expressions.

use super::Reading;
use super::checks::check_size;
use super::evaluate::{entry_error, evaluate, evaluate_matrix};
use super::marks::{Marks, is_number};
use super::number_fault::NumberFault;
use super::spelling::{is_sum, plain_spelling};
use super::table::{Layout, Separator, Subject, Table, clean_key_part, no_numbers};
use super::text::{is_digits, strip_around};
use crate::error::Error;
use crate::message::{Message, message};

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
/// The same as for [`parse_matrix`].
pub fn read_matrix(text: &str) -> Result<Reading<Vec<Vec<String>>>, Error> {
    let cleaned = clean_key_part(text)?;
    let mut table = Table::read(&cleaned.value, Subject::Matrix)?;
    table.drop_matrix_labels();
    check_shape(&table)?;
    let marks = Marks::of(table.cells());
    let value = plain_entries(&table, &marks)?;
    // Only the errors matter here: the entries are returned as expressions.
    evaluate_matrix(&value)?;

    let mut notes = table.notes;
    if let Some(factor) = table.factor {
        notes.push(message!(note::factor, factor));
    }
    notes.extend(marks.notes());
    notes.extend(cleaned.notes);
    Ok(Reading { value, notes })
}

fn check_shape(table: &Table<'_>) -> Result<(), Error> {
    let rows = table.rows.len();
    if rows == 0 {
        return Err(no_numbers());
    }
    // If any row has the right length, `evaluate_matrix` will name the first that does not.
    if table.rows.iter().any(|row| row.len() == rows) {
        return check_size(rows);
    }
    match table.width() {
        Some(width) => Err(Error::new("matrix-shape", not_square(table, width))),
        None => Err(ragged(table)),
    }
}

fn not_square(table: &Table<'_>, width: usize) -> Message {
    let rows = table.rows.len();
    let is_split_at_decimal_commas = table.separator == Separator::Comma
        && width == 2 * rows
        && table.cells().all(|cell| is_digits(cell.trim_start_matches('-')));
    if is_split_at_decimal_commas {
        message!(matrix::split_at_decimal_commas, rows, width)
    } else if rows == 1 {
        message!(matrix::one_row, width)
    } else {
        message!(matrix::not_square, rows, width)
    }
}

/// Names the first row that differs in length from the top one. There must be such a row.
fn ragged(table: &Table<'_>) -> Error {
    let first = table.rows[0].len();
    let index = table.rows.iter().take_while(|row| row.len() == first).count();
    let row = index + 1;
    let found = table.rows[index].len();
    Error::new("matrix-shape", message!(matrix::ragged, row, found, first)).at_row(row)
}

fn plain_entries(table: &Table<'_>, marks: &Marks) -> Result<Vec<Vec<String>>, Error> {
    let mut rows = Vec::new();
    for (row, cells) in (1..).zip(&table.rows) {
        let mut entries = Vec::new();
        for (column, cell) in (1..).zip(cells) {
            let entry = plain_entry(cell, table, marks).map_err(|fault| entry_error(fault, row, column))?;
            entries.push(entry);
        }
        rows.push(entries);
    }
    Ok(rows)
}

/// `cell` in plain spelling, times the table's factor.
fn plain_entry(cell: &str, table: &Table<'_>, marks: &Marks) -> Result<String, NumberFault> {
    if table.layout == Layout::Lines && is_accounting_negative(cell) {
        return Err(NumberFault::Accounting);
    }
    if is_date(cell) {
        return Err(NumberFault::Date);
    }
    let plain = plain_spelling(&marks.plain(cell)?)?;
    let Some(factor) = &table.factor else {
        return Ok(plain);
    };
    // Check the entry before the factor joins it, so that an error quotes only what was written there.
    evaluate(&plain)?;
    Ok(multiply(factor, &plain))
}

/// A spreadsheet's accounting format writes −0.8 as (0.8).
fn is_accounting_negative(cell: &str) -> bool {
    strip_around(cell, "(", ")").is_some_and(|inner| is_number(inner) && !inner.contains('-'))
}

/// `3/5/2026` and `2026-03-05` would pass for a quotient and a difference.
fn is_date(cell: &str) -> bool {
    let is_year = |field: &str| field.len() == 4 && field.starts_with("20") && is_digits(field);
    let is_day_or_month = |field: &str| field.len() <= 2 && is_digits(field);
    ['/', '-'].into_iter().any(|mark| match cell.splitn(4, mark).collect::<Vec<_>>()[..] {
        [first, middle, last] if is_day_or_month(middle) => {
            (is_year(first) && is_day_or_month(last)) || (is_day_or_month(first) && is_year(last))
        }
        _ => false,
    })
}

/// The product as one would write it: −1/√2, and not 1/√2*(−1).
fn multiply(factor: &str, entry: &str) -> String {
    if entry == "0" {
        return "0".into();
    }
    let needs_brackets = is_sum(entry) || entry.contains(' ');
    let entry = if needs_brackets { &format!("({entry})") } else { entry };
    if let Some(divisor) = factor.strip_prefix("1/") {
        return format!("{entry}/{divisor}");
    }
    match entry {
        "1" => factor.into(),
        "-1" => negate(factor),
        _ => format!("{entry}*{factor}"),
    }
}

fn negate(product: &str) -> String {
    match product.strip_prefix('-') {
        Some(positive) => positive.into(),
        None => format!("-{product}"),
    }
}
