//! Some ciphertexts have more than one key and text. This chooses the text that is most like English.
//!
//! Take another permutation R, and let G(k) = R^−k P^k. Suppose that G(k) C^k G(k)⁻¹ is the k-th power of
//! G(1) C G(1)⁻¹, but for the signs of its rows. Then that matrix and R encrypt the reordered blocks
//! G(k) X(k) to the very same numbers. This happens for every reflection of size 2, and for the paper's key.

use super::candidate::{Candidate, UNREAD};
use super::dense;
use super::permutations::{self, MAX_RANKED_SIZE, undo};
use super::progress::Method;
use crate::alphabet::{self, Code};
use crate::key::Permutation;

/// Pairs of neighbouring characters that are common in English, written end to end: "th", "he", "in", …
const COMMON_PAIRS: &[u8] =
    b"thheineranreonatenndtiesorteofedisitalarsttontngsehaasouiolevecomedehiriroicneearacelich\
    llbemasiomurcaeltalansdifohopeecprnoctusacotiltrlyncetutsssorsunlowageiewheewiemadolrtpowenaulnitsmoow\
    paimmishaiirsuidosivyoe s d t n y r f o  t a i o s w h b c m f";
/// The scores of a pair of neighbours:
/// one that is common, one that prose seldom has, and one that no text has.
const COMMON_SCORE: i32 = 1;
const UNUSUAL_SCORE: i32 = -2;
const INVALID_SCORE: i32 = -20;
/// The reading under a well-known key stands unless another beats its score by more than this.
const WELL_KNOWN_MARGIN: i32 = 4;
/// Far above the error of a power in doubles, and far below any agreement by chance.
const TOLERANCE: f64 = 1e-9;
/// C^k is taken to be out by at most this times k times the error of C.
const ERROR_MARGIN: f64 = 10.0;

/// Moves `candidate` to the equivalent key whose text is most like English, and counts the others.
pub async fn choose(candidate: &mut Candidate<'_>, method: Method) {
    let context = candidate.context;
    let n = context.size;
    if n > MAX_RANKED_SIZE {
        return;
    }
    let blocks = context.leading_blocks();
    let original = candidate.clone();
    let powers: Vec<Vec<f64>> = dense::powers(&original.c, n).take(blocks).collect();
    let mut best_score = english_score(&original.codes[..blocks * n]);
    if method == Method::WellKnown {
        best_score += WELL_KNOWN_MARGIN;
    }
    for other in permutations::all(n) {
        context.budget.spend(20 * n * n).await;
        if !has_equivalent_key(&original, &powers, &other) {
            continue;
        }
        let codes = reordered_codes(&original, &other);
        if codes == original.codes || !codes.starts_with(&context.known) {
            continue;
        }
        candidate.estimate.equivalent_keys += 1;
        let score = english_score(&codes[..blocks * n]);
        if score > best_score {
            best_score = score;
            let order = reordering(&original, &other, 1);
            candidate.c = dense::from_fn(n, |i, j| original.c[order[i] * n + order[j]]);
            candidate.codes = codes;
            candidate.permutation = other;
        }
        context.budget.spend(blocks * n * (COMMON_PAIRS.len() + 10 * n)).await;
    }
}

/// G(`k`), with `other` as R. Entry i is the place in the original block that place i takes its code from.
fn reordering(original: &Candidate<'_>, other: &Permutation, k: usize) -> Vec<usize> {
    let sources: Vec<usize> = original.permutation.sources(k).collect();
    let mut order = vec![0; sources.len()];
    undo(other, k, &sources, &mut order);
    order
}

/// Whether G(1) and G(k) reorder each of the `powers` C^k alike, but for the signs of its rows.
fn has_equivalent_key(original: &Candidate<'_>, powers: &[Vec<f64>], other: &Permutation) -> bool {
    let n = original.context.size;
    let first_order = reordering(original, other, 1);
    (1..).zip(powers).all(|(k, power)| {
        let order = reordering(original, other, k);
        let tolerance = TOLERANCE + ERROR_MARGIN * k as f64 * original.error;
        let row_agrees = |i: usize, sign: f64| {
            (0..n).all(|j| {
                let by_first = power[first_order[i] * n + first_order[j]];
                let by_own = power[order[i] * n + order[j]];
                (by_first - sign * by_own).abs() < tolerance
            })
        };
        (0..n).all(|i| row_agrees(i, 1.0) || row_agrees(i, -1.0))
    })
}

/// The codes, with each leading block k reordered by G(k).
/// Later blocks are unread or known, and stay as they are.
fn reordered_codes(original: &Candidate<'_>, other: &Permutation) -> Vec<Code> {
    let n = original.context.size;
    let mut codes = original.codes.clone();
    for k in 1..=original.context.leading_blocks() {
        for (i, source) in reordering(original, other, k).into_iter().enumerate() {
            codes[(k - 1) * n + i] = original.block(k)[source];
        }
    }
    codes
}

/// Higher for codes that are more like English.
fn english_score(codes: &[Code]) -> i32 {
    codes.windows(2).map(|pair| pair_score(pair[0], pair[1])).sum()
}

fn pair_score(first: Code, second: Code) -> i32 {
    if first == UNREAD || second == UNREAD {
        return 0;
    }
    // Padding has no byte, and only more padding may follow it.
    let Some(second) = alphabet::byte(second) else { return 0 };
    let Some(first) = alphabet::byte(first) else { return INVALID_SCORE };
    match (first, second) {
        _ if breaks_utf8(first, second) => INVALID_SCORE,
        (b'a'..=b'z', b'A'..=b'Z') | (b' ', b' ' | b',' | b'.') => UNUSUAL_SCORE,
        (b',' | b'.', b' ') => COMMON_SCORE,
        _ if COMMON_PAIRS.chunks(2).any(|pair| pair.eq_ignore_ascii_case(&[first, second])) => COMMON_SCORE,
        _ => 0,
    }
}

/// In UTF-8, a continuation byte never follows ASCII, and always follows the first byte of
/// a longer character.
fn breaks_utf8(first: u8, second: u8) -> bool {
    let is_continuation = (0x80..0xc0).contains(&second);
    let starts_longer_character = first >= 0xc0;
    (first.is_ascii() && is_continuation) || (starts_longer_character && !is_continuation)
}
