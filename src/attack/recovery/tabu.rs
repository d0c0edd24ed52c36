//! Finds P without trying all n! permutations, by tabu search.
//!
//! Write P as cycles. The search draws the cycles' lengths, fills them with the n places at random, and
//! then swaps two places at a time. It always makes the best swap, even if that is a step back, and may not
//! make the same swap again for a while. That bar, the "tabu", is what carries it out of a local minimum.

use super::budget::Budget;
use super::cycles::CycleType;
use super::dense::planes;
use crate::key::{Permutation, Random};
use crate::limits::MAX_SIZE;

/// A swap is barred for at least this many steps, and for up to n more.
const MIN_BARRED_STEPS: usize = 2;
/// The work of one swap in [`Product::after_swaps`].
const WORK_PER_SWAP: usize = 6;

/// A test of P that is made of [`Product`]s.
pub trait Objective {
    /// How many swaps are made before starting afresh.
    const STEPS_PER_START: usize;

    fn product_count(&self) -> usize;

    fn is_met(&self, permutation: &Permutation) -> bool;

    /// How badly each swap would fit, in the order of [`swaps`].
    fn misfits(&self, permutation: &Permutation) -> Vec<f64>;
}

/// The pairs of places that can be swapped.
pub fn swaps(n: usize) -> Vec<(usize, usize)> {
    planes(n)
}

/// The dot product x · P^−`lag` y, whose value depends on P.
pub struct Product {
    pub lag: usize,
    pub x: Vec<f64>,
    pub y: Vec<f64>,
}

/// All that a swap needs to know of one place.
#[derive(Clone, Copy, Default)]
struct Place {
    index: usize,
    /// The place of x that this place of y is multiplied by.
    source: usize,
    x: f64,
    y: f64,
    /// The entry of y that `x` is multiplied by.
    partner_of_x: f64,
    /// The entry of x that `y` is multiplied by.
    partner_of_y: f64,
}

impl Product {
    pub fn value(&self, permutation: &Permutation) -> f64 {
        permutation.sources(self.lag).zip(&self.y).map(|(source, y)| self.x[source] * y).sum()
    }

    /// Sets `values` to the value that this would have after each of the [`swaps`].
    ///
    /// To swap two places in the cycles of P is to swap them in both x and y, which changes only four terms.
    pub fn after_swaps(&self, permutation: &Permutation, values: &mut [f64]) {
        let places = self.places(permutation);
        let places = &places[..self.x.len()];
        let value: f64 = places.iter().map(|place| place.y * place.partner_of_y).sum();
        let mut values = values.iter_mut();
        for a in places {
            for (b, after) in places[a.index + 1..].iter().zip(&mut values) {
                let dx = b.x - a.x;
                let dy = b.y - a.y;
                let of_x = dx * (a.partner_of_x - b.partner_of_x);
                let of_y = dy * (a.partner_of_y - b.partner_of_y);
                // Where the two places are multiplied by themselves or each other, both factors change.
                let fixed = i32::from(a.source == a.index) + i32::from(b.source == b.index);
                let crossed = i32::from(a.source == b.index) + i32::from(b.source == a.index);
                *after = value + of_x + of_y + dx * dy * f64::from(fixed - crossed);
            }
        }
    }

    fn places(&self, permutation: &Permutation) -> [Place; MAX_SIZE] {
        let mut places = [Place::default(); MAX_SIZE];
        for (index, source) in permutation.sources(self.lag).enumerate() {
            places[source].partner_of_x = self.y[index];
            let place = &mut places[index];
            place.index = index;
            place.source = source;
            place.x = self.x[index];
            place.y = self.y[index];
            place.partner_of_y = self.x[source];
        }
        places
    }
}

/// A cycle type, and how often the search should start from it.
pub struct WeightedType {
    pub cycles: CycleType,
    pub weight: f64,
}

/// Starts again and again, until the `objective` is met or the budget is spent. `on_start` reports progress.
pub async fn search<O: Objective>(
    objective: &O,
    types: &[WeightedType],
    budget: &Budget,
    on_start: impl Fn(),
) -> Option<Permutation> {
    let mut random = Random::new("tabu");
    while !budget.is_spent() {
        on_start();
        let drawn = random.weighted(types.iter().map(|each| each.weight))?;
        let cycles = &types[drawn].cycles;
        if let Some(permutation) = run_start(objective, cycles, &mut random, budget).await {
            return Some(permutation);
        }
    }
    None
}

async fn run_start<O: Objective>(
    objective: &O,
    cycles: &CycleType,
    random: &mut Random,
    budget: &Budget,
) -> Option<Permutation> {
    let n = cycles.size();
    let swaps = swaps(n);
    let mut places: Vec<usize> = random.permutation(n).iter().map(|place| place - 1).collect();
    let mut barred_until = vec![0; swaps.len()];
    for step in 0..O::STEPS_PER_START {
        let permutation = cycles.fill(&places);
        budget.spend(objective.product_count() * (WORK_PER_SWAP * swaps.len() + 20 * n)).await;
        if objective.is_met(&permutation) {
            return Some(permutation);
        }
        let misfits = objective.misfits(&permutation);
        let allowed = (0..swaps.len()).filter(|&swap| barred_until[swap] <= step);
        let best = allowed.min_by(|&a, &b| misfits[a].total_cmp(&misfits[b]))?;
        barred_until[best] = step + MIN_BARRED_STEPS + random.below(n);
        swap_values(&mut places, swaps[best]);
    }
    None
}

fn swap_values(places: &mut [usize], (a, b): (usize, usize)) {
    for place in places {
        if *place == a {
            *place = b;
        } else if *place == b {
            *place = a;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_value_after_each_swap_is_that_of_the_swapped_permutation() {
        let n = 7;
        let mut random = Random::new("swaps");
        for cycles in CycleType::all(n) {
            let places: Vec<usize> = random.permutation(n).iter().map(|place| place - 1).collect();
            let x = (0..n).map(|_| random.normal()).collect();
            let y = (0..n).map(|_| random.normal()).collect();
            let product = Product { lag: 1 + random.below(12), x, y };
            let mut values = vec![0.0; swaps(n).len()];
            product.after_swaps(&cycles.fill(&places), &mut values);
            for (swap, value) in swaps(n).into_iter().zip(values) {
                let mut swapped = places.clone();
                swap_values(&mut swapped, swap);
                assert!((product.value(&cycles.fill(&swapped)) - value).abs() < 1e-12);
            }
        }
    }
}
