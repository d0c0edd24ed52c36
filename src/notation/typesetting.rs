//! Removes the LaTeX that changes only how mathematics looks: spacing, fonts, sizes and math mode.

use std::borrow::Cow;

use super::text::{ends_with_digit, split_enclosed, split_while, starts_with_digit, strip_any_prefix};

/// Commands that size the bracket after them.
const SIZED_BRACKETS: &[&str] = &[
    "left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "bigg", "Bigg", "biggl", "biggr", "Biggl",
    "Biggr",
];
const LAYOUT_COMMANDS: &[&str] =
    &["displaystyle", "textstyle", "hline", "toprule", "midrule", "bottomrule", "nonumber", "centering"];
/// Commands that are dropped together with their argument.
const INVISIBLE_WITH_ARGUMENT: &[&str] =
    &["phantom", "hphantom", "vphantom", "hspace", "vspace", "label", "tag"];
/// Commands that are replaced by their argument.
const FONTS: &[&str] = &[
    "mathrm",
    "mathbf",
    "mathit",
    "mathsf",
    "text",
    "textbf",
    "textrm",
    "operatorname",
    "boldsymbol",
    "bm",
    "num",
];
/// Environments that may surround a matrix.
const OUTER_ENVIRONMENTS: &[&str] =
    &["equation", "align", "aligned", "gather", "displaymath", "math", "center", "table", "document"];

pub fn strip_typesetting(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') && !text.contains('$') && !text.contains("{,}") {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(start) = rest.find(['\\', '$', '~', '{']) {
        plain.push_str(&rest[..start]);
        let (replacement, after) = replace_markup(&plain, &rest[start..]);
        plain.push_str(replacement);
        rest = after;
    }
    plain.push_str(rest);
    plain.into()
}

/// What replaces the markup that `text` starts with, and what follows that markup.
fn replace_markup<'a>(before: &str, text: &'a str) -> (&'a str, &'a str) {
    // A decimal comma is put in braces so that no space is set after it.
    if let Some(rest) = text.strip_prefix("{,}") {
        return (",", rest);
    }
    // Mathematica breaks a long number with a backslash.
    if let Some(rest) = text.strip_prefix("\\\n")
        && ends_with_digit(before)
        && starts_with_digit(rest)
    {
        return ("", rest);
    }
    let (symbol, rest) = text.split_at(1);
    match symbol {
        "$" => ("", rest),
        "~" => (" ", rest),
        "\\" => replace_command(rest).unwrap_or((symbol, rest)),
        _ => (symbol, rest),
    }
}

/// What replaces the command after a backslash, and what follows it. `None` if the command must stay.
fn replace_command(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = split_while(text, |c| c.is_ascii_alphabetic());
    match name {
        "" => replace_symbol_command(text),
        "quad" | "qquad" => Some((" ", rest)),
        "ifx" => after_else(rest).map(|branch| ("", branch)),
        "fi" => Some(("", rest)),
        // `\left.` is an invisible bracket.
        "left" | "right" if rest.starts_with('.') => Some(("", &rest[1..])),
        _ if SIZED_BRACKETS.contains(&name) || LAYOUT_COMMANDS.contains(&name) => Some(("", rest)),
        _ => replace_command_with_argument(name, rest),
    }
}

/// Maxima writes a matrix for plain TeX and for LaTeX at once. This skips to the branch for LaTeX.
fn after_else(condition: &str) -> Option<&str> {
    let branches = condition.strip_prefix("\\endpmatrix\\undefined")?;
    strip_any_prefix(branches, &["\\pmatrix{\\else", "}\\else"])
}

fn replace_command_with_argument<'a>(name: &str, after_name: &'a str) -> Option<(&'a str, &'a str)> {
    let (argument, rest) = split_enclosed(after_name, '{', '}')?;
    let is_outer_environment =
        matches!(name, "begin" | "end") && OUTER_ENVIRONMENTS.contains(&argument.trim_end_matches('*'));
    if is_outer_environment || INVISIBLE_WITH_ARGUMENT.contains(&name) {
        Some(("", rest))
    } else if FONTS.contains(&name) {
        Some((argument, rest))
    } else {
        None
    }
}

/// [`replace_command`], for a backslash that no letter follows.
fn replace_symbol_command(text: &str) -> Option<(&str, &str)> {
    // Mathematica's `\[Pi]` and `\[Degree]`.
    if let Some((name @ ("Pi" | "Degree"), rest)) = split_enclosed(text, '[', ']') {
        return Some((name, rest));
    }
    let (symbol, rest) = text.split_at_checked(1)?;
    match symbol {
        "\\" => Some(("\\\\", skip_row_spacing(rest))),
        "," | ";" | ":" | " " => Some((" ", rest)),
        "!" | "[" | "]" | "(" | ")" => Some(("", rest)),
        // Markdown and JSON escape these too.
        "{" | "}" | "*" | "_" | "-" | "/" | "\n" => Some((symbol, rest)),
        _ => None,
    }
}

/// Skips the `[2pt]` of `\\[2pt]`. Its unit tells it from a row in square brackets.
fn skip_row_spacing(text: &str) -> &str {
    match split_enclosed(text, '[', ']') {
        Some((length, rest)) if length.ends_with(|c: char| c.is_ascii_lowercase()) => rest,
        _ => text,
    }
}
