//! Reads ciphertext into one plain form: a line of [`Numeral`](super::Numeral)s for each block.
//!
//! ```text
//! plain = [block {"\n" block}]
//! block = numeral {" " numeral}
//! ```
//!
//! What this crate wrote is recognised in one quick pass. Any other text is read as a table, and rewritten.

mod blocks;
mod columns;
mod number;
mod own_form;

use std::borrow::Cow;

use own_form::{Shape, is_own_number};

use super::Reading;
use super::checks::check_size;
use super::marks::Marks;
use super::table::{Subject, Table, clean, no_numbers};
use crate::error::Error;
use crate::limits::{MAX_CIPHERTEXT_BYTES, MAX_SIZE, MAX_TEXT_BYTES, MIN_SIZE};
use crate::message::message;

/// Checked ciphertext in the plain form.
#[derive(Clone, Debug)]
pub struct Ciphertext<'a> {
    text: Cow<'a, str>,
    size: usize,
    blocks: usize,
}

impl Ciphertext<'_> {
    /// One line for each block, with no line end after the last.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn blocks(&self) -> usize {
        self.blocks
    }
}

/// With no `size`, the first block sets it. Text in our own form is not copied.
///
/// # Errors
///
/// If the text is not whole blocks of numbers, or can be read in two ways.
pub fn read_ciphertext(text: Cow<'_, str>, size: Option<usize>) -> Result<Reading<Ciphertext<'_>>, Error> {
    let too_long = || Error::new("too-long", message!(ciphertext::too_long));
    if text.len() > MAX_CIPHERTEXT_BYTES {
        return Err(too_long());
    }
    if let Some(size) = size {
        check_size(size)?;
    }
    let is_allowed = |found: usize| match size {
        Some(size) => found == size,
        None => (MIN_SIZE..=MAX_SIZE).contains(&found),
    };
    let reading = match own_form::shape(text.trim_end()) {
        Some(Shape { size, blocks }) if is_allowed(size) => {
            Reading { value: Ciphertext { text: plain_lines(text), size, blocks }, notes: Vec::new() }
        }
        _ => read_other_form(text, size)?,
    };
    if reading.value.blocks > MAX_TEXT_BYTES.div_ceil(reading.value.size) {
        return Err(too_long());
    }
    Ok(reading)
}

/// `text` without white space at its end, or Windows' carriage returns. It is copied only if it has those.
fn plain_lines(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.trim_end().contains('\r') {
        return text.trim_end().replace('\r', "").into();
    }
    match text {
        Cow::Borrowed(text) => text.trim_end().into(),
        Cow::Owned(mut text) => {
            text.truncate(text.trim_end().len());
            text.into()
        }
    }
}

fn read_other_form(
    text: Cow<'_, str>,
    given_size: Option<usize>,
) -> Result<Reading<Ciphertext<'static>>, Error> {
    let cleaned = clean(&text)?;
    // A text may be over 100 MB, so each form of it is freed as soon as the next is made.
    drop(text);
    let mut table = Table::read(&cleaned.value, Subject::Ciphertext { size: given_size })?;
    if table.rows.is_empty() {
        let size = size_of_empty(&table, &cleaned, given_size)?;
        return Ok(Reading { value: Ciphertext { text: "".into(), size, blocks: 0 }, notes: Vec::new() });
    }
    columns::restore_order(&mut table);
    table.drop_block_labels(given_size)?;
    let (size, cells) = match given_size {
        Some(size) => (size, blocks::regroup(&mut table, size)?),
        None => blocks::infer_size(&table)?,
    };
    drop(table.rows);

    let mut notes = table.notes;
    let mut scale = 0;
    if let Some(factor) = table.factor {
        scale = number::scale_of(&factor)?;
        notes.push(message!(note::factor, factor));
    }
    let marks = marks_of(&cells);
    let plain = write_plain(&cells, size, &marks, scale)?;
    notes.extend(marks.notes());
    notes.extend_from_slice(&cleaned.notes);
    Ok(Reading { value: Ciphertext { text: plain.into(), size, blocks: cells.len() / size }, notes })
}

/// Numbers in our own form all show the same marks, so to save time only the first of them is examined.
fn marks_of(cells: &[Cow<'_, str>]) -> Marks {
    let first_own = cells.iter().find(|cell| is_own_number(cell));
    let others = cells.iter().filter(|cell| !is_own_number(cell));
    Marks::of(others.chain(first_own).map(AsRef::as_ref))
}

/// The plain form of `cells`, each times 10^`scale`.
fn write_plain(cells: &[Cow<'_, str>], size: usize, marks: &Marks, scale: i16) -> Result<String, Error> {
    let mut plain = String::with_capacity(cells.iter().map(|cell| cell.len() + 1).sum());
    for (block, block_cells) in (1..).zip(cells.chunks(size)) {
        for (column, cell) in (1..).zip(block_cells) {
            plain.push_str(&number::plain_number(cell, marks, scale, block, column)?);
            plain.push(if column == size { '\n' } else { ' ' });
        }
    }
    // The last block has no line end.
    plain.pop();
    Ok(plain)
}

/// The empty text's ciphertext is blank, `[]`, or a CSV header alone. Words alone are not ciphertext.
fn size_of_empty(
    table: &Table<'_>,
    cleaned: &Reading<String>,
    given_size: Option<usize>,
) -> Result<usize, Error> {
    if let Some(named_size) = columns::named_size(&table.header) {
        let size = given_size.unwrap_or(named_size);
        check_size(size)?;
        return Ok(size);
    }
    let had_comments = !cleaned.notes.is_empty();
    let is_blank = cleaned.value.chars().all(|c| c.is_whitespace() || c == '[' || c == ']');
    if had_comments || !is_blank {
        return Err(no_numbers());
    }
    given_size.ok_or_else(|| Error::new("empty", message!(ciphertext::empty)))
}
