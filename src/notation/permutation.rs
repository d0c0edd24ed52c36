//! Reads a permutation: a list, two-line form, a matrix or cycles.

use super::marks::Marks;
use super::spelling::plain_spelling;
use super::table::{Layout, Separator, Subject, Table, clean_key_part, no_numbers};
use super::{Numeral, Reading, cycles, evaluate, excerpt, is_digits};
use crate::error::Error;
use crate::key::{Permutation, check_size};
use crate::message::{Message, message};
use crate::real::Real;

fn refusal(message: Message) -> Error {
    Error::new("permutation", message)
}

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
/// The same as there.
pub fn read_permutation(text: &str, size: usize) -> Result<Reading<Vec<usize>>, Error> {
    check_size(size)?;
    let cleaned = clean_key_part(text)?;
    if ["id", "identity", "e", "i"].iter().any(|name| cleaned.value.trim().eq_ignore_ascii_case(name)) {
        return Ok(Reading { value: (1..=size).collect(), notes: vec![message!(note::identity)] });
    }
    let mut table = Table::read(&cleaned.value, Subject::Permutation)?;
    if let Some(factor) = table.factor {
        return Err(refusal(message!(permutation::factor, factor)));
    }
    if table.rows.len() >= size && table.cells().count() > size * size {
        table.drop_matrix_labels();
    } else if table.layout != Layout::Round {
        table.drop_row_names(Some(size));
    }
    let rows = whole_numbers(&table, size)?;
    let is_table = rows.len() > 1 && rows.iter().all(|row| row.len() == size);
    let mut reading = if table.calls.contains(&"Cycles") || (table.layout == Layout::Round && !is_table) {
        from_cycles(&rows, size, &table)?
    } else {
        from_rows(&rows, size)?
    };
    reading.notes.extend(table.notes.into_iter().chain(cleaned.notes));
    Ok(reading)
}

fn whole_numbers(table: &Table<'_>, size: usize) -> Result<Vec<Vec<usize>>, Error> {
    let marks = Marks::of(table.cells());
    let whole = |cell: &str| {
        let plain = plain_spelling(&marks.plain(cell).ok()?).ok()?;
        plain.parse().ok().or_else(|| {
            // Programs print 2 as 2.0 or 2.000e+00.
            let value = Numeral::parse(&plain).and_then(|_| evaluate(&plain).ok())?;
            (0..=size).find(|&whole| value == Real::integer(whole as i32))
        })
    };
    let is_compact = size <= 9 && (table.layout == Layout::Round || table.rows.len() <= 2);
    let read_row = |row: &Vec<&str>| match row[..] {
        // Below ten places, 2341 and (12)(34) need no spaces.
        [digits] if is_compact && is_digits(digits) => {
            Ok(digits.bytes().map(|digit| usize::from(digit - b'0')).collect())
        }
        _ => (1..)
            .zip(row)
            .map(|(column, cell)| {
                whole(cell).ok_or_else(|| {
                    refusal(message!(permutation::not_whole, text = excerpt(cell))).at_column(column)
                })
            })
            .collect(),
    };
    table.rows.iter().map(read_row).collect()
}

fn from_rows(rows: &[Vec<usize>], size: usize) -> Result<Reading<Vec<usize>>, Error> {
    let has_width = |width: usize| rows.iter().all(|row| row.len() == width);
    let column = |j: usize| rows.iter().map(|row| row[j]).collect::<Vec<_>>();
    match rows {
        [] => Err(no_numbers()),
        [list] => from_list(list, size),
        _ if rows.len() == size
            && has_width(size)
            && (size > 2 || rows.concat().iter().all(|&entry| entry <= 1)) =>
        {
            from_matrix(rows)
        }
        [places, images] if has_width(size) => from_two_lines(places, images, size),
        _ if rows.len() == size && has_width(2) => from_two_lines(&column(0), &column(1), size),
        // A column, or a long list that was wrapped.
        _ if has_width(1) || (size > 9 && rows.concat().len() == size) => from_list(&rows.concat(), size),
        _ => Err(refusal(message!(permutation::shape, rows = rows.len(), size))),
    }
}

fn from_cycles(rows: &[Vec<usize>], size: usize, table: &Table<'_>) -> Result<Reading<Vec<usize>>, Error> {
    // SymPy counts from 0 even where no 0 shows.
    let from_zero = table.calls.first() == Some(&"Permutation") || rows.iter().any(|row| row.contains(&0));
    let first = usize::from(!from_zero);
    let value = cycles::to_list(rows, size, first).map_err(refusal);
    // (3, 1, 4, 2) is also how Python and many books write a list.
    if let ([list], []) = (rows, &table.calls[..])
        && list.len() == size
        && (table.separator != Separator::Space || list[0] != first)
        && from_list(list, size)?.value != value.clone()?
    {
        return Err(refusal(message!(cycles::cycle_or_list, first)));
    }
    let notes = [message!(note::cycles)].into_iter().chain(from_zero.then_some(message!(note::from_zero)));
    Ok(Reading { value: value?, notes: notes.collect() })
}

fn from_list(list: &[usize], size: usize) -> Result<Reading<Vec<usize>>, Error> {
    if list.len() == size && list.contains(&0) {
        let value: Vec<usize> = list.iter().map(|entry| entry.saturating_add(1)).collect();
        Permutation::new(&value, size)
            .map_err(|_| refusal(message!(permutation::from_zero, last = size - 1)))?;
        return Ok(Reading { value, notes: vec![message!(note::from_zero)] });
    }
    Permutation::new(list, size)?;
    Ok(Reading { value: list.into(), notes: Vec::new() })
}

fn from_two_lines(places: &[usize], images: &[usize], size: usize) -> Result<Reading<Vec<usize>>, Error> {
    let read = |list, row| from_list(list, size).map_err(|error| error.at_row(row));
    let (places, images) = (read(places, 1)?.value, read(images, 2)?);
    let mut value = vec![0; size];
    for (place, image) in places.into_iter().zip(images.value) {
        value[place - 1] = image;
    }
    Ok(Reading { value, notes: std::iter::once(message!(note::two_lines)).chain(images.notes).collect() })
}

fn from_matrix(rows: &[Vec<usize>]) -> Result<Reading<Vec<usize>>, Error> {
    let source = |(row, entries): (usize, &Vec<usize>)| {
        let mut others = (1..).zip(entries).filter(|&(_, &entry)| entry != 0);
        match (others.next(), others.next()) {
            (Some((column, 1)), None) => Ok(column),
            _ => Err(refusal(message!(permutation::matrix_row, row)).at_row(row)),
        }
    };
    let value = (1..).zip(rows).map(source).collect::<Result<Vec<_>, _>>()?;
    Permutation::new(&value, rows.len())?;
    Ok(Reading { value, notes: vec![message!(note::permutation_matrix)] })
}
