//! Keys and texts that the tests share.

#![allow(dead_code, reason = "each program that includes this uses its own part")]

pub mod attacked;

use orthocipher::internals::{Cipher, Decryption, Verdict, read_ciphertext};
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

/// The reflection along (1, 1, …, 1).
pub fn householder(size: usize) -> Key {
    key_from(matrix(size, |i, j| format!("{}-2/{size}", u8::from(i == j))))
}

/// The largest Sylvester matrix that fits, then the identity.
pub fn hadamard(size: usize) -> Key {
    let order = 1 << size.ilog2();
    key_from(matrix(size, |i, j| match i.max(j) {
        outer if outer < order => format!("{}/√{order}", [1, -1][(i & j).count_ones() as usize % 2]),
        _ => u8::from(i == j).to_string(),
    }))
}

/// Turns `key` slightly, so that the zeros of U become tiny numbers, which f(X) makes large.
pub fn nudged(key: Key, angle: &str) -> Key {
    Key { private_key: rotations(key.public_key.len(), angle).public_key, ..key }
}

pub const FAMILIES: usize = 9;

/// A key of one family, with a random permutation. Most families put zeros, or nearly, in U.
pub fn family_key(family: usize, size: usize, function: Function, seed: u64) -> Key {
    let random = random_key(size, &seed.to_string()).unwrap();
    let angle = ["1e-30", "1e-9", "0.001", "1°", "30°", "1", "45°+1e-30"][seed as usize % 7];
    let shape = match family {
        0 => random.clone(),
        1 => rotations(size, "45°"),
        2 => rotations(size, angle),
        3 => key_from(matrix(size, |i, j| i32::from(random.permutation[i] == j + 1) * [1, -1][i % 2])),
        4 => key_from(matrix(size, |i, j| u8::from(i == j))),
        5 => householder(size),
        6 => hadamard(size),
        7 => nudged(householder(size), angle),
        _ => nudged(hadamard(size), angle),
    };
    Key { permutation: random.permutation, function, ..shape }
}

pub const TEXT_KINDS: usize = 8;

/// At least `bytes` bytes of one kind of text, from prose letters to two extreme codes.
pub fn random_text(kind: usize, bytes: usize, random: &mut ChaCha8Rng) -> String {
    let mut below = |bound: u32| random.next_u32() % bound;
    let ascii = |value: u32| char::from(value as u8);
    let first = below(127);
    let letters: Vec<char> = match kind {
        0 => "eeettaaooiinnsshhrdlcumwfgypbvk     ,.TAI".chars().collect(),
        1 => (0..128).map(ascii).collect(),
        2 => "ABC".chars().collect(),
        3 => vec![ascii(first)],
        4 => vec![ascii(first), ascii(below(128))],
        5 => vec!['A', '\x7f', '\0'],
        6 => [0, 1].map(|step| step + first).map(ascii).into(),
        _ => (0..64).filter_map(|i| char::from_u32(below([0x800, 0x1_0000, 0x11_0000][i % 3]))).collect(),
    };
    let mut text = String::new();
    while text.len() < bytes {
        text.push(letters[below(letters.len() as u32) as usize]);
    }
    text
}

pub const PROSE: &str =
    "Orthogonal matrices keep lengths and angles so that each has its transpose for an inverse ";

/// `ciphertext` with `change` applied to each number, given with its block and place, counted from 0.
pub fn rewrite(ciphertext: &str, change: impl Fn(usize, usize, &str) -> String) -> String {
    let lines = ciphertext.lines().enumerate().map(|(block, line)| {
        let numbers = line.split(' ').enumerate().map(|(place, number)| change(block, place, number));
        numbers.collect::<Vec<_>>().join(" ")
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// Each block's verdict, going on past failures as the page does.
pub fn verdicts(ciphertext: &str, key: &Key) -> Vec<Verdict> {
    blocks(ciphertext, &mut Cipher::new(key).unwrap()).into_iter().map(|block| block.0).collect()
}

/// Each block's verdict and its codes, which are zeros unless it was read.
pub fn blocks(ciphertext: &str, cipher: &mut Cipher) -> Vec<(Verdict, Vec<u16>)> {
    let size = cipher.size();
    let mut decryption = Decryption::new(read_ciphertext(ciphertext.into(), Some(size)).unwrap().value);
    while decryption.step(cipher).is_some() {}
    decryption.verdicts().iter().copied().zip(decryption.codes().chunks(size).map(Vec::from)).collect()
}
