//! Input at and past the limits.

use orthocipher::internals::{decode_file, read_ciphertext};
use orthocipher::{Error, parse_matrix, parse_permutation};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::check_all;

#[track_caller]
fn assert_too_long<T>(outcome: Result<T, Error>) {
    assert_eq!(outcome.err().map(|error| error.code()), Some("too-long"));
}

#[test]
fn past_a_limit_comes_a_refusal() {
    let zeros = vec![0; (128 << 20) + 1];
    assert_too_long(decode_file(&zeros));
    assert_too_long(read_ciphertext(str::from_utf8(&zeros).unwrap().into(), None));
    assert_too_long(parse_matrix(&" ".repeat((512 << 10) + 1)));
    assert_too_long(parse_permutation(&" ".repeat((512 << 10) + 1), 4));
    assert_too_long(parse_matrix(&"[".repeat(33)));
    assert_too_long(read_ciphertext("1\n".repeat(1_100_000).into(), Some(2)));
    assert_too_long(read_ciphertext("1.000000 2.000000\n".repeat((1 << 19) + 1).into(), Some(2)));
}

#[test]
fn the_largest_matrix_of_the_longest_entries_is_read() {
    let row = vec![format!("0.{}", "3".repeat(398)); 16].join(", ");
    assert_eq!(parse_matrix(&vec![row; 16].join("\n")).unwrap().len(), 16);
}

#[derive(serde::Deserialize)]
struct Repetitive {
    pieces: Vec<String>,
    /// What comes before and after the repeats.
    frames: Vec<[String; 2]>,
}

/// benches/readers.mjs checks that the same texts take linear time.
#[test]
fn repetitive_text_is_read_or_refused_in_a_few_words() {
    let Repetitive { pieces, frames } =
        serde_json::from_str(include_str!("../../vectors/repetitive.json")).unwrap();
    let cases: Vec<_> =
        pieces.iter().flat_map(|piece| frames.iter().map(move |frame| (piece, frame))).collect();
    assert_eq!(cases.len(), 216);
    let read = |(piece, [before, after]): &(&String, &[String; 2])| {
        let text = format!("{before}{}{after}", piece.repeat(100_000 / piece.len()));
        (parse_permutation(&text, 4), read_ciphertext(text.as_str().into(), Some(2)).err())
    };
    let is_brief = |error: &Error| error.to_string().len() < 300;
    let is_permutation = |list: &Vec<usize>| list.len() == 4 && (1..=4).all(|place| list.contains(&place));
    check_all(&cases, read, |_, (permutation, refusal)| {
        permutation.as_ref().map_or_else(is_brief, is_permutation) && refusal.as_ref().is_none_or(is_brief)
    });
}
