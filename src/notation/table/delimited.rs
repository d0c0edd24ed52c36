//! Chooses the separator of each row, and above all what its commas and semicolons mean.
//!
//! ```text
//! row       = cell {separator cell}
//! separator = "|" | "&" | ";" | tab | "," | space        the first of these that divides the row
//! ```

use super::prose::{is_blank, without_outer_quotes};
use super::{Row, Separator, Subject, Table, collect_rows, too_many_cells};
use crate::error::Error;
use crate::limits::MAX_CELLS;
use crate::notation::marks::{commas_fit_numbers, is_number};

const SEMICOLON: Separator = Separator::Delimiter(b';');
/// In order of preference.
const DELIMITERS: [Separator; 4] =
    [Separator::Delimiter(b'|'), Separator::Delimiter(b'&'), SEMICOLON, Separator::Delimiter(b'\t')];
/// This many pieces between semicolons are enough to tell whether they are rows or cells.
const SAMPLE_PIECES: usize = 64;

/// Cuts `lines` at their semicolons if those end rows, as in MATLAB, and not cells, as in CSV.
pub fn end_rows_at_semicolons(lines: Vec<&str>, subject: Subject) -> Result<Vec<&str>, Error> {
    if semicolons_end_rows(&lines, subject) { collect_rows(semicolon_pieces(&lines)) } else { Ok(lines) }
}

fn semicolon_pieces<'a>(lines: &[&'a str]) -> impl Iterator<Item = &'a str> {
    lines.iter().flat_map(|line| SEMICOLON.pieces(line)).filter(|piece| !is_blank(piece))
}

fn semicolons_end_rows(lines: &[&str], subject: Subject) -> bool {
    if !lines.iter().any(|line| SEMICOLON.divides(line)) {
        return false;
    }
    let sample: Vec<&str> = semicolon_pieces(lines).take(SAMPLE_PIECES).collect();
    // Alone, 1,0;0,1 is a matrix, and not two numbers.
    let is_small_matrix =
        lines.len() == 1 && sample.len() <= 2 && !matches!(subject, Subject::Ciphertext { .. });
    let rows = sample.iter().filter(|piece| looks_like_row(piece)).count();
    is_small_matrix || 2 * rows >= sample.len()
}

fn looks_like_row(piece: &str) -> bool {
    let has_cells = Separator::Space.divides(piece) || Separator::LooseComma.divides(piece);
    (has_cells && !is_number(piece)) || !commas_fit_numbers(piece)
}

/// A table of `rows`, each cut at the separator that it shows, unless one is `declared`.
pub fn split<'a>(
    rows: &[&'a str],
    subject: Subject,
    declared: Option<Separator>,
) -> Result<Table<'a>, Error> {
    let delimiter = rows.iter().find_map(|row| find_delimiter(row));
    let comma = comma_separator(rows, subject, delimiter.is_some());
    let mut table = Table::default();
    let mut cells_left = MAX_CELLS;
    for &row in rows {
        let leading_delimiter = delimiter.filter(|&delimiter| is_one_cell_after(delimiter, row));
        let (row, separator) = match declared.or(leading_delimiter) {
            Some(separator) => (row, separator),
            None => choose_separator(row, comma),
        };
        let mut cells: Row<'_> = separator.cells(row).take(cells_left + 1).collect();
        cells_left = cells_left.checked_sub(cells.len()).ok_or_else(too_many_cells)?;
        while cells.last() == Some(&"") {
            cells.pop();
        }
        // The table's separator is the first one that is not a space.
        if table.separator == Separator::Space {
            table.separator = separator;
        }
        table.rows.push(cells);
    }
    drop_empty_columns(&mut table.rows);
    Ok(table)
}

fn find_delimiter(row: &str) -> Option<Separator> {
    DELIMITERS.into_iter().find(|delimiter| delimiter.divides(row))
}

/// In `;1` the delimiter divides nothing, but shows which cell is empty.
fn is_one_cell_after(delimiter: Separator, row: &str) -> bool {
    delimiter.pieces(row).next() == Some("") && !Separator::Any.divides(row)
}

/// The part of `row` that holds cells, and their separator. `comma` says which commas may separate them.
pub fn choose_separator(row: &str, comma: Separator) -> (&str, Separator) {
    let row = without_outer_quotes(row);
    if let Some(delimiter) = find_delimiter(row) {
        return (row, delimiter);
    }
    let row = row.trim_matches([' ', '\t', '\n', ';', '|']);
    if comma.divides(row) { (row, comma) } else { (row.trim_matches(','), Separator::Space) }
}

/// Decides whether a comma between two digits belongs to a number, as in `0,6 0,8`, or separates two
/// numbers, as in `1,0`.
fn comma_separator(rows: &[&str], subject: Subject, has_delimiter: bool) -> Separator {
    let commas_are_in_numbers = if has_delimiter {
        rows.iter().all(|row| !row.contains(',') || commas_fit_numbers(row))
    } else {
        rows.iter().any(|row| row.contains(','))
            && rows.iter().all(|row| may_have_commas_in_numbers(row, subject))
            && (is_rectangle(rows, Separator::LooseComma) || !is_rectangle(rows, Separator::Comma))
    };
    if commas_are_in_numbers { Separator::LooseComma } else { Separator::Comma }
}

fn may_have_commas_in_numbers(row: &str, subject: Subject) -> bool {
    let (row, separator) = choose_separator(row, Separator::LooseComma);
    if !commas_fit_numbers(row) {
        return false;
    }
    // A comma with no space after it, as in `1,-2`, shows that commas alone separate the cells.
    let mut after_commas = row.trim_end_matches(',').split(',').skip(1);
    if !after_commas.all(|after| after.starts_with(|c: char| c.is_whitespace() || c.is_ascii_digit())) {
        return false;
    }
    // A lone `1,5` is two cells, unless it is ciphertext whose blocks have more than two numbers.
    let may_be_one_column = matches!(subject, Subject::Ciphertext { size: Some(3..) });
    may_be_one_column || !row.contains(',') || separator.divides(row)
}

/// Whether every row has the same number of cells, with this reading of the commas.
fn is_rectangle(rows: &[&str], comma: Separator) -> bool {
    let mut widths = rows.iter().map(|row| {
        let (row, separator) = choose_separator(row, comma);
        separator.cells(row).count()
    });
    let first = widths.next();
    widths.all(|width| Some(width) == first)
}

fn drop_empty_columns(rows: &mut [Row<'_>]) {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0);
    let mut is_used = vec![false; width];
    for row in rows.iter() {
        for (column, cell) in row.iter().enumerate() {
            is_used[column] |= !cell.is_empty();
        }
    }
    for row in rows {
        // `retain` visits the cells once each, in order.
        let mut is_used = is_used.iter();
        row.retain(|_| is_used.next() == Some(&true));
    }
}
