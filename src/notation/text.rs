//! Small operations on text that the readers share.

/// The start of `text`, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    const MAX_EXCERPT_CHARS: usize = 32;
    let line = text.trim().lines().next().unwrap_or_default();
    let mut characters = line.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut excerpt: String = characters.by_ref().take(MAX_EXCERPT_CHARS).collect();
    if characters.next().is_some() {
        excerpt.push('…');
    }
    excerpt
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// True of the empty text too.
pub fn is_zeros(text: &str) -> bool {
    text.bytes().all(|byte| byte == b'0')
}

pub fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

pub fn ends_with_digit(text: &str) -> bool {
    text.ends_with(|c: char| c.is_ascii_digit())
}

pub fn starts_with_any(text: &str, prefixes: &[&str]) -> bool {
    prefixes.iter().any(|prefix| text.starts_with(prefix))
}

pub fn ends_with_any(text: &str, suffixes: &[&str]) -> bool {
    suffixes.iter().any(|suffix| text.ends_with(suffix))
}

pub fn contains_any(text: &str, parts: &[&str]) -> bool {
    parts.iter().any(|part| text.contains(part))
}

/// `text` after the first of `prefixes` that it starts with.
pub fn strip_any_prefix<'a>(text: &'a str, prefixes: &[&str]) -> Option<&'a str> {
    prefixes.iter().find_map(|prefix| text.strip_prefix(prefix))
}

/// What is between `open` at the start of `text` and `close` at its end.
pub fn strip_around<'a>(text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// The part of `text` that comes before `rest`, which is a suffix of it.
pub fn consumed<'a>(text: &'a str, rest: &str) -> &'a str {
    &text[..text.len() - rest.len()]
}

/// `array` for `np.array`.
pub fn without_module(name: &str) -> &str {
    name.rsplit('.').next().unwrap_or(name)
}

/// The longest prefix of `text` whose characters are all accepted, and the rest.
pub fn split_while(text: &str, accepts: impl Fn(char) -> bool) -> (&str, &str) {
    // Nearly all input is ASCII, which is quicker to scan as bytes.
    let ascii_length = text.bytes().take_while(|&byte| byte.is_ascii() && accepts(byte.into())).count();
    let rest = text[ascii_length..].trim_start_matches(&accepts);
    (consumed(text, rest), rest)
}

/// The digits that `text` starts with, and the rest.
pub fn split_digits(text: &str) -> (&str, &str) {
    split_while(text, |c| c.is_ascii_digit())
}

/// Splits `text` before the first of `stops` that is outside all brackets, or before the first closing
/// bracket that `text` did not open. With neither, the second part is empty.
pub fn split_operand<'a>(text: &'a str, stops: &[char]) -> (&'a str, &'a str) {
    let mut depth = 0;
    for (i, c) in text.char_indices() {
        match c {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth -= 1,
            _ => {}
        }
        if depth < 0 || (depth == 0 && stops.contains(&c)) {
            return text.split_at(i);
        }
    }
    (text, "")
}

/// Splits `text`, which follows an opening bracket, before the bracket that closes it.
pub fn split_at_closer(text: &str) -> (&str, &str) {
    split_operand(text, &[])
}

/// If `text` starts with `open`: what is between that and `close`, and what follows.
///
/// `None` too if the content is long, spans lines, or holds another `open`.
pub fn split_enclosed(text: &str, open: char, close: char) -> Option<(&str, &str)> {
    // Callers try this at every bracket, so the search is bounded to keep their time linear.
    const MAX_ENCLOSED_CHARS: usize = 64;
    let inner = text.strip_prefix(open)?;
    let mut window = inner.char_indices().take(MAX_ENCLOSED_CHARS);
    let (end, _) = window.find(|&(_, c)| c == open || c == close || c == '\n')?;
    let rest = inner[end..].strip_prefix(close)?;
    Some((&inner[..end], rest))
}
