//! Tells rows from the lines and labels around them: titles, footers, rules and dots.

use super::numeric::{digit_count, is_long_number, looks_numeric};
use super::stated_factor::states_factor;
use super::{Separator, Subject};
use crate::limits::MAX_TITLE_LINES;
use crate::notation::text::{
    contains_any, is_digits, split_digits, split_enclosed, starts_with_digit, strip_around,
};

/// A longer line is no title.
const MAX_TITLE_WORDS: usize = 200;
const MAX_LABEL_CHARS: usize = 80;
/// Enough to number the most rows that a table may have.
const MAX_LABEL_DIGITS: usize = 7;
/// A label may hold a section number such as 2.1. More digits after a point are data.
const MAX_LABEL_DECIMALS: usize = 2;

/// Whether `line` is a title, a header or a footer: at least half words, and not ending in two numbers.
pub fn is_prose(line: &str, subject: Subject) -> bool {
    let mut words = 0;
    let mut numbers = 0;
    let mut trailing_numbers = 0;
    // Punctuation counts among the words, but does not make prose by itself.
    let mut has_real_word = false;
    for cell in Separator::Any.cells(without_outer_quotes(line)).filter(|cell| !cell.is_empty()) {
        if words + numbers == MAX_TITLE_WORDS {
            return false;
        }
        let is_word = !looks_numeric(cell) || (has_real_word && is_year(cell));
        if is_word {
            has_real_word |= cell.contains(char::is_alphanumeric);
            words += 1;
            trailing_numbers = 0;
        } else if matches!(subject, Subject::Ciphertext { .. }) && is_long_number(cell) {
            // A block that was skipped might go unnoticed, so in ciphertext one long number makes a row.
            return false;
        } else {
            numbers += 1;
            trailing_numbers += 1;
        }
    }
    has_real_word && numbers <= words && trailing_numbers < 2
}

fn is_year(cell: &str) -> bool {
    cell.len() == 4 && cell.starts_with("20") && is_digits(cell)
}

/// How many of `lines`, from the first, are prose.
pub fn count_prose<'a>(lines: impl Iterator<Item = &'a str>, subject: Subject) -> usize {
    lines.take(MAX_TITLE_LINES).take_while(|line| is_prose(line, subject)).count()
}

/// A spreadsheet that did not split a line saves it as one quoted cell.
pub fn without_outer_quotes(line: &str) -> &str {
    match strip_around(line.trim_matches([' ', '\t', ',', ';']), "\"", "\"") {
        Some(inner) if !inner.contains('"') => inner,
        _ => line,
    }
}

/// An empty row, or a rule such as `|---|---|`.
pub fn is_blank(line: &str) -> bool {
    let is_padding = |c: char| " \t,;|\"".contains(c);
    if line.chars().all(is_padding) {
        return true;
    }
    let is_box_drawing = |c: char| ('─'..='╿').contains(&c);
    let is_only_drawing = line.chars().all(|c| is_padding(c) || "-=_+:".contains(c) || is_box_drawing(c));
    // A single ASCII sign is no rule. It may belong to a number.
    is_only_drawing && (line.contains(is_box_drawing) || contains_any(line, &["--", "==", "__", "|-", "-|"]))
}

/// Whether `text` has the dots that stand for numbers that were not printed.
pub fn is_elision(text: &str) -> bool {
    // This is asked of every cell, so plain numbers are ruled out first: all their bytes come before `<`.
    let is_plain_number = text.bytes().all(|byte| byte < b'<') && !text.contains("..");
    !is_plain_number && contains_any(text, &["...", "…", "⋯", "⋮", "⋱", "dots", "<<"])
}

/// The text from where a program says that it did not print everything.
pub fn elision_notice(text: &str) -> Option<&str> {
    // "utput" matches both "Output" and "output".
    let notices = ["max.print", "more rows", "more items", "utput truncated", "utput is truncated"];
    let start = notices.iter().find_map(|notice| text.find(notice))?;
    Some(&text[start..])
}

/// `line` without a label in front: `A =`, `K <-`, `Block 2:`, `2)`, or R's `[2,]`.
pub fn without_label(line: &str) -> &str {
    let start = line.trim_start();
    after_r_index(start).or_else(|| after_row_number(start)).or_else(|| after_name(start)).unwrap_or(line)
}

/// What follows `[2]` or `[2,]`.
fn after_r_index(line: &str) -> Option<&str> {
    let (index, rest) = split_enclosed(line, '[', ']')?;
    is_digits(index.trim_end_matches(',')).then_some(rest)
}

/// What follows `2:` or `2)`, unless a digit comes next, as in the time 10:45.
fn after_row_number(line: &str) -> Option<&str> {
    let (number, rest) = split_digits(line);
    let rest = rest.strip_prefix([':', ')'])?;
    let is_label = (1..=MAX_LABEL_DIGITS).contains(&number.len()) && !starts_with_digit(rest);
    is_label.then_some(rest)
}

/// What follows words that end in `:`, `=` or `<-`, unless they hold data or state a factor.
fn after_name(line: &str) -> Option<&str> {
    if !line.trim_start_matches(['"', '{', '\\', '*', ' ']).starts_with(char::is_alphabetic) {
        return None;
    }
    let end = find_label_end(line)?;
    let label = &line[..end];
    let holds_data = label.split('.').skip(1).any(|decimals| digit_count(decimals) > MAX_LABEL_DECIMALS);
    if holds_data || states_factor(label) { None } else { Some(&line[end + 1..]) }
}

/// The offset of the last `:`, `=`, or `-` of `<-`, that is near the start of `line` and in its first cell.
fn find_label_end(line: &str) -> Option<usize> {
    let mut end = None;
    for (i, c) in line.char_indices().take(MAX_LABEL_CHARS) {
        match c {
            '\t' | ';' => break,
            ':' | '=' => end = Some(i),
            '-' if line[..i].ends_with('<') => end = Some(i),
            _ => {}
        }
    }
    end
}
