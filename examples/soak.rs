//! Round-trips a million blocks over every size, function, key family and kind of text.
//!
//!     cargo run --example soak

#[path = "../tests/common/mod.rs"]
mod common;

use std::process::ExitCode;

use common::{FAMILIES, FUNCTIONS, TEXT_KINDS, family_key, random_text};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::SeedableRng;

const BLOCKS: usize = 1_000_000;
const BLOCKS_PER_MESSAGE: usize = 100;
const MIN_SIZE: usize = 2;
/// The block sizes run from 2 to 16.
const SIZES: usize = 15;

fn main() -> ExitCode {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut blocks = 0;
    let mut lost = 0;
    for round in 0..BLOCKS / BLOCKS_PER_MESSAGE {
        // The rounds count through every combination, with the size changing fastest.
        let size = MIN_SIZE + round % SIZES;
        let family = round / SIZES % FAMILIES;
        let kind = round / (SIZES * FAMILIES) % TEXT_KINDS;
        let function = FUNCTIONS[round / (SIZES * FAMILIES * TEXT_KINDS) % FUNCTIONS.len()];

        let key = family_key(family, size, function, round as u64);
        let text = random_text(kind, size * BLOCKS_PER_MESSAGE, &mut random);
        let ciphertext = orthocipher::encrypt(&text, &key).expect("the key and the text are valid");
        blocks += ciphertext.lines().count();
        let decrypted = orthocipher::decrypt(&ciphertext, &key);
        if decrypted.as_ref() != Ok(&text) {
            lost += 1;
            println!("round {round}: n = {size}, family {family}, text {kind}: {decrypted:?}");
        }
    }
    println!("{blocks} blocks, {lost} messages lost");
    if lost == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
