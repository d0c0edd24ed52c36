//! The one error type that leaves the crate. Each phase has its own enum of faults.

use std::fmt::{self, Display};

use serde::Serialize;

/// What went wrong and where. Rows, columns and blocks are counted from 1.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
struct Details {
    code: &'static str,
    message: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    row: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    block: Option<usize>,
}

/// A phase's own error: its text is the message, and its code never changes.
pub(crate) trait Fault: Display + Sized {
    fn code(&self) -> &'static str;

    fn error(self) -> Error {
        Error(Box::new(Details { code: self.code(), message: self.to_string(), ..Details::default() }))
    }
}

impl Error {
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

    pub(crate) fn in_field(mut self, field: &'static str, name: &str) -> Self {
        self.0.field = Some(field);
        self.0.message = format!("{name}: {}", self.0.message);
        self
    }

    pub(crate) fn at_row(mut self, row: usize) -> Self {
        self.0.row = Some(row);
        self
    }

    pub(crate) fn at_column(mut self, column: usize) -> Self {
        self.0.column = Some(column);
        self
    }

    pub(crate) fn at_block(mut self, block: usize) -> Self {
        self.0.block = Some(block);
        self
    }
}

impl Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}

/// "1 entry", "2 entries".
pub(crate) fn count(number: usize, one: &str, many: &str) -> String {
    format!("{number} {}", if number == 1 { one } else { many })
}
