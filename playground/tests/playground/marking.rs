//! Marking, against the answers that `scripts/reference_exercises.py` finds from the questions alone.

use orthocipher_playground::exercise::{Exercise, Kind};

#[derive(Debug, serde::Deserialize)]
struct Case {
    kind: Kind,
    seed: String,
    question: serde_json::Value,
    answer: Vec<String>,
}

fn cases() -> impl Iterator<Item = (Case, Exercise)> {
    let lines = include_str!("../../../tests/vectors/exercises.jsonl").lines();
    let cases: Vec<Case> = lines.map(|line| serde_json::from_str(line).unwrap()).collect();
    assert_eq!(cases.len(), 500);
    cases.into_iter().map(|case| {
        let exercise = Exercise::new(case.kind, &case.seed);
        assert_eq!(crate::question::question(&exercise), case.question, "{case:?}");
        (case, exercise)
    })
}

fn reversed(letters: &str) -> String {
    letters.chars().rev().collect()
}

fn other_right_answers(Case { kind, answer, .. }: &Case) -> Vec<Vec<String>> {
    let each = |write: fn(f64) -> String| answer.iter().map(|field| write(field.parse().unwrap())).collect();
    match kind {
        Kind::Encrypt | Kind::Complete => vec![each(|x| format!("{x:.2}")), each(|x| format!("{x:.3e}"))],
        Kind::Order => vec![each(|x| format!("{x:.1}"))],
        Kind::Decrypt => vec![vec![answer[0].to_lowercase()]],
        Kind::Weak => vec![vec![reversed(&answer[0])]],
    }
}

/// Every way to change one letter to another from A to J.
fn misspellings(letters: &str) -> Vec<String> {
    let change = |at| ('A'..='J').map(move |new| format!("{}{new}{}", &letters[..at], &letters[at + 1..]));
    (0..letters.len()).flat_map(change).filter(|changed| changed != letters).collect()
}

fn wrong_fields(kind: Kind, right: &str) -> Vec<String> {
    match kind {
        Kind::Encrypt | Kind::Complete => {
            let x: f64 = right.parse().unwrap();
            // One off in the second decimal, and two or more in the fourth digit.
            let slip = f64::max(0.01, 2e-3 * x.abs());
            [x + slip, x - slip, -x].map(|wrong| wrong.to_string()).into()
        }
        Kind::Order => (0..=100).map(|k| k.to_string()).filter(|k| k != right).collect(),
        Kind::Decrypt => [misspellings(right), vec![reversed(right)]].concat(),
        Kind::Weak => misspellings(right),
    }
}

#[test]
fn the_answers_of_the_reference_are_marked_right() {
    for (case, exercise) in cases() {
        for given in [vec![case.answer.clone()], other_right_answers(&case)].concat() {
            assert!(exercise.mark(&given).unwrap().correct, "{given:?} for {case:?}");
        }
    }
}

#[test]
fn a_slip_in_any_one_field_is_marked_wrong() {
    for (case, exercise) in cases() {
        for (at, right) in case.answer.iter().enumerate() {
            for wrong in wrong_fields(case.kind, right) {
                let mut given = case.answer.clone();
                given[at] = wrong;
                assert!(!exercise.mark(&given).unwrap().correct, "{given:?} for {case:?}");
            }
        }
    }
}

#[test]
fn an_answer_may_have_a_decimal_comma() {
    for (case, exercise) in cases().filter(|(case, _)| matches!(case.kind, Kind::Encrypt | Kind::Complete)) {
        let write = |field: &String| {
            let x: f64 = field.parse().unwrap();
            format!("{x:.3}").replace('.', ",")
        };
        let given: Vec<String> = case.answer.iter().map(write).collect();
        assert!(exercise.mark(&given).unwrap().correct, "{given:?} for {case:?}");
    }
}
