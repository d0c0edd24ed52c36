//! Undoes wrapping and drawing, and removes a copy's prompts, quoting, comments and fences.
//!
//! ```text
//! line = [prompt] ["`"] content ["`"] [comment]
//! ```

use std::borrow::Cow;

use super::dialects::{fill_dotted_zeros, redraw_maxima, square_angle_brackets, without_tags};
use super::drawing::flatten;
use super::stated_factor::states_factor;
use super::wrapping::{join_cut_lines, join_labelled_panels, join_unmarked_cuts};
use crate::error::Error;
use crate::limits::{MAX_MARKS, MAX_MATRIX_BYTES};
use crate::message::{Message, message};
use crate::notation::Reading;
use crate::notation::glyphs::plain_glyphs;
use crate::notation::repairs::{join_exponents, lower_points};
use crate::notation::text::{
    is_digits, split_enclosed, starts_with_any, starts_with_digit, strip_any_prefix, strip_around,
};
use crate::notation::typesetting::strip_typesetting;

/// [`clean`], within the limit for a matrix or a permutation.
pub fn clean_key_part(text: &str) -> Result<Reading<String>, Error> {
    if text.len() > MAX_MATRIX_BYTES {
        return Err(Error::new("too-long", message!(table::too_long, limit = MAX_MATRIX_BYTES >> 10)));
    }
    clean(text)
}

/// The text in plain characters and without clutter. Every line keeps its number.
pub fn clean(text: &str) -> Result<Reading<String>, Error> {
    check_marks(text)?;
    let mut notes = Vec::new();
    // Each step borrows the text if it has nothing to change.
    let mut note_change = |is_changed: bool, note: Message| notes.extend(is_changed.then_some(note));
    let text = without_tags(text);
    note_change(matches!(text, Cow::Owned(_)), message!(note::skipped_tags));
    let text = join_unmarked_cuts(&text);
    note_change(matches!(text, Cow::Owned(_)), message!(note::joined_lines));
    let text = join_cut_lines(&text)?;
    note_change(matches!(text, Cow::Owned(_)), message!(note::joined_lines));
    let text = fill_dotted_zeros(&text);
    note_change(matches!(text, Cow::Owned(_)), message!(note::dotted_zeros));
    let text = lower_points(&text);
    note_change(matches!(text, Cow::Owned(_)), message!(note::raised_points));
    let text = redraw_maxima(&text);
    let text = flatten(&text)?;
    let text = plain_glyphs(&text);
    let text = strip_typesetting(&text);
    let text = join_exponents(&text);
    note_change(matches!(text, Cow::Owned(_)), message!(note::joined_exponents));

    let mut cleaned = clean_lines(without_string_quotes(&text));
    if let Cow::Owned(squared) = square_angle_brackets(&cleaned.value) {
        cleaned.value = squared;
    }
    if let Some(joined) = join_labelled_panels(&cleaned.value) {
        cleaned.value = joined;
        notes.push(message!(note::joined_lines));
    }
    cleaned.notes.extend(notes);
    Ok(cleaned)
}

/// Limits the bytes that are slow to read. Digits and indentation are quick, but each other byte may
/// start a search for a word, a label or a bracket.
fn check_marks(text: &str) -> Result<(), Error> {
    if text.len() <= MAX_MARKS {
        return Ok(());
    }
    let marks = text.as_bytes().windows(2).filter(|&pair| !pair[1].is_ascii_digit() && pair != b"  ");
    if marks.count() > MAX_MARKS {
        return Err(Error::new("too-long", message!(table::too_many_marks, limit = MAX_MARKS >> 20)));
    }
    Ok(())
}

/// A string that a program printed with its quotes may span lines.
fn without_string_quotes(text: &str) -> &str {
    match strip_around(text.trim_end(), "\"", "\"") {
        Some(inner) if !inner.contains('"') && inner.contains('\n') => inner,
        _ => text,
    }
}

fn clean_lines(text: &str) -> Reading<String> {
    let is_python = text.contains(">>>");
    // R Markdown puts ## before every line of output.
    let is_all_comment =
        text.lines().all(|line| line.trim().is_empty() || starts_with_any(line, &["# ", "##", "#>"]));
    let mut value = String::with_capacity(text.len() + 1);
    let is_r = text.contains("[1,]") || text.contains("[,1]") || text.contains("\n[1] ");
    let mut has_comments = false;
    let mut has_captions = false;
    for line in text.lines() {
        let line = if is_all_comment { line.trim_start_matches('#') } else { line };
        let line = after_prompt(line.trim_start(), is_python).unwrap_or(line);
        let code = without_comment(line);
        has_comments |= code.len() < line.len();
        if (is_r && is_list_index(code)) || is_frame_size(code) {
            has_captions = true;
        } else {
            value.push_str(without_type_parameters(without_fence(code)));
        }
        value.push('\n');
    }
    let mut notes = Vec::new();
    notes.extend(has_comments.then(|| message!(note::skipped_comments)));
    notes.extend(has_captions.then(|| message!(note::skipped_captions)));
    Reading { value, notes }
}

/// The `[2 rows x 2 columns]` that pandas prints below a table.
fn is_frame_size(line: &str) -> bool {
    let sizes = strip_around(line.trim(), "[", " columns]").and_then(|sizes| sizes.split_once(" rows x "));
    sizes.is_some_and(|(rows, columns)| is_digits(rows) && is_digits(columns))
}

/// The `[[1]]` that R prints above the first element of a list.
fn is_list_index(line: &str) -> bool {
    strip_around(line.trim(), "[[", "]]").is_some_and(is_digits)
}

/// What follows the prompt, or the email quoting, that `line` starts with.
fn after_prompt(line: &str, is_python: bool) -> Option<&str> {
    if let Some(rest) = after_numbered_prompt(line) {
        Some(rest)
    } else if line.starts_with('>') {
        Some(line.trim_start_matches(['>', ' ']))
    } else if is_python && line.starts_with("... ") {
        line.strip_prefix("... ")
    } else {
        strip_any_prefix(line, &["...:", "julia>", "sage:", "#>"])
    }
}

/// Jupyter's `In [1]:`, Mathematica's `Out[1]//MatrixForm=`, or PARI's `%1 =`.
fn after_numbered_prompt(line: &str) -> Option<&str> {
    if let Some((number, rest)) = line.strip_prefix('%').and_then(|rest| rest.split_once(" =")) {
        return is_digits(number).then_some(rest);
    }
    let after_name = strip_any_prefix(line, &["In ", "In", "Out"])?;
    let (number, rest) = split_enclosed(after_name, '[', ']')?;
    is_digits(number).then(|| rest.trim_start_matches("//MatrixForm").trim_start_matches([':', '=']))
}

/// Only the first `#`, `%` or `//` of a line can start a comment.
fn without_comment(line: &str) -> &str {
    let bytes = line.as_bytes();
    let first_sign = (0..bytes.len()).find(|&i| matches!(bytes[i..], [b'#' | b'%', ..] | [b'/', b'/', ..]));
    let Some(start) = first_sign else {
        return line;
    };
    let (before, rest) = line.split_at(start);
    if is_comment(before, rest) { before } else { line }
}

fn is_comment(before: &str, rest: &str) -> bool {
    if before.trim_start().is_empty() {
        return starts_with_any(rest, &["# ", "% ", "//"]);
    }
    // After a number, only words make a comment: 60 % and a spreadsheet's #N/A are mistakes to report.
    let has_words = match rest.as_bytes() {
        [b'#' | b'%', b' ', next, ..] => next.is_ascii_alphabetic(),
        // In Mathematica, // applies a function, whose name has a capital.
        [b'/', b'/', b' ', next, ..] => next.is_ascii_lowercase(),
        _ => false,
    };
    before.ends_with(' ') && has_words
}

/// The parameters of a type line, as in Julia's `2×2 Array{Float64, 2}:`, would look like a row.
fn without_type_parameters(line: &str) -> &str {
    let is_type =
        line.trim_end().ends_with(':') && starts_with_digit(line.trim_start()) && line.contains('{');
    if !is_type || states_factor(line) {
        return line;
    }
    line.split(['{', '(']).next().unwrap_or(line)
}

/// Markdown's ```` ```python ```` on a line of its own, or backticks around a line.
fn without_fence(line: &str) -> &str {
    let Some(code) = line.trim().strip_prefix('`') else {
        return line;
    };
    let code = code.trim_matches('`');
    let is_language_name = code.bytes().all(|byte| byte.is_ascii_alphabetic());
    if is_language_name { "" } else { code }
}
