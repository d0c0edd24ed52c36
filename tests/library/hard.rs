//! Keys and blocks that strain the decoder or the arithmetic.

use orthocipher::internals::{Cipher, Verdict};
use orthocipher::{Function, Key, decrypt, encrypt, parse_matrix, random_key};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::common::{PROSE, blocks, hadamard, householder, key_from, nudged, rewrite, rotations, verdicts};

#[test]
fn every_block_of_two_decrypts_to_its_own_codes() {
    let keys = [
        random_key(2, "pairs").unwrap(),
        hadamard(2),
        Key { function: Function::Sinh, ..rotations(2, "45°+1e-30") },
        Key { function: Function::Cosh, ..key_from(parse_matrix("3/5 -4/5\n4/5 3/5").unwrap()) },
    ];
    for key in keys {
        let mut cipher = Cipher::new(&key).unwrap();
        let mut decrypted = |bytes: &[u8]| {
            let line = cipher.encrypt_from(1, bytes);
            let (verdict, codes) = blocks(&line, &mut cipher).remove(0);
            assert_eq!(verdict, Verdict::Exact, "{bytes:?} under {key:?}");
            codes
        };
        let padded: Vec<_> = (0..=255).map(|byte| decrypted(&[byte])).collect();
        let mut codes: Vec<_> = padded.iter().map(|block| block[0]).collect();
        for (a, b) in (0..=255).flat_map(|a| (0..=255).map(move |b| (a, b))) {
            assert_eq!(decrypted(&[a, b]), [a, b].map(|byte| codes[usize::from(byte)]));
        }
        assert!(padded.iter().all(|block| block[1] == 64));
        codes.sort_unstable();
        assert!(codes.into_iter().eq((1..=257).filter(|&code| code != 64)));
    }
}

#[test]
fn two_letter_texts_survive_keys_that_cancel_them() {
    let mut random = ChaCha8Rng::seed_from_u64(2);
    for size in [4, 8, 16] {
        let mut text = String::new();
        for letters in [['A', 'B'], ['y', 'z'], ['A', '\x7f'], ['\x1f', '\x7f'], ['C', 'I'], ['~', '~']] {
            text.extend((0..24 * size).map(|_| letters[random.next_u32() as usize % 2]));
        }
        for plain in [hadamard(size), householder(size)] {
            let turned = ["1e-30", "1e-9", "0.001"].map(|angle| nudged(plain.clone(), angle));
            for key in turned.into_iter().chain([plain]) {
                assert_eq!(decrypt(&encrypt(&text, &key).unwrap(), &key).as_ref(), Ok(&text), "{key:?}");
            }
        }
    }
}

#[test]
fn a_rotation_by_1e_30_is_not_the_identity() {
    let (turned, identity) = (rotations(2, "1e-30"), rotations(2, "0"));
    let ciphertext = encrypt("ABA~", &turned).unwrap();
    assert_eq!(decrypt(&ciphertext, &turned).unwrap(), "ABA~");
    assert_eq!(verdicts(&ciphertext, &identity), [Verdict::Exact, Verdict::NoMatch]);
}

#[test]
fn a_number_a_hair_from_a_tie_rounds_the_right_way() {
    // By mpmath, this angle makes the first number 3.0000005. The narrow widths cannot see 1e-80.
    let tie = "0.02973321771622281579736796639262676135736339337887501179233248952756809252169862472696881";
    for (nudge, line) in [("-1e-80", "3.000000 14.908651"), ("+1e-80", "3.000001 14.908651")] {
        let key = rotations(2, &format!("{tie}{nudge}"));
        assert_eq!(encrypt("AB", &key).unwrap(), line);
        assert_eq!(decrypt(line, &key).unwrap(), "AB");
    }
}

fn with_cosine(cosine: &str) -> Key {
    key_from([[cosine, "-4/5"], ["4/5", cosine]].map(|row| row.map(String::from).into()).into())
}

/// 3/5, from the identity (√(a+1) − √a)(√(a+1) + √a) = 1, with a = 10^`power`.
fn close_roots(power: usize) -> String {
    format!("3/5*(sqrt(10^{power}+1)-sqrt(10^{power}))*(sqrt(10^{power}+1)+sqrt(10^{power}))")
}

#[test]
fn cancellation_in_an_entry_changes_no_digit() {
    let text = "A\x7f\x7fz";
    let expected = encrypt(text, &with_cosine("3/5")).unwrap();
    let others = ["(10^300+3/5)-10^300", "3/5*1e-200/(sqrt(2)+1e-200-sqrt(2))", "3/5+sqrt(sqrt(2)^2-2)"];
    for cosine in [10, 40, 200, 600].map(close_roots).into_iter().chain(others.map(String::from)) {
        assert_eq!(encrypt(text, &with_cosine(&cosine)).as_ref(), Ok(&expected), "{cosine}");
    }
}

#[test]
fn hopeless_cancellation_is_refused_by_entry() {
    for cosine in ["1/(sqrt(2)*sqrt(3)-sqrt(6))", "3/5+sqrt(sqrt(sqrt(sqrt(sqrt(2)^2-2))))"] {
        let error = encrypt("AB", &with_cosine(cosine)).unwrap_err();
        assert_eq!(
            (error.code(), error.row(), error.column()),
            ("matrix-entry", Some(1), Some(1)),
            "{cosine}"
        );
    }
}

#[test]
fn hard_blocks_decrypt_after_a_run_of_bad_ones() {
    let key = nudged(hadamard(16), "1e-30");
    let text = PROSE.repeat(8)[..640].to_owned() + &"yzzyzyyyzzzzyzyyyzyzzzyyzyzyyzz".repeat(16);
    let damaged = rewrite(&encrypt(&text, &key).unwrap(), |block, place, number| {
        if block < 40 && place == 0 { format!("{}1{}", &number[..1], &number[1..]) } else { number.into() }
    });
    let verdicts = verdicts(&damaged, &key);
    assert!(!verdicts[..40].iter().any(|verdict| verdict.is_read()));
    assert_eq!(verdicts[40..], [Verdict::Exact; 31]);
}

#[test]
fn a_long_text_under_a_wrong_key_fails_in_every_block() {
    let text = &PROSE.repeat(1200)[..100_000];
    for (size, wrong) in [(4, random_key(4, "wrong").unwrap()), (16, hadamard(16))] {
        let verdicts = verdicts(&encrypt(text, &random_key(size, "right").unwrap()).unwrap(), &wrong);
        assert_eq!(verdicts.len(), 100_000 / size);
        assert!(!verdicts.iter().any(|verdict| verdict.is_read()));
    }
}
