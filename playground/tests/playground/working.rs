//! The working shown to a student, against the paper and against the cipher itself.

use orthocipher::internals::Cipher;
use orthocipher::{Function, encrypt, random_key};
use orthocipher_playground::exact::Grid;
use orthocipher_playground::working::{Table, at_precision, backward, forward, pipeline};

use crate::common::{FAMILIES, FUNCTIONS, family_key, paper_key};

const PAPER_CODES: [[u16; 4]; 3] = [[3, 18, 25, 16], [20, 15, 7, 18], [1, 16, 8, 25]];

/// As "1/2 (21e18 -15e3, …)".
fn printed(grid: &Grid) -> String {
    let exact = grid.exact.as_ref().expect("a closed form");
    let sums = exact.sums.iter().map(|sum| {
        let terms = sum.iter().map(|term| {
            let root = if term.root == 1 { String::new() } else { format!("√{}", term.root) };
            let power = if term.code == 0 { String::new() } else { format!("e{}", term.code) };
            format!("{}{root}{power}", term.whole)
        });
        if sum.is_empty() { "0".into() } else { terms.collect::<Vec<_>>().join(" ") }
    });
    format!("1/{}√{} ({})", exact.whole, exact.root, sums.collect::<Vec<_>>().join(", "))
}

#[test]
fn the_papers_blocks_read_as_in_print() {
    let cipher = Cipher::new(&paper_key([2, 3, 4, 1])).unwrap();
    let blocks = [1, 2, 3].map(|k| forward(cipher.key(), k, &PAPER_CODES[k - 1]));
    assert_eq!(
        blocks.each_ref().map(|block| printed(&block.q)),
        [
            "1/1√2 (1, -1, 0, 0, 1, 1, 0, 0, 0, 0, 1, -1, 0, 0, 1, 1)",
            "1/1√1 (0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0)",
            "1/1√2 (-1, -1, 0, 0, 1, -1, 0, 0, 0, 0, -1, -1, 0, 0, 1, -1)",
        ]
    );
    // With the factor 1/√2 and the sign that the paper drops.
    assert_eq!(
        blocks.each_ref().map(|block| printed(&block.t)),
        [
            "1/1√2 (-15e3, 21e18, 9e25, 41e16)",
            "1/1√1 (-15e20, 20e15, -18e7, 7e18)",
            "1/1√2 (-17e1, -15e16, -33e8, -17e25)",
        ]
    );
    assert_eq!(
        blocks.each_ref().map(|block| printed(&block.y)),
        [
            "1/2√1 (21e18 -15e3, 21e18 15e3, 41e16 9e25, 41e16 -9e25)",
            "1/1√1 (20e15, 15e20, 7e18, 18e7)",
            "1/2√1 (17e1 -15e16, 17e1 15e16, 33e8 -17e25, 33e8 17e25)",
        ]
    );
    assert_eq!(
        blocks.each_ref().map(|block| printed(&block.sent)),
        [
            "1/2√1 (21e18 15e3, 41e16 9e25, 41e16 -9e25, 21e18 -15e3)",
            "1/1√1 (7e18, 18e7, 20e15, 15e20)",
            "1/2√1 (33e8 17e25, 17e1 -15e16, 17e1 15e16, 33e8 -17e25)",
        ]
    );
}

#[test]
fn rounded_entries_in_the_papers_pattern_have_its_closed_form() {
    let mut key = paper_key([1, 2, 3, 4]);
    for entry in key.public_key.iter_mut().flatten() {
        *entry = entry.replace("cos(45°)", "0.7071").replace("sin(45°)", "0.7071");
    }
    let trace = forward(Cipher::new(&key).unwrap().key(), 1, &PAPER_CODES[0]);
    assert_eq!(printed(&trace.u), "1/1√2 (-15, 21, 9, 41)");
}

#[test]
fn the_working_ends_in_the_ciphertext_and_its_closed_forms_are_true() {
    let mut closed_forms = 0;
    for round in 0..84 {
        let (size, function) = (2 + round % 4, FUNCTIONS[round % 3]);
        let key = family_key(round % FAMILIES, size, function, round as u64);
        let (k, codes) = (1 + round % 5, &[5, 3, 8, 15, 5][..size]);
        let ciphertext = encrypt(&"ECHOE"[..size].repeat(k), &key).unwrap();
        let trace = forward(Cipher::new(&key).unwrap().key(), k, codes);
        assert_eq!(trace.sent.decimals.join(" "), ciphertext.lines().last().unwrap());

        let f = |code: u16| match (code, function) {
            (0, _) => 1.0,
            (_, Function::Exp) => f64::from(code).exp(),
            (_, Function::Sinh) => f64::from(code).sinh(),
            (_, Function::Cosh) => f64::from(code).cosh(),
        };
        for grid in [&trace.q, &trace.u, &trace.t, &trace.sent] {
            for (entry, decimal) in grid.entries.iter().zip(&grid.decimals) {
                let terms = entry.sums[0].iter().map(|t| t.whole as f64 * (t.root as f64).sqrt() * f(t.code));
                let value = terms.sum::<f64>() / entry.whole as f64 / (entry.root as f64).sqrt();
                assert!((value - decimal.parse::<f64>().unwrap()).abs() < 1e-6, "round {round}");
                closed_forms += 1;
            }
        }
    }
    assert!(closed_forms > 1000, "{closed_forms}");
}

#[test]
fn one_candidate_agrees_in_each_position() {
    let key = paper_key([2, 3, 4, 1]);
    let (cipher, line) = (Cipher::new(&key).unwrap(), encrypt("CRYP", &key).unwrap());
    let trace = backward(cipher.key(), 1, &line, Some(&PAPER_CODES[0])).unwrap();
    for (candidates, code) in trace.candidates.iter().zip(PAPER_CODES[0]) {
        let number = |text: &str| text.parse::<f64>().unwrap();
        let agreeing = candidates.iter().filter(|candidate| {
            (number(&candidate.needed) - number(candidate.actual.as_ref().unwrap())).abs() < 1e-4
        });
        assert_eq!(agreeing.map(|candidate| candidate.code).collect::<Vec<_>>(), [code]);
    }
    assert_eq!(trace.confirmation.unwrap().sent.decimals.join(" "), line);
    assert!(backward(cipher.key(), 1, &line, None).unwrap().confirmation.is_none());
}

#[test]
fn the_look_up_reads_the_papers_example_and_fails_on_double_letters_and_random_keys() {
    let misread = |key, text: &str| {
        let lookups = Table::read(Cipher::new(key).unwrap().key(), text.as_bytes());
        lookups.iter().filter(|lookup| lookup.nearest.code != lookup.code).count()
    };
    let (paper, random) = (paper_key([1, 2, 3, 4]), random_key(4, "look-up").unwrap());
    assert_eq!(misread(&paper, "CRYPTOGRAPHY"), 0);
    assert_eq!(misread(&paper, "BALL"), 1);
    assert!(misread(&random, "CRYPTOGRAPHY") >= 4);
    let found = Table::new(Function::Exp).search("1378859352").unwrap();
    assert_eq!((found.multiple, found.code), (21, 18));
}

#[test]
fn small_codes_vanish_beside_large_ones_until_there_are_digits_enough() {
    let cipher = Cipher::new(&random_key(4, "precision").unwrap()).unwrap();
    let lost =
        |digits| at_precision(cipher.key(), b"A zy", digits).iter().map(|l| l.lost).collect::<Vec<_>>();
    assert_eq!(lost(None), [true, false, false, false]);
    assert_eq!(lost(Some(16)), [true, false, false, false]);
    assert_eq!(lost(Some(30)), [false; 4]);
}

#[test]
fn the_pipeline_has_the_workings_numbers_and_keeps_its_zeros() {
    for family in 0..FAMILIES {
        let mut cipher = Cipher::new(&family_key(family, 4, FUNCTIONS[family % 3], 1)).unwrap();
        for (k, codes) in [(1, [38, 38, 1, 257]), (2, PAPER_CODES[0]), (70, PAPER_CODES[2])] {
            let exact = forward(cipher.key(), k, &codes);
            let rough = pipeline(&mut cipher, k, &codes);
            assert_eq!(rough.sources, exact.sources);
            for (doubles, grid) in [(&rough.q, &exact.q), (&rough.u, &exact.u), (&rough.t, &exact.t)] {
                for (found, decimal) in doubles.iter().zip(&grid.decimals) {
                    let expected: f64 = decimal.parse().unwrap();
                    let is_close = (found - expected).abs() <= 2e-5 + 1e-12 * expected.abs();
                    assert!(is_close, "family {family}, block {k}: {found} is not {expected}");
                }
            }
        }
    }
}
