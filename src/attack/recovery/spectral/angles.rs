//! Finds the angle by which C turns each of its planes.
//!
//! In a plane that is turned by θ, a point is the complex number ±w e^(−ikθ), with one w for each cluster.
//! Squaring removes the sign and leaves one pure tone, so the periodogram has a single peak, at 2θ.

use std::f64::consts::{PI, TAU};

use nalgebra::Complex;

use super::coincidences::Clusters;
use super::points::Point;
use crate::attack::dot;
use crate::attack::recovery::budget::Budget;
use crate::attack::recovery::dense;
use crate::attack::recovery::eigenspaces::Basis;
use crate::attack::recovery::spectrum::Turn;

/// Longer lags would only narrow the peak, and call for a finer grid.
const MAX_LAG: usize = 256;
/// The nearest point of this grid is out of phase with the peak by under 0.4 radians at the longest lag.
const GRID_POINTS: usize = 2048;
/// The page's figure needs only these, since narrower peaks could not be seen.
const DRAWN_LAGS: usize = 64;

/// Two points of one cluster.
struct Neighbours<'a> {
    lag: usize,
    earlier: &'a Point,
    later: &'a Point,
}

impl Neighbours<'_> {
    /// ±|w|² e^(i lag θ). The sign is the same in every plane.
    fn turn_in(&self, plane: &Basis) -> Complex<f64> {
        coordinates(self.earlier, plane) * coordinates(self.later, plane).conj()
    }
}

/// An axis is a plane with no second vector.
fn coordinates(point: &Point, plane: &Basis) -> Complex<f64> {
    let along = |i: usize| plane.get(i).map_or(0.0, |vector| dot(vector, &point.z));
    Complex::new(along(0), along(1))
}

/// e^(i `angle`).
fn phasor(angle: f64) -> Complex<f64> {
    Complex::new(libm::cos(angle), libm::sin(angle))
}

fn argument(value: Complex<f64>) -> f64 {
    libm::atan2(value.im, value.re)
}

/// The turn of ±C in each of the `planes`.
pub async fn find(points: &[Point], clusters: &Clusters, planes: &[Basis], budget: &Budget) -> Vec<Turn> {
    let neighbours = neighbours(points, clusters);
    let mut turns = Vec::new();
    let mut signs = Vec::new();
    for plane in planes {
        let mut angle = doubled_angle(&neighbours, plane) / 2.0;
        // C and −C are the same key, so the first plane may take either θ or θ + π. That settles the signs.
        if signs.is_empty() {
            signs = neighbours.iter().map(|pair| signed_size(pair, plane, angle).signum()).collect();
        }
        let agreement_at = |angle: f64| -> f64 {
            neighbours.iter().zip(&signs).map(|(pair, sign)| sign * signed_size(pair, plane, angle)).sum()
        };
        if agreement_at(angle - PI) > agreement_at(angle) {
            angle -= PI;
        }
        let autocorrelation = autocorrelation(&neighbours, &signs, plane);
        turns.push(Turn { angle, is_axis: plane.len() == 1, autocorrelation });
        budget.spend(8 * MAX_LAG * GRID_POINTS + 1000 * neighbours.len()).await;
    }
    turns
}

fn neighbours<'a>(points: &'a [Point], clusters: &Clusters) -> Vec<Neighbours<'a>> {
    let mut all = Vec::new();
    for group in clusters.groups() {
        for (i, &first) in group.iter().enumerate() {
            let earlier = &points[first];
            let following = group[i + 1..].iter().map(|&second| &points[second]);
            let pairs = following.map(|later| Neighbours { lag: later.k - earlier.k, earlier, later });
            all.extend(pairs.take_while(|pair| pair.lag <= MAX_LAG).filter(|pair| pair.lag > 0));
        }
    }
    all
}

/// ±|w|², if the plane is turned by `angle`.
fn signed_size(pair: &Neighbours<'_>, plane: &Basis, angle: f64) -> f64 {
    (pair.turn_in(plane) * phasor(-angle * pair.lag as f64)).re
}

/// 2θ, from 0 to about 2π.
fn doubled_angle(neighbours: &[Neighbours<'_>], plane: &Basis) -> f64 {
    let mut tones = vec![Complex::new(0.0, 0.0); MAX_LAG + 1];
    for pair in neighbours {
        let turn = pair.turn_in(plane);
        tones[pair.lag] += turn * turn;
    }
    let grid = (0..GRID_POINTS).map(|i| TAU * i as f64 / GRID_POINTS as f64);
    let powers = grid.map(|frequency| (frequency, periodogram(&tones, frequency)));
    let (peak, _) = powers.max_by(|(_, a), (_, b)| a.total_cmp(b)).unwrap_or_default();
    peak + offset_from(peak, &tones)
}

/// The real part of Σ tones\[lag\] e^(−i lag `frequency`), by Horner's rule.
fn periodogram(tones: &[Complex<f64>], frequency: f64) -> f64 {
    let step = phasor(-frequency);
    tones.iter().rfold(Complex::new(0.0, 0.0), |sum, tone| sum * step + tone).re
}

/// How far the true frequency is from the `peak` on the grid. The phase that is left grows with the lag at
/// just that rate, so this fits a straight line to it.
fn offset_from(peak: f64, tones: &[Complex<f64>]) -> f64 {
    let mut covariance = 0.0;
    let mut variance = f64::MIN_POSITIVE;
    for (lag, tone) in tones.iter().enumerate() {
        let lag = lag as f64;
        let weight = libm::sqrt(tone.norm_sqr());
        covariance += weight * lag * argument(tone * phasor(-peak * lag));
        variance += weight * lag * lag;
    }
    covariance / variance
}

/// See [`Turn::autocorrelation`]. It is zero at a lag that no two blocks of a cluster have.
fn autocorrelation(neighbours: &[Neighbours<'_>], signs: &[f64], plane: &Basis) -> Vec<[f32; 2]> {
    let mut sums = vec![Complex::new(0.0, 0.0); DRAWN_LAGS];
    let mut sizes = vec![f64::MIN_POSITIVE; DRAWN_LAGS];
    for (pair, sign) in neighbours.iter().zip(signs).filter(|(pair, _)| pair.lag <= DRAWN_LAGS) {
        let turn = pair.turn_in(plane);
        sums[pair.lag - 1] += turn * sign;
        sizes[pair.lag - 1] += libm::sqrt(turn.norm_sqr());
    }
    sums.iter().zip(sizes).map(|(sum, size)| [(sum.re / size) as f32, (sum.im / size) as f32]).collect()
}

/// The matrix that makes these `turns` in these `planes`.
pub fn matrix(planes: &[Basis], turns: &[Turn], n: usize) -> Vec<f64> {
    let entry_for = |plane: &Basis, turn: &Turn, i: usize, j: usize| {
        let u = &plane[0];
        let rotation = phasor(turn.angle);
        match plane.get(1) {
            Some(v) => rotation.re * (u[i] * u[j] + v[i] * v[j]) + rotation.im * (v[i] * u[j] - u[i] * v[j]),
            None => rotation.re * u[i] * u[j],
        }
    };
    dense::from_fn(n, |i, j| planes.iter().zip(turns).map(|(plane, turn)| entry_for(plane, turn, i, j)).sum())
}

#[cfg(test)]
mod tests {
    use nalgebra::DMatrix;

    use super::super::coincidences::tests::true_clusters;
    use super::*;
    use crate::attack::recovery::eigenspaces::eigenspaces;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_true_planes_lead_to_c_and_each_drawn_tone_has_its_angle() {
        let truth = Truth::new(9, 10_000);
        let (points, clusters) = true_clusters(&truth);
        let c = DMatrix::from_row_slice(9, 9, &truth.c);
        let planes = eigenspaces(&c + c.transpose(), 1e-9).unwrap();
        let turns = block_on(find(&points, &clusters, &planes, &truth.context.budget));
        assert!(truth.error_of(&matrix(&planes, &turns, 9)) < 1e-8);
        for turn in turns {
            let heard = (1..).zip(turn.autocorrelation).filter(|(_, [re, im])| re.abs() + im.abs() > 0.0);
            for (lag, [re, im]) in heard {
                let miss = Complex::new(f64::from(re), f64::from(im)) - phasor(turn.angle * f64::from(lag));
                assert!(miss.norm_sqr() < 1e-8, "lag {lag}");
            }
        }
    }
}
