//! Rewrites an entry from LaTeX, Python, Mathematica, MATLAB or a spreadsheet as a plain expression.
//!
//! ```text
//! \frac{a}{b}   Rational(a, b)   ½     →  a/b
//! \sqrt{a}   np.sqrt(a)   Sqrt[a]      →  √a   sqrt(a)
//! 30^\circ   30 deg   radians(30)      →  30°
//! 0,6   3//5   1.5D-3   10⁻³           →  0.6   3/5   1.5e-3   10^(-3)
//! ```

use super::glyphs::{from_superscript, plain_glyphs, vulgar_fraction};
use super::marks::could_be_thousands;
use super::number_fault::NumberFault;
use super::repairs::{has_doubtful_exponent, join_exponents, lower_points};
use super::text::{
    contains_any, ends_with_digit, is_digits, split_digits, split_while, starts_with_digit, strip_around,
};
use super::typesetting::strip_typesetting;
use super::vocabulary::{self, Word};
use crate::limits::{MAX_EXPRESSION_CHARS, MAX_NESTING};

type Spelled = Result<String, NumberFault>;

/// `text` as a plain expression. What is not understood is copied, for the parser to refuse.
pub fn plain_spelling(text: &str) -> Spelled {
    let is_too_long = text.chars().nth(MAX_EXPRESSION_CHARS).is_some();
    if is_too_long {
        return Err(NumberFault::TooLong);
    }
    let text = lower_points(text);
    let text = plain_glyphs(&text);
    let text = strip_typesetting(&text);
    let text = join_exponents(&text);
    // A spreadsheet's formula starts with "=".
    let rest = text.trim_start_matches(['=', ' ', '\t', '\n']);
    let is_mathematica = contains_any(rest, &["Sqrt[", "Cos[", "Sin["]);
    let plain = Speller { rest, depth: 0, spaces_multiply: is_mathematica }.spell_until(None)?;
    if has_doubtful_exponent(&plain) { Err(NumberFault::DoubtfulExponent) } else { Ok(plain) }
}

/// Whether a plain expression has a + or − between terms, outside all brackets.
pub fn is_sum(plain: &str) -> bool {
    let mut depth = 0;
    for (i, c) in plain.char_indices() {
        match c {
            '(' => depth += 1,
            ')' => depth -= 1,
            '+' | '-' if depth == 0 && is_binary_operator(&plain[..i], &plain[i + 1..]) => return true,
            _ => {}
        }
    }
    false
}

/// Whether a + or − between these texts joins two terms, and is not a sign as in `2*-3` or `1e-3`.
fn is_binary_operator(before: &str, after: &str) -> bool {
    let is_in_exponent =
        before.strip_suffix(['e', 'E']).is_some_and(ends_with_digit) && starts_with_digit(after);
    let follows_operand = before.trim_end().ends_with(|c| !"+-*/^".contains(c));
    follows_operand && !is_in_exponent
}

/// `plain` in brackets, unless it is one number or one root of a number.
fn as_atom(plain: &str) -> String {
    let number = plain.strip_prefix('√').unwrap_or(plain);
    if number == "π" || is_digits(&number.replacen('.', "", 1)) {
        plain.into()
    } else {
        format!("({plain})")
    }
}

/// [`as_atom`], for a side of `\over`, which is often in braces of its own.
fn as_side(plain: &str) -> String {
    as_atom(strip_around(plain, "(", ")").filter(|inner| !inner.contains('(')).unwrap_or(plain))
}

fn push_bracketed(plain: &mut String, inner: &str) {
    plain.extend(["(", inner, ")"]);
}

/// Reads `rest` from left to right. Its methods append to `plain`, the output for the present bracket.
struct Speller<'a> {
    rest: &'a str,
    depth: usize,
    /// Whether a space stands for `*`, as in Mathematica, where `1/2 Sqrt[3]` is not ambiguous.
    spaces_multiply: bool,
}

impl Speller<'_> {
    fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    fn advance(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    /// Skips `token` if it is next. Returns whether it was.
    fn eat(&mut self, token: &str) -> bool {
        let Some(rest) = self.rest.strip_prefix(token) else {
            return false;
        };
        self.rest = rest;
        true
    }

    /// Rewrites everything up to `closer`, and skips that. With `None`, it goes to the end of the text.
    fn spell_until(&mut self, closer: Option<char>) -> Spelled {
        if self.depth > MAX_NESTING {
            return Err(NumberFault::TooDeep);
        }
        self.depth += 1;
        let mut plain = String::new();
        while self.peek() != closer {
            // TeX's `{a \over b}` divides all that is before it in the group by all that is after.
            if !self.rest.starts_with("\\overl") && self.eat("\\over") {
                let denominator = self.spell_until(closer)?;
                self.depth -= 1;
                return Ok(format!("{}/{}", as_side(plain.trim()), as_side(&denominator)));
            }
            match vocabulary::split_word(self.rest) {
                Some((word, rest)) => {
                    self.rest = rest;
                    self.spell_word(word, &mut plain)?;
                }
                None => self.spell_character(&mut plain)?,
            }
        }
        self.advance();
        self.depth -= 1;
        Ok(plain.trim().into())
    }

    fn spell_character(&mut self, plain: &mut String) -> Result<(), NumberFault> {
        let start = self.rest;
        let follows_number = ends_with_digit(plain.trim_end_matches('.'));
        let c = self.advance().ok_or(NumberFault::Unfinished)?;
        match c {
            '(' => push_bracketed(plain, &self.spell_until(Some(')'))?),
            '[' => push_bracketed(plain, &self.spell_until(Some(']'))?),
            '{' => self.spell_braces(plain)?,
            ')' | ']' | '}' => return Err(NumberFault::unexpected(start.trim())),
            // Mathematica's exponent: 1.5*^-3.
            '*' if self.rest.starts_with('^') => {
                self.advance();
                plain.push('e');
            }
            // The exponents of Fortran's doubles and Julia's singles: 1.5D-3, 1.5f-3.
            'D' | 'd' | 'f' if follows_number && self.is_at_signed_digits() => plain.push('e'),
            // The type suffixes of R and C: 2L, 0.5f.
            'L' | 'f' if follows_number && self.rest.is_empty() => {}
            // Julia's rational: 3//5. After a division it is left alone, as it would bind more tightly.
            '/' if ends_with_digit(plain.trim_end_matches(['.', ' ']))
                && !plain.contains('/')
                && self.is_at_single_slash() =>
            {
                self.advance();
                plain.push('/');
            }
            // Mathematica's mark of precision: 0.6`16.
            '`' => self.rest = self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || ".`".contains(c)),
            ',' if ends_with_digit(plain) && starts_with_digit(self.rest) => {
                self.spell_decimal_comma(plain)?;
            }
            ' ' | '\t' | '\n' => self.spell_space(plain),
            _ if from_superscript(c).is_some() => {
                let (superscript, rest) = split_while(start, |c| from_superscript(c).is_some());
                self.rest = rest;
                let exponent: String = superscript.chars().filter_map(from_superscript).collect();
                plain.push('^');
                push_bracketed(plain, &exponent);
            }
            _ => match vulgar_fraction(c) {
                Some((numerator, denominator)) => self.push_fraction(numerator, denominator, plain)?,
                None => plain.push(c),
            },
        }
        Ok(())
    }

    fn is_at_signed_digits(&self) -> bool {
        starts_with_digit(self.rest.trim_start_matches(['+', '-']))
    }

    fn is_at_single_slash(&self) -> bool {
        self.rest.starts_with('/') && !self.rest.starts_with("//")
    }

    /// LaTeX's braces act as brackets, but `{}` and `{-}` only adjust the spacing.
    fn spell_braces(&mut self, plain: &mut String) -> Result<(), NumberFault> {
        let inner = self.spell_until(Some('}'))?;
        match inner.as_str() {
            "" | "-" | "+" => plain.push_str(&inner),
            _ => push_bracketed(plain, &inner),
        }
        Ok(())
    }

    fn spell_space(&mut self, plain: &mut String) {
        self.rest = self.rest.trim_start();
        let is_between_factors = plain.ends_with(|c: char| c.is_alphanumeric() || c == ')')
            && self.rest.starts_with(|c: char| c.is_alphabetic() || c == '(');
        plain.push(if self.spaces_multiply && is_between_factors { '*' } else { ' ' });
    }

    fn spell_decimal_comma(&self, plain: &mut String) -> Result<(), NumberFault> {
        let whole_start = plain.trim_end_matches(|c: char| c.is_ascii_digit()).len();
        let whole = &plain[whole_start..];
        let (decimals, _) = split_digits(self.rest);
        let number = format!("{whole},{decimals}");
        if could_be_thousands(&number) {
            return Err(NumberFault::Thousands(number));
        }
        plain.push('.');
        Ok(())
    }

    fn spell_word(&mut self, word: Word, plain: &mut String) -> Result<(), NumberFault> {
        match word {
            Word::Plain(spelling) => plain.push_str(spelling),
            // The sign also replaces the operator in `30^\circ` and `30*Degree`.
            Word::Degree => *plain = format!("{}°", plain.trim_end_matches([' ', '*', '^'])),
            Word::Root => {
                let radicand = self.latex_argument()?;
                plain.push('√');
                plain.push_str(&as_atom(&radicand));
                // Without a space, `\sqrt{2}3` would become √23.
                if self.rest.starts_with(|c: char| c.is_alphanumeric() || c == '.') {
                    plain.push(' ');
                }
            }
            Word::Fraction => {
                let numerator = self.latex_argument()?;
                let denominator = self.latex_argument()?;
                self.push_fraction(&numerator, &denominator, plain)?;
            }
            Word::Ratio => {
                let numerator = self.spell_until(Some(','))?;
                let denominator = self.spell_until(Some(')'))?;
                self.push_fraction(&numerator, &denominator, plain)?;
            }
            Word::OfDegrees(function) => {
                let angle = self.spell_until(Some(')'))?;
                plain.push_str(function);
                push_bracketed(plain, &format!("{}°", as_atom(&angle)));
            }
            Word::Conversion => {
                let inner = self.spell_until(Some(')'))?;
                self.push_operand(inner.trim_matches(['\'', '"']), plain);
            }
        }
        Ok(())
    }

    /// A group in braces, or a single symbol.
    fn latex_argument(&mut self) -> Spelled {
        self.rest = self.rest.trim_start();
        if self.eat("{") {
            self.spell_until(Some('}'))
        } else if self.eat("\\pi") {
            Ok("π".into())
        } else if self.rest.starts_with(|c: char| !c.is_alphanumeric()) {
            Err(NumberFault::unexpected(self.rest))
        } else {
            self.advance().map(String::from).ok_or(NumberFault::Unfinished)
        }
    }

    fn push_fraction(
        &self,
        numerator: &str,
        denominator: &str,
        plain: &mut String,
    ) -> Result<(), NumberFault> {
        if ends_with_digit(plain.trim_end()) && is_digits(numerator) && is_digits(denominator) {
            return Err(NumberFault::MixedNumber);
        }
        self.push_operand(&format!("{}/{}", as_atom(numerator), as_atom(denominator)), plain);
        Ok(())
    }

    /// Appends `operand`, in brackets unless nothing around it could take a part of it.
    fn push_operand(&self, operand: &str, plain: &mut String) {
        let following = self.rest.trim_start();
        let is_first = matches!(plain.trim(), "" | "-");
        let is_last = following.is_empty() || following.starts_with([')', ']', '}']);
        if is_first && is_last && !is_sum(operand) {
            plain.push_str(operand);
        } else {
            push_bracketed(plain, operand);
        }
    }
}
