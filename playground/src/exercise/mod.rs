//! Exercises that can be done by hand, and marking that names the likely slip.
//!
//! A seed gives the same exercise in every release: nothing that draws from it may change.

mod blocks;
mod marking;
mod matrices;

pub use marking::{Mark, MarkScheme};
use orthocipher::internals::{Evaluated, Message, Random};
use orthocipher::{Function, Key};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::exact::Grid;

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

#[derive(Clone, Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Statement {
    Encrypt {
        c: Grid,
        k: usize,
        permutation: Vec<usize>,
        letters: String,
        q: Grid,
        x: Grid,
        u: Grid,
        t: Grid,
        y: Grid,
        sent: Grid,
    },
    Decrypt {
        c: Grid,
        k: usize,
        permutation: Vec<usize>,
        letters: String,
        q: Grid,
        x: Grid,
        u: Grid,
        t: Grid,
        y: Grid,
        sent: Grid,
    },
    /// `hidden` counts entries row by row, from 0.
    Complete {
        matrix: Grid,
        hidden: Vec<usize>,
    },
    /// `degrees` and `orders` are those of the two diagonal blocks.
    Order {
        c: Grid,
        degrees: [i32; 2],
        orders: [usize; 2],
        order: usize,
    },
    Weak {
        sent: Grid,
        exact: Grid,
        letters: String,
    },
}

pub struct Exercise {
    /// The question with its solution: the page shows each when it should.
    pub statement: Statement,
    answer: Vec<f64>,
    /// Wrong answers, each with the step that gives it.
    slips: Vec<(Vec<f64>, Message)>,
    /// For a wrong answer that matches no slip.
    hint: Message,
}

impl Exercise {
    pub fn new(kind: Kind, seed: &str) -> Self {
        let (name, draw): (_, fn(&mut Random) -> Self) = match kind {
            Kind::Encrypt => ("encrypt", blocks::encrypt),
            Kind::Decrypt => ("decrypt", blocks::decrypt),
            Kind::Complete => ("complete", matrices::complete),
            Kind::Order => ("order", matrices::order),
            Kind::Weak => ("weak", blocks::weak),
        };
        draw(&mut Random::new(&format!("{name} {seed}")))
    }
}

fn choose<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.below(choices.len())]
}

/// The key with exp whose C has the given entries.
fn key(permutation: &[usize], entry: impl Fn(usize, usize) -> String) -> Evaluated {
    let n = permutation.len();
    let rows = |entry: &dyn Fn(usize, usize) -> String| {
        (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect()
    };
    let key = Key {
        public_key: rows(&entry),
        private_key: rows(&|i, j| u8::from(i == j).to_string()),
        permutation: permutation.into(),
        function: Function::Exp,
    };
    key.evaluate().expect("exercises use orthogonal matrices")
}
