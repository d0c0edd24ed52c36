//! Exercises stay the same, accept their own solutions, and name slips.

use orthocipher_playground::exercise::{BlockSteps, Exercise, Kind, Statement};

const KINDS: [Kind; 5] = [Kind::Encrypt, Kind::Decrypt, Kind::Complete, Kind::Order, Kind::Weak];

fn solution(exercise: &Exercise) -> Vec<String> {
    match &exercise.statement {
        Statement::Encrypt(BlockSteps { sent, .. }) => sent.decimals.clone(),
        Statement::Decrypt(BlockSteps { letters, .. }) | Statement::Weak { letters, .. } => {
            vec![letters.clone()]
        }
        Statement::Complete { matrix, hidden } => {
            hidden.iter().map(|&at| matrix.decimals[at].clone()).collect()
        }
        Statement::Order { order, .. } => vec![order.to_string()],
    }
}

fn question(exercise: &Exercise) -> String {
    match &exercise.statement {
        Statement::Encrypt(BlockSteps { c, k, permutation, .. })
        | Statement::Decrypt(BlockSteps { c, k, permutation, .. }) => {
            format!("C {} k {k} P {permutation:?}", c.decimals.join(" "))
        }
        Statement::Complete { matrix, hidden } => format!("{} hiding {hidden:?}", matrix.decimals.join(" ")),
        Statement::Order { c, .. } => c.decimals.join(" "),
        Statement::Weak { sent, .. } => sent.decimals.join(" "),
    }
}

fn advice(exercise: &Exercise, fields: &[&str]) -> String {
    match exercise.mark(&fields.iter().map(|&field| field.into()).collect::<Vec<_>>()) {
        Ok(mark) => mark.advice.map(|advice| advice.to_string()).unwrap_or_default(),
        Err(error) => error.to_string(),
    }
}

/// Teachers have printed these. The fixture is never regenerated.
#[test]
fn a_seed_gives_the_same_exercise_in_every_release() {
    let mut lines = Vec::new();
    for kind in KINDS {
        for seed in ["1", "2", "3", "4", "5", "6", "week 3/12", "Zoë"] {
            let exercise = Exercise::new(kind, seed);
            lines.push(format!(
                "{kind:?} {seed}: {} → {}",
                question(&exercise),
                solution(&exercise).join(" ")
            ));
        }
    }
    assert_eq!(lines, include_str!("../../../tests/fixtures/v1/exercises.txt").lines().collect::<Vec<_>>());
}

#[test]
fn each_accepts_its_solution_and_can_be_worked_exactly() {
    for kind in KINDS {
        for seed in 0..60 {
            let exercise = Exercise::new(kind, &seed.to_string());
            assert!(exercise.mark(&solution(&exercise)).unwrap().correct, "{kind:?} {seed}");
            let shown = match &exercise.statement {
                Statement::Encrypt(BlockSteps { sent: grid, .. })
                | Statement::Decrypt(BlockSteps { t: grid, .. })
                | Statement::Complete { matrix: grid, .. }
                | Statement::Order { c: grid, .. }
                | Statement::Weak { exact: grid, .. } => grid,
            };
            assert!(shown.exact.is_some(), "{kind:?} {seed}");
        }
    }
}

#[test]
fn stopping_early_or_swapping_is_named() {
    for seed in 0..40 {
        let exercise = Exercise::new(Kind::Encrypt, &seed.to_string());
        let Statement::Encrypt(BlockSteps { u, t, sent, .. }) = &exercise.statement else { unreachable!() };
        let [u, t, y] = [u, t, sent].map(|grid| [grid.decimals[0].as_str(), grid.decimals[1].as_str()]);
        assert!(advice(&exercise, &u).starts_with("That is U"), "seed {seed}");
        assert!(advice(&exercise, &t).starts_with("That is T"), "seed {seed}");
        assert!(advice(&exercise, &[y[1], y[0]]).contains("swapped"), "seed {seed}");
        assert!(advice(&exercise, &[y[0], &format!("-({})", y[1])]).contains("sign"), "seed {seed}");
        assert!(advice(&exercise, &[&format!("7*{}", y[0]), &format!("7*{}", y[1])]).contains("same factor"));
    }
}

#[test]
fn an_unreadable_answer_says_which_field() {
    assert_eq!(advice(&Exercise::new(Kind::Encrypt, "1"), &["1", ""]), "answer 2 is empty");
    assert_eq!(advice(&Exercise::new(Kind::Decrypt, "1"), &["abc"]), "the answer has 3 letters, not 2");
    assert_eq!(advice(&Exercise::new(Kind::Weak, "1"), &["ab3d"]), "“3” is not a letter from A to Z");
}
