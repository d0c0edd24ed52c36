//! The attacks that find the key, given only what their attacker would have.

use orthocipher::internals::{Cipher, Method, Outcome, Recovery, RecoveryReport, Stage};
use orthocipher::{
    Error, Function, Key, decrypt, encrypt, parse_matrix, random_key, recover, recover_with_beginning,
};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::common::attacked::{PROSE, key, sorted};
use crate::common::{FUNCTIONS, hadamard, householder, key_from, paper_key, rewrite, rotations};

#[track_caller]
fn assert_recovers(text: &str, key: &Key) {
    let ciphertext = encrypt(text, key).unwrap();
    let recovered = recover(&ciphertext).unwrap();
    assert_eq!(recovered.text, text);
    assert_eq!(encrypt(text, &recovered.key).unwrap(), ciphertext);
}

/// The progress after each step.
fn snapshots(mut recovery: Recovery) -> Vec<RecoveryReport> {
    let mut all = Vec::new();
    while recovery.step() {
        all.push(recovery.progress());
    }
    all.push(recovery.progress());
    all
}

fn last_snapshot(mut recovery: Recovery) -> RecoveryReport {
    while recovery.step() {}
    recovery.progress()
}

#[track_caller]
fn success(progress: &RecoveryReport) -> (&str, Method) {
    match &progress.outcome {
        Some(Outcome::Recovered { text, method, .. }) => (text, *method),
        other => panic!("{other:?}"),
    }
}

#[track_caller]
fn failure(progress: &RecoveryReport) -> &Error {
    match &progress.outcome {
        Some(Outcome::Failed { error }) => error,
        other => panic!("{other:?}"),
    }
}

/// How far `found` is from C or −C.
fn distance(found: &[Vec<f64>], key: &Key) -> f64 {
    let c = Cipher::new(key).unwrap().key().c.to_f64().transpose();
    let miss = |sign: f64| found.iter().flatten().zip(&c).map(|(a, b)| (a - sign * b).abs()).sum::<f64>();
    miss(1.0).min(miss(-1.0))
}

#[test]
fn ciphertext_alone_gives_the_text_for_each_size_and_function() {
    for seed in 0..6 {
        for size in 2..=4 {
            assert_recovers(PROSE, &key(size, seed, FUNCTIONS[seed % 3]));
        }
    }
    assert_recovers(PROSE, &key(5, 0, Function::Exp));
    assert_recovers(PROSE, &key(6, 0, Function::Exp));
}

#[test]
fn ciphertext_alone_gives_other_kinds_of_text() {
    let capitals: String = PROSE.to_uppercase().chars().filter(char::is_ascii_alphabetic).collect();
    let accented =
        PROSE.replace("niece", "nièce").replace("He told", "He’d told").replace(". ", ".\n") + "🙂";
    for (seed, text) in [&PROSE[..80], &capitals, &accented, &PROSE.repeat(25)].into_iter().enumerate() {
        assert_recovers(text, &key(4, seed, Function::Exp));
    }
    // Only low codes tell cosh from sinh.
    assert_recovers(&capitals, &key(3, 0, Function::Cosh));
}

#[test]
fn one_block_of_very_high_codes_is_fitted_to_its_last_digit() {
    let text = "Every block of this reads well, but the last one is not text😀";
    for seed in ["x30", "x41", "x45"] {
        assert_recovers(text, &random_key(4, seed).unwrap());
    }
}

#[test]
fn blocks_of_two_fall_despite_ties_at_the_start_or_repeats_under_a_reflection() {
    let tied = "ferry was late, we sat on the harbour wall and counted gulls.";
    let repeated = "Every block of this reads well, but the last one is not text".repeat(5);
    for (text, seeds) in [(tied, ["x1", "x4", "x8"]), (&repeated, ["x3", "x16", "x22"])] {
        for seed in seeds {
            assert_recovers(text, &random_key(2, seed).unwrap());
        }
    }
}

#[test]
fn three_blocks_of_two_fall_up_to_the_order_within_a_block() {
    let pairs = |text: &str| [0, 2, 4].map(|at| sorted(&text[at..at + 2]));
    for (seed, text) in ["letter", "sister", "Sunday", "off to", "1984 A", "noon, "].into_iter().enumerate() {
        let ciphertext = encrypt(text, &key(2, seed, FUNCTIONS[seed % 3])).unwrap();
        let recovered = recover(&ciphertext).unwrap();
        assert_eq!(pairs(&recovered.text), pairs(text));
        assert_eq!(encrypt(&recovered.text, &recovered.key).unwrap(), ciphertext);
    }
}

#[test]
fn four_blocks_that_cannot_be_read_for_certain_fall_to_the_beam_search() {
    for (text, seed) in [("The quick brown ", 2), ("Can you read this", 7), ("I think the answer", 8)] {
        for size in [3, 4] {
            assert_recovers(&text[..4 * size], &random_key(size, &format!("tune {size} {seed}")).unwrap());
        }
    }
    assert_recovers("She kept the", &key(3, 2, Function::Cosh));
}

#[test]
fn two_dozen_blocks_of_six_fall() {
    for seed in 0..3 {
        assert_recovers(&PROSE[..140], &key(6, seed, Function::Exp));
    }
}

#[test]
fn fifty_blocks_of_eight_fall() {
    for seed in 0..2 {
        assert_recovers(&PROSE[..400], &key(8, seed, Function::Exp));
    }
}

#[test]
fn an_essay_falls_at_large_block_sizes_under_each_function() {
    let with_lines = PROSE.replace(". ", ".\n");
    for (size, text, function) in [(9, PROSE, Function::Cosh), (12, &with_lines, Function::Sinh)] {
        assert_recovers(&text.repeat(size * size / 3), &key(size, 0, function));
    }
    assert_recovers(&PROSE.repeat(75), &key(16, 0, Function::Exp));
}

#[test]
fn a_long_beginning_gives_the_rest_at_large_block_sizes() {
    // Each of the last two has a few blocks that are far longer than the rest.
    let with_a_line_feed = PROSE.replacen(". ", ".\n", 1) + &PROSE.repeat(2);
    let with_an_accent = PROSE.replace("niece", "nièce") + &PROSE.repeat(2);
    let cases = [(16, PROSE.repeat(9), 3000), (12, with_a_line_feed, 1000), (9, with_an_accent, 600)];
    for (seed, (size, text, known)) in cases.into_iter().enumerate() {
        let ciphertext = encrypt(&text, &key(size, seed, FUNCTIONS[seed])).unwrap();
        let recovered = recover_with_beginning(&ciphertext, &text[..known]).unwrap();
        assert_eq!(recovered.text, text);
        assert_eq!(encrypt(&text, &recovered.key).unwrap(), ciphertext);
    }
}

#[test]
fn an_altered_digit_of_an_essay_gives_letters_but_never_a_success() {
    let text = PROSE.repeat(25);
    let ciphertext = encrypt(&text, &key(9, 1, Function::Exp)).unwrap();
    let altered = rewrite(&ciphertext, |block, place, number| {
        let (rest, last) = number.split_at(number.len() - 1);
        let change = if (block, place) == (0, 0) { 5 } else { 0 };
        format!("{rest}{}", (last.parse::<u8>().unwrap() + change) % 10)
    });
    let end = last_snapshot(Recovery::new(&altered).unwrap());
    assert_eq!((failure(&end).code(), &end.letters[100..]), ("no-match", &text[100..2000]));
}

#[test]
fn the_lessons_fit_settles_gradually() {
    let key = random_key(4, "keeper").unwrap();
    let end = last_snapshot(Recovery::new(&encrypt(&PROSE[..192], &key).unwrap()).unwrap());
    let misses: Vec<f64> =
        end.estimate.trials.iter().map(|c| distance(std::slice::from_ref(c), &key)).collect();
    assert!(misses.len() > 10 && misses[0] > 1.0 && misses[misses.len() - 1] < 0.1, "{misses:?}");
}

#[test]
fn the_recovered_key_is_the_senders_and_decrypts_a_later_message() {
    let key = key(4, 7, Function::Exp);
    let recovered = recover(&encrypt(PROSE, &key).unwrap()).unwrap().key;
    assert_eq!((&recovered.permutation, recovered.function), (&key.permutation, key.function));
    assert_eq!(decrypt(&encrypt("Meet me at noon", &key).unwrap(), &recovered).unwrap(), "Meet me at noon");
}

#[test]
fn the_papers_key_falls_as_a_well_known_one_and_is_reported_so() {
    for permutation in [[1, 2, 3, 4], [2, 3, 4, 1]] {
        for text in ["CRYPTOGRAPHY", PROSE] {
            let ciphertext = encrypt(text, &paper_key(permutation)).unwrap();
            let end = last_snapshot(Recovery::new(&ciphertext).unwrap());
            assert_eq!(success(&end), (text, Method::WellKnown));
            assert_eq!(end.estimate.permutation, permutation);
        }
    }
}

#[test]
fn keys_with_simple_powers_are_fitted() {
    // With two rows swapped, Hadamard's matrix is not a well-known key.
    let mut swapped = hadamard(4);
    swapped.public_key.swap(0, 1);
    for key in [rotations(4, "30°"), swapped, rotations(4, "45.01°")] {
        let ciphertext = encrypt(PROSE, &Key { permutation: vec![2, 4, 1, 3], ..key }).unwrap();
        assert_eq!(success(&last_snapshot(Recovery::new(&ciphertext).unwrap())), (PROSE, Method::Fitted));
    }
}

#[test]
fn the_zeros_of_a_key_of_separate_turns_do_not_mislead_the_ranking() {
    for permutation in [[1, 2, 3, 4, 5], [3, 5, 4, 1, 2]] {
        assert_recovers(PROSE, &Key { permutation: permutation.into(), ..rotations(5, "1") });
    }
}

#[test]
fn the_reflection_and_hadamards_matrix_fall_as_well_known_ones() {
    let permuted = Key { permutation: vec![2, 4, 1, 3], ..hadamard(4) };
    for key in [householder(3), householder(6), householder(16), hadamard(4), permuted, hadamard(16)] {
        let end = last_snapshot(Recovery::new(&encrypt(PROSE, &key).unwrap()).unwrap());
        assert_eq!(success(&end), (PROSE, Method::WellKnown));
    }
}

#[test]
fn of_two_texts_with_one_ciphertext_the_english_one_is_given() {
    let swapped =
        |(k, pair): (usize, &[u8])| if k % 2 == 0 { [pair[1], pair[0]] } else { [pair[0], pair[1]] };
    let text = &PROSE[..200];
    let other = String::from_utf8(text.as_bytes().chunks(2).enumerate().flat_map(swapped).collect()).unwrap();
    let reflection = |rows: &str| key_from(parse_matrix(rows).unwrap());
    let swapping = Key { permutation: vec![2, 1], ..reflection("-0.6 0.8; 0.8 0.6") };
    let ciphertext = encrypt(&other, &swapping).unwrap();
    assert_eq!(ciphertext, encrypt(text, &reflection("0.6 0.8; 0.8 -0.6")).unwrap());

    let end = last_snapshot(Recovery::new(&ciphertext).unwrap());
    assert_eq!((success(&end).0, end.estimate.equivalent_keys), (text, 1));
}

#[test]
fn progress_shows_true_letters_before_the_end_and_is_the_same_each_time() {
    let (key, text) = (key(4, 1, Function::Exp), PROSE.repeat(8));
    let ciphertext = encrypt(&text, &key).unwrap();
    let all = snapshots(Recovery::new(&ciphertext).unwrap());
    let (end, before) = all.split_last().unwrap();
    assert!(
        before.iter().all(|progress| progress.outcome.is_none() && (0.0..=1.0).contains(&progress.fraction))
    );
    assert!(all.is_sorted_by_key(|progress| progress.estimate.blocks_read));

    let partial = before.iter().find(|progress| progress.estimate.blocks_read > 0).unwrap();
    assert!(partial.letters.contains('\u{fffd}'));
    assert!(
        partial.letters.chars().zip(text.chars()).all(|(shown, real)| shown == real || shown == '\u{fffd}')
    );

    assert_eq!((end.stage, end.letters.as_str()), (Stage::Done, &text[..2000]));
    assert!(distance(&end.estimate.matrix, &key) < 1e-14);
    let again = last_snapshot(Recovery::new(&ciphertext).unwrap());
    assert_eq!(serde_json::to_string(&again).unwrap(), serde_json::to_string(end).unwrap());
}

#[test]
fn a_failed_recovery_says_what_would_help() {
    let code =
        |text: &str, size| recover(&encrypt(text, &key(size, 0, Function::Exp)).unwrap()).unwrap_err().code();
    assert_eq!(code("Hello", 5), "needs-text");
    assert_eq!(code("a", 4), "needs-text");
    assert_eq!(code(PROSE, 12), "needs-smaller-blocks");
    let error = recover(&encrypt(PROSE, &key(12, 0, Function::Exp)).unwrap()).unwrap_err();
    assert!(error.to_string().contains("about 20000 characters"), "{error}");
}

#[test]
fn inexact_numbers_give_letters_but_never_a_success() {
    let ciphertext = encrypt(PROSE, &key(4, 2, Function::Exp)).unwrap();
    let two_places = rewrite(&ciphertext, |_, _, number| number[..number.len() - 4].into());
    let last_digit_changed = {
        let (rest, last) = ciphertext.split_at(ciphertext.find('\n').unwrap() - 1);
        format!("{rest}{}{}", (last.as_bytes()[0] - b'0' + 5) % 10, &last[1..])
    };
    for (ciphertext, code) in [(two_places, "needs-digits"), (last_digit_changed, "no-match")] {
        let end = last_snapshot(Recovery::new(&ciphertext).unwrap());
        assert_eq!((failure(&end).code(), end.letters.as_str()), (code, PROSE));
    }
}

#[test]
fn known_text_gives_the_rest_as_the_digits_grow() {
    for (seed, (size, known, whole)) in
        [(4, 8, 12), (4, 14, 40), (3, 9, 200), (5, 25, 60)].into_iter().enumerate()
    {
        let key = key(size, seed, FUNCTIONS[seed % 3]);
        let ciphertext = encrypt(&PROSE[..whole], &key).unwrap();
        let end = last_snapshot(Recovery::with_known_text(&ciphertext, &PROSE[..known]).unwrap());
        assert_eq!(success(&end), (&PROSE[..whole], Method::Fitted));
        let digits = &end.estimate.digits;
        assert!(digits.len() > 1 && digits.is_sorted() && digits[digits.len() - 1] > 20.0, "{digits:?}");
        assert!(distance(&end.estimate.matrix, &key) < 1e-14);
    }
}

#[test]
fn known_text_that_cannot_be_the_beginning_is_refused() {
    let ciphertext = encrypt("Dear Sam", &key(4, 0, Function::Exp)).unwrap();
    for (beginning, block) in [("De", None), ("Dear Samuel", None), ("DearESTA", Some(2))] {
        let error = Recovery::with_known_text(&ciphertext, beginning).err().unwrap();
        assert_eq!((error.code(), error.block()), ("known-text", block));
    }
}
