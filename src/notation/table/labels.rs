//! Removes the row and the columns that only name or number the others.

use super::prose::looks_numeric;
use super::{Layout, Table};
use crate::error::Error;
use crate::message::{Message, message};
use crate::notation::{excerpt, is_digits};

/// The number in a cell that counts rows or columns: 3, or a spreadsheet's 3.0.
fn index(cell: &str) -> Option<usize> {
    let (whole, zeros) = cell.split_once(['.', ',']).unwrap_or((cell, ""));
    (is_digits(whole) && zeros.len() <= 2 && zeros.bytes().all(|byte| byte == b'0'))
        .then(|| whole.parse().ok())?
}

/// The first number, if the cells count up from 0 or from 1.
fn counts_from<'a>(mut cells: impl Iterator<Item = &'a str>) -> Option<usize> {
    let first = cells.next().and_then(index).filter(|&first| first <= 1)?;
    (first + 1..).zip(cells).all(|(expected, cell)| index(cell) == Some(expected)).then_some(first)
}

impl<'a> Table<'a> {
    fn first_column(&self, skipped: usize) -> impl Iterator<Item = &'a str> + use<'a, '_> {
        self.rows.iter().skip(skipped).map(|row| row.first().copied().unwrap_or_default())
    }

    fn drop_first_column(&mut self, note: Message) {
        for row in self.rows.iter_mut().filter(|row| !row.is_empty()) {
            row.remove(0);
        }
        self.notes.push(note);
    }

    /// The first row's column numbers, as pandas writes them, after any name for the corner.
    fn column_numbers(&self) -> Option<&[&'a str]> {
        let row = self.rows.first().filter(|_| self.rows.len() > 1 && self.layout == Layout::Lines)?;
        let numbers = &row[usize::from(!looks_numeric(row.first()?))..];
        (numbers.len() >= 2 && counts_from(numbers.iter().copied()).is_some()).then_some(numbers)
    }

    fn drop_column_numbers(&mut self) {
        self.header = self.rows.remove(0);
        self.notes.push(message!(note::skipped_column_numbers));
    }

    /// Drops a first column of words, unless the rows need it to be `width` long. Says whether it did.
    pub fn drop_row_names(&mut self, width: Option<usize>) -> bool {
        let is_name = |cell: &str| cell.contains(char::is_alphabetic) && !looks_numeric(cell);
        let is_spare = self.rows.first().is_some_and(|row| row.len() > 1 && Some(row.len()) != width);
        let has_names = is_spare && self.first_column(0).all(is_name);
        if has_names {
            self.drop_first_column(message!(note::skipped_row_labels));
        }
        has_names
    }

    /// `0 1 0` over `1 0 0` may be a matrix that lacks a row, so numbers count as labels only
    /// beside other labels, or beside entries that are unlike them.
    pub fn drop_matrix_labels(&mut self) {
        let has_fractions =
            self.cells().any(|cell| index(cell.trim_start_matches('-')).is_none() && looks_numeric(cell));
        if self.column_numbers().is_some_and(|numbers| numbers.len() + 1 == self.rows.len()) {
            let has_row_labels = self.rows[1].len() == self.rows.len();
            let is_labelled =
                counts_from(self.first_column(1)).is_some() || !self.first_column(1).any(looks_numeric);
            let is_plainly_header = has_fractions || self.rows.len() > 3;
            if if has_row_labels { is_labelled } else { is_plainly_header } {
                self.drop_column_numbers();
            }
        }
        let size = self.rows.len();
        let is_labelled = self.drop_row_names(Some(size)) || !self.header.is_empty();
        let first = counts_from(self.first_column(0)).filter(|_| self.layout == Layout::Lines);
        let is_spare = self.rows.first().is_some_and(|row| row.len() == size + 1);
        if is_spare && first.is_some_and(|first| is_labelled || (has_fractions && first + size > 2)) {
            self.drop_first_column(message!(note::skipped_row_numbers));
        }
    }

    /// Ciphertext numbers do not count 1, 2, 3, so whatever does is a label. Block numbers must be in order.
    pub fn drop_block_labels(&mut self, size: Option<usize>) -> Result<(), Error> {
        if self.column_numbers().is_some() {
            self.drop_column_numbers();
        }
        let has_names = self.drop_row_names(size);
        let width = self.rows.first().map_or(0, Vec::len);
        let is_announced = self.header.first().is_some_and(|name| name.eq_ignore_ascii_case("block"))
            || (size.is_some_and(|size| width == size + 1)
                && self.first_column(0).all(|cell| index(cell).is_some()));
        // Among short whole numbers, as someone types to try the page, nothing marks out a label.
        let stands_out =
            self.cells().any(|cell| cell.trim_start_matches('-').len() > 3 || cell.contains(['.', ',']));
        let is_likely =
            width > 2 && (has_names || (stands_out && (self.rows.len() > 1 || size != Some(width))));
        if (is_announced || is_likely) && counts_from(self.first_column(0)).is_some() {
            self.drop_first_column(message!(note::skipped_block_numbers));
        } else if is_announced {
            let first = usize::from(self.first_column(0).next().and_then(index) != Some(0));
            let misplaced =
                (1..).zip(self.first_column(0)).find(|&(row, cell)| index(cell) != Some(row - 1 + first));
            if let Some((block, label)) = misplaced {
                let message = message!(ciphertext::order, block, label = excerpt(label));
                return Err(Error::new("block-order", message).at_block(block));
            }
        }
        Ok(())
    }
}
