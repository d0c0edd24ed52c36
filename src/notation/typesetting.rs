//! Removes the LaTeX that changes only how mathematics looks: spacing, fonts, sizes and math mode.

use std::borrow::Cow;

use super::{ends_with_digit, split_while, starts_with_digit};

const INVISIBLE: &str = "left right big Big bigl bigr Bigl Bigr bigg Bigg biggl biggr Biggl Biggr \
    displaystyle textstyle hline toprule midrule bottomrule nonumber centering";
const INVISIBLE_WITH_ARGUMENT: &str = "phantom hphantom vphantom hspace vspace label tag";
const FONTS: &str = "mathrm mathbf mathit mathsf text textbf textrm operatorname boldsymbol bm num";
const SURROUNDINGS: &str = "equation align aligned gather displaymath math center table document";

/// No argument that is dropped or unwrapped is longer, which keeps the work linear.
const LONGEST_ARGUMENT: usize = 64;

pub fn is_listed(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

pub fn strip_typesetting(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') && !text.contains('$') && !text.contains("{,}") {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(start) = rest.find(['\\', '$', '~', '{']) {
        plain.push_str(&rest[..start]);
        let (symbol, after) = rest[start..].split_at(1);
        let kept;
        (kept, rest) = match symbol {
            "$" => ("", after),
            "~" => (" ", after),
            "{" => after.strip_prefix(",}").map_or((symbol, after), |rest| (",", rest)),
            // Mathematica breaks a long number with a backslash.
            _ if ends_with_digit(&plain) && after.strip_prefix('\n').is_some_and(starts_with_digit) => {
                ("", &after[1..])
            }
            _ => command(after).unwrap_or((symbol, after)),
        };
        plain.push_str(kept);
    }
    plain.push_str(rest);
    plain.into()
}

/// What is kept of the command after a backslash, and what follows it; `None` if it has a meaning.
fn command(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = split_while(text, |c| c.is_ascii_alphabetic());
    if name.is_empty() {
        return symbol(text);
    } else if is_listed(INVISIBLE, name) {
        let is_blank_bracket = matches!(name, "left" | "right") && rest.starts_with('.');
        return Some(("", &rest[usize::from(is_blank_bracket)..]));
    } else if matches!(name, "quad" | "qquad") {
        return Some((" ", rest));
    }
    let (argument, rest) = enclosed(rest, '{', '}')?;
    let surrounds =
        matches!(name, "begin" | "end") && is_listed(SURROUNDINGS, argument.trim_end_matches('*'));
    if surrounds || is_listed(INVISIBLE_WITH_ARGUMENT, name) {
        Some(("", rest))
    } else {
        is_listed(FONTS, name).then_some((argument, rest))
    }
}

fn symbol(text: &str) -> Option<(&str, &str)> {
    if let Some((name @ ("Pi" | "Degree"), rest)) = enclosed(text, '[', ']') {
        return Some((name, rest));
    }
    let (symbol, rest) = text.split_at_checked(1)?;
    match symbol {
        "\\" => {
            let is_length = |(gap, _): &(&str, &str)| gap.ends_with(|c: char| c.is_ascii_lowercase());
            Some(("\\\\", enclosed(rest, '[', ']').filter(is_length).map_or(rest, |(_, rest)| rest)))
        }
        "," | ";" | ":" | " " => Some((" ", rest)),
        "!" | "[" | "]" | "(" | ")" => Some(("", rest)),
        // Markdown and JSON escape these too.
        "{" | "}" | "*" | "_" | "-" | "/" | "\n" => Some((symbol, rest)),
        _ => None,
    }
}

/// A short argument with no other inside it, and what follows.
pub fn enclosed(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    let inner = text.strip_prefix(open)?;
    let ends = |&(_, c): &(usize, char)| c == open || c == close || c == '\n';
    let (end, last) = inner.char_indices().take(LONGEST_ARGUMENT).find(ends)?;
    (last == close).then(|| (&inner[..end], &inner[end + 1..]))
}
