//! Writes a message in English, for the library. The page does its own formatting.

use std::fmt::{self, Display, Formatter};

use super::pattern::{Piece, parse};
use super::{Argument, Message};

impl Display for Message {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        // build.rs has parsed every pattern, so neither this nor a look-up below can fail.
        self.write(&parse(self.template.english).ok_or(fmt::Error)?, formatter)
    }
}

impl Message {
    fn write(&self, pieces: &[Piece<'_>], formatter: &mut Formatter<'_>) -> fmt::Result {
        pieces.iter().try_for_each(|piece| match piece {
            Piece::Text(text) => formatter.write_str(text),
            Piece::Argument(name) => match self.argument(name)? {
                Argument::Number(number) => write!(formatter, "{number}"),
                Argument::Text(text) => formatter.write_str(text),
                Argument::Message(message) => message.fmt(formatter),
            },
            Piece::Plural(name, cases) => {
                let &Argument::Number(number) = self.argument(name)? else { return Err(fmt::Error) };
                let find = |wanted: &str| cases.iter().find(|(case, _)| *case == wanted);
                let category = || find("one").filter(|_| number == 1).or(cases.last());
                self.write(&find(&format!("={number}")).or_else(category).ok_or(fmt::Error)?.1, formatter)
            }
        })
    }

    fn argument(&self, wanted: &str) -> Result<&Argument, fmt::Error> {
        self.arguments().find(|(name, _)| *name == wanted).map(|(_, value)| value).ok_or(fmt::Error)
    }
}
