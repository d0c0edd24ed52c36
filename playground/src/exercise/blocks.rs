//! Exercises on one block: encrypt it, decrypt it, or read it with no key.

use nalgebra::{DMatrix, DVector};
use orthocipher::internals::{Code, Evaluated, Millionths, Numeral, Random, alphabet, message};

use super::{Exercise, Statement, choose, key};
use crate::exact::Grid;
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
        (answer.iter().rev().copied().collect(), message!(slip::numbers_swapped)),
        (doubles(&trace.u), message!(slip::stopped_at_u)),
        (doubles(&trace.t), message!(slip::stopped_at_t)),
        (permuted(DVector::from_vec(doubles(&trace.t))), message!(slip::permuted_t)),
        (work(&c, &c.transpose(), &x), message!(slip::rotated_by_c)),
        (work(&back, &q, &x), message!(slip::wrong_way)),
        (work(&q, &q, &x), message!(slip::q_twice)),
        (work(&q, &back, &x.add_scalar(-1.0)), message!(slip::counted_from_zero)),
        (permuted(&back * (&q * &x).map(|u| u * libm::exp(u))), message!(slip::stretched_by_u)),
    ];
    let (c, Forward { k, codes, q, x, u, t, y, sent, .. }) = (grid_of_power(&key, 1), trace);
    Exercise {
        statement: Statement::Encrypt { c, k, permutation, letters: letters(&codes), q, x, u, t, y, sent },
        answer,
        slips,
        hint: message!(hint::encrypt),
    }
}

pub fn decrypt(random: &mut Random) -> Exercise {
    let Block { key, permutation, trace } = block(random);
    let answer = as_doubles(&trace.codes);
    let logarithms = |grid: &Grid| doubles(grid).iter().map(|t| libm::log(t.abs()).round()).collect();
    let slips = vec![
        (answer.iter().rev().copied().collect(), message!(slip::letters_swapped)),
        (logarithms(&trace.t), message!(slip::logarithm_of_t)),
        (answer.iter().map(|code| code + 1.0).collect(), message!(slip::one_too_far)),
        (logarithms(&trace.sent), message!(slip::logarithm_of_ciphertext)),
    ];
    let (c, Forward { k, codes, q, x, u, t, y, sent, .. }) = (grid_of_power(&key, 1), trace);
    Exercise {
        statement: Statement::Decrypt {
            c,
            k,
            permutation,
            letters: letters(&codes),
            q,
            x,
            u,
            t,
            y,
            sent: Grid { exact: None, entries: Vec::new(), ..sent },
        },
        answer,
        slips,
        hint: message!(hint::decrypt),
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
    logarithms.sort_by(f64::total_cmp);
    Exercise {
        statement: Statement::Weak {
            sent: Grid { exact: None, entries: Vec::new(), ..exact.clone() },
            exact,
            letters: letters(&codes),
        },
        slips: vec![
            (logarithms, message!(slip::logarithms_alone)),
            (answer.iter().map(|code| code + 1.0).collect(), message!(slip::one_too_far)),
        ],
        answer,
        hint: message!(hint::weak),
    }
}
