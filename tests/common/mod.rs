//! Keys and texts that the tests share.

#![allow(dead_code, reason = "each test file uses its own part")]

use orthocipher::{Function, Key, random_key};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::Rng;

pub const FUNCTIONS: [Function; 3] = [Function::Exp, Function::Sinh, Function::Cosh];

pub fn matrix<T: ToString>(size: usize, entry: impl Fn(usize, usize) -> T) -> Vec<Vec<String>> {
    (0..size).map(|i| (0..size).map(|j| entry(i, j).to_string()).collect()).collect()
}

/// The key with C = `rows`, no permutation, and exp.
pub fn key_from(rows: Vec<Vec<String>>) -> Key {
    Key {
        private_key: matrix(rows.len(), |i, j| u8::from(i == j)),
        permutation: (1..=rows.len()).collect(),
        public_key: rows,
        function: Function::Exp,
    }
}

/// Turns each pair of coordinates by `angle`.
pub fn rotations(size: usize, angle: &str) -> Key {
    key_from(matrix(size, |i, j| match (i / 2 == j / 2, i == j) {
        (false, _) => "0".into(),
        (true, true) if i | 1 == size => "1".into(),
        (true, true) => format!("cos({angle})"),
        (true, false) => format!("{}sin({angle})", if i < j { "-" } else { "" }),
    }))
}

pub fn paper_key(permutation: [usize; 4]) -> Key {
    Key { permutation: permutation.into(), ..rotations(4, "45°") }
}

pub const FAMILIES: usize = 7;

/// A key of one family, with a random permutation. All but the random keys make zeros in U.
pub fn family_key(family: usize, size: usize, function: Function, seed: u64) -> Key {
    let random = random_key(size, &seed.to_string()).unwrap();
    let shape = match family {
        0 => random.clone(),
        1 => rotations(size, "45°"),
        2 => rotations(size, ["1e-30", "0.001", "30°", "1"][seed as usize % 4]),
        3 => key_from(matrix(size, |i, j| format!("{}-2/{size}", u8::from(i == j)))),
        4 => key_from(matrix(size, |i, j| i32::from(random.permutation[i] == j + 1) * [1, -1][i % 2])),
        5 => key_from(matrix(size, |i, j| u8::from(i == j))),
        _ => {
            let order = 1 << size.ilog2();
            key_from(matrix(size, |i, j| match i.max(j) {
                outer if outer < order => format!("{}/√{order}", [1, -1][(i & j).count_ones() as usize % 2]),
                _ => u8::from(i == j).to_string(),
            }))
        }
    };
    Key { permutation: random.permutation, function, ..shape }
}

pub const TEXT_KINDS: usize = 7;

/// At least `bytes` bytes of one kind of text, from prose letters to two extreme codes.
pub fn random_text(kind: usize, bytes: usize, random: &mut ChaCha8Rng) -> String {
    let mut below = |bound: u32| random.next_u32() % bound;
    let ascii = |value: u32| char::from(value as u8);
    let letters: Vec<char> = match kind {
        0 => "eeettaaooiinnsshhrdlcumwfgypbvk     ,.TAI".chars().collect(),
        1 => (0..128).map(ascii).collect(),
        2 => "ABC".chars().collect(),
        3 => vec![ascii(below(128))],
        4 => vec![ascii(below(128)), ascii(below(128))],
        5 => vec!['A', '\x7f', '\0'],
        _ => (0..64).filter_map(|i| char::from_u32(below([0x800, 0x1_0000, 0x11_0000][i % 3]))).collect(),
    };
    let mut text = String::new();
    while text.len() < bytes {
        text.push(letters[below(letters.len() as u32) as usize]);
    }
    text
}
