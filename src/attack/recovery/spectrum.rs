//! What a page can draw of the spectral attack.

use serde::Serialize;

/// It fills in as the attack goes on.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Spectrum {
    /// ln|Y| of each block that the attack looked at, from block 1 on.
    pub log_lengths: Vec<f32>,
    pub sharp: Vec<SharpBlock>,
    /// The least power of P that is the identity.
    pub order: Option<usize>,
    pub turns: Vec<Turn>,
}

/// A block so long that one high code, such as a punctuation mark's, must dominate it.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct SharpBlock {
    /// Counted from 1.
    pub k: usize,
    /// The place of that code in the block, counted from 0, if its cluster shows it.
    pub place: Option<usize>,
}

/// What ±C does to one of its planes, or to an axis.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Turn {
    /// In radians, from −π to π. A plane has the eigenvalues e^(±i angle), and an axis has 1 or −1.
    pub angle: f64,
    pub is_axis: bool,
    /// For each lag from 1 on, how the blocks of a cluster that are so far apart are turned from each other:
    /// the mean of e^(i turn), as its real and imaginary parts. Its Fourier transform peaks at `angle`.
    pub autocorrelation: Vec<[f32; 2]>,
}
