//! What real programs print, and texts that could pass for something else.

use orthocipher::internals::{evaluate, read_matrix, read_permutation};
use orthocipher::{parse_matrix, parse_permutation};
use serde_json::{Value, from_value};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{check_all, check_refusals, in_english, is_close, values};

#[derive(serde::Deserialize)]
struct Printed {
    kind: String,
    name: String,
    text: String,
    value: Value,
}

/// Python prints an array of one row in just the same way.
const AMBIGUOUS: &str = "one nested cycle taken as a list";

fn is_read_rightly(Printed { kind, text, value, .. }: &Printed) -> Result<bool, String> {
    let outcome = if kind == "matrix" {
        let expected: Vec<Vec<String>> = from_value(value.clone()).unwrap();
        parse_matrix(text).map(|rows| is_close(&values(&rows), &values(&expected)))
    } else {
        let expected: Vec<usize> = from_value(value.clone()).unwrap();
        parse_permutation(text, expected.len()).map(|list| list == expected)
    };
    outcome.map_err(|error| error.to_string())
}

#[test]
fn every_printed_sample_is_read_unless_it_has_two_meanings() {
    let cases: Vec<Printed> = serde_json::from_str(include_str!("../../vectors/printed.json")).unwrap();
    assert_eq!(cases.len(), 27);
    let outcomes: Vec<_> = cases.iter().map(|case| (case.name.as_str(), is_read_rightly(case))).collect();
    check_all(
        &outcomes,
        |(_, outcome)| outcome.clone(),
        |(name, _), outcome| match outcome {
            Ok(is_right) => *is_right && *name != AMBIGUOUS,
            Err(cause) => *name == AMBIGUOUS && cause.contains("may be a cycle or a row"),
        },
    );
}

#[test]
fn each_repair_has_a_note() {
    let cases = [
        ("6.0 E-1 -0.8\n0.8 0.6", "joined numbers to their exponents"),
        ("0·6 −0·8\n0·8 0·6", "read raised dots as decimal points"),
        ("[tex]\\pmatrix{0.6 & -0.8 \\cr 0.8 & 0.6}[/tex]", "skipped the markup tags"),
        ("{\"a\": [0.6, -0.8], \"b\": [0.8, 0.6]}", "read each named list as a row"),
        ("  a\nx 0.6\ny 0.8\n  b\nx -0.8\ny 0.6", "joined lines that were wrapped"),
        ("[3/5  -4 >\n[        >\n[4/5  3/ >\n\n> /5]\n>   ]\n> 5 ]", "joined lines that were wrapped"),
        ("⎡0.6  -0\n⎢\n⎣0.8  0.\n\n.8⎤\n  ⎥\n6 ⎦", "joined lines that were wrapped"),
        ("   0  1\n0  0.6 -0.8\n1  0.8  0.6\n\n[2 rows x 2 columns]", "skipped the program's captions"),
        ("rbind(a = c(0.6, -0.8), b = c(0.8, 0.6))", "read each named list as a row"),
        ("K^T = [0.6 -0.8; 0.8 0.6]", "skipped the labels"),
        ("[0.6 -0.8; 0.8 0.6] ∈ SO(2)", "skipped the text on line 1"),
        (
            "\\begin{tabular}{lrr} & a & b \\\\ x & 0.6 & -0.8 \\\\ y & 0.8 & 0.6 \\end{tabular}",
            "skipped the column headings",
        ),
    ];
    check_all(
        &cases,
        |(text, _)| read_matrix(text),
        |(_, note), reading| {
            reading.as_ref().is_ok_and(|reading| {
                is_close(&values(&reading.value), &[vec![0.6, -0.8], vec![0.8, 0.6]])
                    && in_english(&reading.notes).contains(&note.to_string())
            })
        },
    );
    assert_eq!(
        in_english(&read_permutation("(1 3)", 4).unwrap().notes),
        ["cycles", "taken as counted from 1"]
    );
    assert_eq!(in_english(&read_permutation("(1 4)", 4).unwrap().notes), ["cycles"]);
}

#[test]
fn dots_in_a_sparse_matrix_are_zeros() {
    for text in ["2 x 2 sparse Matrix of class \"dgCMatrix\"\n\n[1,] . -1\n[2,] 1  .", " ⋅  -1\n 1   ⋅"] {
        let reading = read_matrix(text).unwrap();
        assert_eq!(reading.value, [["0", "-1"], ["1", "0"]]);
        assert!(in_english(&reading.notes).contains(&"read lone dots as zeros".into()));
    }
}

#[test]
fn a_repair_leaves_true_expressions_alone() {
    let e = std::f64::consts::E;
    let cases = [
        ("2e - 1", 2.0 * e - 1.0),
        ("0.5*e-1", 0.5 * e - 1.0),
        ("2.5e + 3e", 5.5 * e),
        ("2·3", 6.0),
        ("1·0.5", 0.5),
        ("2*10 - 1", 19.0),
        ("6.0 e-1", 0.6),
        ("0·6", 0.6),
        (r"{1+2 \over 2+3}", 0.6),
    ];
    check_all(
        &cases,
        |(text, _)| evaluate(text).map(|real| real.to_f64()),
        |(_, value), found| found.as_ref().is_ok_and(|found| (found - value).abs() < 1e-14),
    );
    assert_eq!(values(&parse_matrix("2 ⋅ 3  0\n0  1").unwrap()), [[6.0, 0.0], [0.0, 1.0]]);
}

#[test]
fn a_matrix_that_another_source_would_mean_differently_is_refused() {
    let cases = [
        ("[6 e-1, 0; 0, 1]", "row 1, column 1 is ambiguous"),
        ("[1, 0; 0, 6.0e -1]", "row 2, column 2 is ambiguous"),
        ("[1, 0; 0, 6.0 E - 1]", "row 2, column 2 is ambiguous"),
        ("6.1×10−17\t-1\n1\t0", "row 1, column 1 is ambiguous"),
        ("0.6123-100 -1\n1 0", "row 1, column 1 is ambiguous"),
        ("K = 1/5\n3 -4\n4 3", "line 1: “K = 1/5”"),
        ("[0 1; -1 0] ∈ O(2), transposed", "“transposed”"),
        ("3/5/2026,-0.8\n0.8,0.6", "row 1, column 1 is a date"),
        ("0.6,-0.8\n2026-04-05,0.6", "row 2, column 1 is a date"),
        ("[[0.6, 0.8] [-0.8, 0.6]]", "line 1: these lists may be rows or columns"),
        ("[[0.6; 0.8], [-0.8; 0.6]]", "line 1: these lists may be rows or columns"),
        ("⎡1  0 ↪\n⎣0  1 ↪\n\n↪ ⎤", "line 4: the wrapped lines do not all continue"),
        (r"\begin{pmatrix}1&0\\0&8\end{pmatrix} \in \mathbb{Z}_7^{2 \times 2}", "line 1: “\\in"),
    ];
    check_refusals(&cases, parse_matrix);
}

#[test]
fn cycles_that_another_source_would_mean_differently_are_refused() {
    let cases = [
        ("[(1, 3, 4, 2)]", "a cycle or a row"),
        ("[[1, 2]]", "from 0 or from 1"),
        ("(3)(1 2)", "from 0 or from 1"),
    ];
    check_refusals(&cases, |text| parse_permutation(text, 4));
    check_refusals(&[("(12)", "one place or two")], |text| parse_permutation(text, 12));
    for text in ["[[3, 1, 4, 2]]", "[[3], [1], [4], [2]]", "Permutation([[0, 2, 3, 1]])"] {
        assert_eq!(parse_permutation(text, 4).unwrap(), [3, 1, 4, 2], "{text}");
    }
}
