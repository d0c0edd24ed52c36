//! Finds the planes that C turns, before any of its angles.
//!
//! If a symmetric S commutes with C, then Z · S Z is the diagonal entry S\[h, h\] for every point of a
//! cluster. That is linear in S, and blind to the points' signs. So these matrices are one null space, and
//! the eigenspaces of any one of them are the planes.

use nalgebra::DMatrix;

use super::coincidences::Clusters;
use super::points::Point;
use crate::attack::recovery::budget::Budget;
use crate::attack::recovery::dense::add_multiple;
use crate::attack::recovery::eigenspaces::{Basis, eigenpairs, eigenspaces};
use crate::key::Random;

/// An eigenvalue of the scatter matrix below this is zero, but for the error of the least sharp points.
const NULL_EIGENVALUE: f64 = 1e-8;
/// For the same reason, the two eigenvalues of S in one plane may differ by this.
const SAME_EIGENVALUE: f64 = 1e-4;
/// A random S may by chance have nearly the same eigenvalue in two planes, so several are tried.
const MAX_TRIES: usize = 4;

/// The places (row, column) of the free entries of a symmetric matrix.
fn lower_triangle(n: usize) -> Vec<(usize, usize)> {
    (0..n).flat_map(|row| (0..=row).map(move |column| (row, column))).collect()
}

/// Each point but the first of its cluster gives one equation for those entries.
pub fn min_points(n: usize) -> usize {
    lower_triangle(n).len() + n
}

/// Each basis has two vectors for a plane, or one for an axis.
///
/// `None` if the clusters have too few points or a false link, or if C turns two planes by the same angle.
pub async fn find(points: &[Point], clusters: &Clusters, budget: &Budget) -> Option<Vec<Basis>> {
    let n = points[0].z.len();
    let scatter = scatter_matrix(points, clusters, budget).await;
    budget.spend(10 * scatter.nrows().pow(3)).await;
    let null_space = eigenpairs(scatter)?.into_iter().take_while(|pair| pair.value < NULL_EIGENVALUE);
    let null_space: Vec<Vec<f64>> = null_space.map(|pair| pair.vector).collect();

    let mut random = Random::new("planes");
    for _ in 0..MAX_TRIES {
        let spaces = eigenspaces(random_member(&null_space, n, &mut random), SAME_EIGENVALUE)?;
        let axes = spaces.iter().filter(|basis| basis.len() == 1).count();
        // The null space has one dimension for each plane and axis, and C has at most the axes of 1 and −1.
        if spaces.len() == null_space.len() && axes <= 2 && spaces.iter().all(|basis| basis.len() <= 2) {
            return Some(spaces);
        }
    }
    None
}

/// The products Z\[i\] Z\[j\] of a point. Z · S Z is a linear function of them.
fn squares(point: &Point) -> Vec<f64> {
    lower_triangle(point.z.len()).into_iter().map(|(i, j)| point.z[i] * point.z[j]).collect()
}

/// How the [`squares`] vary within the clusters.
async fn scatter_matrix(points: &[Point], clusters: &Clusters, budget: &Budget) -> DMatrix<f64> {
    let size = squares(&points[0]).len();
    let mut scatter = vec![0.0; size * size];
    for group in clusters.groups() {
        let rows: Vec<Vec<f64>> = group.iter().map(|&point| squares(&points[point])).collect();
        let mut mean = vec![0.0; size];
        for row in &rows {
            add_multiple(&mut mean, 1.0 / rows.len() as f64, row);
        }
        for mut deviation in rows {
            add_multiple(&mut deviation, -1.0, &mean);
            for (row, &entry) in scatter.chunks_mut(size).zip(&deviation) {
                add_multiple(row, entry, &deviation);
            }
        }
        budget.spend(group.len() * size * size).await;
    }
    DMatrix::from_vec(size, size, scatter)
}

/// A random symmetric matrix of the `null_space`.
fn random_member(null_space: &[Vec<f64>], n: usize, random: &mut Random) -> DMatrix<f64> {
    let mut matrix = DMatrix::zeros(n, n);
    for vector in null_space {
        let factor = random.normal();
        for (place, entry) in lower_triangle(n).into_iter().zip(vector) {
            matrix[place] += factor * entry;
        }
    }
    &matrix + matrix.transpose()
}

#[cfg(test)]
mod tests {
    use super::super::coincidences::tests::true_clusters;
    use super::*;
    use crate::attack::dot;
    use crate::attack::recovery::dense::apply;
    use crate::attack::recovery::truth::{Truth, block_on};

    #[test]
    fn the_true_c_keeps_each_plane_that_is_found() {
        let truth = Truth::new(9, 10_000);
        let (points, clusters) = true_clusters(&truth);
        let planes = block_on(find(&points, &clusters, &truth.context.budget)).unwrap();
        assert_eq!(planes.len(), 5);
        for basis in planes {
            let image = apply(&truth.c, &basis[0]);
            let within_plane: f64 = basis.iter().map(|vector| dot(vector, &image).powi(2)).sum();
            assert!((within_plane - 1.0).abs() < 1e-12);
        }
    }
}
