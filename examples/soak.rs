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
const BLOCKS_A_MESSAGE: usize = 100;
const SIZES: usize = 15;

fn main() -> ExitCode {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let (mut blocks, mut lost) = (0, 0);
    for round in 0..BLOCKS / BLOCKS_A_MESSAGE {
        let (size, family) = (2 + round % SIZES, round / SIZES % FAMILIES);
        let kind = round / SIZES / FAMILIES % TEXT_KINDS;
        let function = FUNCTIONS[round / SIZES / FAMILIES / TEXT_KINDS % FUNCTIONS.len()];
        let key = family_key(family, size, function, round as u64);
        let text = random_text(kind, size * BLOCKS_A_MESSAGE, &mut random);
        let ciphertext = orthocipher::encrypt(&text, &key).expect("the key and the text are valid");
        blocks += ciphertext.lines().count();
        let decrypted = orthocipher::decrypt(&ciphertext, &key);
        if decrypted.as_ref() != Ok(&text) {
            lost += 1;
            println!("round {round}: n = {size}, family {family}, text {kind}: {decrypted:?}");
        }
    }
    println!("{blocks} blocks, {lost} messages lost");
    ExitCode::from(u8::from(lost > 0))
}
