//! Reads a permutation: a list, two-line form, a matrix or cycles.
//!
//! ```text
//! list      = size numbers, counted from 1 or from 0      2 3 1
//! two lines = a list of places over a list of images      1 2 3
//!                                                         2 3 1
//! matrix    = size rows of 0s, each with a single 1
//! cycles    = {"(" numbers ")"}                           (1 2 3)
//!           | a list of lists                             [[0, 1, 2], [3]]
//! identity  = "id" | "identity" | "e" | "i"
//! ```

use super::checks::{check_permutation, check_size, permutation_error};
use super::marks::Marks;
use super::spelling::plain_spelling;
use super::table::{Layout, Separator, Subject, Table, clean_key_part, no_numbers};
use super::text::{excerpt, is_digits};
use super::{Numeral, Reading, cycle_lists, cycles, evaluate};
use crate::error::Error;
use crate::message::{Message, message};
use crate::real::Real;

const IDENTITY_NAMES: [&str; 4] = ["id", "identity", "e", "i"];
/// Up to this size every place is one digit, so 2341 and (12)(34) need no spaces.
const MAX_ONE_DIGIT_SIZE: usize = 9;

/// Reads a permutation of `size` places, as a list counted from 1.
///
/// It may be written as a list counted from 1 or from 0, as cycles, in two lines or as a matrix.
///
/// ```
/// assert_eq!(orthocipher::parse_permutation("2 3 4 1", 4)?, [2, 3, 4, 1]);
/// assert_eq!(orthocipher::parse_permutation("(1 2)(3 4)", 4)?, [2, 1, 4, 3]);
/// # Ok::<(), orthocipher::Error>(())
/// ```
///
/// # Errors
///
/// If the text is not a permutation of that size, or can be read as two different ones.
pub fn parse_permutation(text: &str, size: usize) -> Result<Vec<usize>, Error> {
    Ok(read_permutation(text, size)?.value)
}

/// [`parse_permutation`], with notes on how the text was read.
///
/// # Errors
///
/// The same as for [`parse_permutation`].
pub fn read_permutation(text: &str, size: usize) -> Result<Reading<Vec<usize>>, Error> {
    check_size(size)?;
    let cleaned = clean_key_part(text)?;
    if IDENTITY_NAMES.iter().any(|name| cleaned.value.trim().eq_ignore_ascii_case(name)) {
        return Ok(Reading { value: (1..=size).collect(), notes: vec![message!(note::identity)] });
    }
    let mut table = Table::read(&cleaned.value, Subject::Permutation)?;
    if let Some(factor) = table.factor {
        return Err(permutation_error(message!(permutation::factor, factor)));
    }
    drop_labels(&mut table, size);
    put_places_first(&mut table);
    let rows = whole_numbers(&table, size)?;
    let mut reading = if holds_cycles(&table, &rows, size) {
        from_cycles(&rows, size, &table)?
    } else if let Some(first) = cycle_lists::first_place(&table, &rows, size).map_err(permutation_error)? {
        read_cycles(&rows, size, first)?
    } else {
        from_rows(&rows, size, table.layout)?
    };
    reading.notes.extend(table.notes);
    reading.notes.extend(cleaned.notes);
    Ok(reading)
}

fn drop_labels(table: &mut Table<'_>, size: usize) {
    let is_larger_than_matrix = table.rows.len() >= size && table.cells().count() > size * size;
    if is_larger_than_matrix {
        table.drop_matrix_labels();
    } else if table.layout != Layout::Round {
        table.drop_row_names(Some(size));
        table.drop_odd_row_names(size);
    }
}

/// Swaps two columns whose names say that the images come before the places.
fn put_places_first(table: &mut Table<'_>) {
    const PLACE_NAMES: [&str; 9] =
        ["from", "i", "index", "place", "position", "source", "de", "desde", "von"];
    let names_places = |name: &str| PLACE_NAMES.iter().any(|known| name.eq_ignore_ascii_case(known));
    let is_reversed =
        matches!(table.header[..], [first, second] if names_places(second) && !names_places(first));
    if is_reversed && table.width() == Some(2) && table.rows.len() > 2 {
        table.rows.iter_mut().for_each(|row| row.reverse());
    }
}

/// Round brackets hold cycles, unless there are several and each has a full row.
fn holds_cycles(table: &Table<'_>, rows: &[Vec<usize>], size: usize) -> bool {
    let has_full_rows = rows.len() > 1 && rows.iter().all(|row| row.len() == size);
    table.calls.contains(&"Cycles") || (table.layout == Layout::Round && !has_full_rows)
}

fn whole_numbers(table: &Table<'_>, size: usize) -> Result<Vec<Vec<usize>>, Error> {
    let marks = Marks::of(table.cells());
    // More than two lines of one cell each are a column, with one number to a line.
    let may_omit_spaces =
        size <= MAX_ONE_DIGIT_SIZE && (table.layout == Layout::Round || table.rows.len() <= 2);
    let mut rows = Vec::new();
    for cells in &table.rows {
        let numbers = match cells[..] {
            [digits] if may_omit_spaces && is_digits(digits) => {
                digits.bytes().map(|digit| usize::from(digit - b'0')).collect()
            }
            _ => read_row(cells, &marks, size)?,
        };
        rows.push(numbers);
    }
    Ok(rows)
}

fn read_row(cells: &[&str], marks: &Marks, size: usize) -> Result<Vec<usize>, Error> {
    let mut numbers = Vec::new();
    for (column, cell) in (1..).zip(cells) {
        let Some(number) = whole_number(cell, marks, size) else {
            let message = message!(permutation::not_whole, text = excerpt(cell));
            return Err(permutation_error(message).at_column(column));
        };
        numbers.push(number);
    }
    Ok(numbers)
}

fn whole_number(cell: &str, marks: &Marks, size: usize) -> Option<usize> {
    let ungrouped = marks.plain(cell).ok()?;
    let plain = plain_spelling(&ungrouped).ok()?;
    if let Ok(number) = plain.parse() {
        return Some(number);
    }
    // Programs print 2 as 2.0 or 2.000e+00. Such numerals are accepted, but other expressions are not.
    Numeral::parse(&plain)?;
    let value = evaluate(&plain).ok()?;
    (0..=size).find(|&whole| value == Real::integer(whole as i32))
}

/// Tells a list, a matrix and two-line form apart by their shapes.
fn from_rows(rows: &[Vec<usize>], size: usize, layout: Layout) -> Result<Reading<Vec<usize>>, Error> {
    let has_width = |width: usize| rows.iter().all(|row| row.len() == width);
    let column = |j: usize| rows.iter().map(|row| row[j]).collect::<Vec<_>>();
    let entries = rows.concat();
    let is_square = rows.len() == size && has_width(size);
    // At size 2, two-line form is square too.
    let is_matrix = is_square && (size > 2 || entries.iter().all(|&entry| entry <= 1));
    let is_two_columns = rows.len() == size && has_width(2);
    let is_wrapped_list = layout == Layout::Lines && size > MAX_ONE_DIGIT_SIZE && entries.len() == size;
    match rows {
        [] => Err(no_numbers()),
        [list] => from_list(list, size),
        _ if is_matrix => from_matrix(rows),
        [places, images] if has_width(size) => from_two_lines(places, images, size),
        _ if is_two_columns => from_two_lines(&column(0), &column(1), size),
        _ if has_width(1) => from_list(&entries, size),
        _ if is_wrapped_list => {
            let mut reading = from_list(&entries, size)?;
            reading.notes.push(message!(note::joined_lines));
            Ok(reading)
        }
        _ => Err(permutation_error(message!(permutation::shape, rows = rows.len(), size))),
    }
}

fn from_cycles(rows: &[Vec<usize>], size: usize, table: &Table<'_>) -> Result<Reading<Vec<usize>>, Error> {
    // SymPy's Permutation counts from 0, even if no 0 is written.
    let is_from_zero = table.calls.first() == Some(&"Permutation") || rows.iter().any(|row| row.contains(&0));
    let first = usize::from(!is_from_zero);
    let as_list = read_cycle_as_list(rows, size, first, table)?;
    let mut reading = read_cycles(rows, size, first)?;
    if as_list.is_some_and(|list| list != reading.value) {
        return Err(permutation_error(message!(cycles::cycle_or_list, first)));
    }
    if table.calls.is_empty() && !is_from_zero {
        reading.notes.extend(check_counted_from_one(rows, size).map_err(permutation_error)?);
    }
    Ok(reading)
}

/// `SymPy` prints cycles as books do, but counts from 0. It always shows its last place, and puts that in
/// front if it is fixed: (3)(1 2). Gives a note if the cycles only might be `SymPy`'s.
fn check_counted_from_one(rows: &[Vec<usize>], size: usize) -> Result<Option<Message>, Message> {
    /// The least number whose digits could be a cycle.
    const FIRST_SWAP: usize = 12;
    let places = rows.concat();
    if rows.iter().all(|row| row.len() <= 1) {
        return match places.iter().find(|&&place| place >= FIRST_SWAP) {
            Some(&value) if places.len() < size => Err(message!(cycles::one_place_or_two, value)),
            _ => Ok(None),
        };
    }
    if places.iter().max() != Some(&(size - 1)) {
        Ok(None)
    } else if rows[0] == [size - 1] {
        Err(message!(cycles::zero_or_one, size))
    } else {
        Ok(Some(message!(note::from_one)))
    }
}

fn read_cycles(rows: &[Vec<usize>], size: usize, first: usize) -> Result<Reading<Vec<usize>>, Error> {
    let value = cycles::to_list(rows, size, first).map_err(permutation_error)?;
    let mut notes = vec![message!(note::cycles)];
    if first == 0 {
        notes.push(message!(note::from_zero));
    }
    Ok(Reading { value, notes })
}

/// (3, 1, 4, 2) is also how Python and many books write a list. This is that list, if it may be meant.
fn read_cycle_as_list(
    rows: &[Vec<usize>],
    size: usize,
    first: usize,
    table: &Table<'_>,
) -> Result<Option<Vec<usize>>, Error> {
    let [list] = rows else {
        return Ok(None);
    };
    // By convention a cycle has no commas, and starts with its lowest place.
    let is_conventional_cycle = table.separator == Separator::Space && list.first() == Some(&first);
    if list.len() != size || !table.calls.is_empty() || is_conventional_cycle {
        return Ok(None);
    }
    Ok(Some(from_list(list, size)?.value))
}

fn from_list(list: &[usize], size: usize) -> Result<Reading<Vec<usize>>, Error> {
    let is_from_zero = list.len() == size && list.contains(&0);
    if !is_from_zero {
        check_permutation(list, size)?;
        return Ok(Reading { value: list.into(), notes: Vec::new() });
    }
    let value: Vec<usize> = list.iter().map(|entry| entry.saturating_add(1)).collect();
    if check_permutation(&value, size).is_err() {
        return Err(permutation_error(message!(permutation::from_zero, last = size - 1)));
    }
    Ok(Reading { value, notes: vec![message!(note::from_zero)] })
}

fn from_two_lines(places: &[usize], images: &[usize], size: usize) -> Result<Reading<Vec<usize>>, Error> {
    let places = from_list(places, size).map_err(|error| error.at_row(1))?;
    let images = from_list(images, size).map_err(|error| error.at_row(2))?;
    let is_in_order = places.value.is_sorted();
    let mut value = vec![0; size];
    for (place, image) in places.value.into_iter().zip(images.value) {
        value[place - 1] = image;
    }
    let mut notes = vec![message!(note::two_lines)];
    if !is_in_order {
        notes.push(message!(note::unordered_places));
    }
    notes.extend(images.notes);
    Ok(Reading { value, notes })
}

fn from_matrix(rows: &[Vec<usize>]) -> Result<Reading<Vec<usize>>, Error> {
    let mut value = Vec::new();
    for (row, entries) in (1..).zip(rows) {
        let Some(column) = column_of_single_one(entries) else {
            return Err(permutation_error(message!(permutation::matrix_row, row)).at_row(row));
        };
        value.push(column);
    }
    check_permutation(&value, rows.len())?;
    Ok(Reading { value, notes: vec![message!(note::permutation_matrix)] })
}

/// Counted from 1. `None` unless one entry is 1 and all the others are 0.
fn column_of_single_one(entries: &[usize]) -> Option<usize> {
    let index = entries.iter().position(|&entry| entry == 1)?;
    let nonzero = entries.iter().filter(|&&entry| entry != 0).count();
    (nonzero == 1).then_some(index + 1)
}
