//! Input at and past the limits.

use std::time::{Duration, Instant};

use orthocipher::playground::{decode_file, read_ciphertext};
use orthocipher::{Error, parse_matrix, parse_permutation};

use crate::check_all;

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

/// Work that grew with the square of the length would pass the deadline on each of these.
#[test]
fn repetitive_text_takes_linear_time() {
    let pieces = [
        " ",
        "\n",
        ",",
        ";",
        "\"",
        "1",
        "1 ",
        "1,",
        "1;",
        "1\n",
        "- ",
        "a ",
        "a\n",
        "a=",
        "a:",
        ")",
        "()",
        "(1 2)",
        "[1,2]",
        "[1],",
        "{}",
        "a (1 2) ",
        "\\",
        "\\\\&",
        "\\text{",
        "\\frac",
        "1\u{a0}",
        "⁻",
        ".",
        "'",
        "/2",
        "1 ...\n",
        "[,1]\n",
        "Column 1\n",
        "> ",
        "1.000000\n1",
    ];
    let frames =
        [("", ""), ("[", "]"), ("[1 2]", ""), ("", "[1 2]"), ("1 2\n", "\n1 2"), ("[[1 2]", "[1 2]]")];
    let cases: Vec<_> = pieces.iter().flat_map(|piece| frames.map(|frame| (piece, frame))).collect();
    let time = |(piece, (before, after)): &(&&str, (&str, &str))| {
        let text = [before, piece.repeat(100_000 / piece.len()).as_str(), after].concat();
        let start = Instant::now();
        drop((parse_permutation(&text, 4), read_ciphertext(text.as_str().into(), Some(2))));
        start.elapsed()
    };
    check_all(&cases, time, |_, time| *time < Duration::from_secs(3));
}
