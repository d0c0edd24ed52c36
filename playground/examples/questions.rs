//! Prints the questions of many exercises, for `scripts/reference_exercises.py` to solve.

#[path = "../tests/playground/question.rs"]
mod question;

use orthocipher_playground::exercise::{Exercise, Kind};

const SEEDS: usize = 100;

fn main() {
    for kind in [Kind::Encrypt, Kind::Decrypt, Kind::Complete, Kind::Order, Kind::Weak] {
        for seed in (1..=SEEDS).map(|seed| seed.to_string()) {
            let question = question::question(&Exercise::new(kind, &seed));
            println!("{}", serde_json::json!({ "kind": kind, "seed": seed, "question": question }));
        }
    }
}
