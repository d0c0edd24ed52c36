//! The outcome of decrypting one block.

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Encrypting the codes gives the received numbers, digit for digit.
    Exact,
    /// The numbers are less precise, and just one block of codes fits them.
    Approximate,
    /// No codes fit.
    NoMatch,
    /// The numbers are too imprecise to single out one block of codes.
    NeedsDigits,
    /// The search ran out of work before it could tell.
    Undecided,
}

impl Verdict {
    /// Whether the block's codes were found.
    pub fn is_read(self) -> bool {
        matches!(self, Self::Exact | Self::Approximate)
    }
}
