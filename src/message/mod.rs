//! What the core says, as an id and its arguments. The words are in messages/en/core.toml.

mod english;
mod pattern;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

/// A module for each table of the file, and in it a struct of arguments for each message.
#[allow(non_camel_case_types, clippy::pedantic, clippy::useless_conversion, reason = "generated")]
pub mod catalogue {
    include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));
}

use std::fmt;

use serde::ser::{Serialize, SerializeStruct, Serializer};

/// `message!(key::row_length, row, found = entries.len(), size)` is `core.key.row-length`.
/// It compiles only with just the arguments that the message has.
#[doc(hidden)]
#[macro_export]
macro_rules! message {
    ($table:ident::$name:ident $(, $argument:ident $(= $value:expr)?)* $(,)?) => {
        $crate::internals::catalogue::$table::$name {
            $($argument: $crate::message!(@value $argument $($value)?).into()),*
        }
        .message()
    };
    (@value $argument:ident) => { $argument };
    (@value $argument:ident $value:expr) => { $value };
}
pub use message;

/// A sentence or phrase, in no language yet.
#[derive(Clone, PartialEq, Eq)]
#[cfg_attr(
    feature = "typescript",
    derive(tsify::Tsify),
    tsify(type = "{ id: string; args: Record<string, string | number | Message> }")
)]
pub struct Message {
    template: &'static Template,
    /// One for each of the template's names.
    values: Vec<Argument>,
}

#[derive(PartialEq, Eq)]
struct Template {
    id: &'static str,
    names: &'static [&'static str],
    english: &'static str,
}

#[derive(Clone, PartialEq, Eq, serde::Serialize)]
#[serde(untagged)]
pub enum Argument {
    Number(usize),
    /// Quoted input, a numeral or a name such as UTF-16: never a word that needs translating.
    Text(String),
    Message(Message),
}

impl Message {
    fn new<const N: usize>(template: &'static Template, values: [Argument; N]) -> Self {
        Self { template, values: values.into() }
    }

    fn arguments(&self) -> impl Iterator<Item = (&'static str, &Argument)> {
        self.template.names.iter().copied().zip(&self.values)
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:?}", self.to_string())
    }
}

impl Serialize for Message {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Message", 2)?;
        fields.serialize_field("id", self.template.id)?;
        fields.serialize_field("args", &ArgumentsOf(self))?;
        fields.end()
    }
}

struct ArgumentsOf<'a>(&'a Message);

impl Serialize for ArgumentsOf<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_struct("Arguments", self.0.values.len())?;
        self.0.arguments().try_for_each(|(name, value)| fields.serialize_field(name, value))?;
        fields.end()
    }
}

impl From<usize> for Argument {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl From<String> for Argument {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Argument {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<char> for Argument {
    fn from(character: char) -> Self {
        Self::Text(character.into())
    }
}

impl From<Message> for Argument {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}
