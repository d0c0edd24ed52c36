//! Rejoins the lines of a display that was too wide for its window, before its cells are known.
//! Each line of a later panel moves to the end of its line in the first, and leaves a blank line behind.

use std::borrow::Cow;
use std::fmt::Write;

use super::{Source, Subject};
use crate::error::Error;
use crate::limits::{MAX_MATRIX_BYTES, MIN_SIZE};
use crate::message::message;
use crate::notation::text::is_digits;

/// The first panel is looked for among this many lines. Each try costs a pass over the text.
const MAX_LINES_ABOVE: usize = 8;

/// `SymPy` cuts its drawing anywhere, even in a number, and marks both sides of the cut with ↪, or with >
/// in ASCII. The text is borrowed if it has no such cut.
pub fn join_cut_lines(text: &str) -> Result<Cow<'_, str>, Error> {
    let is_ascii = text.contains(" >\n\n>") || text.contains(" >\r\n\r\n>");
    let (cut, resumption) = if is_ascii { (" >", "> ") } else { (" ↪", "↪ ") };
    if text.len() > MAX_MATRIX_BYTES || !text.contains(cut) {
        return Ok(text.into());
    }
    let lines: Vec<&str> = text.lines().collect();
    let is_cut = |line: &str| line.trim_end().ends_with(cut);
    let Some(top) = lines.iter().position(|line| is_cut(line)) else {
        return Ok(text.into());
    };
    let height = lines[top..].iter().take_while(|line| is_cut(line)).count();
    let broken = |index: usize| {
        let source = Source { text, subject: Subject::Matrix };
        let line = source.line_of(lines[index.min(lines.len() - 1)]);
        Error::new("layout", message!(table::wrapped, line))
    };
    let mut joined: Vec<String> = lines.iter().map(ToString::to_string).collect();
    let mut next = top + height;
    while is_cut(&joined[top]) {
        next += lines[next..].iter().take_while(|line| line.trim().is_empty()).count();
        for row in top..top + height {
            let piece = lines.get(next).and_then(|line| line.strip_prefix(resumption));
            let kept = joined[row].trim_end().strip_suffix(cut).map(str::len);
            let (piece, kept) = piece.zip(kept).ok_or_else(|| broken(next))?;
            joined[row].truncate(kept);
            joined[row].push_str(piece);
            joined[next].clear();
            next += 1;
        }
    }
    Ok(joined.join("\n").into())
}

/// Before version 1.13 the cuts have no marks: each panel has the same width, and an empty line follows it.
/// The text is borrowed unless that closes the drawing's bracket.
pub fn join_unmarked_cuts(text: &str) -> Cow<'_, str> {
    let is_drawing = text.len() <= MAX_MATRIX_BYTES && text.contains('⎡') && !text.contains('↪');
    is_drawing.then(|| join_even_panels(text)).flatten().map_or(text.into(), Cow::Owned)
}

fn join_even_panels(text: &str) -> Option<String> {
    let lines: Vec<&str> = text.lines().collect();
    let top = lines.iter().position(|line| line.starts_with('⎡') && !line.contains('⎤'))?;
    let height = 1 + lines[top..].iter().position(|line| line.starts_with('⎣'))?;
    let last_top = top + lines[top..].iter().position(|line| line.contains('⎤'))?;
    let width = lines[top..top + height].iter().map(|line| line.chars().count()).max()?;
    let is_whole = (last_top - top) % (height + 1) == 0 && lines.get(last_top + height - 1)?.contains('⎦');
    // The formatter cannot pad to more than a 16-bit width.
    if !is_whole || width > u16::MAX.into() || width.saturating_mul(lines.len()) > MAX_MATRIX_BYTES {
        return None;
    }
    let mut joined: Vec<String> = lines.iter().map(ToString::to_string).collect();
    joined[top..last_top + height].fill(String::new());
    for panel in lines[top..last_top + height].chunks(height + 1) {
        for (row, piece) in joined[top..top + height].iter_mut().zip(panel) {
            write!(row, "{piece:width$}").ok()?;
        }
        if panel.get(height).is_some_and(|gap| !gap.trim().is_empty()) {
            return None;
        }
    }
    Some(joined.join("\n"))
}

/// A line that is not blank.
struct Line<'a> {
    index: usize,
    words: Vec<&'a str>,
}

/// pandas and R head each panel with the names of its columns, and repeat the labels of the rows.
/// `None` if the text has no such panels.
pub fn join_labelled_panels(text: &str) -> Option<String> {
    if text.len() > MAX_MATRIX_BYTES {
        return None;
    }
    let lines: Vec<Line<'_>> = (text.lines().enumerate())
        .map(|(index, line)| Line { index, words: line.split_whitespace().collect() })
        .filter(|line| !line.words.is_empty())
        .collect();
    let panels = (0..lines.len().min(MAX_LINES_ABOVE)).find_map(|top| find_panels(&lines[top..]))?;
    let mut joined: Vec<String> = text.lines().map(String::from).collect();
    for panel in &panels[1..] {
        for (i, (line, first)) in panel.iter().zip(panels[0]).enumerate() {
            let cells = if i == 0 { &line.words[..] } else { &line.words[1..] };
            joined[first.index].extend(["  ", &cells.join("  ")]);
            joined[line.index].clear();
        }
    }
    Some(joined.join("\n"))
}

/// The panels that `lines` starts with, if there are several. Each is a heading and its rows.
fn find_panels<'a>(lines: &'a [Line<'a>]) -> Option<Vec<&'a [Line<'a>]>> {
    let [heading, first_row, later @ ..] = lines else {
        return None;
    };
    let label = first_row.words[0];
    // R's own numbering of rows and columns is checked by `panels`.
    let is_numbered_by_r = heading.words[0].starts_with("[,") && label.starts_with('[');
    let is_label = is_digits(label) || label.starts_with(|c: char| c.is_alphabetic() || c == '[');
    let rows = later.iter().position(|line| line.words[0] == label)?;
    if is_numbered_by_r || !is_label || rows < MIN_SIZE {
        return None;
    }
    let is_panel = |panel: &&[Line<'_>]| {
        let width = panel[0].words.len() + 1;
        let mut rows = panel.iter().zip(lines).skip(1);
        rows.all(|(row, first)| row.words.len() == width && row.words[0] == first.words[0])
    };
    let panels: Vec<_> = lines.chunks_exact(rows + 1).take_while(is_panel).collect();
    // The same heading again starts a second table, and not more columns.
    let has_new_columns = panels.iter().skip(1).all(|panel| panel[0].words != heading.words);
    (panels.len() > 1 && has_new_columns).then_some(panels)
}
