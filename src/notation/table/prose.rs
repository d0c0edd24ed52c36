//! Tells titles and labels from numbers. A mistyped number counts as a number, so that it is
//! reported and never skipped.

use super::{Separator, Subject};
use crate::limits::MAX_TITLE_LINES;
use crate::notation::glyphs::vulgar_fraction;
use crate::notation::typesetting::{enclosed, is_listed};
use crate::notation::vocabulary;
use crate::notation::{is_digits, split_while, starts_with_digit};

/// What programs print where a number failed.
const FAILURES: &str = "NaN nan NA N/A Inf inf Infinity null None Indeterminate";
/// A longer line is no title.
const MAX_WORDS: usize = 200;
const LONGEST_LABEL: usize = 80;

/// How verbs start that state a factor with any of the prepositions: "durch 5 geteilt".
const VERBS: &str =
    "divid divíd divis multipli multiplí multiply scal escal skal normali normier geteilt teilen";
const PREPOSITIONS: &str = "by por entre durch mit par";
/// These have other senses too, so they count only beside a number.
const OPERATORS: &str = "times over factor prefactor scale scaling divisor denominator \
    por entre sobre veces partido escala denominador mal durch faktor vorfaktor nenner";
const NUMBERS: &str = "root square half one two three four five ten raíz raiz medio uno dos tres cuatro \
    cinco diez quadratwurzel halb eins zwei drei vier fünf zehn third quarter fifth tercio cuarto quinto \
    drittel viertel fünftel";
/// Alone on a line, these tell the reader to change the rows.
const CHANGES: &str = "halved doubled negated transposed transpuesta traspuesta halbiert transponiert";
const FILLERS: &str = "a the of is minus un la de es menos ein die der von ist in /";

/// Whether `cell` is meant as a number, even if it is not one.
pub fn looks_numeric(cell: &str) -> bool {
    let start = cell.trim_start_matches(['(', '[', '{', '+', '-', '*', '/', '=', ' ', '.', '"', '\'']);
    if is_date_or_dimension(start) {
        return false;
    }
    let starts_number = |c: char| c.is_ascii_digit() || "√π".contains(c) || vulgar_fraction(c).is_some();
    let is_call =
        |(_, rest): (_, &str)| !rest.trim_start().starts_with(|c: char| c.is_ascii_alphabetic() && c != 'p');
    let has_operand = |sign: char| cell.split(sign).skip(1).any(starts_with_digit);
    start.starts_with(starts_number)
        || vocabulary::word(start).is_some_and(is_call)
        || ['.', '/', '('].into_iter().any(has_operand)
        || digit_count(cell) >= 9
        || is_listed(FAILURES, start)
        || (start.starts_with('#') && start.ends_with(['#', '!', '?', 'A']) && start.len() > 2)
}

fn digit_count(text: &str) -> usize {
    text.bytes().filter(u8::is_ascii_digit).count()
}

/// 2024-01-05, 5.1.2024, 10:45 or 4x4.
fn is_date_or_dimension(word: &str) -> bool {
    let has_parts = |word: &str, mark: char, counts: &[usize]| {
        word.split(mark).all(|part| is_digits(part) && part.len() <= 4 && part.len() != 3)
            && counts.contains(&word.split(mark).count())
    };
    let date = word.split('T').next().unwrap_or(word).trim_end_matches([')', '.', ':']);
    (date.len() >= 8 && ['-', '.', '/'].into_iter().any(|mark| has_parts(date, mark, &[3])))
        || has_parts(date, ':', &[2, 3])
        || has_parts(date, 'x', &[2])
}

/// Whether `line` is a title, a header or a footer.
pub fn is_prose(line: &str, subject: Subject) -> bool {
    let (mut words, mut numbers, mut run) = (0, 0, 0);
    let mut has_word = false;
    for cell in Separator::Any.cells(without_outer_quotes(line)).filter(|cell| !cell.is_empty()) {
        let is_year = has_word && cell.len() == 4 && cell.starts_with("20") && is_digits(cell);
        if words + numbers == MAX_WORDS {
            return false;
        } else if looks_numeric(cell) && !is_year {
            // Losing a block may go unnoticed, so one long number is enough.
            let is_long = digit_count(cell) >= if cell.contains('.') { 4 } else { 9 };
            if is_long && matches!(subject, Subject::Ciphertext { .. }) {
                return false;
            }
            (numbers, run) = (numbers + 1, run + 1);
        } else {
            has_word |= cell.contains(char::is_alphanumeric);
            (words, run) = (words + 1, 0);
        }
    }
    has_word && numbers <= words && run < 2
}

/// Whether `line` gives a factor in English, Spanish or German words, and so may not be skipped.
pub fn states_factor(line: &str) -> bool {
    let line = line.to_ascii_lowercase();
    let words = line.split(|c| " \t,;:=|()\"".contains(c)).map(|word| word.trim_matches(['.', '*', '_']));
    let words: Vec<&str> = words.filter(|word| !word.is_empty() && !is_listed(FILLERS, word)).collect();
    let is_number = |word: &str| looks_numeric(word) || word.split('-').all(|part| is_listed(NUMBERS, part));
    let has_verb = words.iter().any(|word| VERBS.split(' ').any(|verb| word.starts_with(verb)));
    let leads_on = [" of", " de", " von"].iter().any(|end| line.trim_end_matches([' ', ':']).ends_with(end));
    let is_phrase = match words[..] {
        [word] if is_listed(CHANGES, word) => true,
        ["x" | "all" | "todo" | "alles", factor] | [.., factor, "front" | "delante" | "davor"] => {
            is_number(factor)
        }
        [.., factor] if leads_on => is_number(factor),
        [factor, operator, ..] => {
            is_number(factor) && (operator == "x" && words.len() == 2 || is_listed(OPERATORS, operator))
        }
        _ => false,
    };
    (is_phrase && !line.contains('='))
        || (has_verb && words.iter().any(|word| is_listed(PREPOSITIONS, word)))
        || words.windows(2).any(|pair| is_listed(OPERATORS, pair[0]) && is_number(pair[1]))
}

/// How many of `lines`, from the first, are prose.
pub fn count_prose<'a>(lines: impl Iterator<Item = &'a &'a str>, subject: Subject) -> usize {
    lines.take(MAX_TITLE_LINES).take_while(|line| is_prose(line, subject)).count()
}

/// A spreadsheet that did not split a line saves it as one quoted cell.
pub fn without_outer_quotes(line: &str) -> &str {
    let inner =
        line.trim_matches([' ', '\t', ',', ';']).strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    inner.filter(|inner| !inner.contains('"')).unwrap_or(line)
}

/// An empty row, or a rule such as `|---|---|`.
pub fn is_blank(line: &str) -> bool {
    let is_drawn = |c: char| "-=_+:".contains(c) || ('─'..='╿').contains(&c);
    let is_empty = |c: char| " \t,;|\"".contains(c);
    line.chars().all(is_empty)
        || (line.chars().all(|c| is_empty(c) || is_drawn(c))
            && (!line.is_ascii() || ["--", "==", "__", "|-", "-|"].iter().any(|rule| line.contains(rule))))
}

/// Whether `text` has the dots that stand for numbers that were not printed.
pub fn is_elision(text: &str) -> bool {
    let may_have_dots = text.bytes().any(|byte| byte >= b'<') || text.contains("..");
    may_have_dots && ["...", "…", "⋯", "⋮", "⋱", "dots", "<<"].iter().any(|dots| text.contains(dots))
}

/// The text from where a program says that it did not print everything.
pub fn elision_notice(text: &str) -> Option<&str> {
    let notices = ["max.print", "more rows", "more items", "utput truncated", "utput is truncated"];
    notices.iter().find_map(|notice| Some(&text[text.find(notice)?..]))
}

/// `line` without a label in front: `A =`, `K <-`, `Block 2:`, `2)`, or R's `[2,]`.
pub fn without_label(line: &str) -> &str {
    let start = line.trim_start();
    let is_index = |(index, _): &(&str, &str)| is_digits(index.trim_end_matches(','));
    if let Some((_, rest)) = enclosed(start, '[', ']').filter(is_index) {
        return rest;
    }
    let (number, rest) = split_while(start, |c| c.is_ascii_digit());
    let is_name = start.trim_start_matches(['"', '{', '\\', '*', ' ']).starts_with(char::is_alphabetic);
    if let Some(rest) = rest.strip_prefix([':', ')']).filter(|_| (1..=7).contains(&number.len())) {
        return if starts_with_digit(rest) { line } else { rest };
    }
    if !is_name {
        return line;
    }
    let window = start.char_indices().take(LONGEST_LABEL);
    let is_end = |&(i, c): &(usize, char)| c == ':' || c == '=' || (c == '-' && start[..i].ends_with('<'));
    let Some((end, _)) = window.take_while(|&(_, c)| c != '\t' && c != ';').filter(is_end).last() else {
        return line;
    };
    let holds_numbers = start[..end].split('.').skip(1).any(|decimals| digit_count(decimals) > 2);
    if holds_numbers || states_factor(&start[..end]) { line } else { &start[end + 1..] }
}
