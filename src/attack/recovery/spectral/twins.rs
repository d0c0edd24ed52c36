//! A test of P, made from the clusters that the lags of P's order have given.
//!
//! *Twins* are two pairs of points with the same lag and the same clusters. Under the right P they have the
//! same dot product, but for its sign. The search is far quicker where that sign is known.

use num_bigint::BigUint;

use super::coincidences::{Clusters, Coincidence};
use super::points::Point;
use crate::attack::recovery::context::Context;
use crate::attack::recovery::cycles::CycleType;
use crate::attack::recovery::progress::Stage;
use crate::attack::recovery::tabu::{self, Objective, Product, WeightedType};
use crate::key::{Permutation, Random};

/// More would slow each step of the search, and hardly guide it better.
const MAX_TWINS: usize = 400;
/// Fewer cannot single out a permutation.
const MIN_TWINS: usize = 4;
/// With this many twins of known sign, those of unknown sign only add noise.
const ENOUGH_SIGNED_TWINS: usize = 60;
/// Bounds the elimination. A few coincidences for each point give every sign that can be known.
const MAX_SIGN_RELATIONS: usize = 4000;
/// Twins agree if their products differ by less than this, which allows for the least sharp blocks.
const TOLERANCE: f64 = 1e-5;
/// Under the right P at least this share agree. The rest may come from a false link.
const MIN_AGREEING_PERCENT: usize = 70;

/// The points of two pairs: earlier and later, then earlier and later.
type Quartet = [usize; 4];

/// What is known of the signs in Z = ±(row of C^k), as linear equations modulo 2.
///
/// An equation is a set of bits. Bit 0 says whether the product of the signs is negative, and bit 1 + i
/// whether point i is among the factors.
struct Signs {
    /// Gaussian elimination keeps at most one equation for each highest bit.
    by_highest_bit: Vec<Option<BigUint>>,
}

impl Signs {
    fn new(point_count: usize) -> Self {
        Self { by_highest_bit: vec![None; point_count + 2] }
    }

    /// A coincidence shows the product of the signs of its four points.
    fn learn(&mut self, Coincidence { pairs: [first, second], .. }: &Coincidence) {
        let mut equation = self.reduce([first.earlier, first.later, second.earlier, second.later]);
        if first.product * second.product < 0.0 {
            equation ^= BigUint::from(1_u8);
        }
        let highest_bit = equation.bits() as usize;
        if highest_bit > 1 {
            self.by_highest_bit[highest_bit] = Some(equation);
        }
    }

    /// The product of the four signs, if it follows from what has been learnt.
    fn product(&self, quartet: Quartet) -> Option<f64> {
        match self.reduce(quartet).bits() {
            0 => Some(1.0),
            1 => Some(-1.0),
            _ => None,
        }
    }

    fn reduce(&self, quartet: Quartet) -> BigUint {
        let mut equation = BigUint::ZERO;
        for point in quartet {
            equation ^= BigUint::from(2_u8) << point;
        }
        while let Some(known) = &self.by_highest_bit[equation.bits() as usize] {
            equation ^= known;
        }
        equation
    }

    /// The work of one `learn` or `product`.
    fn work(&self) -> usize {
        self.by_highest_bit.len().pow(2) / 50
    }
}

struct Twins {
    products: [Product; 2],
    /// Of the product of the two.
    sign: Option<f64>,
}

impl Twins {
    fn new(points: &[Point], quartet: Quartet, sign: Option<f64>) -> Self {
        let [a, b, c, d] = quartet.map(|point| &points[point]);
        let product = |earlier: &Point, later: &Point| Product {
            lag: later.k - earlier.k,
            x: earlier.z.clone(),
            y: later.z.clone(),
        };
        Self { products: [product(a, b), product(c, d)], sign }
    }

    fn agree(&self, permutation: &Permutation) -> bool {
        let [first, second] = &self.products;
        (first.value(permutation).abs() - second.value(permutation).abs()).abs() < TOLERANCE
    }
}

struct AllTwins {
    n: usize,
    twins: Vec<Twins>,
}

impl Objective for AllTwins {
    const STEPS_PER_START: usize = 50;

    fn product_count(&self) -> usize {
        2 * self.twins.len()
    }

    fn is_met(&self, permutation: &Permutation) -> bool {
        let agreeing = self.twins.iter().filter(|twins| twins.agree(permutation)).count();
        100 * agreeing > MIN_AGREEING_PERCENT * self.twins.len()
    }

    /// Minus the correlation of the first products with the second ones.
    fn misfits(&self, permutation: &Permutation) -> Vec<f64> {
        let swap_count = tabu::swaps(self.n).len();
        let mut firsts = vec![0.0; swap_count];
        let mut seconds = vec![0.0; swap_count];
        let mut sums = vec![Correlation::default(); swap_count];
        for twins in &self.twins {
            twins.products[0].after_swaps(permutation, &mut firsts);
            twins.products[1].after_swaps(permutation, &mut seconds);
            for (sum, (first, second)) in sums.iter_mut().zip(firsts.iter().zip(&seconds)) {
                let both = first * second;
                sum.agreement += twins.sign.map_or(both.abs(), |sign| sign * both);
                sum.energy += first * first + second * second;
            }
        }
        sums.iter().map(|sum| -sum.agreement / sum.energy).collect()
    }
}

#[derive(Clone, Default)]
struct Correlation {
    agreement: f64,
    energy: f64,
}

/// Searches the permutations of this `order`. The `coincidences` are those at its multiples.
pub async fn find_permutation(
    context: &Context,
    points: &[Point],
    order: usize,
    coincidences: &[Coincidence],
) -> Option<Permutation> {
    let twins = choose_twins(context, points, order, coincidences).await;
    if twins.len() < MIN_TWINS {
        return None;
    }
    let of_this_order = CycleType::all(context.size).into_iter().filter(|cycles| cycles.order() == order);
    let types: Vec<_> = of_this_order.map(|cycles| WeightedType { weight: cycles.prior(), cycles }).collect();
    let report = || context.report(Stage::Permuting, context.budget.fraction_spent());
    tabu::search(&AllTwins { n: context.size, twins }, &types, &context.budget, report).await
}

/// A random choice of twins, with those of known sign first.
async fn choose_twins(
    context: &Context,
    points: &[Point],
    order: usize,
    coincidences: &[Coincidence],
) -> Vec<Twins> {
    let mut signs = Signs::new(points.len());
    for coincidence in coincidences.iter().take(MAX_SIGN_RELATIONS) {
        signs.learn(coincidence);
        context.budget.spend(signs.work()).await;
    }

    let quartets = quartets(points, order, &Clusters::new(points.len(), coincidences));
    context.budget.spend(100 * points.len() * points.len()).await;
    let mut signed = Vec::new();
    let mut unsigned = Vec::new();
    for index in Random::new("twins").permutation(quartets.len()) {
        let quartet = quartets[index - 1];
        match signs.product(quartet) {
            Some(sign) => signed.push(Twins::new(points, quartet, Some(sign))),
            None if unsigned.len() < MAX_TWINS => unsigned.push(Twins::new(points, quartet, None)),
            None => {}
        }
        // Most quartets are found to have no known sign within a few steps.
        context.budget.spend(signs.work() / 10).await;
        if signed.len() == MAX_TWINS {
            break;
        }
    }
    if signed.len() < ENOUGH_SIGNED_TWINS {
        signed.append(&mut unsigned);
        signed.truncate(MAX_TWINS);
    }
    signed
}

/// A pair of points that are in clusters. Sorting such pairs brings twins together.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ClusteredPair {
    /// The lag, and the labels of the two clusters.
    kind: [usize; 3],
    /// The earlier block's number modulo the order. The sign of twins can be known only if they share it.
    phase: usize,
    earlier: usize,
    later: usize,
}

/// The twins whose lag is not a multiple of the `order`. The others agree under every P of that order.
fn quartets(points: &[Point], order: usize, clusters: &Clusters) -> Vec<Quartet> {
    let clustered = clusters.groups().concat();
    let mut pairs = Vec::new();
    for &earlier in &clustered {
        for &later in &clustered {
            let lag = points[later].k.saturating_sub(points[earlier].k);
            if !lag.is_multiple_of(order) {
                let kind = [lag, clusters.label(earlier), clusters.label(later)];
                pairs.push(ClusteredPair { kind, phase: points[earlier].k % order, earlier, later });
            }
        }
    }
    pairs.sort_unstable();
    let neighbours = pairs.iter().zip(pairs.iter().skip(1));
    let twins = neighbours.filter(|(first, second)| first.kind == second.kind);
    twins.map(|(first, second)| [first.earlier, first.later, second.earlier, second.later]).collect()
}

#[cfg(test)]
mod tests {
    use super::super::coincidences::Pairs;
    use super::super::points::survey;
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn under_the_true_permutation_all_twins_agree_with_the_signs_foretold() {
        let truth = Truth::new(9, 10_000);
        let context = &truth.context;
        let order = truth.order();
        let points = block_on(survey(context)).unwrap().points;
        let coincidences = block_on(Pairs::new(&points, &context.budget)).coincidences(order, 0.02);
        let all = block_on(choose_twins(context, &points, order, &coincidences));
        assert!(all.len() >= ENOUGH_SIGNED_TWINS);
        for twins in all {
            let [first, second] = twins.products.each_ref().map(|product| product.value(&truth.permutation));
            assert!((first - twins.sign.unwrap() * second).abs() < TOLERANCE);
        }
    }
}
