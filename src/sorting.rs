//! The crate's one sort. Each further use of the standard library's would add its own copy to the wasm.

pub fn sort_descending(scored: &mut [(f64, usize)]) {
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
}

/// From the lowest `key` to the highest. Ties keep their order.
pub fn sorted_by_key<T: Clone>(items: &[T], key: impl Fn(&T) -> f64) -> Vec<T> {
    let mut scored: Vec<_> = items.iter().map(|item| -key(item)).zip(0..).collect();
    sort_descending(&mut scored);
    scored.iter().map(|&(_, at)| items[at].clone()).collect()
}

pub fn sorted(values: &[f64]) -> Vec<f64> {
    sorted_by_key(values, |&value| value)
}
