//! Some ciphertexts have more than one key and text.
//!
//! Take another permutation R, and G(k) = R^−k P^k. If G(k) C^k G(k)⁻¹ is the k-th power of G(1) C G(1)⁻¹, but
//! for the signs of its rows, then that matrix and R encrypt the blocks G(k) X(k) to the very same numbers.
//! This happens for every reflection of size 2 and for the paper's key. Only language can choose among the texts.

use super::candidate::Candidate;
use super::fitting::dense::multiply;
use super::permutations::{self, undo};
use super::progress::Method;
use super::ranking::LARGEST_SIZE;
use crate::alphabet::{self, Code};

/// Common pairs of neighbours in English.
const PAIRS: &[u8] =
    b"thheineranreonatenndtiesorteofedisitalarsttontngsehaasouiolevecomedehiriroicneearacelich\
    llbemasiomurcaeltalansdifohopeecprnoctusacotiltrlyncetutsssorsunlowageiewheewiemadolrtpowenaulnitsmoow\
    paimmishaiirsuidosivyoe s d t n y r f o  t a i o s w h b c m f";
/// The paper's own reading stands unless another beats it by this many pairs.
const WELL_KNOWN_MARGIN: i32 = 4;
/// Far above the error of a power in doubles, and far below any agreement by chance.
const TOLERANCE: f64 = 1e-9;

/// Moves `candidate` to the equivalent key whose text is most like English, and counts the others.
pub async fn choose(candidate: &mut Candidate<'_>, method: Method) {
    let (case, n, blocks) = (candidate.case, candidate.case.size, candidate.case.horizon());
    if n > LARGEST_SIZE {
        return;
    }
    let mut powers = vec![candidate.c.clone(); blocks];
    for k in 1..blocks {
        let (done, rest) = powers.split_at_mut(k);
        multiply(&done[k - 1], &candidate.c, &mut rest[0], n);
    }
    let original = candidate.clone();
    let mut best =
        likeness(&candidate.codes[..blocks * n]) + WELL_KNOWN_MARGIN * i32::from(method == Method::WellKnown);
    for other in permutations::all(n) {
        case.pace.spend(20 * n * n).await;
        // Position i of the other text's block k holds what was at position `from(k)[i]`.
        let from = |k: usize| {
            let mut from = [0; LARGEST_SIZE];
            undo(&other, k, &original.permutation.sources(k).collect::<Vec<_>>(), &mut from);
            from
        };
        let first = from(1);
        let is_power = |(k, power): (usize, &Vec<f64>)| {
            let (from, tolerance) = (from(k), TOLERANCE + 10.0 * k as f64 * original.error);
            let agrees = |i: usize, sign: f64| {
                (0..n).all(|j| {
                    (power[first[i] * n + first[j]] - sign * power[from[i] * n + from[j]]).abs() < tolerance
                })
            };
            (0..n).all(|i| agrees(i, 1.0) || agrees(i, -1.0))
        };
        if !(1..).zip(&powers).all(is_power) {
            continue;
        }
        let mut codes = original.codes.clone();
        for (k, block) in (1..=blocks).zip(codes.chunks_mut(n)) {
            block.iter_mut().zip(from(k)).for_each(|(code, i)| *code = original.block(k)[i]);
        }
        // Known blocks past the horizon stay as they are, so another text must leave every one alone.
        if codes == original.codes || !codes.starts_with(&case.known) {
            continue;
        }
        candidate.estimate.equivalent_keys += 1;
        let score = likeness(&codes[..blocks * n]);
        if score > best {
            (best, candidate.codes, candidate.permutation) = (score, codes, other.clone());
            candidate.c = (0..n * n).map(|i| original.c[first[i / n] * n + first[i % n]]).collect();
        }
        case.pace.spend(blocks * n * (PAIRS.len() + 10 * n)).await;
    }
}

/// Grows with each pair of neighbours that is common in English, and falls with each that is not text.
fn likeness(codes: &[Code]) -> i32 {
    let score = |pair: &[Code]| match (alphabet::byte(pair[0]), alphabet::byte(pair[1])) {
        _ if pair.contains(&0) => 0,
        (None, Some(_)) | (Some(..0x80), Some(0x80..0xc0)) | (Some(0xc0..), Some(..0x80 | 0xc0..)) => -20,
        (Some(b'a'..=b'z'), Some(b'A'..=b'Z')) | (Some(b' '), Some(b' ' | b',' | b'.')) => -2,
        (Some(b',' | b'.'), Some(b' ')) => 1,
        (Some(a), Some(b)) => i32::from(PAIRS.chunks(2).any(|common| common.eq_ignore_ascii_case(&[a, b]))),
        _ => 0,
    };
    codes.windows(2).map(score).sum()
}
