//! Decides where blocks end when the lines do not say: in text that was re-wrapped or flattened.

use std::borrow::Cow;

use super::number::refusal;
use super::own_form::is_own_number;
use crate::error::Error;
use crate::limits::{MAX_NUMBER_CHARS, MAX_SIZE, MIN_SIZE};
use crate::message::message;
use crate::notation::table::{Layout, Table};
use crate::notation::{excerpt, is_digits, split_while};

/// The size that the first row shows.
pub fn size_of_first(table: &Table<'_>) -> Result<usize, Error> {
    let found = table.rows.first().map_or(0, Vec::len);
    if (MIN_SIZE..=MAX_SIZE).contains(&found) {
        return Ok(found);
    }
    let message = message!(ciphertext::unknown_size, found, min = MIN_SIZE, max = MAX_SIZE);
    Err(split_number(table).unwrap_or(Error::new("block-size", message)))
}

/// The cells in order, a whole number of blocks. Only a `given` size may overrule the lines.
pub fn cells<'a>(table: &mut Table<'a>, size: usize, given: bool) -> Result<Vec<Cow<'a, str>>, Error> {
    let as_written = |table: &Table<'a>| table.cells().map(Cow::from).collect();
    let Some((index, row)) = table.rows.iter().enumerate().find(|(_, row)| row.len() != size) else {
        return match split_number(table).filter(|_| !given) {
            Some(fault) => Err(fault),
            None => Ok(as_written(table)),
        };
    };
    let message = message!(ciphertext::length, block = index + 1, found = row.len(), size);
    let wrong_row = Error::new("block-length", message).at_block(index + 1);
    let is_list = table.rows.len() == 1 || table.width() == Some(1);
    let mended = mended(table).filter(|_| given);
    if let Some(fault) = split_number(table).filter(|_| mended.is_none()) {
        return Err(fault);
    }
    // Lines that are all alike are the blocks of another key, unless they are equal parts of ours.
    let is_other_size = table.width().is_some_and(|width| !size.is_multiple_of(width) && width <= MAX_SIZE);
    let may_be_wrapped = table.layout == Layout::Lines && (mended.is_some() || !is_other_size);
    if !given || !(is_list || may_be_wrapped) {
        return Err(wrong_row);
    }
    let note = mended.is_some().then(|| message!(note::joined));
    let cells = mended.unwrap_or_else(|| as_written(table));
    if !cells.len().is_multiple_of(size) {
        let whole_rows = table.rows.iter().filter(|row| row.len() == size).count();
        let has_block_lines =
            2 * whole_rows >= table.rows.len() || (table.rows.len() == 1 && cells.len() < 2 * size);
        let total = message!(ciphertext::total, found = cells.len(), size);
        return Err(if has_block_lines { wrong_row } else { Error::new("block-length", total) });
    }
    table.notes.extend(note);
    table.notes.push(message!(note::regrouped, size));
    Ok(cells)
}

/// Our own numbers end after six places, so one that a line end has cut in two can be put together.
/// `None` unless there is such a one, and every number then has six places.
fn mended<'a>(table: &Table<'a>) -> Option<Vec<Cow<'a, str>>> {
    let (mut cells, mut start) = (Vec::new(), String::new());
    for row in &table.rows {
        for (column, &cell) in (1..).zip(row) {
            let number =
                if start.is_empty() { Cow::from(cell) } else { (std::mem::take(&mut start) + cell).into() };
            if is_own_number(&number) {
                cells.push(number);
            } else if column == row.len() && number.len() < MAX_NUMBER_CHARS {
                start = number.into_owned();
            } else {
                return None;
            }
        }
    }
    (start.is_empty() && cells.len() < table.cells().count()).then_some(cells)
}

/// Thousands separators that also separate the numbers turn 19,739.396852 into two cells.
fn split_number(table: &Table<'_>) -> Option<Error> {
    let is_start =
        |cell: &str| cell.len() <= 4 && is_digits(cell.strip_prefix('-').unwrap_or(cell)) && cell != "0";
    let is_end = |cell: &str| {
        let (group, rest) = split_while(cell, |c| c.is_ascii_digit());
        group.len() == 3 && rest.starts_with(['.', ','])
    };
    let row = table.rows.iter().find_map(|row| {
        let end = 1 + row.windows(2).position(|pair| is_start(pair[0]) && is_end(pair[1]))?;
        let groups = row[..end].iter().rev().take_while(|cell| is_start(cell)).count();
        Some(&row[end - groups..=end])
    })?;
    Some(refusal(message!(ciphertext::split_number, text = excerpt(&row.join(" ")))))
}
