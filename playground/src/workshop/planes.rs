//! An orthogonal matrix as a product of Givens rotations, one in each coordinate plane.

use nalgebra::DMatrix;
use orthocipher::Error;
use orthocipher::internals::{Matrix, check_size};
use serde::Serialize;
use tsify::Tsify;

use super::rows::{Rows, write_orthogonal};

/// A smaller entry is rounding error, which would give an arbitrary angle.
const ZERO_TOLERANCE: f64 = 1e-12;

/// The matrix G(1,2) G(1,3) … G(n−1,n), with its last column negated if `reflect`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Planes {
    pub size: usize,
    /// The angle of each G, in that order.
    pub degrees: Vec<i32>,
    pub reflect: bool,
}

/// Two axes, the lower one first.
type Plane = (usize, usize);

struct Rotation {
    plane: Plane,
    degrees: i32,
}

impl Planes {
    /// The angles of an orthogonal matrix, to the nearest degree.
    pub fn of(matrix: &Matrix) -> Self {
        let size = matrix.size();
        let mut rest = matrix.to_f64();
        let mut degrees = Vec::new();
        // Undoing each rotation clears one entry below the diagonal, until only the reflection is left.
        for (i, j) in coordinate_planes(size) {
            let angle = libm::atan2(zero_if_tiny(rest[(j, i)]), zero_if_tiny(rest[(i, i)]));
            rotate(&mut rest, (i, j), -angle);
            degrees.push(angle.to_degrees().round() as i32);
        }
        let last = size - 1;
        Self { size, degrees, reflect: rest[(last, last)] < 0.0 }
    }

    /// Exact where no two rotations share an axis, or the product has a simple form.
    pub fn write(&self) -> Result<Rows, Error> {
        check_size(self.size)?;
        let rotations = self.nonzero_rotations();
        if share_an_axis(&rotations, self.size) {
            Ok(write_orthogonal(&self.product(&rotations)))
        } else {
            Ok(self.write_separate(&rotations))
        }
    }

    fn nonzero_rotations(&self) -> Vec<Rotation> {
        coordinate_planes(self.size)
            .zip(&self.degrees)
            .map(|(plane, &degrees)| Rotation { plane, degrees })
            .filter(|rotation| rotation.degrees != 0)
            .collect()
    }

    /// The identity, with its last column negated if `reflect`.
    fn reflection(&self) -> DMatrix<f64> {
        let mut matrix = DMatrix::identity(self.size, self.size);
        if self.reflect {
            let last = self.size - 1;
            matrix[(last, last)] = -1.0;
        }
        matrix
    }

    fn product(&self, rotations: &[Rotation]) -> DMatrix<f64> {
        let mut matrix = self.reflection();
        for rotation in rotations.iter().rev() {
            rotate(&mut matrix, rotation.plane, f64::from(rotation.degrees).to_radians());
        }
        matrix
    }

    /// Rotations that share no axis each fill four entries of their own, with a cosine and a sine.
    fn write_separate(&self, rotations: &[Rotation]) -> Rows {
        let mut rows = write_orthogonal(&self.reflection());
        for rotation in rotations {
            let (i, j) = rotation.plane;
            let cos = format!("cos({}°)", rotation.degrees.unsigned_abs());
            let sin = format!("sin({}°)", rotation.degrees.unsigned_abs());
            let sin_sign = rotation.degrees.signum();
            let column_sign = if self.reflect && j == self.size - 1 { -1 } else { 1 };
            rows[i][i] = with_sign(1, &cos);
            rows[j][i] = with_sign(sin_sign, &sin);
            rows[i][j] = with_sign(-sin_sign * column_sign, &sin);
            rows[j][j] = with_sign(column_sign, &cos);
        }
        rows
    }
}

fn coordinate_planes(size: usize) -> impl Iterator<Item = Plane> {
    (0..size).flat_map(move |i| (i + 1..size).map(move |j| (i, j)))
}

/// Multiplies on the left by the rotation that takes axis `i` towards axis `j`.
fn rotate(matrix: &mut DMatrix<f64>, (i, j): Plane, angle: f64) {
    let (sin, cos) = libm::sincos(angle);
    for mut column in matrix.column_iter_mut() {
        let (x, y) = (column[i], column[j]);
        column[i] = cos * x - sin * y;
        column[j] = sin * x + cos * y;
    }
}

fn share_an_axis(rotations: &[Rotation], size: usize) -> bool {
    let mut uses = vec![0; size];
    for rotation in rotations {
        let (i, j) = rotation.plane;
        uses[i] += 1;
        uses[j] += 1;
    }
    uses.iter().any(|&count| count > 1)
}

fn zero_if_tiny(entry: f64) -> f64 {
    if entry.abs() < ZERO_TOLERANCE { 0.0 } else { entry }
}

fn with_sign(sign: i32, entry: &str) -> String {
    if sign < 0 { format!("-{entry}") } else { entry.into() }
}
