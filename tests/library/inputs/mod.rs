//! Input as people write it: the shared vectors here, and a table of cases for each reader.

mod ciphertext;
mod doubles;
mod drawings;
mod entries;
mod files;
mod limits;
mod matrices;
mod permutations;
mod printed;
mod round_trips;

use std::fmt::Debug;

use orthocipher::internals::{Message, evaluate};
use orthocipher::{Error, decrypt, parse_matrix, parse_permutation};
use serde_json::{Value, from_value};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

fn values(rows: &[Vec<String>]) -> Vec<Vec<f64>> {
    rows.iter().map(|row| row.iter().map(|entry| evaluate(entry).unwrap().to_f64()).collect()).collect()
}

fn in_english(notes: &[Message]) -> Vec<String> {
    notes.iter().map(ToString::to_string).collect()
}

fn is_close(found: &[Vec<f64>], expected: &[Vec<f64>]) -> bool {
    found.len() == expected.len()
        && found
            .concat()
            .iter()
            .zip(expected.concat())
            .all(|(found, expected)| (found - expected).abs() < 1e-15)
}

/// Runs every case before failing, so that one run shows all that are wrong.
#[track_caller]
fn check_all<C: Debug, T: Debug>(cases: &[C], read: impl Fn(&C) -> T, is_right: impl Fn(&C, &T) -> bool) {
    let outcomes = cases.iter().map(|case| (case, read(case)));
    let wrong = outcomes.filter(|(case, outcome)| !is_right(case, outcome));
    let report: Vec<String> =
        wrong.map(|(case, outcome)| format!("{case:?}\n    gave {outcome:?}")).collect();
    assert!(report.is_empty(), "\n{}", report.join("\n"));
}

/// Each case is a text and a part of the message that refuses it.
#[track_caller]
fn check_refusals<T: Debug>(cases: &[(&str, &str)], read: impl Fn(&str) -> Result<T, Error>) {
    check_all(
        cases,
        |(text, _)| read(text),
        |(_, cause), outcome| outcome.as_ref().is_err_and(|error| error.to_string().contains(cause)),
    );
}

#[test]
fn every_vector_is_read_or_refused() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../../vectors/inputs.json")).unwrap();
    assert_eq!(cases.len(), 38);
    let matches_value = |case: &Value| {
        let (text, value) = (case["text"].as_str().unwrap(), case["value"].clone());
        match case["kind"].as_str().unwrap() {
            "matrix" => parse_matrix(text)
                .map(|rows| from_value::<Vec<_>>(value).is_ok_and(|value| is_close(&values(&rows), &value))),
            "permutation" => parse_permutation(text, 4).map(|list| Value::from(list) == value),
            _ => decrypt(text, &crate::common::paper_key([2, 3, 4, 1])).map(|text| value == text),
        }
    };
    check_all(&cases, matches_value, |case, outcome| match case["refuse"].as_str() {
        Some(cause) => outcome.as_ref().is_err_and(|error| error.to_string().starts_with(cause)),
        None => *outcome == Ok(true),
    });
}
