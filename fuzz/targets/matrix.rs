//! No text panics, and a matrix that is read is square and reads back from its own entries.

#![no_main]

use orthocipher::internals::evaluate;
use orthocipher::parse_matrix;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let Ok(rows) = parse_matrix(text) else { return };
    assert!((2..=16).contains(&rows.len()) && rows.iter().all(|row| row.len() == rows.len()));
    let lines: Vec<String> = rows.iter().map(|row| row.join(" & ")).collect();
    let again = parse_matrix(&format!(r"\begin{{matrix}} {} \end{{matrix}}", lines.join(r" \\ "))).unwrap();
    for (first, second) in rows.concat().iter().zip(again.concat()) {
        assert!(evaluate(first) == evaluate(&second), "{first} became {second}");
    }
});
