//! What a student is shown of an exercise, and nothing of its solution.

use orthocipher_playground::exact::Grid;
use orthocipher_playground::exercise::{BlockSteps, Exercise, Statement};
use serde_json::{Value, json};

fn rows(grid: &Grid, hidden: &[usize]) -> Value {
    let shown = |(at, entry)| (!hidden.contains(&at)).then_some(entry);
    let entries: Vec<_> = grid.decimals.iter().enumerate().map(shown).collect();
    json!(entries.chunks(grid.columns).collect::<Vec<_>>())
}

pub fn question(exercise: &Exercise) -> Value {
    match &exercise.statement {
        Statement::Encrypt(BlockSteps { c, k, permutation, letters, .. }) => {
            json!({ "c": rows(c, &[]), "k": k, "permutation": permutation, "letters": letters })
        }
        Statement::Decrypt(BlockSteps { c, k, permutation, sent, .. }) => {
            json!({ "c": rows(c, &[]), "k": k, "permutation": permutation, "sent": sent.decimals })
        }
        Statement::Complete { matrix, hidden } => json!({ "rows": rows(matrix, hidden) }),
        Statement::Order { c, .. } => json!({ "c": rows(c, &[]) }),
        Statement::Weak { sent, .. } => json!({ "sent": sent.decimals }),
    }
}
