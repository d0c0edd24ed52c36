//! Rewrites an entry from LaTeX, Python, Mathematica, MATLAB or a spreadsheet as a plain expression.
//!
//! ```text
//! \frac{a}{b}   Rational(a, b)   ½     →  a/b
//! \sqrt{a}   np.sqrt(a)   Sqrt[a]      →  √a   sqrt(a)
//! 30^\circ   30 deg   radians(30)      →  30°
//! 0,6   3//5   1.5D-3   10⁻³           →  0.6   3/5   1.5e-3   10^(-3)
//! ```

use super::glyphs::{lowered, plain_glyphs, vulgar_fraction};
use super::marks::could_be_thousands;
use super::number_fault::NumberFault;
use super::typesetting::strip_typesetting;
use super::vocabulary::{self, Word};
use super::{ends_with_digit, is_digits, split_while, starts_with_digit};
use crate::limits::{MAX_EXPRESSION_CHARS, MAX_NESTING};

type Spelled = Result<String, NumberFault>;

/// What is not understood is left for the parser to refuse.
pub fn plain_spelling(text: &str) -> Spelled {
    if text.chars().nth(MAX_EXPRESSION_CHARS).is_some() {
        return Err(NumberFault::TooLong);
    }
    let glyphs = plain_glyphs(text);
    let text = strip_typesetting(&glyphs);
    let rest = text.trim_start_matches(['=', ' ', '\t', '\n']);
    let spaces_multiply = ["Sqrt[", "Cos[", "Sin["].iter().any(|call| rest.contains(call));
    Speller { rest, depth: 0, spaces_multiply }.until(None)
}

/// Whether a plain expression has a + or − between terms, outside all brackets.
pub fn is_sum(plain: &str) -> bool {
    let mut depth = 0;
    plain.char_indices().any(|(i, c)| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0 && matches!(c, '+' | '-') && {
            let is_exponent = plain[..i].strip_suffix(['e', 'E']).is_some_and(ends_with_digit)
                && starts_with_digit(&plain[i + 1..]);
            !is_exponent && plain[..i].trim_end().ends_with(|c| !"+-*/^".contains(c))
        }
    })
}

/// In brackets, unless it is one number or one root of a number.
fn atom(plain: &str) -> String {
    let number = plain.strip_prefix('√').unwrap_or(plain);
    if number == "π" || is_digits(&number.replacen('.', "", 1)) {
        plain.into()
    } else {
        format!("({plain})")
    }
}

struct Speller<'a> {
    rest: &'a str,
    depth: usize,
    /// Mathematica's `1/2 Sqrt[3]` is not ambiguous.
    spaces_multiply: bool,
}

impl Speller<'_> {
    fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    /// Everything up to `closer`, which is consumed.
    fn until(&mut self, closer: Option<char>) -> Spelled {
        self.depth += 1;
        if self.depth > MAX_NESTING + 1 {
            return Err(NumberFault::TooDeep);
        }
        let mut plain = String::new();
        while self.rest.chars().next() != closer {
            match vocabulary::word(self.rest) {
                Some((word, rest)) => {
                    self.rest = rest;
                    self.word(word, &mut plain)?;
                }
                None => self.character(&mut plain)?,
            }
        }
        self.next();
        self.depth -= 1;
        Ok(plain.trim().into())
    }

    fn character(&mut self, plain: &mut String) -> Result<(), NumberFault> {
        let start = self.rest;
        let follows_number = ends_with_digit(plain.trim_end_matches('.'));
        match self.next().ok_or(NumberFault::Unfinished)? {
            '(' => plain.extend(["(", &self.until(Some(')'))?, ")"]),
            '[' => plain.extend(["(", &self.until(Some(']'))?, ")"]),
            '{' => match self.until(Some('}'))?.as_str() {
                sign @ ("" | "-" | "+") => plain.push_str(sign),
                inner => plain.extend(["(", inner, ")"]),
            },
            ')' | ']' | '}' => return Err(NumberFault::Unexpected(start.trim().chars().take(12).collect())),
            '*' if self.eat("^") => plain.push('e'),
            // The exponents of Fortran's doubles and Julia's singles, and the suffixes of R and C.
            'D' | 'd' | 'f'
                if follows_number && starts_with_digit(self.rest.trim_start_matches(['+', '-'])) =>
            {
                plain.push('e');
            }
            'L' | 'f' if follows_number && self.rest.is_empty() => {}
            // Julia's rational, unless it would bind more tightly than a division before it.
            '/' if follows_number
                && !plain.contains('/')
                && !self.rest.starts_with("//")
                && self.eat("/") =>
            {
                plain.push('/');
            }
            // Mathematica's mark of precision.
            '`' => self.rest = self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || ".`".contains(c)),
            ',' if ends_with_digit(plain) && starts_with_digit(self.rest) => self.decimal_comma(plain)?,
            ' ' | '\t' | '\n' => {
                self.rest = self.rest.trim_start();
                let joins = plain.ends_with(|c: char| c.is_alphanumeric() || c == ')')
                    && self.rest.starts_with(|c: char| c.is_alphabetic() || c == '(');
                plain.push(if self.spaces_multiply && joins { '*' } else { ' ' });
            }
            c if lowered(c).is_some() => {
                let raised;
                (raised, self.rest) = split_while(start, |c| lowered(c).is_some());
                plain.extend("^(".chars().chain(raised.chars().filter_map(lowered)).chain([')']));
            }
            c => match vulgar_fraction(c) {
                Some((top, bottom)) => self.fraction(top, bottom, plain)?,
                None => plain.push(c),
            },
        }
        Ok(())
    }

    fn decimal_comma(&self, plain: &mut String) -> Result<(), NumberFault> {
        let whole = &plain[plain.trim_end_matches(|c: char| c.is_ascii_digit()).len()..];
        let number = format!("{whole},{}", split_while(self.rest, |c| c.is_ascii_digit()).0);
        if could_be_thousands(&number) {
            return Err(NumberFault::Thousands(number));
        }
        plain.push('.');
        Ok(())
    }

    fn word(&mut self, word: Word, plain: &mut String) -> Result<(), NumberFault> {
        match word {
            Word::Plain(spelling) => plain.push_str(spelling),
            Word::Degree => *plain = format!("{}°", plain.trim_end_matches([' ', '*', '^'])),
            Word::Root => {
                let radicand = atom(&self.argument()?);
                let gap =
                    if self.rest.starts_with(|c: char| c.is_alphanumeric() || c == '.') { " " } else { "" };
                plain.extend(["√", &radicand, gap]);
            }
            Word::Fraction => {
                let (top, bottom) = (self.argument()?, self.argument()?);
                self.fraction(&top, &bottom, plain)?;
            }
            Word::Ratio => {
                let (top, bottom) = (self.until(Some(','))?, self.until(Some(')'))?);
                self.fraction(&top, &bottom, plain)?;
            }
            Word::OfDegrees(function) => plain.extend([function, "(", &atom(&self.until(Some(')'))?), "°)"]),
            Word::Conversion => {
                let inner = self.until(Some(')'))?;
                self.push_unit(inner.trim_matches(['\'', '"']), plain);
            }
        }
        Ok(())
    }

    /// A LaTeX argument: a group, or a single symbol.
    fn argument(&mut self) -> Spelled {
        self.rest = self.rest.trim_start();
        if self.eat("{") {
            self.until(Some('}'))
        } else if self.eat("\\pi") {
            Ok("π".into())
        } else if self.rest.starts_with(|c: char| !c.is_alphanumeric()) {
            Err(NumberFault::Unexpected(self.rest.chars().take(12).collect()))
        } else {
            self.next().map(String::from).ok_or(NumberFault::Unfinished)
        }
    }

    fn fraction(&self, top: &str, bottom: &str, plain: &mut String) -> Result<(), NumberFault> {
        if ends_with_digit(plain.trim_end()) && is_digits(top) && is_digits(bottom) {
            return Err(NumberFault::MixedNumber);
        }
        self.push_unit(&format!("{}/{}", atom(top), atom(bottom)), plain);
        Ok(())
    }

    /// Appends `unit`, in brackets unless it stands alone.
    fn push_unit(&self, unit: &str, plain: &mut String) {
        let is_last = self.rest.trim_start().chars().next().is_none_or(|c| ")]}".contains(c));
        if is_last && matches!(plain.trim(), "" | "-") && !is_sum(unit) {
            plain.push_str(unit);
        } else {
            plain.extend(["(", unit, ")"]);
        }
    }
}
