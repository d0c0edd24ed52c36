//! What only the page needs: a block's working, the key workshop, the exercises and the small attacks.
//!
//! It is built into the page's wasm, and changes with the page.

pub mod attack;
pub mod exact;
pub mod exercise;
pub mod refusal;
pub mod salvage;
#[cfg(target_arch = "wasm32")]
mod wasm;
pub mod working;
pub mod workshop;
