//! List decoding: the likeliest readings of a block that a rough C leaves in doubt.
//!
//! With F = f(X)/|Y|, and h the place of the largest entry of T, every key satisfies
//!
//! X · Z = 1/F\[h\] + Σ F\[j\] U\[j\]² (1 − F\[j\]/F\[h\]).
//!
//! C enters only through the small F\[j\], so this tests X far more finely than C is known.

use std::ops::ControlFlow;

use super::block::{Blurred, DOUBLES, Reader};
use crate::alphabet::{self, Code};
use crate::attack::{dot, norm};

/// Longer lists cost time, and a block that is flatter than this is better left for later.
const LIST_LENGTH: usize = 6;
/// Enough to list a block of four with three hidden codes.
const ALLOWANCE: usize = 1_000_000;
/// The weight of "none of these", as a share of what a block's own small entries would suggest.
const NONE_FITS: f64 = 0.01;
/// A fit's spread is a bound, and the error of C is seldom less than this share of it.
const MIN_ERROR: f64 = 0.03;

pub const LARGEST_SIZE: usize = 4;
pub type Reading = [Code; LARGEST_SIZE];

/// The likeliest codes of the block whose direction is `z`, each with its probability. Also gives the work done.
pub fn list_readings(
    reader: &Reader,
    block: &Blurred<'_>,
    z: &[f64],
    spread: f64,
) -> (Vec<(f64, Reading)>, usize) {
    let n = z.len();
    let top = (0..n).fold(0, |top, i| if block.t[i].abs() > block.t[top].abs() { i } else { top });
    let mut total = block.t.iter().fold(NONE_FITS, |density, t| density / (t.abs() / block.length + spread));
    let (mut list, mut scoring) = (vec![(0.0, [0; LARGEST_SIZE]); LIST_LENGTH], 0);
    let work = reader.each_fit(block, ALLOWANCE, &mut |codes| {
        let weight = likelihood(reader, block, z, top, MIN_ERROR * spread, codes);
        total += weight;
        scoring += 8 * n * n;
        if let Some(place) = list.iter().position(|(other, _)| weight > *other) {
            list.pop();
            list.insert(place, (weight, [0; LARGEST_SIZE]));
            list[place].1[..n].copy_from_slice(codes);
        }
        if scoring < 4 * ALLOWANCE { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    for (weight, _) in &mut list {
        *weight /= total;
    }
    (list, work + scoring)
}

/// The prior of the `codes` times the density of the block, if the error of C is normal and of any size above `least`.
fn likelihood(
    reader: &Reader,
    block: &Blurred<'_>,
    z: &[f64],
    top: usize,
    least: f64,
    codes: &[Code],
) -> f64 {
    let (n, mut x) = (z.len(), [0.0; LARGEST_SIZE]);
    x.iter_mut().zip(codes).for_each(|(x, &code)| *x = code.into());
    let stretch = |i: usize| reader.values[usize::from(codes[i])] / block.length;
    let (reach, highest) = (norm(&x), stretch(top));
    // Each equation's miss is divided by its slope, which is how far an error of 1 in C would move it.
    let (mut miss, mut slope) = (dot(&x, z) - 1.0 / highest, DOUBLES / block.blur);
    let (mut distance, mut weight) = (least * least, prior(codes[top]) / highest);
    for j in (0..n).filter(|&j| j != top) {
        let (f, u) = (stretch(j), dot(&block.q[j * n..][..n], &x));
        let (own_miss, own_slope) = (block.t[j] / block.length - f * u, 1.0 + f * reach);
        distance += own_miss * own_miss / (own_slope * own_slope);
        weight *= prior(codes[j]) / own_slope;
        miss -= f * u * u * (1.0 - f / highest);
        slope += f * reach * (2.0 * u.abs() + block.blur * reach) * (1.0 - f / highest).abs();
    }
    distance = libm::sqrt(distance + miss * miss / (slope * slope));
    (0..n).fold(weight / slope, |weight, _| weight / distance)
}

/// Roughly how often a code occurs in prose. It only orders the list, so other text is read too.
fn prior(code: Code) -> f64 {
    match alphabet::byte(code) {
        Some(b' ') => 0.17,
        Some(b'e' | b't' | b'a' | b'o' | b'i' | b'n' | b's' | b'h' | b'r') => 0.06,
        Some(b'a'..=b'z') | None => 0.015,
        _ => 0.002,
    }
}
