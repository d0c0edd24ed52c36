//! Decides where blocks end when the lines do not say: in text that was re-wrapped or flattened.

use std::borrow::Cow;

use super::number::number_error;
use super::own_form::is_own_number;
use crate::error::Error;
use crate::limits::{MAX_NUMBER_CHARS, MAX_SIZE, MIN_SIZE};
use crate::message::message;
use crate::notation::marks::GROUP_DIGITS;
use crate::notation::table::{Layout, Table};
use crate::notation::text::{excerpt, is_digits, split_digits};

type Cells<'a> = Vec<Cow<'a, str>>;

/// The block size and the cells in order, when no key gives the size. Each row must then be one block.
pub fn infer_size<'a>(table: &Table<'a>) -> Result<(usize, Cells<'a>), Error> {
    check_no_split_number(table)?;
    let size = table.first_row_length();
    if !(MIN_SIZE..=MAX_SIZE).contains(&size) {
        let message = message!(ciphertext::unknown_size, found = size, min = MIN_SIZE, max = MAX_SIZE);
        return Err(Error::new("block-size", message));
    }
    check_row_lengths(table, size)?;
    Ok((size, cells_as_written(table)))
}

/// The cells in order, as a whole number of blocks of `size`. The lines may have been broken elsewhere.
pub fn regroup<'a>(table: &mut Table<'a>, size: usize) -> Result<Cells<'a>, Error> {
    let Err(wrong_row) = check_row_lengths(table, size) else {
        return Ok(cells_as_written(table));
    };
    let joined = join_cut_numbers(table);
    let has_cut_numbers = joined.is_some();
    if !has_cut_numbers {
        check_no_split_number(table)?;
    }
    if !may_regroup(table, size, has_cut_numbers) {
        return Err(wrong_row);
    }
    let cells = joined.unwrap_or_else(|| cells_as_written(table));
    if !cells.len().is_multiple_of(size) {
        if rows_look_like_blocks(table, size) {
            return Err(wrong_row);
        }
        return Err(Error::new("block-length", message!(ciphertext::total, found = cells.len(), size)));
    }
    if has_cut_numbers {
        table.notes.push(message!(note::joined));
    }
    table.notes.push(message!(note::regrouped, size));
    Ok(cells)
}

fn cells_as_written<'a>(table: &Table<'a>) -> Cells<'a> {
    table.cells().map(Cow::from).collect()
}

fn check_row_lengths(table: &Table<'_>, size: usize) -> Result<(), Error> {
    for (block, row) in (1..).zip(&table.rows) {
        if row.len() != size {
            let message = message!(ciphertext::length, block, found = row.len(), size);
            return Err(Error::new("block-length", message).at_block(block));
        }
    }
    Ok(())
}

/// Whether the rows may be ignored: the table is one list, or its lines may have been wrapped.
fn may_regroup(table: &Table<'_>, size: usize, has_cut_numbers: bool) -> bool {
    let is_list = table.rows.len() == 1 || table.width() == Some(1);
    // Lines that are all alike are the blocks of another key, unless they are equal parts of ours.
    let is_other_size = table.width().is_some_and(|width| !size.is_multiple_of(width) && width <= MAX_SIZE);
    let may_be_wrapped = table.layout == Layout::Lines && (has_cut_numbers || !is_other_size);
    is_list || may_be_wrapped
}

/// Whether the rows were meant as blocks: half have the right length, or the only one is under two blocks.
fn rows_look_like_blocks(table: &Table<'_>, size: usize) -> bool {
    if let [row] = &table.rows[..] {
        return row.len() < 2 * size;
    }
    let right_rows = table.rows.iter().filter(|row| row.len() == size).count();
    2 * right_rows >= table.rows.len()
}

/// Our own numbers end after six places, so one that a line end has cut in two can be put together.
/// `None` unless some number was cut, and every number has six places afterwards.
fn join_cut_numbers<'a>(table: &Table<'a>) -> Option<Cells<'a>> {
    let mut cells = Vec::new();
    let mut unfinished = String::new();
    for row in &table.rows {
        for (column, &cell) in (1..).zip(row) {
            let number = if unfinished.is_empty() {
                Cow::Borrowed(cell)
            } else {
                Cow::Owned(std::mem::take(&mut unfinished) + cell)
            };
            let is_at_line_end = column == row.len();
            if is_own_number(&number) {
                cells.push(number);
            } else if is_at_line_end && number.len() < MAX_NUMBER_CHARS {
                unfinished = number.into_owned();
            } else {
                return None;
            }
        }
    }
    let has_joined = cells.len() < table.cells().count();
    (has_joined && unfinished.is_empty()).then_some(cells)
}

/// Thousands separators that also separate the numbers turn 19,739.396852 into two cells.
fn check_no_split_number(table: &Table<'_>) -> Result<(), Error> {
    match table.rows.iter().find_map(|row| find_split_number(row)) {
        Some(parts) => {
            Err(number_error(message!(ciphertext::split_number, text = excerpt(&parts.join(" ")))))
        }
        None => Ok(()),
    }
}

/// The first run of cells that look like the groups of one number.
fn find_split_number<'r, 'a>(row: &'r [&'a str]) -> Option<&'r [&'a str]> {
    let last = 1 + row.windows(2).position(|pair| is_leading_group(pair[0]) && is_last_group(pair[1]))?;
    let leading_groups = row[..last].iter().rev().take_while(|cell| is_leading_group(cell)).count();
    Some(&row[last - leading_groups..=last])
}

/// The `19` or `-119` before a thousands separator.
fn is_leading_group(cell: &str) -> bool {
    let max_length = "-".len() + GROUP_DIGITS;
    cell.len() <= max_length && is_digits(cell.strip_prefix('-').unwrap_or(cell)) && cell != "0"
}

/// The `739.396852` after a thousands separator.
fn is_last_group(cell: &str) -> bool {
    let (group, rest) = split_digits(cell);
    group.len() == GROUP_DIGITS && rest.starts_with(['.', ','])
}
