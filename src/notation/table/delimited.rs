//! Chooses the separator of each row, and above all what its commas and semicolons mean.

use super::prose::{is_blank, without_outer_quotes};
use super::{Row, Separator, Subject, Table};
use crate::error::Error;
use crate::limits::{MAX_CELLS, MAX_ROWS};
use crate::message::message;
use crate::notation::marks::{commas_fit_numbers, is_number};

const SEMICOLON: Separator = Separator::Mark(b';');
const MARKS: [Separator; 4] =
    [Separator::Mark(b'|'), Separator::Mark(b'&'), SEMICOLON, Separator::Mark(b'\t')];

pub fn too_many_cells() -> Error {
    Error::new("too-long", message!(table::too_many_cells, rows = MAX_ROWS, cells = MAX_CELLS))
}

/// Collects rows, up to the limit.
pub fn bounded<T>(rows: impl Iterator<Item = T>) -> Result<Vec<T>, Error> {
    let rows: Vec<T> = rows.take(MAX_ROWS + 1).collect();
    if rows.len() > MAX_ROWS { Err(too_many_cells()) } else { Ok(rows) }
}

/// Cuts `lines` at their semicolons if those end rows, as in MATLAB, and not cells, as in CSV.
pub fn end_rows_at_semicolons(lines: Vec<&str>, subject: Subject) -> Result<Vec<&str>, Error> {
    const SAMPLE: usize = 64;
    let pieces = || lines.iter().flat_map(|line| SEMICOLON.pieces(line)).filter(|piece| !is_blank(piece));
    let is_row = |piece: &&str| {
        let has_cells = Separator::Space.divides(piece) || Separator::LooseComma.divides(piece);
        (has_cells && !is_number(piece)) || !commas_fit_numbers(piece)
    };
    // Alone, 1,0;0,1 is a matrix, and not two numbers.
    let is_small_matrix =
        lines.len() == 1 && pieces().nth(2).is_none() && !matches!(subject, Subject::Ciphertext { .. });
    let ends_rows = lines.iter().any(|line| SEMICOLON.divides(line))
        && (is_small_matrix
            || 2 * pieces().take(SAMPLE).filter(is_row).count() >= pieces().take(SAMPLE).count());
    if ends_rows { bounded(pieces()) } else { Ok(lines) }
}

/// A table of `rows`, each cut at the separator that it shows, unless one is `declared`.
pub fn split<'a>(
    rows: &[&'a str],
    subject: Subject,
    declared: Option<Separator>,
) -> Result<Table<'a>, Error> {
    let mut table = Table::default();
    let mark = rows.iter().find_map(|row| MARKS.into_iter().find(|mark| mark.divides(row)));
    let commas_are_in_numbers = match mark {
        Some(_) => rows.iter().all(|row| !row.contains(',') || commas_fit_numbers(row)),
        None => commas_are_in_numbers(rows, subject),
    };
    let mut room = MAX_CELLS;
    for &row in rows {
        // In `;1` the mark divides nothing, but shows which cell is empty.
        let leading_mark =
            mark.filter(|mark| mark.pieces(row).next() == Some("") && !Separator::Any.divides(row));
        let (row, separator) = match declared.or(leading_mark) {
            Some(separator) => (row, separator),
            None => choose(row, commas_are_in_numbers),
        };
        let mut cells: Row<'_> = separator.cells(row).take(room + 1).collect();
        room = room.checked_sub(cells.len()).ok_or_else(too_many_cells)?;
        while cells.last() == Some(&"") {
            cells.pop();
        }
        if table.separator == Separator::Space {
            table.separator = separator;
        }
        table.rows.push(cells);
    }
    drop_empty_columns(&mut table.rows);
    Ok(table)
}

/// The part of `row` that holds cells, and their separator.
pub fn choose(row: &str, commas_are_in_numbers: bool) -> (&str, Separator) {
    let row = without_outer_quotes(row);
    if let Some(mark) = MARKS.into_iter().find(|mark| mark.divides(row)) {
        return (row, mark);
    }
    let row = row.trim_matches([' ', '\t', '\n', ';', '|']);
    let comma = if commas_are_in_numbers { Separator::LooseComma } else { Separator::Comma };
    if comma.divides(row) { (row, comma) } else { (row.trim_matches(','), Separator::Space) }
}

/// Whether a comma between two digits belongs to a number, as in `0,6 0,8`, or separates two, as in `1,0`.
fn commas_are_in_numbers(rows: &[&str], subject: Subject) -> bool {
    // Two whole numbers to a line can be ciphertext only if the blocks have two numbers.
    let may_be_one_column = matches!(subject, Subject::Ciphertext { size: Some(3..) });
    let fits = |row: &&str| {
        let (row, separator) = choose(row, true);
        let is_spaced = |after: &str| after.starts_with(|c: char| c.is_whitespace() || c.is_ascii_digit());
        commas_fit_numbers(row)
            && row.trim_end_matches(',').split(',').skip(1).all(is_spaced)
            && (may_be_one_column || !row.contains(',') || separator.divides(row))
    };
    let is_rectangle = |in_numbers: bool| {
        let mut widths =
            rows.iter().map(|row| choose(row, in_numbers)).map(|(row, by)| by.cells(row).count());
        widths.next().is_none_or(|first| widths.all(|width| width == first))
    };
    rows.iter().any(|row| row.contains(','))
        && rows.iter().all(fits)
        && (is_rectangle(true) || !is_rectangle(false))
}

fn drop_empty_columns(rows: &mut [Row<'_>]) {
    let mut is_used = vec![false; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in rows.iter() {
        for (is_used, cell) in is_used.iter_mut().zip(row) {
            *is_used |= !cell.is_empty();
        }
    }
    for row in rows {
        let mut is_used = is_used.iter();
        row.retain(|_| is_used.next() == Some(&true));
    }
}
