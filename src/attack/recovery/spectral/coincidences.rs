//! Finds pairs of points with the same lag and the same dot product, and clusters the points by them.
//!
//! With P undone, Z(a) · Z(b) is ± the entry of C^(b−a) at the places of the two marks. So if two pairs have
//! one lag and agree to many digits, their first points share a place, and so do their second points.
//! With P left in, that still holds at the lags that are multiples of P's order.

use super::points::Point;
use crate::attack::dot;
use crate::attack::recovery::budget::Budget;
use crate::attack::recovery::cycles::CycleType;

/// Even the least sharp blocks agree as closely as this.
const MAX_TOLERANCE: f64 = 1e-6;
/// Among m pairs, chance makes about this times m² √n × tolerance agree.
const CHANCE_DENSITY: f64 = 0.6;
/// The order of P must divide this share of the lags. The rest may be chance.
const MIN_DIVIDED_PERCENT: usize = 80;

/// Two points, by their indices, and their dot product.
#[derive(Clone, Copy)]
pub struct Pair {
    pub earlier: usize,
    pub later: usize,
    pub product: f64,
}

pub struct Coincidence {
    pub lag: usize,
    pub pairs: [Pair; 2],
}

/// Every pair of points.
pub struct Pairs {
    n: usize,
    /// For each lag, the pairs in the order of their products' sizes.
    by_lag: Vec<Vec<Pair>>,
}

impl Pairs {
    pub async fn new(points: &[Point], budget: &Budget) -> Self {
        let n = points[0].z.len();
        let mut by_lag = vec![Vec::new(); points[points.len() - 1].k + 1];
        for (later, b) in points.iter().enumerate() {
            for (earlier, a) in points.iter().enumerate().take_while(|(_, a)| a.k < b.k) {
                by_lag[b.k - a.k].push(Pair { earlier, later, product: dot(&a.z, &b.z) });
            }
            budget.spend(later * (2 * n + 20)).await;
        }
        for pairs in &mut by_lag {
            pairs.sort_by(|a, b| a.product.abs().total_cmp(&b.product.abs()));
            budget.spend(100 * pairs.len()).await;
        }
        Self { n, by_lag }
    }

    /// At the lags that are multiples of `period`. About `chance` of them are there by chance.
    pub fn coincidences(&self, period: usize, chance: f64) -> Vec<Coincidence> {
        let lags = self.by_lag.iter().enumerate().step_by(period);
        let comparisons: f64 = lags.clone().map(|(_, pairs)| (pairs.len() as f64).powi(2)).sum();
        let density = 1.0 + CHANCE_DENSITY * comparisons * libm::sqrt(self.n as f64);
        let tolerance = MAX_TOLERANCE.min(chance / density);

        let mut coincidences = Vec::new();
        for (lag, pairs) in lags {
            for (&first, &second) in pairs.iter().zip(pairs.iter().skip(1)) {
                let size = first.product.abs();
                // A key that mixes little has many entries near zero, which agree for no reason.
                if second.product.abs() - size < tolerance && size > MAX_TOLERANCE {
                    coincidences.push(Coincidence { lag, pairs: [first, second] });
                }
            }
        }
        coincidences
    }
}

/// The largest order of a permutation of `n` things that divides nearly all the lags.
pub fn likeliest_order(coincidences: &[Coincidence], n: usize) -> Option<usize> {
    if coincidences.is_empty() {
        return None;
    }
    let divides_nearly_all = |order: &usize| {
        let divided = coincidences.iter().filter(|each| each.lag.is_multiple_of(*order)).count();
        100 * divided >= MIN_DIVIDED_PERCENT * coincidences.len()
    };
    CycleType::all(n).iter().map(CycleType::order).filter(divides_nearly_all).max()
}

/// The points that coincidences link, directly or through others.
pub struct Clusters {
    /// For each point, the first point of its cluster.
    labels: Vec<usize>,
}

impl Clusters {
    pub fn new(point_count: usize, coincidences: &[Coincidence]) -> Self {
        let mut clusters = Self { labels: (0..point_count).collect() };
        for Coincidence { pairs: [first, second], .. } in coincidences {
            clusters.merge(first.earlier, second.earlier);
            clusters.merge(first.later, second.later);
        }
        clusters
    }

    fn merge(&mut self, a: usize, b: usize) {
        let kept = self.labels[a].min(self.labels[b]);
        let dropped = self.labels[a].max(self.labels[b]);
        if kept != dropped {
            for label in self.labels.iter_mut().filter(|label| **label == dropped) {
                *label = kept;
            }
        }
    }

    pub fn label(&self, point: usize) -> usize {
        self.labels[point]
    }

    /// The points of each cluster that has more than one, in order.
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let mut groups = vec![Vec::new(); self.labels.len()];
        for (point, &label) in self.labels.iter().enumerate() {
            groups[label].push(point);
        }
        groups.retain(|group| group.len() > 1);
        groups
    }
}

#[cfg(test)]
pub mod tests {
    use super::super::points::survey;
    use super::*;
    use crate::attack::recovery::truth::{Truth, block_on};

    /// The points with the true permutation undone, and their clusters.
    pub fn true_clusters(truth: &Truth) -> (Vec<Point>, Clusters) {
        let received = block_on(survey(&truth.context)).unwrap().points;
        let points: Vec<Point> = received.iter().map(|point| point.unshuffled(&truth.permutation)).collect();
        let pairs = block_on(Pairs::new(&points, &truth.context.budget));
        let clusters = Clusters::new(points.len(), &pairs.coincidences(1, 0.02));
        (points, clusters)
    }

    #[test]
    fn the_lags_give_the_order_of_the_permutation() {
        let truth = Truth::new(9, 10_000);
        let points = block_on(survey(&truth.context)).unwrap().points;
        let pairs = block_on(Pairs::new(&points, &truth.context.budget));
        let order = Some(truth.order());
        assert_eq!(likeliest_order(&pairs.coincidences(1, 0.1), 9), order);
    }

    #[test]
    fn each_cluster_holds_the_blocks_with_a_mark_in_one_place() {
        let truth = Truth::new(9, 10_000);
        let (points, clusters) = true_clusters(&truth);
        let groups = clusters.groups();
        assert_eq!(groups.len(), 9);
        for (place, group) in groups.iter().enumerate() {
            assert!(group[1..].iter().all(|&point| truth.peak(points[point].k) == place));
        }
    }
}
