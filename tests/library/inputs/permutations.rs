//! Permutations in each notation. The usual one here is not its own inverse, so a reversal would show.

use orthocipher::internals::read_permutation;
use orthocipher::parse_permutation;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{check_all, check_refusals};

#[track_caller]
fn all_read_as(expected: &[usize], note: Option<&str>, texts: &[&str]) {
    check_all(
        texts,
        |text| read_permutation(text, expected.len()),
        |_, reading| {
            reading.as_ref().is_ok_and(|reading| {
                reading.value == expected
                    && note.is_none_or(|note| reading.notes.iter().any(|found| found.to_string() == *note))
            })
        },
    );
}

#[test]
fn lists() {
    let texts = [
        "3,1,4,2",
        "3;1;4;2",
        "3\t1\t4\t2\r\n",
        "3\n1\n4\n2\n",
        "3142",
        "P = [3 1 4 2];",
        "{3, 1, 4, 2}",
        "p <- c(3, 1, 4, 2)",
        "[1] 3 1 4 2",
        "My permutation\n\n3.0 1.0 4.0 2.000e+00",
        "p1;p2;p3;p4\n3,0;1,0;4,0;2,0",
        r"\begin{pmatrix} 3 & 1 & 4 & 2 \end{pmatrix}",
    ];
    all_read_as(&[3, 1, 4, 2], None, &texts);
    all_read_as(&[3, 1, 4, 2], Some("counted from 0"), &["array([2, 0, 3, 1])", "Permutation([2, 0, 3, 1])"]);
    all_read_as(&[2, 3, 4, 1], None, &["(2, 3, 4, 1)", "(1, 2, 3, 0)"]);
    all_read_as(&[10, 1, 2, 3, 4, 5, 6, 7, 8, 9], None, &["[10 1 2 3 4 5\n 6 7 8 9]"]);
}

#[test]
fn cycles() {
    all_read_as(
        &[3, 1, 4, 2],
        Some("cycles"),
        &["(1 3 4 2)", "σ = (1342)", "(0 2 3 1)", "Cycles[{{1, 3, 4, 2}}]"],
    );
    let texts =
        ["(1 2 3)", "(1,2,3)(4)", "(2 3 1)", r"$(1\,2\,3)$", "Permutation(3)(0, 1, 2)", "Key (new)\n(123)"];
    all_read_as(&[2, 3, 1, 4], Some("cycles"), &texts);
    all_read_as(&[2, 1, 4, 3], Some("cycles"), &["(12)(34)", "(1, 2), (3, 4)", "(1 2)\n(3 4)"]);
    all_read_as(&[1, 3, 2, 4], Some("counted from 0"), &["Permutation(1, 2)"]);
    all_read_as(&[1, 2, 3, 4], None, &["()", "(1)", "id", "Cycles[{}]"]);
}

#[test]
fn two_lines() {
    let texts = [
        "1 2 3 4\n3 1 4 2",
        "(1 2 3 4)\n(3 1 4 2)",
        "(1 2 3 4; 3 1 4 2)",
        "2 1 4 3\n1 3 2 4",
        "0 1 2 3\n2 0 3 1",
        "i 1 2 3 4\np(i) 3 1 4 2",
        "to,from\n3,1\n1,2\n4,3\n2,4",
        "from,to\n1,3\n2,1\n3,4\n4,2",
        r"\sigma = \begin{pmatrix} 1 & 2 & 3 & 4 \\ 3 & 1 & 4 & 2 \end{pmatrix}",
    ];
    all_read_as(&[3, 1, 4, 2], Some("two-line form"), &texts);
    all_read_as(&[2, 1], Some("two-line form"), &["1 2\n2 1"]);
}

#[test]
fn matrices() {
    let texts = [
        "[[0. 0. 1.]\n [1. 0. 0.]\n [0. 1. 0.]]",
        "[0 0 1; 1 0 0; 0 1 0]",
        ",0,1,2\n0,0,0,1\n1,1,0,0\n2,0,1,0",
    ];
    all_read_as(&[3, 1, 2], Some("permutation matrix"), &texts);
    all_read_as(&[1, 2], Some("permutation matrix"), &["1 0\n0 1"]);
}

#[test]
fn mistakes_and_double_meanings_are_refused() {
    let cases = [
        ("(3, 1, 4, 2)", "a cycle or a list"),
        ("(3 1 4 2)", "a cycle or a list"),
        ("(1, 2, 3, 4)", "a cycle or a list"),
        ("(1 2)(2 3)", "2 appears twice in the cycles"),
        ("(1 5)", "5 is not between 1 and 4"),
        ("2 3 1", "has 3 entries, not 4"),
        ("2 3 4 x", "“x” is not a whole number"),
        ("2 3 4 1.5", "“1.5” is not a whole number"),
        ("0 1 2 4", "has a 0"),
        ("1 2 3 4\n3 1 4", "has 2 rows"),
        ("0 1 0 0\n0 0 1 1\n0 0 0 1\n1 0 0 0", "row 2 of the matrix"),
        ("(1 2 3)^-1", "^-1”"),
        ("from,to\n1,\n2,\n3,\n4,", "the column “to” is empty"),
        ("", "no numbers"),
    ];
    check_refusals(&cases, |text| parse_permutation(text, 4));
}
