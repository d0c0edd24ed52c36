//! Finds P from known blocks, whatever C is.
//!
//! Write F for f(X) over its largest entry, and t for |Y| over that entry. Then t² = Σ F² U² and
//! X · Z = Σ F U² / t. So under the right P,
//!
//! ```text
//! X · Z − t = Σ F (1 − F) U² / t
//! ```
//!
//! Each F is near 0 or 1 and Σ U² = |X|², so this lies between 0 and a small bound that is known.

use super::KnownBlock;
use crate::attack::recovery::context::Context;
use crate::attack::recovery::cycles::CycleType;
use crate::attack::recovery::progress::Stage;
use crate::attack::recovery::tabu::{self, Objective, Product, WeightedType};
use crate::attack::{dot, norm};
use crate::key::Permutation;

/// Room for the error of doubles in X · Z.
const TOLERANCE: f64 = 1e-7;
/// The standard deviation of U², as a multiple of its mean, for a normal U.
const SPREAD_OF_SQUARE: f64 = std::f64::consts::SQRT_2;
/// A P that is only partly right misses by about this share of what a random one does. No block is trusted
/// more closely than that, or the search could not tell such a P from a random one.
const PARTLY_RIGHT_SHARE: f64 = 0.4;

/// What X · Z must be for one block.
struct Test {
    product: Product,
    least: f64,
    most: f64,
    expected: f64,
    /// One over the variance that the search allows it.
    weight: f64,
}

impl Test {
    /// A wrong P misses by about `spread`.
    fn new(context: &Context, block: &KnownBlock, spread: f64) -> Self {
        let n = context.size as f64;
        let sample = context.sample(block.k);
        let largest_stretch = block.stretch.iter().copied().fold(0.0, f64::max);
        let t = 1.0 / largest_stretch;
        // Each term of the sum, if all of |X| were in its entry of U.
        let term = |stretch: &f64| stretch * t * (1.0 - stretch * t) * dot(&block.x, &block.x) / t;
        let terms: Vec<f64> = block.stretch.iter().map(term).collect();
        let tolerance = TOLERANCE + sample.rounding * (norm(&block.x) + t);
        let noise = libm::hypot(SPREAD_OF_SQUARE * norm(&terms) / n, PARTLY_RIGHT_SHARE * spread);
        Self {
            product: Product { lag: block.k, x: block.x.clone(), y: sample.direction.clone() },
            least: t - tolerance,
            most: t + terms.iter().copied().fold(0.0, f64::max) + tolerance,
            expected: t + terms.iter().sum::<f64>() / n,
            weight: 1.0 / (noise * noise),
        }
    }

    fn accepts(&self, value: f64) -> bool {
        (self.least..=self.most).contains(&value)
    }
}

struct Tests {
    n: usize,
    /// That of block k is at index k − 1.
    by_block: Vec<Test>,
    spread: f64,
}

impl Tests {
    fn new(context: &Context, blocks: &[KnownBlock]) -> Self {
        let spread = spread_of_codes(blocks);
        let by_block = blocks.iter().map(|block| Test::new(context, block, spread)).collect();
        Self { n: context.size, by_block, spread }
    }

    /// The log-odds that P has this `order`. Every block whose number it divides must then pass unshuffled.
    fn evidence_for(&self, order: usize) -> f64 {
        let mut evidence = 0.0;
        for test in self.by_block.iter().skip(order - 1).step_by(order) {
            if !test.accepts(dot(&test.product.x, &test.product.y)) {
                return f64::NEG_INFINITY;
            }
            evidence += libm::log1p(self.spread / (test.most - test.least));
        }
        evidence
    }

    /// The cycle types that the blocks allow.
    fn weighted_types(&self) -> Vec<WeightedType> {
        let types = CycleType::all(self.n);
        let evidence: Vec<f64> = types.iter().map(|cycles| self.evidence_for(cycles.order())).collect();
        let best = evidence.iter().copied().fold(f64::NEG_INFINITY, f64::max);
        let allowed = types.into_iter().zip(evidence).filter(|(_, evidence)| evidence.is_finite());
        let weigh = |(cycles, evidence): (CycleType, f64)| WeightedType {
            weight: cycles.prior() * libm::exp(evidence - best),
            cycles,
        };
        allowed.map(weigh).collect()
    }
}

impl Objective for Tests {
    const STEPS_PER_START: usize = 100;

    fn product_count(&self) -> usize {
        self.by_block.len()
    }

    fn is_met(&self, permutation: &Permutation) -> bool {
        self.by_block.iter().all(|test| test.accepts(test.product.value(permutation)))
    }

    fn misfits(&self, permutation: &Permutation) -> Vec<f64> {
        let mut misfits = vec![0.0; tabu::swaps(self.n).len()];
        let mut values = misfits.clone();
        for test in &self.by_block {
            test.product.after_swaps(permutation, &mut values);
            for (misfit, value) in misfits.iter_mut().zip(&values) {
                let miss = value - test.expected;
                *misfit += test.weight * miss * miss;
            }
        }
        misfits
    }
}

/// The standard deviation of the known codes.
fn spread_of_codes(blocks: &[KnownBlock]) -> f64 {
    let codes: Vec<f64> = blocks.iter().flat_map(|block| block.x.iter().copied()).collect();
    let count = codes.len() as f64;
    let mean = codes.iter().sum::<f64>() / count;
    libm::sqrt(codes.iter().map(|code| (code - mean) * (code - mean)).sum::<f64>() / count)
}

pub async fn find(context: &Context, blocks: &[KnownBlock]) -> Option<Permutation> {
    let tests = Tests::new(context, blocks);
    let report = || context.report(Stage::Permuting, context.budget.fraction_spent());
    tabu::search(&tests, &tests.weighted_types(), &context.budget, report).await
}

#[cfg(test)]
mod tests {
    use super::super::KnownText;
    use super::*;
    use crate::attack::recovery::permutations::rotation;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_true_permutation_passes_and_is_found() {
        let truth = Truth::new(12, 1000).knowing(1000);
        let known = KnownText::new(&truth.context).unwrap();
        let tests = Tests::new(&truth.context, &known.blocks);
        assert!(tests.is_met(&truth.permutation));
        assert!(!tests.is_met(&rotation(1, 12)));
        assert_eq!(block_on(known.find_permutation()), Some(truth.permutation.clone()));
    }
}
