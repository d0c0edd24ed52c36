//! The checks on a block size and on a permutation, which apply however those were written.

use crate::error::Error;
use crate::limits::{MAX_SIZE, MIN_SIZE};
use crate::message::{Message, message};

/// Checks that a key may have this block size.
///
/// # Errors
///
/// If `size` is not from 2 to 16.
pub fn check_size(size: usize) -> Result<(), Error> {
    if (MIN_SIZE..=MAX_SIZE).contains(&size) {
        return Ok(());
    }
    Err(Error::new("block-size", message!(key::size, size, min = MIN_SIZE, max = MAX_SIZE)))
}

/// Checks that `list` holds each number from 1 to `size` exactly once.
pub fn check_permutation(list: &[usize], size: usize) -> Result<(), Error> {
    if list.len() != size {
        return Err(permutation_error(message!(permutation::length, found = list.len(), size)));
    }
    for (i, &value) in list.iter().enumerate() {
        if !(1..=size).contains(&value) {
            return Err(permutation_error(message!(permutation::range, value, size)).at_column(i + 1));
        }
    }
    for (i, &value) in list.iter().enumerate() {
        if list[..i].contains(&value) {
            let seen = list.iter().filter(|&&other| other == value).count();
            let missing = (1..=size).find(|number| !list.contains(number)).unwrap_or(size);
            let message = message!(permutation::repeat, value, seen, missing);
            return Err(permutation_error(message).at_column(i + 1));
        }
    }
    Ok(())
}

pub fn permutation_error(message: Message) -> Error {
    Error::new("permutation", message)
}
