//! The small attacks, each given only what its attacker would have.

use orthocipher::internals::{Cipher, Recovery};
use orthocipher::{Function, Key, decrypt, encrypt, recover};
use orthocipher_playground::attack::chosen::{Purpose, chosen_plaintext};
use orthocipher_playground::attack::leak::length_leak;
use orthocipher_playground::attack::paper::paper_attack;
use orthocipher_playground::attack::weak::weak_blocks;

use crate::common::attacked::{PROSE, key, sorted};
use crate::common::{FAMILIES, FUNCTIONS, family_key, paper_key, rotations};

#[test]
fn every_attack_refuses_what_is_not_ciphertext() {
    let cases = [
        ("", "empty"),
        ("0 0\n0 0", "no-match"),
        ("1e300 1", "no-match"),
        (&"1 2 3\n".repeat(4).replacen('2', "2x2", 1), "ciphertext-number"),
    ];
    for (ciphertext, code) in cases {
        let errors = [
            recover(ciphertext).err(),
            Recovery::with_known_text(ciphertext, "AB").err(),
            paper_attack(ciphertext, 1).err(),
            length_leak(ciphertext).err(),
            weak_blocks(ciphertext).err(),
        ];
        assert_eq!(errors.map(|error| Some(error?.code())), [Some(code); 5], "{ciphertext}");
    }
    for noise in ["1 2\n3 4", "1e119 -1e119\n1 0\n0 1e60", "7.000000 0.000000 0.000000\n1e50 1e50 1e50"] {
        assert!(recover(noise).is_err(), "{noise}");
        assert_eq!(weak_blocks(noise).unwrap().weak, 0);
    }
}

#[test]
fn the_papers_attack_finds_the_papers_four_values() {
    let report = paper_attack(&encrypt("CRYPTOGRAPHY", &paper_key([2, 3, 4, 1])).unwrap(), 1).unwrap();
    let found = report.combinations.iter().filter_map(|sum| {
        let term = sum.found.as_ref()?;
        Some((sum.first, sum.is_sum, sum.second, term.multiple, term.code))
    });
    let expected = [(1, true, 4, 21, 18), (1, false, 4, 15, 3), (2, true, 3, 41, 16), (2, false, 3, 9, 25)];
    assert_eq!(found.collect::<Vec<_>>(), expected);
    assert_eq!((report.letters.as_str(), report.function), ("CPRY", Some(Function::Exp)));
}

#[test]
fn the_papers_attack_matches_nothing_under_a_random_key() {
    let ciphertext = encrypt("CRYPTOGRAPHY", &key(4, 0, Function::Exp)).unwrap();
    let report = paper_attack(&ciphertext, 1).unwrap();
    assert_eq!((report.combinations.len(), report.letters.as_str(), report.function), (12, "", None));
    assert_eq!(paper_attack(&ciphertext, 4).unwrap_err().block(), Some(4));
}

#[test]
fn lengths_leak_the_largest_code() {
    let text = PROSE.replace(|letter: char| letter.is_ascii_punctuation(), "").repeat(12);
    let report = length_leak(&encrypt(&text, &key(4, 3, Function::Exp)).unwrap()).unwrap();
    let code = |byte: &u8| match byte {
        b' ' => 53,
        b'a'.. => byte - b'a' + 27,
        _ => byte - b'A' + 1,
    };
    let largest = text.as_bytes().chunks(4).map(|block| u16::from(block.iter().map(code).max().unwrap()));
    let near =
        largest.zip(&report.listed).filter(|(largest, block)| largest.abs_diff(block.code) <= 1).count();
    assert_eq!(report.listed.len(), 200);
    assert!(near >= 170, "{near}");
}

#[test]
fn every_second_block_under_the_papers_key_is_weak() {
    for function in FUNCTIONS {
        let text = &format!("CRYPTOGRAPHY{PROSE}")[..400];
        let report =
            weak_blocks(&encrypt(text, &Key { function, ..paper_key([2, 3, 4, 1]) }).unwrap()).unwrap();
        for (i, block) in report.listed.iter().enumerate() {
            let expected = (i % 2 == 1).then(|| sorted(&text[4 * i..][..4]));
            assert_eq!(block.as_ref().map(|block| sorted(&block.letters)), expected, "block {}", i + 1);
        }
        assert_eq!((report.weak, report.examined), (50, 100));
    }
    assert_eq!(weak_blocks(&encrypt(PROSE, &key(4, 0, Function::Exp)).unwrap()).unwrap().weak, 0);
}

#[test]
fn chosen_messages_give_a_key_that_decrypts() {
    let text = format!("Añadir 🙂 {PROSE}");
    let sparse = Key { private_key: family_key(3, 6, Function::Exp, 5).public_key, ..rotations(6, "1") };
    let families = (0..FAMILIES).flat_map(|family| {
        [2, 5, 16]
            .map(|size| family_key(family, size, FUNCTIONS[(family + size) % 3], (family + size) as u64))
    });
    for key in families.chain([sparse]) {
        let (mut cipher, mut asked) = (Cipher::new(&key).unwrap(), Vec::new());
        let report = chosen_plaintext(&mut |message| {
            asked.push(message.to_owned());
            cipher.encrypt_from(1, message.as_bytes())
        })
        .unwrap();
        assert!(report.queries.iter().map(|query| &query.message).eq(&asked));
        assert!(asked.len() <= 2 * report.size + 4);
        assert_eq!(report.queries[1].purpose, Purpose::Row { row: 1 });
        assert_eq!((&report.key.permutation, report.key.function), (&key.permutation, key.function));
        assert_eq!(decrypt(&encrypt(&text, &key).unwrap(), &report.key).unwrap(), text);
    }
}

#[test]
fn an_oracle_that_is_not_one_key_of_this_cipher_is_reported() {
    let mut calls = 0;
    let mut changing_keys = |message: &str| {
        calls += 1;
        encrypt(message, &key(3, calls, Function::Exp)).unwrap()
    };
    assert_eq!(chosen_plaintext(&mut changing_keys).unwrap_err().code(), "oracle");
    assert_eq!(chosen_plaintext(&mut |_| "nonsense".into()).unwrap_err().code(), "oracle");
    assert_eq!(chosen_plaintext(&mut |_| "1.5 2.5".into()).unwrap_err().code(), "needs-digits");
}
