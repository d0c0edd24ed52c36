//! What holds for every key and text, on seeded samples.

use orthocipher::internals::{Cipher, Verdict};
use orthocipher::{Key, decrypt, encrypt, random_key};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::SeedableRng;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::common::{FAMILIES, FUNCTIONS, TEXT_KINDS, blocks, family_key, random_text, rewrite, verdicts};

fn keys() -> impl Strategy<Value = Key> {
    (0..FAMILIES, 2..=16usize, 0..FUNCTIONS.len(), any::<u64>())
        .prop_map(|(family, size, function, seed)| family_key(family, size, FUNCTIONS[function], seed))
}

fn texts() -> impl Strategy<Value = String> {
    let of_a_kind = (0..TEXT_KINDS, 1..100usize, any::<u64>())
        .prop_map(|(kind, bytes, seed)| random_text(kind, bytes, &mut ChaCha8Rng::seed_from_u64(seed)));
    let arbitrary = prop::collection::vec(any::<char>(), 1..30).prop_map(String::from_iter);
    prop_oneof![4 => of_a_kind, 1 => arbitrary]
}

fn alter_digit(number: &str, which: Index) -> String {
    let mut bytes = number.as_bytes().to_vec();
    let digits: Vec<usize> = (0..bytes.len()).filter(|&i| bytes[i].is_ascii_digit()).collect();
    bytes[*which.get(&digits)] ^= 1;
    String::from_utf8(bytes).unwrap()
}

#[test]
fn every_size_family_and_function_round_trips() {
    let mut random = ChaCha8Rng::seed_from_u64(0);
    for size in 2..=16 {
        for (seed, family) in (size as u64..).zip(0..FAMILIES) {
            for function in FUNCTIONS {
                let key = family_key(family, size, function, seed);
                let text: String =
                    (0..TEXT_KINDS).map(|kind| random_text(kind, 3 * size, &mut random)).collect();
                let decrypted = decrypt(&encrypt(&text, &key).unwrap(), &key);
                assert_eq!(decrypted, Ok(text), "n = {size}, family {family}, {function:?}");
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_text_round_trips(key in keys(), text in texts()) {
        prop_assert_eq!(decrypt(&encrypt(&text, &key)?, &key), Ok(text));
    }

    #[test]
    fn a_block_is_the_same_alone_as_in_its_message(key in keys(), text in texts(), block: Index) {
        let ciphertext = encrypt(&text.repeat(9), &key)?;
        let mut cipher = Cipher::new(&key)?;
        let index = block.index(ciphertext.lines().count());
        let bytes = text.repeat(9).as_bytes().chunks(cipher.size()).nth(index).unwrap().to_vec();
        let line = ciphertext.lines().nth(index).unwrap();
        prop_assert_eq!(cipher.encrypt_from(index + 1, &bytes), line);
        prop_assert_eq!(blocks(&ciphertext, &mut cipher)[index].0, Verdict::Exact);
    }

    #[test]
    fn an_altered_digit_fails_its_block_alone(key in keys(), text in texts(), at: [Index; 3]) {
        // A high code makes a number too long to be taken for a double.
        let ciphertext = encrypt(&format!("~{text}"), &key)?;
        let blocks = ciphertext.lines().count();
        let target = (at[0].index(blocks), at[1].index(key.permutation.len()));
        let altered = rewrite(&ciphertext, |block, place, number| {
            if (block, place) == target { alter_digit(number, at[2]) } else { number.into() }
        });
        let mut expected = vec![Verdict::Exact; blocks];
        expected[target.0] = Verdict::NoMatch;
        prop_assert_eq!(verdicts(&altered, &key), expected);
        let error = decrypt(&altered, &key).unwrap_err();
        prop_assert_eq!((error.code(), error.block()), ("no-match", Some(target.0 + 1)));
    }

    #[test]
    fn a_wrong_key_never_gives_a_wrong_block(key in keys(), text in texts(), seed: u64) {
        let other = random_key(key.permutation.len(), &format!("wrong {seed}"))?;
        let wrong = Key { function: key.function, ..other };
        let ciphertext = encrypt(&format!("To{text}"), &key)?;
        let error = decrypt(&ciphertext, &wrong).unwrap_err();
        prop_assert_eq!((error.code(), error.block()), ("no-match", Some(1)));
        // Some blocks are the same under both keys: one repeated code, or any where both have C^k = ±I.
        let right = blocks(&ciphertext, &mut Cipher::new(&key)?);
        for ((verdict, codes), (_, expected)) in blocks(&ciphertext, &mut Cipher::new(&wrong)?).into_iter().zip(right) {
            prop_assert!(!verdict.is_read() || codes == expected);
        }
    }
}
