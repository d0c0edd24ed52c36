//! The one error type that leaves the crate. A phase makes it from a code and a message, or from its
//! own enum.

use std::fmt::{self, Display};

use serde::{Serialize, Serializer};

use crate::message::Message;

/// What went wrong and where. Rows, columns and blocks are counted from 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details<Message>>);

/// The fields of an [`Error`]. `M` is its message: a [`Message`] to translate, or an English `String`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(
    feature = "typescript",
    derive(tsify::Tsify),
    tsify(rename = "Fault", type_params = "M = Message")
)]
struct Details<M> {
    code: &'static str,
    message: M,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "typescript", tsify(type = r#""publicKey" | "privateKey" | "permutation""#))]
    field: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    row: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    block: Option<usize>,
}

/// The library's users get the message in English.
impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Details { code, ref message, field, row, column, block } = *self.0;
        Details { code, message: message.to_string(), field, row, column, block }.serialize(serializer)
    }
}

/// The page gets the message as an id and arguments, and puts it into the reader's language.
pub fn serialize_untranslated<S: Serializer>(error: &Error, serializer: S) -> Result<S::Ok, S::Error> {
    error.0.serialize(serializer)
}

/// A phase's own error. Its code never changes.
pub trait Fault: Sized {
    fn code(&self) -> &'static str;

    fn message(self) -> Message;

    fn error(self) -> Error {
        Error::new(self.code(), self.message())
    }
}

impl Error {
    /// `code` never changes once it is released.
    #[doc(hidden)]
    #[must_use]
    pub fn new(code: &'static str, message: Message) -> Self {
        Self(Box::new(Details { code, message, field: None, row: None, column: None, block: None }))
    }

    /// A name for the kind of error that stays the same in every release.
    #[must_use]
    pub fn code(&self) -> &'static str {
        self.0.code
    }

    /// The part of the key at fault: `publicKey`, `privateKey` or `permutation`.
    #[must_use]
    pub fn field(&self) -> Option<&'static str> {
        self.0.field
    }

    /// The matrix row at fault.
    #[must_use]
    pub fn row(&self) -> Option<usize> {
        self.0.row
    }

    /// The matrix column at fault, or the position within a block or permutation.
    #[must_use]
    pub fn column(&self) -> Option<usize> {
        self.0.column
    }

    /// The ciphertext block at fault.
    #[must_use]
    pub fn block(&self) -> Option<usize> {
        self.0.block
    }

    pub(crate) fn in_field(mut self, field: &'static str, name: fn(Message) -> Message) -> Self {
        self.0.field = Some(field);
        self.0.message = name(self.0.message);
        self
    }

    #[doc(hidden)]
    #[must_use]
    pub fn at_row(mut self, row: usize) -> Self {
        self.0.row = Some(row);
        self
    }

    #[doc(hidden)]
    #[must_use]
    pub fn at_column(mut self, column: usize) -> Self {
        self.0.column = Some(column);
        self
    }

    #[doc(hidden)]
    #[must_use]
    pub fn at_block(mut self, block: usize) -> Self {
        self.0.block = Some(block);
        self
    }
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.0.message, formatter)
    }
}

impl std::error::Error for Error {}
