//! Exercises that can be done by hand, and marking that names the likely mistake.
//!
//! A seed gives the same exercise in every release, so the number and order of random draws must not change.

mod blocks;
mod draw;
mod marking;
mod matrices;
mod statement;

use orthocipher::internals::Random;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

pub use marking::{Exercise, Mark, MarkScheme};
pub use statement::{BlockSteps, Statement};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Encrypt,
    Decrypt,
    Complete,
    Order,
    Weak,
}

impl Kind {
    /// In the order of a worksheet.
    pub const ALL: [Self; 5] = [Self::Encrypt, Self::Decrypt, Self::Complete, Self::Order, Self::Weak];
}

impl Exercise {
    pub fn new(kind: Kind, seed: &str) -> Self {
        let random_for = |name: &str| Random::new(&format!("{name} {seed}"));
        match kind {
            Kind::Encrypt => blocks::encrypt(&mut random_for("encrypt")),
            Kind::Decrypt => blocks::decrypt(&mut random_for("decrypt")),
            Kind::Complete => matrices::complete(&mut random_for("complete")),
            Kind::Order => matrices::order(&mut random_for("order")),
            Kind::Weak => blocks::weak(&mut random_for("weak")),
        }
    }
}
