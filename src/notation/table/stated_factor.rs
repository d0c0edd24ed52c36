//! Recognises a title or a footer that changes the numbers, such as "divided by 5", in English, Spanish
//! or German. To skip such a line would give a wrong matrix, so it is refused.

use super::numeric::looks_numeric;
use crate::notation::text::{ends_with_any, starts_with_any};

/// These verbs state a factor with any of the prepositions, in either order: "durch 5 geteilt".
const VERB_STEMS: &[&str] = &[
    "divid",
    "divíd",
    "divis",
    "multipli",
    "multiplí",
    "multiply",
    "scal",
    "escal",
    "skal",
    "normali",
    "normier",
    "geteilt",
    "teilen",
];
const PREPOSITIONS: &[&str] = &["by", "por", "entre", "durch", "mit", "par"];
/// These have other senses too, so they count only beside a number.
const OPERATORS: &[&str] = &[
    "times",
    "over",
    "factor",
    "prefactor",
    "scale",
    "scaling",
    "divisor",
    "denominator",
    "por",
    "entre",
    "sobre",
    "veces",
    "partido",
    "escala",
    "denominador",
    "mal",
    "durch",
    "faktor",
    "vorfaktor",
    "nenner",
];
const NUMBER_WORDS: &[&str] = &[
    "root",
    "square",
    "half",
    "one",
    "two",
    "three",
    "four",
    "five",
    "ten",
    "raíz",
    "raiz",
    "medio",
    "uno",
    "dos",
    "tres",
    "cuatro",
    "cinco",
    "diez",
    "quadratwurzel",
    "halb",
    "eins",
    "zwei",
    "drei",
    "vier",
    "fünf",
    "zehn",
    "third",
    "quarter",
    "fifth",
    "tercio",
    "cuarto",
    "quinto",
    "drittel",
    "viertel",
    "fünftel",
];
/// Alone on a line, these tell the reader to change the rows.
const TRANSFORMATIONS: &[&str] =
    &["halved", "doubled", "negated", "transposed", "transpuesta", "traspuesta", "halbiert", "transponiert"];
/// These are ignored, so that "times the root of 2" has its operator beside a number.
const STOP_WORDS: &[&str] = &[
    "a", "the", "of", "is", "minus", "un", "la", "de", "es", "menos", "ein", "die", "der", "von", "ist",
    "in", "/",
];

pub fn states_factor(line: &str) -> bool {
    if is_unfinished_product(line) {
        return true;
    }
    let line = line.to_ascii_lowercase();
    let words = significant_words(&line);
    let has_verb = words.iter().any(|word| starts_with_any(word, VERB_STEMS));
    let has_preposition = words.iter().any(|word| PREPOSITIONS.contains(word));
    let has_operation = words.windows(2).any(|pair| OPERATORS.contains(&pair[0]) && is_number(pair[1]));
    (has_verb && has_preposition) || has_operation || is_factor_phrase(&line, &words)
}

/// `K = 1/5`, which a copy from a page leaves above the rows. Numbers have small letters for names.
fn is_unfinished_product(line: &str) -> bool {
    line.split_once('=').is_some_and(|(name, value)| {
        let value = value.trim();
        matches!(name.trim().as_bytes(), [b'A'..=b'Z'])
            && value.starts_with("1/")
            && !value.contains(['=', ':'])
    })
}

fn significant_words(line: &str) -> Vec<&str> {
    line.split(|c| " \t,;:=|()\"".contains(c))
        .map(|word| word.trim_matches(['.', '*', '_']))
        .filter(|word| !word.is_empty() && !STOP_WORDS.contains(word))
        .collect()
}

/// In digits, or in words such as "one-half".
fn is_number(word: &str) -> bool {
    looks_numeric(word) || word.split('-').all(|part| NUMBER_WORDS.contains(&part))
}

/// Whether the whole line is one of a few set phrases. An assignment, such as `x = 2`, is none.
fn is_factor_phrase(line: &str, words: &[&str]) -> bool {
    if line.contains('=') {
        return false;
    }
    let ends_with_of = ends_with_any(line.trim_end_matches([' ', ':']), &[" of", " de", " von"]);
    match *words {
        [word] if TRANSFORMATIONS.contains(&word) => true,
        // "x 0.2", "all /5" or "1/5 in front".
        ["x" | "all" | "todo" | "alles", factor] | [.., factor, "front" | "delante" | "davor"] => {
            is_number(factor)
        }
        // "One fifth of:"
        [.., factor] if ends_with_of => is_number(factor),
        // "0.2 x"
        [factor, "x"] => is_number(factor),
        // "0.2 times the following"
        [factor, operator, ..] => is_number(factor) && OPERATORS.contains(&operator),
        _ => false,
    }
}
