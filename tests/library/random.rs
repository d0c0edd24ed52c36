//! Random keys: the same for a seed in every release, and uniform over seeds.

use std::collections::HashMap;

use orthocipher::{Key, random_key};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

const DRAWS: usize = 6000;

#[derive(serde::Deserialize)]
struct Pinned {
    seed: String,
    key: Key,
}

fn draws(size: usize) -> impl Iterator<Item = Key> {
    (0..DRAWS).map(move |seed| random_key(size, &seed.to_string()).unwrap())
}

/// Pearson's χ² against `bins` equal shares, to within five standard deviations.
#[track_caller]
fn assert_uniform<T: Eq + std::hash::Hash>(bins: usize, samples: impl Iterator<Item = T>) {
    let mut counts = HashMap::new();
    samples.for_each(|sample| *counts.entry(sample).or_insert(0.0) += 1.0);
    assert_eq!(counts.len(), bins);
    let (expected, freedom) = (DRAWS as f64 / bins as f64, bins as f64 - 1.0);
    let chi_square: f64 = counts.values().map(|count: &f64| (count - expected).powi(2) / expected).sum();
    assert!(chi_square < freedom + 5.0 * (2.0 * freedom).sqrt(), "χ² = {chi_square}");
}

/// Which tenth of −1 to 1.
fn tenth(value: f64) -> u8 {
    (((value + 1.0) * 5.0) as u8).min(9)
}

#[test]
fn a_seed_keeps_its_key() {
    let pinned: Vec<Pinned> = serde_json::from_str(include_str!("../vectors/keys.json")).unwrap();
    assert_eq!(pinned.len(), 4);
    for Pinned { seed, key } in pinned {
        assert_eq!(random_key(key.permutation.len(), &seed), Ok(key));
    }
}

#[test]
fn in_the_plane_every_angle_is_as_likely_with_and_without_a_reflection() {
    let samples = draws(2).map(|key| {
        let entry = |i: usize, j: usize| key.public_key[i][j].parse::<f64>().unwrap();
        let is_rotation = entry(0, 0) * entry(1, 1) > entry(0, 1) * entry(1, 0);
        (is_rotation, tenth(entry(1, 0).atan2(entry(0, 0)) / std::f64::consts::PI))
    });
    assert_uniform(20, samples);
}

/// By Archimedes' theorem, each coordinate of a uniform point on the sphere is uniform.
#[test]
fn in_space_every_entry_is_uniform_and_the_two_matrices_are_independent() {
    let keys: Vec<Key> = draws(3).collect();
    for (i, j) in (0..9).map(|cell| (cell / 3, cell % 3)) {
        let bin = |matrix: &[Vec<String>]| tenth(matrix[i][j].parse().unwrap());
        assert_uniform(100, keys.iter().map(|key| (bin(&key.public_key), bin(&key.private_key))));
    }
}

#[test]
fn every_permutation_is_as_likely() {
    assert_uniform(24, draws(4).map(|key| key.permutation));
}
