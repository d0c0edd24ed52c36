//! Finding numbers in text of no known form.

use orthocipher_playground::salvage::{MAX_BYTES, MAX_COLUMNS, MAX_ROWS, find_numbers, scaled_matrix};

/// The entries that are found, with a semicolon between rows.
fn found(text: &str, decimal_commas: Option<bool>) -> String {
    let mut lines = Vec::new();
    for row in find_numbers(text, decimal_commas).rows {
        let entries: Vec<String> = row.into_iter().map(|number| number.entry).collect();
        lines.push(entries.join(" "));
    }
    lines.join("; ")
}

fn square(entries: [&str; 4]) -> Vec<Vec<String>> {
    entries.chunks(2).map(|row| row.iter().map(ToString::to_string).collect()).collect()
}

#[test]
fn numbers_are_found_among_anything() {
    let examples = [
        ("up 0.6 ~ −0.8\r\nno number\rdown 0.8 ~ 6e-1.", "0.6 -0.8; 0.8 6e-1"),
        ("<c>1/√2</c><c>-sqrt(2)/2</c>", "1/√2 -sqrt(2)/2"),
        ("grid(row(\\frac{3}{5}, cos(30°)))", "\\frac{3}{5} cos(30°)"),
        ("x1=0.6kg x2=-8e-1kg", "0.6 -8e-1"),
        ("(3)(4) [5][6]", "3 4 5 6"),
        ("- 0 - 1\n│ - 1 -- 0", "0 -1; -1 0"),
        ("⎡0.6│ー０．８⎤", "0.6 -０．８"),
        ("0.8.1 1/0", "0.8.1 1/0"),
        ("a pie, e and pi", ""),
    ];
    for (text, numbers) in examples {
        assert_eq!(found(text, None), numbers, "{text}");
    }
}

#[test]
fn the_text_or_the_reader_says_what_a_comma_is() {
    assert_eq!(found("0,6 ~ -0,8", None), "0.6 -0.8");
    assert_eq!(found("0,6 ~ -0,8", Some(false)), "0 6 -0 8");
    assert_eq!(found("1,0,0", None), "1 0 0");
    assert_eq!(found("0.6,0.8", None), "0.6 0.8");
    assert_eq!(find_numbers("1, 2", Some(true)).decimal_commas, None);
}

#[test]
fn places_count_as_javascript_does() {
    let rows = find_numbers("😀 −1\né 25", None).rows;
    let places: Vec<_> = rows.iter().flatten().map(|number| (number.start, number.end)).collect();
    assert_eq!(places, [(3, 5), (8, 10)]);
}

#[test]
fn a_huge_text_is_cut_short() {
    for piece in ["1 ", "1\n", "(", "√", "9", "- "] {
        let numbers = find_numbers(&piece.repeat(2 * MAX_BYTES), None);
        assert!(numbers.is_cut_short, "{piece}");
        assert!(numbers.rows.len() <= MAX_ROWS);
        assert!(numbers.rows.iter().all(|row| row.len() <= MAX_COLUMNS));
    }
    assert!(!find_numbers(&"1\n".repeat(MAX_ROWS), None).is_cut_short);
}

#[test]
fn a_factor_multiplies_whole_entries() {
    let rows = square(["3", "-4", "0", "1+2"]);
    assert_eq!(scaled_matrix(&rows, " ").unwrap(), rows);
    assert_eq!(scaled_matrix(&rows, "1/√2").unwrap(), square(["3/√2", "-4/√2", "0", "(1+2)/√2"]));
    assert_eq!(
        scaled_matrix(&rows, "1/2+1").unwrap(),
        square(["3*(1/2+1)", "-4*(1/2+1)", "0", "(1+2)*(1/2+1)"])
    );
    assert!(scaled_matrix(&square(["1", "1)+(2", "0", "1"]), "2").is_err());
}
