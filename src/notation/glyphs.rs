//! One character for each meaning: word processors, PDFs and phones have many minus signs and spaces.

use std::borrow::Cow;

use super::{ends_with_digit, is_digits, split_while, starts_with_digit};

pub fn plain_glyphs(text: &str) -> Cow<'_, str> {
    let is_plain = |c: char| matches!(c, ' '..='~' | '\t' | '\n') && c != '\\';
    let (start, mut rest) = split_while(text, is_plain);
    if rest.is_empty() {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    plain.push_str(start);
    while let Some((c, after)) = next_character(rest) {
        match c {
            '\r' if after.starts_with('\n') => {}
            '\u{a0}' | '\u{2009}' | '\u{202f}' if groups_digits(&plain, after) => plain.push('\''),
            _ => plain.extend(plain_glyph(c)),
        }
        let run;
        (run, rest) = split_while(after, is_plain);
        plain.push_str(run);
    }
    plain.into()
}

/// JSON writers turn √ into `\u221a`, and a line end into `\n`.
fn next_character(text: &str) -> Option<(char, &str)> {
    let escaped = || {
        let (hex, rest) = text.strip_prefix("\\u")?.split_at_checked(4)?;
        Some((char::from_u32(u32::from_str_radix(hex, 16).ok()?)?, rest))
    };
    // LaTeX's commands go on with a letter.
    let line_end = || {
        Some(('\n', text.strip_prefix("\\n").filter(|rest| starts_with_digit(rest.trim_start_matches('-')))?))
    };
    let mut characters = text.chars();
    escaped().or_else(line_end).or_else(|| Some((characters.next()?, characters.as_str())))
}

/// Whether an unbreakable space here is the French thousands separator, and not the end of a number.
fn groups_digits(before: &str, after: &str) -> bool {
    let digits = before.bytes().rev().take(4).take_while(u8::is_ascii_digit).count();
    let is_whole_part = !before[..before.len() - digits].ends_with(['.', ',', '+', 'e', 'E']);
    let has_group =
        after.split_at_checked(3).is_some_and(|(group, rest)| is_digits(group) && !starts_with_digit(rest));
    ends_with_digit(before) && digits <= 3 && is_whole_part && has_group
}

/// `None` for what is invisible. A soft hyphen stays, to be refused: PDFs use it for a minus.
fn plain_glyph(c: char) -> Option<char> {
    let shifted = |from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32);
    Some(match c {
        '\u{1a}'
        | '\u{61c}'
        | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}'
        | '\u{feff}' => return None,
        '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\t' | '\n' => c,
        '−' | '\u{2010}'..='\u{2015}' | '﹣' | '˗' | '➖' => '-',
        '×' | '·' | '⋅' | '∙' | '∗' => '*',
        '÷' | '⁄' | '∕' => '/',
        'º' | '˚' => '°',
        '𝜋' | '𝛑' => 'π',
        '𝑒' | 'ℯ' | 'ⅇ' => 'e',
        '“' | '”' | '„' => '"',
        '‘' | '’' | '′' => '\'',
        '│' | '┃' | '║' => '|',
        '、' | '،' => ',',
        '〖' => '(',
        '〗' => ')',
        '٫' => '.',
        '！'..='～' => shifted('！', '!')?,
        '٠'..='٩' => shifted('٠', '0')?,
        '۰'..='۹' => shifted('۰', '0')?,
        // With the pieces of tall brackets.
        _ if c.is_whitespace() || ('⎛'..='⎦').contains(&c) => ' ',
        _ => c,
    })
}

/// The ordinary form of a raised digit or sign.
pub fn lowered(c: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻".chars().zip("0123456789+-".chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
}

/// The numerator and denominator of a character such as ½.
pub fn vulgar_fraction(c: char) -> Option<(&'static str, &'static str)> {
    const VALUES: &str = "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10";
    let index = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒".chars().position(|fraction| fraction == c)?;
    VALUES.split(' ').nth(index)?.split_once('/')
}
