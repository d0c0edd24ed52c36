//! Rewrites what `sympy.pprint` and Maple draw in two dimensions, in Unicode or in ASCII.
//!
//! ```text
//! ⎡   ⎛π⎞    ___⎤
//! ⎢cos⎜─⎟  ╲╱ 2 ⎥    →    cos((π)/(7))  √(2)
//! ⎣   ⎝7⎠       ⎦
//! ```

use std::borrow::Cow;
use std::ops::Range;

use super::prose::without_label;
use super::{Source, Subject};
use crate::error::Error;
use crate::limits::{MAX_MATRIX_BYTES, MAX_SIZE};
use crate::sorting::sorted_by_key;

/// Room for the tallest entries and for titles. The work on a cell grows with the height.
const MAX_LINES: usize = 32 * MAX_SIZE;

/// What is written at each line and column. A cell is empty once its text has moved.
type Grid = Vec<Vec<String>>;

/// Each fraction and root moves to one line. What else was raised, such as a power, stays to be refused.
pub fn flatten(text: &str) -> Result<Cow<'_, str>, Error> {
    let source = Source { text, subject: Subject::Matrix };
    if text.len() > MAX_MATRIX_BYTES {
        return Ok(text.into());
    } else if let Some(line) = text.lines().find(|line| has_outer_operator(line)) {
        return Err(source.stray(line));
    }
    let is_unicode = text.lines().any(|line| line.contains(is_piece) && line.contains(['─', '╱']));
    // In ASCII, an empty pair of brackets parts the rows.
    let is_ascii = text.split("[  ").skip(1).any(|rest| rest.trim_start_matches(' ').starts_with(']'));
    let (height, width) =
        (text.lines().count(), text.lines().map(|line| line.chars().count()).max().unwrap_or(0));
    if !(is_unicode || is_ascii) || height > MAX_LINES || height * width > MAX_MATRIX_BYTES {
        return Ok(text.into());
    }
    let cell = |c: char| String::from(if c.is_whitespace() { ' ' } else { c });
    let padded = |line: &str| line.chars().chain(std::iter::repeat(' ')).take(width).map(cell).collect();
    let mut grid: Grid = text.lines().map(padded).collect();
    let strokes = strokes(&grid, if is_unicode { "─" } else { "-" });
    plain_brackets(&mut grid);
    // A stroke is longer than those within its operands.
    for (line, span) in sorted_by_key(&strokes, |(_, span)| span.len() as f64) {
        fold(&mut grid, line, &span).ok_or_else(|| source.stray(text.lines().nth(line).unwrap_or(text)))?;
    }
    let lines = grid.iter().map(|cells| cells.concat());
    Ok(lines.map(|line| line[..content_end(&line)].to_owned() + "\n").collect::<String>().into())
}

fn is_piece(c: char) -> bool {
    ('⎛'..='⎦').contains(&c)
}

/// Tall brackets are read as spaces, so an operator beside them would join a single entry,
/// and a raised T would pass for a title.
fn has_outer_operator(line: &str) -> bool {
    let is_operator = |c| "+-−*×·⋅/÷^ᵀ'".contains(c);
    line.split_once(|c| "⎛⎜⎝⎡⎢⎣".contains(c))
        .is_some_and(|(left, _)| without_label(left).trim_end().ends_with(is_operator))
        || line
            .rsplit_once(|c| "⎞⎟⎠⎤⎥⎦".contains(c))
            .is_some_and(|(_, right)| right.trim_start().starts_with(is_operator))
        || (line.starts_with("    ") && line.trim() == "T")
}

/// The length of `line` without the brackets that are all that is left of its drawing.
fn content_end(line: &str) -> usize {
    let start = line.find(|c| is_piece(c) || c == '[' || c == '(').unwrap_or(line.len());
    if line[start..].chars().all(|c| is_piece(c) || "[]() ".contains(c)) { start } else { line.len() }
}

/// The line and columns of each fraction's bar and each root's top.
fn strokes(grid: &Grid, bar: &str) -> Vec<(usize, Range<usize>)> {
    let mut strokes = Vec::new();
    for (line, cells) in
        grid.iter().enumerate().filter(|(_, cells)| cells.concat().contains(|c| is_piece(c) || c == '['))
    {
        let mut span = 0..0;
        for run in cells.chunk_by(PartialEq::eq) {
            span = span.end..span.end + run.len();
            let has = |line: usize, blanks: &str| {
                grid.get(line)
                    .is_some_and(|cells| cells[span.clone()].iter().any(|cell| !blanks.contains(cell)))
            };
            let is_root = run[0] == "_" && run.len() > 1;
            // Unlike a minus, a bar has something on both sides.
            if has(line + 1, " ") && (is_root || (run[0] == bar && has(line.wrapping_sub(1), " _"))) {
                strokes.push((line, span.clone()));
            }
        }
    }
    strokes
}

/// Turns every piece of a tall round bracket into a whole one. In ASCII its top shows which way it faces.
fn plain_brackets(grid: &mut Grid) {
    for line in 0..grid.len() {
        for column in 0..grid[line].len() {
            let below = grid.get(line + 1).map_or("", |cells| &cells[column]);
            let (piece, above) =
                (&*grid[line][column], grid.get(line.wrapping_sub(1)).map_or("", |cells| &cells[column]));
            grid[line][column] = match (above, piece, below) {
                (_, "⎛" | "⎜" | "⎝", _) | (_, "/", "|" | "\\") | ("(", "|" | "\\", _) => "(".into(),
                (_, "⎞" | "⎟" | "⎠", _) | (_, "\\", "|" | "/") | (")", "|" | "/", _) => ")".into(),
                _ => continue,
            };
        }
    }
}

/// Replaces a stroke and its operands by their text. `None` if one is missing, or a root has an index.
fn fold(grid: &mut Grid, line: usize, span: &Range<usize>) -> Option<()> {
    let is_root = grid[line][span.start] == "_";
    let (base, below) = take(grid, line, 1, span)?;
    grid[line][span.clone()].fill(String::new());
    if is_root {
        // The root's stem runs down to the left, and ends in a hook.
        let is_hook = |&depth: &usize| {
            grid.get(line + depth).is_some_and(|cells| matches!(&*cells[span.start - depth - 1], "╲" | "\\"))
        };
        let hook = (1..span.start.min(MAX_LINES)).find(is_hook)?;
        for cells in &mut grid[line..=line + hook] {
            let stem: String =
                cells[span.start - hook - 1..span.start].iter_mut().map(std::mem::take).collect();
            if stem.contains(|c| !"╲╱\\/ ".contains(c)) {
                return None;
            }
        }
        grid[base][span.start] = format!("√({below})");
    } else {
        grid[line][span.start] = format!("({})/({below})", take(grid, line, -1, span)?.1);
    }
    Some(())
}

/// Removes the nearest text above or below a stroke, and returns it with its line.
fn take(grid: &mut Grid, mut line: usize, step: isize, span: &Range<usize>) -> Option<(usize, String)> {
    loop {
        line = line.checked_add_signed(step)?;
        let text: String = grid.get_mut(line)?[span.clone()].iter_mut().map(std::mem::take).collect();
        if text.contains(|c| !"() ".contains(c)) {
            return Some((line, text.trim().into()));
        }
    }
}
