//! An error on its way to the page.

use orthocipher::Error;
use orthocipher::internals::serialize_untranslated;
use serde::Serialize;

/// An [`Error`] whose message stays an id and arguments, so that the page can put it into any language.
/// In TypeScript it is a `Fault`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct Refusal(#[serde(serialize_with = "serialize_untranslated")] pub Error);

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self(error)
    }
}
