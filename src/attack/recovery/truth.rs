//! A ciphertext whose key and text are known, so that each stage can be tested by itself.

use std::pin::pin;
use std::task::{self, Poll, Waker};

use super::candidate::Candidate;
use super::context::{Context, evaluate, to_doubles};
use super::dense::{self, apply, planes, rotate, transpose};
use crate::alphabet::{self, Code};
use crate::attack::norm;
use crate::encrypt;
use crate::key::{Function, Key, Permutation, Random, random_key};
use crate::real::Matrix;

const WORDS: &str = "the keeper wrote to his sister every week though a boat came only once in March and \
    he told her about gulls oil of stranger who had rowed out ask time nothing happens here would begin";
/// One word in this many ends a clause, as in prose.
const WORDS_PER_CLAUSE: usize = 8;
/// Ample for any search here, and it ends one that has gone wrong.
const ALLOWANCE: u64 = 4_000_000_000;

pub struct Truth {
    pub context: Context,
    pub text: String,
    pub permutation: Permutation,
    pub function: Function,
    /// Row by row.
    pub c: Vec<f64>,
    wide_c: Matrix,
    codes: Vec<Code>,
}

impl Truth {
    pub fn new(size: usize, length: usize) -> Self {
        Self::with_function(size, length, Function::Exp)
    }

    pub fn with_function(size: usize, length: usize, function: Function) -> Self {
        let text = prose(length / size * size);
        let key = Key { function, ..random_key(size, "the truth").unwrap() };
        let evaluated = key.evaluate().unwrap();
        let context = Context::new(&encrypt(&text, &key).unwrap()).unwrap();
        context.budget.allow(ALLOWANCE);
        Self {
            context,
            codes: text.bytes().map(alphabet::code).collect(),
            text,
            permutation: evaluated.permutation,
            function,
            c: evaluated.c.entries().iter().map(crate::real::Real::to_f64).collect(),
            wide_c: evaluated.c,
        }
    }

    /// Lets the attack know the first `length` characters.
    pub fn knowing(self, length: usize) -> Self {
        let context = self.context.with_known_text(&self.text[..length.min(self.text.len())]).unwrap();
        Self { context, ..self }
    }

    pub fn codes(&self, k: usize) -> &[Code] {
        let n = self.context.size;
        &self.codes[(k - 1) * n..k * n]
    }

    /// The least power of P that is the identity.
    pub fn order(&self) -> usize {
        (1..1000).find(|&k| self.permutation.sources(k).eq(0..self.context.size)).unwrap()
    }

    /// The place of the largest code of block `k`.
    pub fn peak(&self, k: usize) -> usize {
        (0..self.context.size).max_by_key(|&place| self.codes(k)[place]).unwrap()
    }

    /// The true P and f, and C turned at random by about `error`.
    pub fn candidate(&self, error: f64) -> Candidate<'_> {
        let n = self.context.size;
        let mut random = Random::new("error");
        let omega: Vec<f64> = planes(n).iter().map(|_| error * random.normal() / n as f64).collect();
        let mut c = self.c.clone();
        rotate(&mut c, &omega, n);
        let candidate = Candidate::new(&self.context, &self.permutation, c);
        Candidate { function: self.function, error, ..candidate }
    }

    /// The largest difference from an entry of C, or of −C if that is nearer.
    pub fn error_of(&self, c: &[f64]) -> f64 {
        let miss = |sign: f64| c.iter().zip(&self.c).map(|(a, b)| (a - sign * b).abs()).fold(0.0, f64::max);
        miss(1.0).min(miss(-1.0))
    }

    pub fn wide_error_of(&self, c: &Matrix) -> f64 {
        let pairs = c.entries().iter().zip(self.wide_c.entries());
        pairs.map(|(a, b)| (a - b).to_f64().abs()).fold(0.0, f64::max)
    }

    /// Block `k` under the key `c`, before the permutation.
    pub fn encrypt_in_doubles(&self, c: &[f64], k: usize) -> Vec<f64> {
        let n = self.context.size;
        let q = dense::powers(c, n).nth(k - 1).unwrap();
        let u = apply(&q, &to_doubles(self.codes(k)));
        let t: Vec<f64> =
            u.iter().zip(self.codes(k)).map(|(u, &code)| u * evaluate(self.function, code)).collect();
        apply(&transpose(&q, n), &t)
    }
}

/// Random words, with commas and full stops.
fn prose(length: usize) -> String {
    let words: Vec<&str> = WORDS.split(' ').collect();
    let mut random = Random::new("prose");
    let mut text = String::new();
    while text.len() < length {
        text += words[random.below(words.len())];
        text += match random.below(2 * WORDS_PER_CLAUSE) {
            0 => ", ",
            1 => ". ",
            _ => " ",
        };
    }
    text.truncate(length);
    text
}

/// Runs a stage through all its pauses.
pub fn block_on<T>(stage: impl Future<Output = T>) -> T {
    let mut stage = pin!(stage);
    loop {
        if let Poll::Ready(result) = stage.as_mut().poll(&mut task::Context::from_waker(Waker::noop())) {
            return result;
        }
    }
}

/// Checks `gradient` against central differences of `value`, as `c` is turned in each plane.
#[track_caller]
pub fn assert_gradient(gradient: &[f64], c: &[f64], value: impl Fn(&[f64]) -> f64) {
    const STEP: f64 = 1e-6;
    let value_after = |plane: usize, angle: f64| {
        let mut omega = vec![0.0; gradient.len()];
        omega[plane] = angle;
        let mut turned = c.to_vec();
        rotate(&mut turned, &omega, c.len().isqrt());
        value(&turned)
    };
    for (plane, slope) in gradient.iter().enumerate() {
        let difference = (value_after(plane, STEP) - value_after(plane, -STEP)) / (2.0 * STEP);
        assert!((difference - slope).abs() < 1e-6 * (1.0 + norm(gradient)), "{difference} is not {slope}");
    }
}
