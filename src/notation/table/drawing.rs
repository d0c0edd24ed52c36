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
use crate::notation::glyphs::is_bracket_piece;

/// Room for the tallest entries and for titles. The work on a cell grows with the height.
const MAX_LINES: usize = 32 * MAX_SIZE;

const LEFT_PIECES: [char; 6] = ['⎛', '⎜', '⎝', '⎡', '⎢', '⎣'];
const RIGHT_PIECES: [char; 6] = ['⎞', '⎟', '⎠', '⎤', '⎥', '⎦'];
const OPERATORS: [char; 12] = ['+', '-', '−', '*', '×', '·', '⋅', '/', '÷', '^', 'ᵀ', '\''];

/// Moves each fraction and root to one line. Anything else that is raised, such as a power, stays where
/// it is, and is refused later. A text that is no drawing is returned as it is.
pub fn flatten(text: &str) -> Result<Cow<'_, str>, Error> {
    if text.len() > MAX_MATRIX_BYTES {
        return Ok(text.into());
    }
    let source = Source { text, subject: Subject::Matrix };
    if let Some(line) = text.lines().find(|line| has_outer_operator(line)) {
        return Err(source.stray(line));
    }
    let Some(bar) = fraction_bar(text) else {
        return Ok(text.into());
    };
    let Some(mut grid) = Grid::new(text) else {
        return Ok(text.into());
    };
    let mut strokes = grid.strokes(bar);
    grid.replace_tall_brackets();
    // A stroke is longer than those within its operands, so this folds the innermost first.
    strokes.sort_by_key(|stroke| stroke.columns.len());
    for stroke in &strokes {
        if grid.fold(stroke).is_none() {
            return Err(source.stray(text.lines().nth(stroke.line).unwrap_or(text)));
        }
    }
    Ok(grid.to_text().into())
}

/// The character with which `text` draws a fraction's bar. `None` if it is not a drawing.
fn fraction_bar(text: &str) -> Option<&'static str> {
    if text.lines().any(|line| line.contains(is_bracket_piece) && line.contains(['─', '╱'])) {
        return Some("─");
    }
    // In ASCII, an empty pair of brackets stands between the rows.
    let has_empty_row = text.split("[  ").skip(1).any(|rest| rest.trim_start_matches(' ').starts_with(']'));
    has_empty_row.then_some("-")
}

/// Tall brackets are read as spaces, so an operator beside them would seem to apply to a single entry,
/// and the raised T of a transpose would pass for a title.
fn has_outer_operator(line: &str) -> bool {
    let is_on_left = line
        .split_once(LEFT_PIECES)
        .is_some_and(|(left, _)| without_label(left).trim_end().ends_with(OPERATORS));
    let is_on_right =
        line.rsplit_once(RIGHT_PIECES).is_some_and(|(_, right)| right.trim_start().starts_with(OPERATORS));
    let is_raised_transpose = line.starts_with("    ") && line.trim() == "T";
    is_on_left || is_on_right || is_raised_transpose
}

/// Removes the brackets that end `line`, if nothing is left between them.
fn without_empty_brackets(line: &str) -> &str {
    let start = line.find(|c| is_bracket_piece(c) || c == '[' || c == '(').unwrap_or(line.len());
    let is_empty = line[start..].chars().all(|c| is_bracket_piece(c) || "[]() ".contains(c));
    if is_empty { &line[..start] } else { line }
}

/// A horizontal line of the drawing: a fraction's bar, or the top of a root sign.
struct Stroke {
    line: usize,
    columns: Range<usize>,
}

/// What is written at each line and column. A cell starts as one character. It is emptied when its text
/// moves, and one cell receives the whole of a folded fraction or root.
struct Grid {
    lines: Vec<Vec<String>>,
}

impl Grid {
    /// Pads the lines to one width. `None` if the text is too large to be a matrix.
    fn new(text: &str) -> Option<Self> {
        let height = text.lines().count();
        let width = text.lines().map(|line| line.chars().count()).max().unwrap_or(0);
        if height > MAX_LINES || height * width > MAX_MATRIX_BYTES {
            return None;
        }
        let mut lines = Vec::with_capacity(height);
        for line in text.lines() {
            let mut cells: Vec<String> =
                line.replace(char::is_whitespace, " ").chars().map(String::from).collect();
            cells.resize(width, " ".into());
            lines.push(cells);
        }
        Some(Self { lines })
    }

    fn to_text(&self) -> String {
        let mut text = String::new();
        for cells in &self.lines {
            text.push_str(without_empty_brackets(&cells.concat()));
            text.push('\n');
        }
        text
    }

    /// Empty below the last line.
    fn cell(&self, line: usize, column: usize) -> &str {
        self.lines.get(line).map_or("", |cells| &cells[column])
    }

    fn strokes(&self, bar: &str) -> Vec<Stroke> {
        let mut strokes = Vec::new();
        for (line, cells) in self.lines.iter().enumerate() {
            let is_in_matrix = cells.concat().contains(|c| is_bracket_piece(c) || c == '[');
            if !is_in_matrix {
                continue;
            }
            let mut start = 0;
            for run in cells.chunk_by(|left, right| left == right) {
                let columns = start..start + run.len();
                start = columns.end;
                let is_root_top = run[0] == "_" && run.len() > 1;
                // Unlike a minus sign, a bar has something above it as well as below.
                let is_bar =
                    run[0] == bar && line > 0 && self.has_other_than(&[" ", "_"], line - 1, &columns);
                if (is_root_top || is_bar) && self.has_other_than(&[" "], line + 1, &columns) {
                    strokes.push(Stroke { line, columns });
                }
            }
        }
        strokes
    }

    fn has_other_than(&self, blanks: &[&str], line: usize, columns: &Range<usize>) -> bool {
        let Some(cells) = self.lines.get(line) else {
            return false;
        };
        cells[columns.clone()].iter().any(|cell| !blanks.contains(&cell.as_str()))
    }

    /// Turns every piece of a tall round bracket into a whole one. In ASCII, its top shows which way it
    /// faces, and each lower piece follows the one above, which has been replaced already.
    fn replace_tall_brackets(&mut self) {
        for line in 0..self.lines.len() {
            for column in 0..self.lines[line].len() {
                let above = if line == 0 { "" } else { self.cell(line - 1, column) };
                let below = self.cell(line + 1, column);
                let bracket = match (above, self.cell(line, column), below) {
                    (_, "⎛" | "⎜" | "⎝", _) | (_, "/", "|" | "\\") | ("(", "|" | "\\", _) => "(",
                    (_, "⎞" | "⎟" | "⎠", _) | (_, "\\", "|" | "/") | (")", "|" | "/", _) => ")",
                    _ => continue,
                };
                self.lines[line][column] = bracket.into();
            }
        }
    }

    /// Replaces a stroke and its operands by their text. `None` if one is missing, or a root has an index.
    fn fold(&mut self, stroke: &Stroke) -> Option<()> {
        let Stroke { line, columns } = stroke;
        let is_root = self.cell(*line, columns.start) == "_";
        let (line_below, below) = self.take_operand(line + 1..self.lines.len(), columns)?;
        self.take(*line, columns.clone());
        if is_root {
            self.erase_root_stem(stroke)?;
            self.lines[line_below][columns.start] = format!("√({below})");
        } else {
            let (_, above) = self.take_operand((0..*line).rev(), columns)?;
            self.lines[*line][columns.start] = format!("({above})/({below})");
        }
        Some(())
    }

    /// A root's stem runs down and to the left from its top, and ends in a hook.
    /// `None` if there is no hook, or something else is written there, such as the 3 of a cube root.
    fn erase_root_stem(&mut self, top: &Stroke) -> Option<()> {
        let start = top.columns.start;
        let is_hook = |depth: usize| matches!(self.cell(top.line + depth, start - depth - 1), "╲" | "\\");
        let depth = (1..start.min(MAX_LINES)).find(|&depth| is_hook(depth))?;
        for line in top.line..=top.line + depth {
            let stem = self.take(line, start - depth - 1..start);
            if stem.contains(|c| !"╲╱\\/ ".contains(c)) {
                return None;
            }
        }
        Some(())
    }

    /// Empties `columns` on each of `lines` until one holds more than brackets.
    /// Returns that line and its text.
    fn take_operand(
        &mut self,
        lines: impl Iterator<Item = usize>,
        columns: &Range<usize>,
    ) -> Option<(usize, String)> {
        for line in lines {
            let text = self.take(line, columns.clone());
            if text.contains(|c| !"() ".contains(c)) {
                return Some((line, text.trim().into()));
            }
        }
        None
    }

    /// Empties these cells, and returns their text.
    fn take(&mut self, line: usize, columns: Range<usize>) -> String {
        self.lines[line][columns].iter_mut().map(std::mem::take).collect()
    }
}
