//! Exercises on one block: encrypt it, decrypt it, or read it with no key.

use nalgebra::{DMatrix, DVector};

use super::{Exercise, Statement, choose, key};
use crate::alphabet::{self, Code};
use crate::exact::Grid;
use crate::key::{Evaluated, Random};
use crate::notation::Numeral;
use crate::real::Millionths;
use crate::working::{Forward, forward, grid_of_power};

/// Cosine and sine. None is symmetric as a rotation, so that using Cᵀ for C shows.
const TURNS: [[&str; 2]; 5] =
    [["1/√2", "1/√2"], ["3/5", "4/5"], ["4/5", "3/5"], ["√3/2", "1/2"], ["1/2", "√3/2"]];

struct Block {
    key: Evaluated,
    permutation: Vec<usize>,
    trace: Forward,
}

/// `count` different codes from 1 to `highest`.
fn codes(random: &mut Random, count: usize, highest: usize) -> Vec<Code> {
    random.permutation(highest)[..count].iter().map(|&code| code as Code).collect()
}

fn letters(codes: &[Code]) -> String {
    codes.iter().filter_map(|&code| alphabet::byte(code)).map(char::from).collect()
}

/// Not by `str::parse`, whose tables for doubles are large.
fn doubles(grid: &Grid) -> Vec<f64> {
    grid.decimals
        .iter()
        .filter_map(|decimal| Numeral::parse(decimal)?.value())
        .map(Millionths::to_f64)
        .collect()
}

fn as_doubles(codes: &[Code]) -> Vec<f64> {
    codes.iter().map(|&code| code.into()).collect()
}

fn block(random: &mut Random) -> Block {
    loop {
        let ([cos, sin], clockwise) = (choose(random, &TURNS), random.below(2));
        let permutation = random.permutation(2);
        let key = key(&permutation, |i, j| match (i == j, i == clockwise) {
            (true, _) => cos.into(),
            (false, true) => format!("-{sin}"),
            (false, false) => sin.into(),
        });
        let trace = forward(&key, 1 + random.below(2), &codes(random, 2, 7));
        // A zero in U would hide its letter.
        if doubles(&trace.u).iter().all(|u| u.abs() > 0.3) {
            return Block { key, permutation, trace };
        }
    }
}

pub fn encrypt(random: &mut Random) -> Exercise {
    let Block { key, permutation, trace } = block(random);
    let (c, q) = (key.c.to_f64(), key.c.power(trace.k).to_f64());
    let x = DVector::from_vec(as_doubles(&trace.codes));
    let permuted = |y: DVector<f64>| trace.sources.iter().map(|&source| y[source]).collect::<Vec<_>>();
    let work = |there: &DMatrix<f64>, back: &DMatrix<f64>, x: &DVector<f64>| {
        permuted(back * x.map(libm::exp).component_mul(&(there * x)))
    };
    let (back, answer) = (q.transpose(), doubles(&trace.sent));
    let slips = vec![
        (
            answer.iter().rev().copied().collect(),
            "The numbers are right but swapped. Block k uses P to the power k.",
        ),
        (doubles(&trace.u), "That is U, the codes rotated. Now stretch each entry, and rotate back."),
        (doubles(&trace.t), "That is T. It has still to be rotated back, by the transpose of Q."),
        (permuted(DVector::from_vec(doubles(&trace.t))), "You permuted T without rotating it back."),
        (work(&c, &c.transpose(), &x), "You rotated by C. Block k rotates by Q, which is C to the power k."),
        (work(&back, &q, &x), "You rotated the wrong way round. Apply Q first, and its transpose last."),
        (work(&q, &q, &x), "You applied Q twice. The way back is its transpose."),
        (work(&q, &back, &x.add_scalar(-1.0)), "You counted the letters from 0. A is 1."),
        (
            permuted(&back * (&q * &x).map(|u| u * libm::exp(u))),
            "You stretched by e to the power U. The exponents are the codes, before rotation.",
        ),
    ];
    let (c, Forward { k, codes, u, t, sent, .. }) = (grid_of_power(&key, 1), trace);
    Exercise {
        statement: Statement::Encrypt { c, k, permutation, letters: letters(&codes), u, t, sent },
        answer,
        slips,
        hint: "Check U = QX first: it must be as long as X. Then T must be as long as your answer.",
    }
}

pub fn decrypt(random: &mut Random) -> Exercise {
    let Block { key, permutation, trace } = block(random);
    let answer = as_doubles(&trace.codes);
    let logarithms = |grid: &Grid| doubles(grid).iter().map(|t| libm::log(t.abs()).round()).collect();
    let slips = vec![
        (
            answer.iter().rev().copied().collect(),
            "The letters are right but swapped. Undo P before you rotate.",
        ),
        (
            logarithms(&trace.t),
            "You took the logarithm of T. Each entry is U times a power of e, so divide out U.",
        ),
        (answer.iter().map(|code| code + 1.0).collect(), "Each letter is one too far on. A is 1, not 0."),
        (logarithms(&trace.sent), "You took logarithms of the ciphertext. Rotate it by Q first."),
    ];
    let (c, Forward { k, codes, t, sent, .. }) = (grid_of_power(&key, 1), trace);
    Exercise {
        statement: Statement::Decrypt {
            c,
            k,
            permutation,
            letters: letters(&codes),
            t,
            sent: Grid { exact: None, entries: Vec::new(), ..sent },
        },
        answer,
        slips,
        hint: "Find T = QY. For each guess of the codes X, T divided by the powers of e must equal QX.",
    }
}

pub fn weak(random: &mut Random) -> Exercise {
    let order = random.permutation(4);
    let key = key(&random.permutation(4), |i, j| u8::from(order[i] == j + 1).to_string());
    let drawn = codes(random, 4, 9);
    let exact = forward(&key, 1, &drawn).sent;
    let codes: Vec<_> = (1..=9).filter(|code| drawn.contains(code)).collect();
    let answer = as_doubles(&codes);
    let mut logarithms: Vec<_> = doubles(&exact).iter().map(|y| libm::log(y.abs()).round()).collect();
    logarithms.sort_unstable_by(f64::total_cmp);
    Exercise {
        statement: Statement::Weak {
            sent: Grid { exact: None, entries: Vec::new(), ..exact.clone() },
            exact,
            letters: letters(&codes),
        },
        slips: vec![
            (logarithms, "You took logarithms alone. Each number also has a whole factor: divide that out."),
            (answer.iter().map(|code| code + 1.0).collect(), "Each letter is one too far on. A is 1, not 0."),
        ],
        answer,
        hint: "Divide each number by e again and again until a whole number is left, and count the divisions.",
    }
}
