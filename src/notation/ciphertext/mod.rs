//! Reads ciphertext into one plain form: a block to a line, [`Numeral`](super::Numeral)s separated by a space.

mod blocks;
mod columns;
mod number;
mod own_form;

use std::borrow::Cow;

use own_form::is_own_number;

use super::Reading;
use super::marks::Marks;
use super::table::{Subject, Table, clean, no_numbers};
use crate::error::Error;
use crate::key::check_size;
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
    size.map(check_size).transpose()?;
    let length = text.trim_end().len();
    let fits = |&(found, _): &(usize, usize)| {
        size.map_or((MIN_SIZE..=MAX_SIZE).contains(&found), |size| size == found)
    };
    let reading = match own_form::shape(&text[..length]).filter(fits) {
        Some((size, blocks)) => {
            Reading { value: Ciphertext { text: plain_lines(text, length), size, blocks }, notes: Vec::new() }
        }
        None => read_other_form(text, size)?,
    };
    if reading.value.blocks > MAX_TEXT_BYTES.div_ceil(reading.value.size) {
        return Err(too_long());
    }
    Ok(reading)
}

/// The first `length` bytes, without Windows' carriage returns.
fn plain_lines(text: Cow<'_, str>, length: usize) -> Cow<'_, str> {
    match text {
        _ if text[..length].contains('\r') => text[..length].replace('\r', "").into(),
        Cow::Borrowed(text) => text[..length].into(),
        Cow::Owned(mut text) => {
            text.truncate(length);
            text.into()
        }
    }
}

fn read_other_form(text: Cow<'_, str>, given: Option<usize>) -> Result<Reading<Ciphertext<'static>>, Error> {
    let cleaned = clean(&text)?;
    drop(text);
    let mut table = Table::read(&cleaned.value, Subject::Ciphertext { size: given })?;
    if table.rows.is_empty() {
        let size = size_of_empty(&table, &cleaned, given)?;
        return Ok(Reading { value: Ciphertext { text: "".into(), size, blocks: 0 }, notes: Vec::new() });
    }
    columns::restore_order(&mut table);
    table.drop_block_labels(given)?;
    let size = given.map_or_else(|| blocks::size_of_first(&table), Ok)?;
    let cells = blocks::cells(&mut table, size, given.is_some())?;
    let mut notes = table.notes;
    drop(table.rows);

    let mut scale = 0;
    if let Some(factor) = table.factor {
        notes.push(message!(note::factor, factor = factor.as_str()));
        scale =
            number::scale(&factor).ok_or_else(|| number::refusal(message!(ciphertext::factor, factor)))?;
    }
    // One of our own numbers says all that the others would.
    let written = || cells.iter().map(AsRef::as_ref);
    let marks = Marks::of(
        written().filter(|cell| !is_own_number(cell)).chain(written().find(|cell| is_own_number(cell))),
    );
    let mut plain = String::with_capacity(cells.iter().map(|cell| cell.len() + 1).sum());
    for (block, cells) in (1..).zip(cells.chunks(size)) {
        for (column, cell) in (1..).zip(cells) {
            plain.push_str(&number::plain_number(cell, &marks, scale, block, column)?);
            plain.push(if column == size { '\n' } else { ' ' });
        }
    }
    plain.pop();
    notes.extend(marks.notes().chain(cleaned.notes.iter().cloned()));
    Ok(Reading { value: Ciphertext { text: plain.into(), size, blocks: cells.len() / size }, notes })
}

/// The empty text's ciphertext is blank, `[]`, or a CSV header alone. Words alone are not ciphertext.
fn size_of_empty(table: &Table<'_>, cleaned: &Reading<String>, given: Option<usize>) -> Result<usize, Error> {
    if let Some(named) = columns::named_size(&table.header) {
        let size = given.unwrap_or(named);
        return check_size(size).map(|()| size);
    }
    if !cleaned.notes.is_empty() || cleaned.value.contains(|c: char| !c.is_whitespace() && !"[]".contains(c))
    {
        return Err(no_numbers());
    }
    given.ok_or_else(|| Error::new("empty", message!(ciphertext::empty)))
}
