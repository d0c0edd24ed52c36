//! Exercises on one block: encrypt it, decrypt it, or read it with no key.

use nalgebra::{DMatrix, DVector};
use orthocipher::internals::{Code, Evaluated, Message, Random, alphabet, message};

use super::draw::{choose, key_with_entries, one_or_zero};
use super::marking::Exercise;
use super::statement::{BlockSteps, Statement};
use crate::exact::Grid;
use crate::working::{Forward, forward, grid_of_power};

/// The cosine and sine of each angle. None of these rotations is symmetric, so using Cᵀ for C shows.
const ANGLES: [(&str, &str); 5] =
    [("1/√2", "1/√2"), ("3/5", "4/5"), ("4/5", "3/5"), ("√3/2", "1/2"), ("1/2", "√3/2")];

/// Letters to encrypt or decrypt run from A to G, so that e^code stays small.
const MAX_PAIR_CODE: usize = 7;
/// The block is the first or the second, so that Q is C or C².
const MAX_BLOCK_NUMBER: usize = 2;
/// Each entry of U is further than this from zero, because a zero would hide its letter.
const MIN_U: f64 = 0.3;

const WEAK_BLOCK_SIZE: usize = 4;
/// The letters of a weak block run from A to I.
const MAX_WEAK_CODE: usize = 9;

/// Two letters, encrypted with a rotation of the plane.
struct WorkedBlock {
    key: Evaluated,
    permutation: Vec<usize>,
    trace: Forward,
}

impl WorkedBlock {
    fn shuffle(&self) -> Shuffle {
        Shuffle::of(&self.permutation, self.trace.k)
    }

    fn into_steps(self) -> BlockSteps {
        let Self { key, permutation, trace } = self;
        BlockSteps {
            c: grid_of_power(&key, 1),
            k: trace.k,
            permutation,
            letters: letters(&trace.codes),
            q: trace.q,
            x: trace.x,
            u: trace.u,
            t: trace.t,
            y: trace.y,
            sent: trace.sent,
        }
    }
}

/// What P to the power k does to a block of two. Advice that mentions P depends on it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shuffle {
    Nothing,
    Swap,
    /// P swaps, but an even number of times.
    Cancelled,
}

impl Shuffle {
    fn of(permutation: &[usize], k: usize) -> Self {
        if permutation[0] == 1 {
            Self::Nothing
        } else if k % 2 == 1 {
            Self::Swap
        } else {
            Self::Cancelled
        }
    }

    fn reminder(self) -> Message {
        match self {
            Self::Nothing => message!(shuffle::nothing),
            Self::Swap => message!(shuffle::swap),
            Self::Cancelled => message!(shuffle::cancelled),
        }
    }
}

pub fn encrypt(random: &mut Random) -> Exercise {
    let block = draw_block(random);
    let answer = doubles(&block.trace.sent);
    let slips = encryption_slips(&block.key, &block.trace, block.shuffle());
    let statement = Statement::Encrypt(block.into_steps());
    Exercise { statement, answer, slips, hint: message!(hint::encrypt) }
}

fn encryption_slips(key: &Evaluated, trace: &Forward, shuffle: Shuffle) -> Vec<(Vec<f64>, Message)> {
    let c = key.c.to_f64();
    let q = key.c.power(trace.k).to_f64();
    let q_transposed = q.transpose();
    let x = DVector::from_vec(codes_as_doubles(&trace.codes));
    let t = DVector::from_vec(doubles(&trace.t));

    let permuted = |y: DVector<f64>| -> Vec<f64> { trace.sources.iter().map(|&source| y[source]).collect() };
    // The right answer is `encrypted(&q, &q_transposed, &x)`.
    let encrypted = |rotation: &DMatrix<f64>, rotation_back: &DMatrix<f64>, x: &DVector<f64>| {
        let stretched = x.map(libm::exp).component_mul(&(rotation * x));
        permuted(rotation_back * stretched)
    };
    let stretched_by_u = (&q * &x).map(|u| u * libm::exp(u));
    vec![
        (reversed(&doubles(&trace.sent)), message!(slip::numbers_swapped, reminder = shuffle.reminder())),
        (doubles(&trace.u), message!(slip::stopped_at_u)),
        (doubles(&trace.t), message!(slip::stopped_at_t)),
        (permuted(t), message!(slip::permuted_t)),
        (encrypted(&c, &c.transpose(), &x), message!(slip::rotated_by_c)),
        (encrypted(&q_transposed, &q, &x), message!(slip::wrong_way)),
        (encrypted(&q, &q, &x), message!(slip::q_twice)),
        (encrypted(&q, &q_transposed, &x.add_scalar(-1.0)), message!(slip::counted_from_zero)),
        (permuted(&q_transposed * stretched_by_u), message!(slip::stretched_by_u)),
    ]
}

pub fn decrypt(random: &mut Random) -> Exercise {
    let block = draw_block(random);
    let trace = &block.trace;
    let answer = codes_as_doubles(&trace.codes);
    let shuffle = block.shuffle();
    let ciphertext_advice = if shuffle == Shuffle::Swap {
        message!(slip::logarithm_of_swapped_ciphertext)
    } else {
        message!(slip::logarithm_of_ciphertext)
    };
    let slips = vec![
        (reversed(&answer), message!(slip::letters_swapped, reminder = shuffle.reminder())),
        (rounded_logarithms(&trace.t), message!(slip::logarithm_of_t)),
        (plus_one(&answer), message!(slip::one_too_far)),
        (rounded_logarithms(&trace.sent), ciphertext_advice),
    ];
    let steps = block.into_steps();
    // The closed forms would give the letters away.
    let statement = Statement::Decrypt(BlockSteps { sent: steps.sent.without_closed_forms(), ..steps });
    Exercise { statement, answer, slips, hint: message!(hint::decrypt) }
}

pub fn weak(random: &mut Random) -> Exercise {
    // C is a permutation matrix, whose row i has its 1 in `columns[i]`.
    let columns = random.permutation(WEAK_BLOCK_SIZE);
    let permutation = random.permutation(WEAK_BLOCK_SIZE);
    let key = key_with_entries(&permutation, |i, j| one_or_zero(columns[i] == j + 1));
    let mut codes = draw_codes(random, WEAK_BLOCK_SIZE, MAX_WEAK_CODE);
    let exact = forward(&key, 1, &codes).sent;

    // The letters may be given in any order, so every answer is compared sorted.
    codes.sort_unstable();
    let answer = codes_as_doubles(&codes);
    let mut logarithms = rounded_logarithms(&exact);
    logarithms.sort_by(f64::total_cmp);
    let slips = vec![
        (logarithms, message!(slip::logarithms_alone)),
        (plus_one(&answer), message!(slip::one_too_far)),
    ];
    let sent = exact.clone().without_closed_forms();
    let statement = Statement::Weak { sent, exact, letters: letters(&codes) };
    Exercise { statement, answer, slips, hint: message!(hint::weak) }
}

fn draw_block(random: &mut Random) -> WorkedBlock {
    loop {
        let rotation = draw_rotation(random);
        let permutation = random.permutation(2);
        let k = 1 + random.below(MAX_BLOCK_NUMBER);
        let codes = draw_codes(random, 2, MAX_PAIR_CODE);

        let key = key_with_entries(&permutation, |i, j| rotation[i][j].clone());
        let trace = forward(&key, k, &codes);
        if doubles(&trace.u).iter().all(|u| u.abs() > MIN_U) {
            return WorkedBlock { key, permutation, trace };
        }
    }
}

fn draw_rotation(random: &mut Random) -> [[String; 2]; 2] {
    let (cos, sin) = choose(random, &ANGLES);
    let is_clockwise = random.below(2) == 1;
    let minus_sin = format!("-{sin}");
    if is_clockwise {
        [[cos.into(), sin.into()], [minus_sin, cos.into()]]
    } else {
        [[cos.into(), minus_sin], [sin.into(), cos.into()]]
    }
}

/// `count` different codes from 1 to `max_code`.
fn draw_codes(random: &mut Random, count: usize, max_code: usize) -> Vec<Code> {
    let shuffled = random.permutation(max_code);
    shuffled[..count].iter().map(|&code| code as Code).collect()
}

fn letters(codes: &[Code]) -> String {
    codes.iter().filter_map(|&code| alphabet::byte(code)).map(char::from).collect()
}

/// The entries as the student sees them, rounded to six places.
fn doubles(grid: &Grid) -> Vec<f64> {
    grid.decimals.iter().map(|decimal| decimal.parse().expect("a grid holds plain decimals")).collect()
}

fn codes_as_doubles(codes: &[Code]) -> Vec<f64> {
    codes.iter().copied().map(f64::from).collect()
}

fn rounded_logarithms(grid: &Grid) -> Vec<f64> {
    doubles(grid).iter().map(|entry| libm::log(entry.abs()).round()).collect()
}

fn reversed(values: &[f64]) -> Vec<f64> {
    values.iter().rev().copied().collect()
}

fn plus_one(values: &[f64]) -> Vec<f64> {
    values.iter().map(|value| value + 1.0).collect()
}
