//! Rewrites one program's way of enclosing a matrix, or of writing zero, as a more common one.
//! Every line keeps its number, and a text that needs no change is borrowed.

use std::borrow::Cow;

use super::numeric::looks_numeric;
use crate::limits::MAX_MATRIX_BYTES;
use crate::notation::text::{contains_any, is_digits, split_enclosed};

/// What forums and wikis put around mathematics or code, in angle or square brackets.
const TAGS: &[&str] = &["math", "tex", "itex", "latex", "code", "pre"];
/// The types under which Julia prints a dot for a zero.
const DOTTED_TYPES: &[&str] = &["SparseMatrixCSC", "Diagonal{", "diagonal{", "Triangular{"];

/// Blanks Maxima's label, such as `(%o3)`, which stands beside the middle of a drawing, and redraws its
/// brackets as `SymPy`'s. Unlike a table's box, they have no top.
pub fn redraw_maxima(text: &str) -> Cow<'_, str> {
    let has_open_box = || text.split("┌ ").skip(1).any(|rest| rest.trim_start_matches(' ').starts_with('┐'));
    if text.len() > MAX_MATRIX_BYTES || !(text.contains("(%o") || has_open_box()) {
        return text.into();
    }
    let lines: Vec<String> = text.lines().map(without_maxima_label).collect();
    let unlabelled = lines.join("\n");
    if has_open_box() {
        unlabelled.replace(['┌', '┐', '└', '┘'], " ").replace('│', "⎢").into()
    } else {
        unlabelled.into()
    }
}

fn without_maxima_label(line: &str) -> String {
    match split_enclosed(line.trim_start(), '(', ')') {
        Some((label, rest)) if label.strip_prefix("%o").is_some_and(is_digits) => {
            " ".repeat(line.len() - rest.len()) + rest
        }
        _ => line.into(),
    }
}

/// Writes 0 for each dot that stands alone in a row of a sparse matrix.
pub fn fill_dotted_zeros(text: &str) -> Cow<'_, str> {
    if text.len() > MAX_MATRIX_BYTES {
        return text.into();
    }
    // Between two numbers Julia's dot may multiply them, but not at the start of a line or beside another.
    let has_idle_dot = text.lines().any(|line| line.trim_start().starts_with("⋅ ") || line.contains("⋅  ⋅"));
    let dot = if text.contains("atrix of class \"") {
        // The type line of R's sparse matrices.
        "."
    } else if has_idle_dot || contains_any(text, DOTTED_TYPES) {
        "⋅"
    } else {
        return text.into();
    };
    let is_dotted_row = |line: &str| {
        let mut after_label = line.split_whitespace().skip(1);
        line.split_whitespace().any(|word| word == dot)
            && after_label.all(|word| word == dot || looks_numeric(word))
    };
    if !text.lines().any(is_dotted_row) {
        return text.into();
    }
    let fill = |line: &str| {
        let words = line.split_whitespace().map(|word| if word == dot { "0" } else { word });
        if is_dotted_row(line) { words.collect::<Vec<_>>().join("  ") } else { line.into() }
    };
    text.lines().map(fill).collect::<Vec<_>>().join("\n").into()
}

/// Removes tags such as `<math>` and `[/tex]`.
pub fn without_tags(text: &str) -> Cow<'_, str> {
    if !text.contains("</") && !text.contains("[/") {
        return text.into();
    }
    let mut plain = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(start) = rest.find(['<', '[']) {
        let (before, from_bracket) = rest.split_at(start);
        let (bracket, after_bracket) = from_bracket.split_at(1);
        plain.push_str(before);
        rest = after_tag(from_bracket).unwrap_or_else(|| {
            plain.push_str(bracket);
            after_bracket
        });
    }
    plain.push_str(rest);
    if plain.len() == text.len() { text.into() } else { plain.into() }
}

fn after_tag(text: &str) -> Option<&str> {
    let (tag, rest) = split_enclosed(text, '<', '>').or_else(|| split_enclosed(text, '[', ']'))?;
    let name = tag.trim_start_matches('/').split([' ', '=']).next()?;
    TAGS.iter().any(|known| known.eq_ignore_ascii_case(name)).then_some(rest)
}

/// Maple's `<<a, c> | <b, d>>` and `<<a | b>, <c | d>>`: a bar sets things side by side, and a comma
/// one above the other. In a single pair, `<a, c | b, d>` has columns and `<a, b; c, d>` has rows.
pub fn square_angle_brackets(text: &str) -> Cow<'_, str> {
    let Some((before, inner, after)) = split_angle_brackets(text) else {
        return text.into();
    };
    if !inner.contains(['<', '>']) {
        let rows = inner.replace('|', ";");
        return match (inner.contains('|'), inner.contains(';')) {
            (true, false) => format!("{before}transpose([{rows}]){after}").into(),
            (false, true) => format!("{before}[{rows}]{after}").into(),
            _ => text.into(),
        };
    }
    let gaps = || inner.split('>').skip(1).filter_map(|rest| Some(rest.split_once('<')?.0.trim()));
    let lists = inner.replace('<', "[").replace('>', "]").replace('|', ",");
    if gaps().next().is_none() {
        text.into()
    } else if gaps().all(|gap| gap == "|") && inner.matches('|').count() == gaps().count() {
        format!("{before}transpose([{lists}]){after}").into()
    } else if gaps().all(|gap| gap == ",") && inner.matches(',').count() == gaps().count() {
        format!("{before}[{lists}]{after}").into()
    } else {
        text.into()
    }
}

/// What is before, within and after the outer angle brackets, if they hold lists or end a statement.
fn split_angle_brackets(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_once('<')?;
    let (inner, after) = rest.rsplit_once('>')?;
    let is_nested = inner.trim_start().starts_with('<') && inner.trim_end().ends_with('>');
    let is_statement =
        !inner.contains(['<', '>']) && !inner.starts_with("- ") && matches!(after.trim(), "" | ";" | ":");
    (is_nested || is_statement).then_some((before, inner, after))
}
