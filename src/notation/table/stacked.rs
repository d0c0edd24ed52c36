//! Rewrites the fractions that `sympy.pprint` stacks on three lines.
//!
//! ```text
//! ⎡√2  -√2 ⎤
//! ⎢──  ────⎥    →    (√2)/(2)  (-√2)/(2)
//! ⎢2    2  ⎥
//! ```

use std::borrow::Cow;

use crate::limits::MAX_MATRIX_BYTES;

const BAR: char = '─';

/// Each fraction moves to the line of its bar. What else was above or below stays, to be refused.
pub fn unstack_fractions(text: &str) -> Cow<'_, str> {
    if text.len() > MAX_MATRIX_BYTES || !text.contains('⎡') || !text.contains(BAR) {
        return text.into();
    }
    let mut lines: Vec<Vec<char>> = text.lines().map(|line| line.chars().collect()).collect();
    for i in 1..lines.len().saturating_sub(1) {
        if lines[i].contains(&BAR) {
            let [above, line, below] = &mut lines[i - 1..=i + 1] else { continue };
            *line = unstacked(above, line, below).chars().collect();
        }
    }
    lines.iter().flat_map(|line| line.iter().chain(&['\n'])).collect::<String>().into()
}

fn unstacked(above: &mut [char], line: &[char], below: &mut [char]) -> String {
    let (mut plain, mut start) = (String::new(), 0);
    for run in line.chunk_by(|a, b| a == b) {
        let take = |other: &mut [char]| -> String {
            other.iter_mut().skip(start).take(run.len()).map(|c| std::mem::replace(c, ' ')).collect()
        };
        if run[0] == BAR {
            plain.extend(["(", take(above).trim(), ")/(", take(below).trim(), ")"]);
        } else {
            plain.extend(run);
        }
        start += run.len();
    }
    plain
}
