//! Every message that the readers and the key checks give, with its code and place.

use std::fmt::Debug;

use orthocipher::internals::{Cipher, decode_file, read_ciphertext};
use orthocipher::{Error, Key, decrypt, encrypt, parse_matrix, parse_permutation, random_key, recover};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::common::{key_from, rotations};

/// Natively this is insta's check, which can also update a snapshot. A browser has no files to read,
/// so there the snapshot is compiled in.
macro_rules! assert_snapshot {
    ($name:literal, $found:expr) => {
        #[cfg(not(target_arch = "wasm32"))]
        insta::assert_snapshot!($name, $found);
        #[cfg(target_arch = "wasm32")]
        {
            let file = include_str!(concat!("snapshots/library__errors__", $name, ".snap"));
            let (_header, expected) = file.split_once("\n---\n").unwrap();
            assert_eq!($found.trim_end(), expected.trim_end());
        }
    };
}

fn describe<T: Debug>(input: &str, outcome: Result<T, Error>) -> String {
    let error = outcome.expect_err(input);
    let numbers = [("block", error.block()), ("row", error.row()), ("column", error.column())];
    let numbers = numbers.into_iter().filter_map(|(name, number)| Some(format!("{name} {}", number?)));
    let place: Vec<String> =
        [Some(error.code()), error.field()].into_iter().flatten().map(String::from).chain(numbers).collect();
    format!("{input}\n    [{}] {error}\n", place.join(", "))
}

fn report<T: Debug>(texts: &[&str], read: impl Fn(&str) -> Result<T, Error>) -> String {
    let shown = |text: &str| match text.len() {
        ..=60 => format!("{text:?}"),
        length => format!("{:?}… ({length} bytes)", &text[..12]),
    };
    texts.iter().map(|text| describe(&shown(text), read(text))).collect()
}

#[test]
fn entries() {
    let (long, deep, calls) = ("1".repeat(401), "-".repeat(33) + "1", "1*e*".repeat(17) + "1");
    let entries = [
        "",
        "o.6",
        "1+",
        "1/2√2",
        "sin π/6",
        "cos(45/2°)",
        "1½",
        "1,000",
        "(0.8)",
        &long,
        &deep,
        &calls,
        "1e1001",
        "1/0",
        "√(-1)",
        "1e1000^2",
        "√√√√(π-π)",
        "2^(1/3)",
    ];
    assert_snapshot!("entries", report(&entries, |entry| parse_matrix(&format!("1;0\n{entry};1"))));
}

#[test]
fn matrices() {
    let (long, deep, large) = (" ".repeat(600_000), "[".repeat(33), ("0 ".repeat(17) + "\n").repeat(17));
    let texts = [
        "My key",
        "1",
        &large,
        "1 0\n0",
        "1 0 0\n0 1 0",
        "1 0 0 1",
        "1 0 0\n0 1 0 0",
        "x,y\n1,\n0,",
        "0,6,-0,8\n0,8,0,6",
        "inv([1 0; 0 1])",
        "1 0\n...\n0 1",
        "[[1, 0],\n[0, 1]",
        "1, 0],\n[0, 1]]",
        r"\begin{pmatrix} 1 & 0 \\ 0",
        "Column 1\n1\n0\nColumn 3\n0\n1",
        "matrix(c(1, 0, 0), nrow = 2)",
        &deep,
        &long,
    ];
    assert_snapshot!("matrices", report(&texts, parse_matrix));
}

#[test]
fn permutations() {
    let texts = [
        "2 3 1",
        "2 3 5 1",
        "2 2 4 1",
        "2 2 2 1",
        "2 3 4 1.5",
        "0 1 1 3",
        "1 2 3 4\n2 3 4 4",
        "1 2\n3 4",
        "0 1 0 0\n0 0 0 0\n0 0 0 1\n1 0 0 0",
        "2 * [1 2 3 4]",
        "(1 5)",
        "(1 2)(2 3)",
        "(3, 1, 4, 2)",
    ];
    assert_snapshot!("permutations", report(&texts, |text| parse_permutation(text, 4)));
}

#[test]
fn ciphertext() {
    let (long_number, many_rows) = ("1".repeat(1001) + " 2.5", "1\n".repeat(1_100_000));
    let many_marks = "(".repeat(17 << 20);
    let many_blocks = "1.000000 2.000000\n".repeat(600_000);
    let texts = [
        "1.5 2.5\n3.5",
        "1.5 2.5 3.5 4.5 5.5",
        "block,y1,y2\n2,1.5,2.5\n1,3.5,4.5",
        "19,739.39,65,380.44",
        "0.5 * [1.5 2.5]",
        "1.5;2.5\n;4.5",
        "1.5 2.5x",
        "1,234\t5,678",
        &long_number,
        &many_rows,
        &many_blocks,
        &many_marks,
    ];
    let read = |text: &str, size| read_ciphertext(text.into(), size).map(|reading| reading.value.blocks());
    let sized = report(&texts, |text| read(text, Some(2)));
    let unknown = report(&["", "1.5\n2.5"], |text| read(text, None));
    assert_snapshot!("ciphertext", format!("With a block size of 2:\n{sized}\nWith none:\n{unknown}"));
}

#[test]
fn files() {
    let large = vec![0; (128 << 20) + 1];
    let files: [(&str, &[u8]); 13] = [
        ("xlsx or ods", b"PK\x03\x04"),
        ("xls", b"\xd0\xcf\x11\xe0"),
        ("pdf", b"%PDF-1.7"),
        ("rtf", b"{\\rtf1"),
        ("jpeg", b"\xff\xd8\xff\xe0"),
        ("npy", b"\x93NUMPY"),
        ("mat", b"MATLAB 5.0 MAT-file"),
        ("gzip", b"\x1f\x8b\x08"),
        ("UTF-32", b"\xff\xfe\0\0"),
        ("zeros", &[0; 16]),
        ("cut UTF-8", b"\xef\xbb\xbf\xe2\x88"),
        ("cut UTF-16", b"\xff\xfe1"),
        ("too large", &large),
    ];
    assert_snapshot!("files", files.map(|(name, bytes)| describe(name, decode_file(bytes))).concat());
}

#[test]
fn codes_that_are_not_text() {
    let key = random_key(3, "not text").unwrap();
    let mut cipher = Cipher::new(&key).unwrap();
    let start = "Every block of this reads well, but the last one is not text";
    let mut ending = |bytes: &[u8]| cipher.encrypt_from(1, &[start.as_bytes(), bytes].concat());
    let (padded, whole) = (ending(b"."), ending(b"...End"));
    let cases = [
        ("padding before the end", format!("{padded}\n{}", whole.lines().last().unwrap())),
        ("cut in a character", ending(b" \xe2\x82")),
        ("padded in a character", ending(b" \xe2")),
        ("Latin-1", ending(b" \xe9.")),
    ];
    let described = cases.map(|(name, ciphertext)| {
        let outcome = decrypt(&ciphertext, &key);
        assert_eq!(recover(&ciphertext).err(), outcome.clone().err(), "{name}");
        describe(name, outcome)
    });
    assert_snapshot!("codes_that_are_not_text", described.concat());
}

#[test]
fn keys() {
    let rows = |rows: &[&[&str]]| -> Vec<Vec<String>> {
        rows.iter().map(|row| row.iter().map(ToString::to_string).collect()).collect()
    };
    let good = rotations(2, "30°");
    let keys = [
        ("one row", key_from(rows(&[&["1"]]))),
        ("short row", key_from(rows(&[&["1", "0"], &["1"]]))),
        ("bad entry", Key { private_key: rows(&[&["1", "0"], &["0", "x"]]), ..good.clone() }),
        ("long row", key_from(rows(&[&["1", "0"], &["0", "2"]]))),
        ("huge row", key_from(rows(&[&["1e9", "0"], &["0", "1"]]))),
        ("slanted rows", key_from(rows(&[&["0.6", "0.8"], &["0.8", "0.6"]]))),
        ("two sizes", Key { private_key: rotations(3, "1").public_key, ..good.clone() }),
        ("short permutation", Key { permutation: vec![1], ..good.clone() }),
        ("permutation from 0", Key { permutation: vec![1, 0], ..good }),
    ];
    let checks = keys.map(|(name, key)| describe(name, encrypt("text", &key))).concat();
    assert_snapshot!("keys", checks + &describe("random key of 17", random_key(17, "seed")));
}
