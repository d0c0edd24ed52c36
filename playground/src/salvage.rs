//! Finds the numbers in a text that the library cannot read, for the reader to arrange by hand.
//!
//! It knows no formats. It cuts each line into words, keeps a word that has a value, and takes the digits
//! out of any other. What it finds is only ever shown, so it may be wrong where the library may not.

use std::ops::Range;

use orthocipher::Error;
use orthocipher::internals::{MAX_SIZE, Numeral, evaluate, evaluate_matrix};
use serde::Serialize;
use tsify::Tsify;

/// Only this much is searched. The largest matrix, with 100 digits to an entry, is half as long.
pub const MAX_BYTES: usize = 64 * 1024;
/// A longer line goes on in the next row. This leaves room for labels, and is still a grid to look at.
pub const MAX_COLUMNS: usize = 2 * MAX_SIZE;
/// Enough for the largest matrix in three panels, each with a header.
pub const MAX_ROWS: usize = 4 * MAX_SIZE;

const SEPARATORS: &str = ",;:|&=<>@\"'$";
const MINUS_SIGNS: [char; 5] = ['-', '−', '–', '－', 'ー'];

/// One number, and its place in UTF-16 units, as JavaScript counts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct FoundNumber {
    /// As it was written, but with a decimal point and a plain minus. It may have no value, as `0.8.1`.
    pub entry: String,
    pub start: usize,
    pub end: usize,
}

#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct FoundNumbers {
    /// A row for each line that has a number.
    pub rows: Vec<Vec<FoundNumber>>,
    /// Whether commas between digits were taken as decimal marks. `None` if there are none.
    pub decimal_commas: Option<bool>,
    /// Whether a limit stopped the search.
    pub is_cut_short: bool,
}

/// The numbers in `text`. With no `decimal_commas`, the text decides what a comma between digits is.
pub fn find_numbers(text: &str, decimal_commas: Option<bool>) -> FoundNumbers {
    let searched = beginning(text);
    let decimal_commas = has_between_digits(searched, b',')
        .then(|| decimal_commas.unwrap_or_else(|| suggests_decimal_commas(searched)));
    let plain = if decimal_commas == Some(true) { with_points(searched) } else { searched.to_owned() };

    let mut rows = Vec::new();
    let mut line_start = 0;
    for line in plain.split_inclusive(['\n', '\r']) {
        let numbers = numbers_in_line(line, line_start);
        rows.extend(numbers.chunks(MAX_COLUMNS).map(<[FoundNumber]>::to_vec));
        line_start += utf16_length(line);
        if rows.len() > MAX_ROWS {
            break;
        }
    }
    let is_cut_short = searched.len() < text.len() || rows.len() > MAX_ROWS;
    rows.truncate(MAX_ROWS);
    FoundNumbers { rows, decimal_commas, is_cut_short }
}

fn beginning(text: &str) -> &str {
    let end = (0..=text.len().min(MAX_BYTES)).rfind(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

fn utf16_length(text: &str) -> usize {
    text.encode_utf16().count()
}

fn is_between_digits(text: &str, at: usize) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    text[..at].ends_with(is_digit) && text[at + 1..].starts_with(is_digit)
}

fn has_between_digits(text: &str, mark: u8) -> bool {
    text.match_indices(char::from(mark)).any(|(at, _)| is_between_digits(text, at))
}

/// They are not decimal marks beside decimal points, or where one number would have two.
fn suggests_decimal_commas(text: &str) -> bool {
    let mut runs = text.split(|c: char| !c.is_ascii_digit() && c != ',' && c != '-');
    let has_list = runs.any(|run| run.trim_matches(',').matches(',').count() > 1);
    !has_list && !has_between_digits(text, b'.')
}

/// Every character keeps its place.
fn with_points(text: &str) -> String {
    text.char_indices().map(|(at, c)| if c == ',' && is_between_digits(text, at) { '.' } else { c }).collect()
}

fn numbers_in_line(line: &str, line_start: usize) -> Vec<FoundNumber> {
    let mut numbers = Vec::new();
    let mut previous = 0..0;
    let mut previous_end = line_start;
    for place in words(line).into_iter().flat_map(|word| numbers_in_word(line, word)) {
        let place = with_loose_minus(line, previous.end, place);
        let written = &line[place.clone()];
        let start = previous_end + utf16_length(&line[previous.end..place.start]);
        let end = start + utf16_length(written);
        let entry = written.replace(MINUS_SIGNS, "-").replace(' ', "");
        numbers.push(FoundNumber { entry, start, end });
        previous = place;
        previous_end = end;
    }
    numbers
}

/// The two ranges are the pieces of tall brackets, and of drawn boxes.
fn is_separator(c: char) -> bool {
    c.is_whitespace() || SEPARATORS.contains(c) || matches!(c, '⎛'..='⎭' | '─'..='╿')
}

/// Cuts a line at its separators, and at each bracket that has no partner between two of those.
fn words(line: &str) -> Vec<Range<usize>> {
    let mut cuts = Vec::new();
    let mut unclosed = Vec::new();
    for (at, c) in line.char_indices() {
        let place = at..at + c.len_utf8();
        if "([{".contains(c) {
            unclosed.push(place);
        } else if ")]}".contains(c) {
            if unclosed.pop().is_none() {
                cuts.push(place);
            }
        } else if is_separator(c) {
            cuts.append(&mut unclosed);
            cuts.push(place);
        }
    }
    cuts.append(&mut unclosed);
    cuts.push(line.len()..line.len());

    let mut words = Vec::new();
    let mut start = 0;
    for cut in cuts {
        words.push(start..cut.start);
        start = cut.end;
    }
    words
}

fn numbers_in_word(line: &str, word: Range<usize>) -> Vec<Range<usize>> {
    let text = &line[word.clone()];
    if !text.contains(|c: char| c.is_numeric() || c == 'π') {
        return Vec::new();
    }
    // Brackets side by side would be read as a product, but are more likely to be two cells.
    let is_one_entry = !text.contains(")(") && !text.starts_with('[');
    if is_one_entry && evaluate(text).is_ok() {
        return vec![word];
    }
    digit_runs(text).into_iter().map(|run| word.start + run.start..word.start + run.end).collect()
}

/// The stretches of `word` that are made of digits, signs and the like.
fn digit_runs(word: &str) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for (at, c) in word.char_indices() {
        let is_exponent = matches!(c, 'e' | 'E') && word[..at].ends_with(char::is_numeric);
        if !(c.is_numeric() || is_exponent || MINUS_SIGNS.contains(&c) || ".．+/√".contains(c)) {
            continue;
        }
        let end = at + c.len_utf8();
        match runs.last_mut() {
            Some(run) if run.end == at => run.end = end,
            _ => runs.push(at..end),
        }
    }
    runs.into_iter().filter_map(|run| number_in_run(word, run)).collect()
}

/// A number ends with a digit. Digits alone after a letter are part of a name, as in `x1`.
fn number_in_run(word: &str, run: Range<usize>) -> Option<Range<usize>> {
    let start = run.start;
    let number = word[run].trim_end_matches(|c: char| !c.is_numeric());
    let follows_letter = word[..start].ends_with(|c: char| c.is_ascii_alphabetic() || c == '_');
    let is_name = follows_letter && number.chars().all(char::is_numeric);
    (!number.is_empty() && !is_name).then_some(start..start + number.len())
}

/// Takes in the minus of `- 1`, unless it starts the line, where it may be a bullet.
fn with_loose_minus(line: &str, gap_start: usize, number: Range<usize>) -> Range<usize> {
    let gap = line[gap_start..number.start].trim_end_matches(' ');
    let Some(before) = gap.strip_suffix(MINUS_SIGNS) else {
        return number;
    };
    let is_bullet = gap_start == 0 && before.trim().is_empty();
    let is_rule = before.ends_with(MINUS_SIGNS);
    let is_signed = line[number.clone()].starts_with(MINUS_SIGNS);
    if is_bullet || is_rule || is_signed { number } else { gap_start + before.len()..number.end }
}

/// The reader's grid as a matrix, with each entry multiplied by `factor` unless that is blank.
pub fn scaled_matrix(rows: &[Vec<String>], factor: &str) -> Result<Vec<Vec<String>>, Error> {
    // The entries are checked alone first, so that an error quotes only what is in the cell.
    evaluate_matrix(rows)?;
    let scale_row = |row: &Vec<String>| row.iter().map(|entry| times(entry.trim(), factor.trim())).collect();
    let scaled: Vec<Vec<String>> = rows.iter().map(scale_row).collect();
    evaluate_matrix(&scaled)?;
    Ok(scaled)
}

/// The product as one would write it: 3/5, and not 3*(1/5).
fn times(entry: &str, factor: &str) -> String {
    if factor.is_empty() || factor == "1" || entry == "0" {
        return entry.to_owned();
    }
    let entry = bracketed(entry);
    match factor.strip_prefix("1/") {
        Some(divisor) if is_atom(divisor) => format!("{entry}/{divisor}"),
        _ => format!("{entry}*{}", bracketed(factor)),
    }
}

/// Whether it is one number, or the root of one.
fn is_atom(expression: &str) -> bool {
    Numeral::parse(expression.trim_start_matches('√')).is_some()
}

fn bracketed(expression: &str) -> String {
    if is_atom(expression) { expression.to_owned() } else { format!("({expression})") }
}
