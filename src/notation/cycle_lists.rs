//! Tells cycles that are written as a list of lists, such as `SymPy`'s `[[0, 1, 2], [3]]`, from rows.

use super::table::{Separator, Table};
use crate::message::{Message, message};

/// The number of the first place, if `rows` are such cycles, and `None` if they are not.
/// It is an error if they may be something else too, or may be counted from either 0 or 1.
pub fn first_place(table: &Table<'_>, rows: &[Vec<usize>], size: usize) -> Result<Option<usize>, Message> {
    let is_named = table.calls == ["Permutation"];
    // NumPy prints an array without commas, or within a call.
    let is_bare = table.calls.is_empty() && table.separator != Separator::Space;
    if !table.is_nested || !(is_named || is_bare) {
        return Ok(None);
    }
    let mut places = rows.concat();
    places.sort_unstable();
    // A matrix, two lines and two columns all repeat their numbers.
    let has_repeats = places.windows(2).any(|pair| pair[0] == pair[1]);
    let is_column = rows.iter().all(|row| row.len() == 1);
    if has_repeats || places.is_empty() || (is_column && !is_named) {
        return Ok(None);
    }
    if let [row] = rows
        && row.len() == size
        && !is_named
    {
        // Programs start a cycle at its lowest place.
        return if row[0] == places[0] { Err(message!(cycles::cycle_or_row)) } else { Ok(None) };
    }
    if places[0] == 0 {
        Ok(Some(0))
    } else if places.last() >= Some(&size) {
        Ok(Some(1))
    } else {
        Err(message!(cycles::zero_or_one, size))
    }
}
