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
    Plural(&'a str, Vec<Case<'a>>),
}

/// One case of a plural: its selector, such as `=0` or `one`, and its pattern.
pub type Case<'a> = (&'a str, Vec<Piece<'a>>);

/// `None` if the pattern is malformed.
pub fn parse(pattern: &str) -> Option<Vec<Piece<'_>>> {
    let mut parser = Parser { rest: pattern };
    let pieces = parser.pieces(None)?;
    parser.rest.is_empty().then_some(pieces)
}

struct Parser<'a> {
    /// The text that has not been read yet.
    rest: &'a str,
}

impl<'a> Parser<'a> {
    /// Reads as far as the end or an unmatched `}`. Inside a plural, `#` stands for `plural_argument`.
    fn pieces(&mut self, plural_argument: Option<&'a str>) -> Option<Vec<Piece<'a>>> {
        let mut pieces = Vec::new();
        loop {
            pieces.push(Piece::Text(self.take_until(&['{', '}', '#'])));
            if self.eat("#") {
                pieces.push(Piece::Argument(plural_argument?));
            } else if self.eat("{") {
                pieces.push(self.placeholder()?);
                self.require("}")?;
            } else {
                return Some(pieces);
            }
        }
    }

    /// Reads what stands between a pair of braces: a name, or a name and the cases of its plural.
    fn placeholder(&mut self) -> Option<Piece<'a>> {
        let name = self.take_until(&[',', '}']);
        if self.eat(", plural,") {
            Some(Piece::Plural(name, self.cases(name)?))
        } else {
            Some(Piece::Argument(name))
        }
    }

    /// Reads the cases of a plural, up to and including `other`.
    fn cases(&mut self, plural_argument: &'a str) -> Option<Vec<Case<'a>>> {
        let mut cases = Vec::new();
        loop {
            let selector = self.take_until(&['{']).trim_ascii();
            if !is_selector(selector) {
                return None;
            }
            self.require("{")?;
            cases.push((selector, self.pieces(Some(plural_argument))?));
            self.require("}")?;
            if selector == "other" {
                return Some(cases);
            }
        }
    }

    /// Reads up to the first of `stops`, or to the end.
    fn take_until(&mut self, stops: &[char]) -> &'a str {
        let end = self.rest.find(stops).unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(end);
        self.rest = rest;
        taken
    }

    /// Skips `token` if it comes next, and says whether it did.
    fn eat(&mut self, token: &str) -> bool {
        self.require(token).is_some()
    }

    /// Skips `token`. `None` if something else comes next.
    fn require(&mut self, token: &str) -> Option<()> {
        self.rest = self.rest.strip_prefix(token)?;
        Some(())
    }
}

fn is_selector(text: &str) -> bool {
    match text.strip_prefix('=') {
        Some(number) => number.parse::<usize>().is_ok(),
        None => text == "one" || text == "other",
    }
}
