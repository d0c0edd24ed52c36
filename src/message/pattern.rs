//! Parses the part of ICU `MessageFormat` that the English messages use. build.rs shares this file.
//!
//! ```text
//! pattern = { text | "#" | "{" name "}" | "{" name ", plural," { case "{" pattern "}" } "}" }
//! case    = "=" digits | "one" | "other"
//! ```

pub enum Piece<'a> {
    Text(&'a str),
    Argument(&'a str),
    /// An argument and its cases, of which the last is `other`.
    Plural(&'a str, Vec<(&'a str, Vec<Piece<'a>>)>),
}

/// `None` if the pattern is malformed.
pub fn parse(mut pattern: &str) -> Option<Vec<Piece<'_>>> {
    pieces(&mut pattern, None).filter(|_| pattern.is_empty())
}

/// Reads as far as an unmatched `}`. Inside a plural, `#` stands for the argument `counted`.
fn pieces<'a>(rest: &mut &'a str, counted: Option<&'a str>) -> Option<Vec<Piece<'a>>> {
    let mut pieces = Vec::new();
    loop {
        pieces.push(Piece::Text(take_until(rest, b"{}#")));
        if eat(rest, "#") {
            pieces.push(Piece::Argument(counted?));
        } else if eat(rest, "{") {
            let name = take_until(rest, b",}");
            let is_plural = eat(rest, ", plural,");
            pieces.push(if is_plural {
                Piece::Plural(name, cases(rest, name)?)
            } else {
                Piece::Argument(name)
            });
            eat(rest, "}").then_some(())?;
        } else {
            return Some(pieces);
        }
    }
}

fn cases<'a>(rest: &mut &'a str, counted: &'a str) -> Option<Vec<(&'a str, Vec<Piece<'a>>)>> {
    let mut cases = Vec::new();
    loop {
        let case = take_until(rest, b"{").trim_ascii();
        let is_exact = case.strip_prefix('=').is_some_and(|number| number.parse::<usize>().is_ok());
        ((is_exact || case == "one" || case == "other") && eat(rest, "{")).then_some(())?;
        cases.push((case, pieces(rest, Some(counted))?));
        eat(rest, "}").then_some(())?;
        if case == "other" {
            return Some(cases);
        }
    }
}

fn take_until<'a>(rest: &mut &'a str, stops: &[u8]) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at(rest.bytes().take_while(|byte| !stops.contains(byte)).count());
    taken
}

fn eat(rest: &mut &str, start: &str) -> bool {
    rest.strip_prefix(start).map(|after| *rest = after).is_some()
}
