//! Replaces look-alike characters by plain ones. Word processors, PDFs and phones have many minus signs,
//! spaces and quotes.

use std::borrow::Cow;

use super::marks::GROUP_DIGITS;
use super::text::{is_digits, split_while, starts_with_digit};

/// The no-break, thin and narrow no-break spaces, which may separate thousands.
const GROUPING_SPACES: [char; 3] = ['\u{a0}', '\u{2009}', '\u{202f}'];

pub fn plain_glyphs(text: &str) -> Cow<'_, str> {
    let (start, mut rest) = split_while(text, is_plain);
    if rest.is_empty() {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    plain.push_str(start);
    while let Some((c, after)) = next_character(rest) {
        let is_windows_line_end = c == '\r' && after.starts_with('\n');
        if GROUPING_SPACES.contains(&c) && separates_thousands(&plain, after) {
            plain.push('\'');
        } else if !is_windows_line_end {
            plain.extend(plain_glyph(c));
        }
        let (run, after_run) = split_while(after, is_plain);
        plain.push_str(run);
        rest = after_run;
    }
    plain.into()
}

/// Whether `c` can be copied as it is. A backslash may start an escape.
fn is_plain(c: char) -> bool {
    matches!(c, ' '..='~' | '\t' | '\n') && c != '\\'
}

/// The first character of `text`, which may be written as a JSON escape, and the rest.
fn next_character(text: &str) -> Option<(char, &str)> {
    if let Some(escaped) = unicode_escape(text) {
        return Some(escaped);
    }
    // `\n` is a line end only before a number. Before a letter it starts a LaTeX command.
    if let Some(rest) = text.strip_prefix("\\n")
        && starts_with_digit(rest.trim_start_matches('-'))
    {
        return Some(('\n', rest));
    }
    let mut characters = text.chars();
    let first = characters.next()?;
    Some((first, characters.as_str()))
}

/// JSON writers turn √ into `\u221a`.
fn unicode_escape(text: &str) -> Option<(char, &str)> {
    let (hex, rest) = text.strip_prefix("\\u")?.split_at_checked(4)?;
    let code_point = u32::from_str_radix(hex, 16).ok()?;
    Some((char::from_u32(code_point)?, rest))
}

/// Whether a space between these texts is the French thousands separator, and not the end of a number.
fn separates_thousands(before: &str, after: &str) -> bool {
    let digits_before = before.bytes().rev().take(GROUP_DIGITS + 1).take_while(u8::is_ascii_digit).count();
    let is_whole_part = !before[..before.len() - digits_before].ends_with(['.', ',', '+', 'e', 'E']);
    let Some((group, rest)) = after.split_at_checked(GROUP_DIGITS) else {
        return false;
    };
    (1..=GROUP_DIGITS).contains(&digits_before)
        && is_whole_part
        && is_digits(group)
        && !starts_with_digit(rest)
}

/// Whether `c` is one of the pieces from which Unicode builds brackets that are several lines tall.
pub fn is_bracket_piece(c: char) -> bool {
    ('⎛'..='⎦').contains(&c)
}

/// `None` for what is invisible. A soft hyphen stays, to be refused: PDFs use it for a minus.
fn plain_glyph(c: char) -> Option<char> {
    let shifted = |from: char, to: char| char::from_u32(c as u32 - from as u32 + to as u32);
    Some(match c {
        // The end-of-file mark, marks of writing direction, zero-width characters and the byte-order mark.
        '\u{1a}'
        | '\u{61c}'
        | '\u{200b}'..='\u{200f}'
        | '\u{202a}'..='\u{202e}'
        | '\u{2060}'..='\u{2069}'
        | '\u{feff}' => return None,
        '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}' => '\n',
        '\t' | '\n' => c,
        // The last three are what the minus key gives in Japanese input, and APL's raised minus.
        '−' | '\u{2010}'..='\u{2015}' | '﹣' | '˗' | '➖' | '﹘' | '⁃' | 'ー' | 'ｰ' | '¯' => '-',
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
        '٫' | '。' | '｡' => '.',
        // Full-width ASCII, then Arabic and Persian digits.
        '！'..='～' => shifted('！', '!')?,
        '٠'..='٩' => shifted('٠', '0')?,
        '۰'..='۹' => shifted('۰', '0')?,
        _ if c.is_whitespace() || is_bracket_piece(c) => ' ',
        _ => c,
    })
}

/// The ordinary form of a superscript digit or sign.
pub fn from_superscript(c: char) -> Option<char> {
    Some(match c {
        '⁰' => '0',
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        '⁴' => '4',
        '⁵' => '5',
        '⁶' => '6',
        '⁷' => '7',
        '⁸' => '8',
        '⁹' => '9',
        '⁺' => '+',
        '⁻' => '-',
        _ => return None,
    })
}

/// The numerator and denominator of a character such as ½.
pub fn vulgar_fraction(c: char) -> Option<(&'static str, &'static str)> {
    Some(match c {
        '½' => ("1", "2"),
        '⅓' => ("1", "3"),
        '⅔' => ("2", "3"),
        '¼' => ("1", "4"),
        '¾' => ("3", "4"),
        '⅕' => ("1", "5"),
        '⅖' => ("2", "5"),
        '⅗' => ("3", "5"),
        '⅘' => ("4", "5"),
        '⅙' => ("1", "6"),
        '⅚' => ("5", "6"),
        '⅐' => ("1", "7"),
        '⅛' => ("1", "8"),
        '⅜' => ("3", "8"),
        '⅝' => ("5", "8"),
        '⅞' => ("7", "8"),
        '⅑' => ("1", "9"),
        '⅒' => ("1", "10"),
        _ => return None,
    })
}
