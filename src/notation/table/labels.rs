//! Removes the row and the columns that only name or number the others.

use super::numeric::looks_numeric;
use super::{Layout, Table};
use crate::error::Error;
use crate::limits::MIN_SIZE;
use crate::message::{Message, message};
use crate::notation::text::{excerpt, is_digits, is_zeros};

/// A spreadsheet may format a label as 3.0 or 3.00. With more zeros it is taken for data.
const MAX_LABEL_DECIMALS: usize = 2;
/// Whole numbers of up to this many digits are what someone types to try the page.
const MAX_TRIAL_DIGITS: usize = 3;

/// The number in a cell that could count rows or columns.
fn as_index(cell: &str) -> Option<usize> {
    let (whole, decimals) = cell.split_once(['.', ',']).unwrap_or((cell, ""));
    if is_digits(whole) && decimals.len() <= MAX_LABEL_DECIMALS && is_zeros(decimals) {
        whole.parse().ok()
    } else {
        None
    }
}

/// The first number, if the cells count up from 0 or from 1.
fn counts_from<'a>(mut cells: impl Iterator<Item = &'a str>) -> Option<usize> {
    let first = as_index(cells.next()?)?;
    let counts_up =
        first <= 1 && (first + 1..).zip(cells).all(|(expected, cell)| as_index(cell) == Some(expected));
    counts_up.then_some(first)
}

fn is_name(cell: &str) -> bool {
    cell.contains(char::is_alphabetic) && !looks_numeric(cell)
}

impl<'a> Table<'a> {
    fn first_column(&self) -> impl Iterator<Item = &'a str> + use<'a, '_> {
        self.rows.iter().map(|row| row.first().copied().unwrap_or_default())
    }

    fn drop_first_column(&mut self, note: Message) {
        for row in self.rows.iter_mut().filter(|row| !row.is_empty()) {
            row.remove(0);
        }
        self.notes.push(note);
    }

    /// How many columns the first row numbers, if it counts them as pandas does. Its corner may have a name.
    fn numbered_columns(&self) -> Option<usize> {
        if self.rows.len() < 2 || self.layout != Layout::Lines {
            return None;
        }
        let row = &self.rows[0];
        let numbers = if looks_numeric(row.first()?) { &row[..] } else { &row[1..] };
        counts_from(numbers.iter().copied())?;
        (numbers.len() >= 2).then_some(numbers.len())
    }

    fn drop_column_numbers(&mut self) {
        self.header = self.rows.remove(0);
        self.notes.push(message!(note::skipped_column_numbers));
    }

    /// Drops a first column of words, unless the rows need it to be `width` long. Returns whether it did.
    pub fn drop_row_names(&mut self, width: Option<usize>) -> bool {
        let found = self.first_row_length();
        let has_spare_column = found > 1 && Some(found) != width;
        let has_names = has_spare_column && self.first_column().all(is_name);
        if has_names {
            self.drop_first_column(message!(note::skipped_row_labels));
        }
        has_names
    }

    /// Drops the name before each row that is `width` long without it. R's `rbind` may name only some rows.
    pub fn drop_odd_row_names(&mut self, width: usize) {
        let has_name = |row: &[&str]| row.len() == width + 1 && is_name(row[0]);
        if self.rows.iter().any(|row| has_name(row)) {
            self.notes.push(message!(note::skipped_row_labels));
        }
        for row in self.rows.iter_mut().filter(|row| has_name(row)) {
            row.remove(0);
        }
    }

    /// Drops a first row of names, if there are enough rows below it for a matrix.
    pub(super) fn drop_column_names(&mut self) {
        let Some(first) = self.rows.first() else {
            return;
        };
        let names = first.strip_prefix(&[""]).unwrap_or(first);
        if self.rows.len() > names.len() && names.iter().all(|name| is_name(name)) {
            self.header = self.rows.remove(0);
            self.notes.push(message!(note::skipped_column_headings));
        }
    }

    /// `0 1 0` over `1 0 0` may be a matrix that lacks a row, so numbers count as labels only
    /// beside other labels, or beside entries that are unlike them.
    pub fn drop_matrix_labels(&mut self) {
        let has_fractions =
            self.cells().any(|cell| as_index(cell.trim_start_matches('-')).is_none() && looks_numeric(cell));
        if self.has_matrix_column_numbers(has_fractions) {
            self.drop_column_numbers();
        }
        let had_row_names = self.drop_row_names(Some(self.rows.len()));
        let has_other_labels = had_row_names || !self.header.is_empty();
        if self.has_matrix_row_numbers(has_other_labels, has_fractions) {
            self.drop_first_column(message!(note::skipped_row_numbers));
        }
    }

    fn has_matrix_column_numbers(&self, has_fractions: bool) -> bool {
        let Some(size) = self.numbered_columns() else {
            return false;
        };
        if self.rows.len() != size + 1 {
            return false;
        }
        let has_spare_column = self.rows[1].len() == size + 1;
        if has_spare_column {
            let labels = || self.first_column().skip(1);
            counts_from(labels()).is_some() || !labels().any(looks_numeric)
        } else {
            // `0 1` may be a row of an orthogonal matrix, but `0 1 2` cannot.
            has_fractions || size > 2
        }
    }

    fn has_matrix_row_numbers(&self, has_other_labels: bool, has_fractions: bool) -> bool {
        let size = self.rows.len();
        if self.layout != Layout::Lines || self.first_row_length() != size + 1 {
            return false;
        }
        let Some(first) = counts_from(self.first_column()) else {
            return false;
        };
        // No entry of an orthogonal matrix is above 1.
        let last = first + size - 1;
        has_other_labels || (has_fractions && last > 1)
    }

    /// Ciphertext numbers do not count 1, 2, 3, so whatever does is a label. Block numbers must be in order.
    pub fn drop_block_labels(&mut self, size: Option<usize>) -> Result<(), Error> {
        if self.numbered_columns().is_some() {
            self.drop_column_numbers();
        }
        let had_row_names = self.drop_row_names(size);
        if self.must_have_block_numbers(size) {
            self.check_block_order()?;
        } else if !self.may_have_block_numbers(size, had_row_names) {
            return Ok(());
        }
        if counts_from(self.first_column()).is_some() {
            self.drop_first_column(message!(note::skipped_block_numbers));
        }
        Ok(())
    }

    /// Whether the header says so, or the rows have one column too many, and that one holds whole numbers.
    fn must_have_block_numbers(&self, size: Option<usize>) -> bool {
        let is_named = self.header.first().is_some_and(|name| name.eq_ignore_ascii_case("block"));
        let has_spare_column = size.is_some_and(|size| self.first_row_length() == size + 1);
        is_named || (has_spare_column && self.first_column().all(|cell| as_index(cell).is_some()))
    }

    fn may_have_block_numbers(&self, size: Option<usize>, had_row_names: bool) -> bool {
        let width = self.first_row_length();
        // Among short whole numbers, a label cannot be told from the rest.
        let has_real_numbers = self
            .cells()
            .any(|cell| cell.trim_start_matches('-').len() > MAX_TRIAL_DIGITS || cell.contains(['.', ',']));
        let is_exactly_one_block = self.rows.len() == 1 && size == Some(width);
        width > MIN_SIZE && (had_row_names || (has_real_numbers && !is_exactly_one_block))
    }

    fn check_block_order(&self) -> Result<(), Error> {
        let is_from_zero = self.first_column().next().and_then(as_index) == Some(0);
        for (block, label) in (1..).zip(self.first_column()) {
            let expected = if is_from_zero { block - 1 } else { block };
            if as_index(label) != Some(expected) {
                let message = message!(ciphertext::order, block, label = excerpt(label));
                return Err(Error::new("block-order", message).at_block(block));
            }
        }
        Ok(())
    }
}
