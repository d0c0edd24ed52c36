//! Writes a message in English, for the library. The page does its own formatting.

use std::fmt::{self, Display, Formatter};

use super::pattern::{Case, Piece, parse};
use super::{Argument, Message};

impl Display for Message {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        // build.rs has parsed every pattern, so neither this nor a look-up below can fail.
        let pieces = parse(self.template.english).ok_or(fmt::Error)?;
        self.write(&pieces, formatter)
    }
}

impl Message {
    fn write(&self, pieces: &[Piece<'_>], formatter: &mut Formatter<'_>) -> fmt::Result {
        for piece in pieces {
            match piece {
                Piece::Text(text) => formatter.write_str(text)?,
                Piece::Argument(name) => self.argument(name)?.write(formatter)?,
                Piece::Plural(name, cases) => {
                    let &Argument::Number(number) = self.argument(name)? else {
                        return Err(fmt::Error);
                    };
                    let (_, case_pieces) = choose_case(cases, number).ok_or(fmt::Error)?;
                    self.write(case_pieces, formatter)?;
                }
            }
        }
        Ok(())
    }

    fn argument(&self, wanted: &str) -> Result<&Argument, fmt::Error> {
        let (_, value) = self.arguments().find(|(name, _)| *name == wanted).ok_or(fmt::Error)?;
        Ok(value)
    }
}

impl Argument {
    fn write(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(formatter, "{number}"),
            Self::Text(text) => formatter.write_str(text),
            Self::Message(message) => message.fmt(formatter),
        }
    }
}

/// The case for exactly this number, such as `=0`, or else that of its English plural category.
fn choose_case<'a>(cases: &'a [Case<'a>], number: usize) -> Option<&'a Case<'a>> {
    let find = |wanted: &str| cases.iter().find(|(selector, _)| *selector == wanted);
    let category = if number == 1 { "one" } else { "other" };
    find(&format!("={number}")).or_else(|| find(category)).or_else(|| find("other"))
}
