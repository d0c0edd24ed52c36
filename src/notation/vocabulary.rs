//! The names that other notations give to functions and constants.

use super::text::starts_with_digit;

#[derive(Clone, Copy)]
pub enum Word {
    /// Has this spelling in a plain expression.
    Plain(&'static str),
    /// A name for the degree sign.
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

/// Python's prefixes, which are ignored before any word.
const MODULES: [&str; 10] =
    ["np.", "numpy.", "math.", "sp.", "sym.", "sympy.", "mp.", "mpmath.", "torch.", "scipy."];

/// In English, Spanish and German. Where one spelling starts another, the longer comes first.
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
    let (start, rest) = text.split_at_checked(name.len())?;
    start.eq_ignore_ascii_case(name).then_some(rest)
}

/// The word that `text` starts with, in any case and from any module, and what follows it.
pub fn split_word(text: &str) -> Option<(Word, &str)> {
    if starts_with_digit(text) {
        return None;
    }
    let text = MODULES.iter().find_map(|module| strip_name(text, module)).unwrap_or(text);
    spellings().find_map(|(name, word)| strip_name(text, name).map(|rest| (word, rest)))
}

/// Whether `text` ends with a whole word that takes an argument, such as `cos` or `\times`.
pub fn ends_with_function(text: &str) -> bool {
    // Longer than any name in `WORDS`. Looking no further back keeps the callers' time linear.
    const MAX_NAME_BYTES: usize = 10;
    let length = text.bytes().rev().take(MAX_NAME_BYTES).take_while(u8::is_ascii_alphanumeric).count();
    let (before, last_word) = text.split_at(text.len() - length);
    // In `2cos` the digits are a factor.
    let name = last_word.trim_start_matches(|c: char| c.is_ascii_digit());
    // The one-letter name, SymPy's `S`, is more often the name of a matrix.
    if name.len() <= 1 {
        return false;
    }
    let is_command = before.ends_with('\\');
    spellings().any(|(spelling, word)| takes_argument(word) && is_spelled(spelling, name, is_command))
}

fn takes_argument(word: Word) -> bool {
    !matches!(word, Word::Degree | Word::Plain("pi" | "π"))
}

/// Whether `name` is `spelling`, apart from a command's backslash or a call's opening bracket.
fn is_spelled(spelling: &str, name: &str, is_command: bool) -> bool {
    if is_command {
        spelling.strip_prefix('\\').is_some_and(|command| command.eq_ignore_ascii_case(name))
    } else {
        spelling.trim_end_matches('(').eq_ignore_ascii_case(name)
    }
}
