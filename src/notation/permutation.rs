//! Reads a permutation: a list counted from 1.

use super::Reading;
use crate::error::{Error, Fault};
use crate::key::{Permutation, check_size};

#[derive(Debug, thiserror::Error)]
#[error("“{0}” is not a whole number")]
struct NotWhole(String);

impl Fault for NotWhole {
    fn code(&self) -> &'static str {
        "permutation"
    }
}

/// Reads a permutation of `size` places, as a list counted from 1.
///
/// ```
/// assert_eq!(orthocipher::parse_permutation("2 3 4 1", 4)?, [2, 3, 4, 1]);
/// # Ok::<(), orthocipher::Error>(())
/// ```
///
/// # Errors
///
/// If the text is not a permutation of that size.
pub fn parse_permutation(text: &str, size: usize) -> Result<Vec<usize>, Error> {
    Ok(read_permutation(text, size)?.value)
}

pub fn read_permutation(text: &str, size: usize) -> Result<Reading<Vec<usize>>, Error> {
    check_size(size)?;
    let read = |word: &str| word.parse().map_err(|_| NotWhole(word.into()).error());
    let value = text.split_whitespace().map(read).collect::<Result<Vec<_>, _>>()?;
    Permutation::new(&value, size)?;
    Ok(Reading { value, notes: Vec::new() })
}
