//! Removes what comes along with a copy: prompts, quoting, comments and code fences.

use super::drawing::flatten;
use super::prose::states_factor;
use crate::error::Error;
use crate::limits::{MAX_MARKS, MAX_MATRIX_BYTES};
use crate::message::message;
use crate::notation::glyphs::plain_glyphs;
use crate::notation::typesetting::{enclosed, strip_typesetting};
use crate::notation::{Reading, is_digits, starts_with_digit};

/// [`clean`], within the limit for a matrix or a permutation.
pub fn clean_key_part(text: &str) -> Result<Reading<String>, Error> {
    if text.len() > MAX_MATRIX_BYTES {
        return Err(Error::new("too-long", message!(table::too_long, limit = MAX_MATRIX_BYTES >> 10)));
    }
    clean(text)
}

/// The text in plain characters and without clutter. Every line keeps its number.
pub fn clean(text: &str) -> Result<Reading<String>, Error> {
    // Digits are quick to read. Each other character may start a search for a word, a label or a bracket.
    let is_mark = |pair: &&[u8]| !pair[1].is_ascii_digit() && *pair != b"  ";
    if text.len() > MAX_MARKS && text.as_bytes().windows(2).filter(is_mark).nth(MAX_MARKS).is_some() {
        return Err(Error::new("too-long", message!(table::too_many_marks, limit = MAX_MARKS >> 20)));
    }
    let flat = flatten(text)?;
    let glyphs = plain_glyphs(&flat);
    let text = strip_typesetting(&glyphs);
    // A string that a program printed with its quotes may span lines.
    let quoted = text.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    let text = quoted
        .filter(|inner| text.starts_with('"') && !inner.contains('"') && inner.contains('\n'))
        .unwrap_or(&text);
    let is_python = text.contains(">>>");
    // R Markdown puts ## before every line of output.
    let is_all_comment = text
        .lines()
        .all(|line| line.trim().is_empty() || ["# ", "##", "#>"].iter().any(|mark| line.starts_with(mark)));
    let mut value = String::with_capacity(text.len() + 1);
    let mut has_comments = false;
    for line in text.lines() {
        let line = if is_all_comment { line.trim_start_matches('#') } else { line };
        let line = without_prompt(line, is_python);
        let kept = without_comment(line);
        has_comments |= kept.len() < line.len();
        value.push_str(without_type_parameters(without_fence(kept)));
        value.push('\n');
    }
    Ok(Reading { value, notes: has_comments.then(|| message!(note::skipped_comments)).into_iter().collect() })
}

fn without_prompt(line: &str, is_python: bool) -> &str {
    let start = line.trim_start();
    let numbered = |name: &str| {
        let (number, rest) = enclosed(start.strip_prefix(name)?, '[', ']')?;
        let rest = rest.trim_start_matches("//MatrixForm").trim_start_matches([':', '=']);
        is_digits(number).then_some(rest)
    };
    let quoted = || start.starts_with('>').then(|| start.trim_start_matches(['>', ' ']));
    let continued = || start.strip_prefix("... ").filter(|_| is_python);
    let named = || ["...:", "julia>", "sage:", "#>"].iter().find_map(|prompt| start.strip_prefix(prompt));
    let prompted = ["In ", "In", "Out"].into_iter().find_map(numbered);
    prompted.or_else(quoted).or_else(continued).or_else(named).unwrap_or(line)
}

fn without_comment(line: &str) -> &str {
    let bytes = line.as_bytes();
    let indent = line.len() - line.trim_start().len();
    // After a number, only words make a comment: 60 % and a spreadsheet's #N/A are mistakes to report.
    let is_comment = |&i: &usize| {
        let follows_space = || bytes[i - 1] == b' ';
        match bytes[i..] {
            [b'#' | b'%', b' ', ..] | [b'/', b'/', ..] if i == indent => true,
            [b'#' | b'%', b' ', next, ..] => follows_space() && next.is_ascii_alphabetic(),
            // In Mathematica, // applies a function, whose name has a capital.
            [b'/', b'/', b' ', next, ..] => follows_space() && next.is_ascii_lowercase(),
            _ => false,
        }
    };
    let first_sign = bytes.iter().enumerate().position(|(i, &byte)| {
        byte == b'#' || byte == b'%' || (byte == b'/' && bytes.get(i + 1) == Some(&b'/'))
    });
    first_sign.filter(is_comment).map_or(line, |start| &line[..start])
}

/// The parameters of a type line, as in `2×2 Array{Float64, 2}:`, would look like a row.
fn without_type_parameters(line: &str) -> &str {
    let is_type =
        line.trim_end().ends_with(':') && starts_with_digit(line.trim_start()) && line.contains('{');
    line.split_once(['{', '(']).filter(|_| is_type && !states_factor(line)).map_or(line, |(title, _)| title)
}

/// Markdown's ```` ```python ```` on a line of its own, or backticks around a line.
fn without_fence(line: &str) -> &str {
    let Some(code) = line.trim().strip_prefix('`') else {
        return line;
    };
    let code = code.trim_matches('`');
    if code.bytes().all(|byte| byte.is_ascii_alphabetic()) { "" } else { code }
}
