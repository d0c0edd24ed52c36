//! The names that other notations give to functions and constants.

use super::starts_with_digit;

#[derive(Clone, Copy)]
pub enum Word {
    /// Has this spelling in a plain expression.
    Plain(&'static str),
    Degree,
    /// `\sqrt`, before its argument.
    Root,
    /// `\frac`, before its two arguments.
    Fraction,
    /// `Rational(`, before two arguments and a closing bracket.
    Ratio,
    /// `cosd(`: this function, or none, of an angle in degrees.
    OfDegrees(&'static str),
    /// `float64(`: a change of type that leaves the value alone.
    Conversion,
}

const MODULES: [&str; 10] =
    ["np.", "numpy.", "math.", "sp.", "sym.", "sympy.", "mp.", "mpmath.", "torch.", "scipy."];

/// Where one spelling starts another, the longer comes first.
const WORDS: [(&[&str], Word); 20] = [
    (&["\\frac", "\\dfrac", "\\tfrac", "\\nicefrac"], Word::Fraction),
    (&["\\sqrt"], Word::Root),
    (&["\\cdot", "\\times"], Word::Plain("*")),
    (&["\\div"], Word::Plain("/")),
    (&["\\pi"], Word::Plain("π")),
    (&["deg2rad(", "radians(", "radianes(", "bogenmass("], Word::OfDegrees("")),
    (&["cosd("], Word::OfDegrees("cos")),
    (&["sind("], Word::OfDegrees("sin")),
    (&["tand("], Word::OfDegrees("tan")),
    (&["{\\circ}", "\\circ", "\\degree", "degrees", "degree", "deg", "∘"], Word::Degree),
    (&["rational(", "fraction("], Word::Ratio),
    (
        &[
            "float64(", "float32(", "float(", "hfloat(", "int64(", "integer(", "decimal(", "mpf(", "sym(",
            "s(",
        ],
        Word::Conversion,
    ),
    (&["sqrt", "raiz", "raíz", "wurzel"], Word::Plain("sqrt")),
    (&["sinh", "senh"], Word::Plain("sinh")),
    (&["cosh"], Word::Plain("cosh")),
    (&["sin", "\\sin", "seno", "sen", "\\sen"], Word::Plain("sin")),
    (&["cos", "\\cos"], Word::Plain("cos")),
    (&["tan", "\\tan", "tg"], Word::Plain("tan")),
    (&["exp", "\\exp"], Word::Plain("exp")),
    (&["pi()", "pi", "%pi"], Word::Plain("pi")),
];

fn spellings() -> impl Iterator<Item = (&'static str, Word)> {
    WORDS.iter().flat_map(|&(names, word)| names.iter().map(move |&name| (name, word)))
}

/// `text` after `name`, which may be in either case.
pub fn strip_name<'a>(text: &'a str, name: &str) -> Option<&'a str> {
    text.split_at_checked(name.len())
        .filter(|(start, _)| start.eq_ignore_ascii_case(name))
        .map(|parts| parts.1)
}

/// The word that `text` starts with, in any case and from any module, and what follows it.
pub fn word(text: &str) -> Option<(Word, &str)> {
    if starts_with_digit(text) {
        return None;
    }
    let text = MODULES.iter().find_map(|module| strip_name(text, module)).unwrap_or(text);
    spellings().find_map(|(name, word)| Some((word, strip_name(text, name)?)))
}

/// Whether `text` ends with a whole word that takes an argument, such as `cos` or `\times`.
pub fn ends_with_function(text: &str) -> bool {
    const LONGEST: usize = 10;
    let is_in_name = |byte: &u8| byte.is_ascii_alphanumeric();
    let length = text.bytes().rev().take(LONGEST).take_while(is_in_name).count();
    let (before, name) = text.split_at(text.len() - length);
    let name = name.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_command = before.ends_with('\\');
    !name.is_empty()
        && spellings().any(|(spelling, word)| {
            let bare =
                if is_command { spelling.strip_prefix('\\') } else { Some(spelling.trim_end_matches('(')) };
            bare.is_some_and(|bare| bare.len() > 1 && bare.eq_ignore_ascii_case(name))
                && !matches!(word, Word::Degree | Word::Plain("pi" | "π"))
        })
}
