//! Reads a matrix: a row to a line, entries separated by spaces.

use super::Reading;
use crate::error::Error;
use crate::key::evaluate_matrix;

/// Reads a square matrix, keeping each entry as an exact expression.
///
/// ```
/// let rows = orthocipher::parse_matrix("3/5 -4/5\n4/5 3/5")?;
/// assert_eq!(rows, [["3/5", "-4/5"], ["4/5", "3/5"]]);
/// # Ok::<(), orthocipher::Error>(())
/// ```
///
/// # Errors
///
/// If the text is not a square matrix of numbers, from 2×2 to 16×16.
pub fn parse_matrix(text: &str) -> Result<Vec<Vec<String>>, Error> {
    Ok(read_matrix(text)?.value)
}

pub fn read_matrix(text: &str) -> Result<Reading<Vec<Vec<String>>>, Error> {
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    let value: Vec<Vec<String>> =
        lines.map(|line| line.split_whitespace().map(String::from).collect()).collect();
    evaluate_matrix(&value)?;
    Ok(Reading { value, notes: Vec::new() })
}
