//! An orthogonal matrix as a product of rotations, one in each coordinate plane.

use nalgebra::DMatrix;
use orthocipher::Error;
use orthocipher::internals::{Matrix, check_size};
use serde::Serialize;
use tsify::Tsify;

use super::{Rows, write_orthogonal};

/// The matrix G(1,2) G(1,3) … G(n−1,n), with its last column negated if `reflect`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
pub struct Planes {
    pub size: usize,
    pub degrees: Vec<i32>,
    pub reflect: bool,
}

fn planes(size: usize) -> impl DoubleEndedIterator<Item = (usize, usize)> {
    (0..size).flat_map(move |i| (i + 1..size).map(move |j| (i, j)))
}

/// Multiplies on the left by the rotation that takes axis `i` towards axis `j`.
fn rotate(matrix: &mut DMatrix<f64>, (i, j): (usize, usize), angle: f64) {
    let (sin, cos) = libm::sincos(angle);
    for mut column in matrix.column_iter_mut() {
        (column[i], column[j]) = (cos * column[i] - sin * column[j], sin * column[i] + cos * column[j]);
    }
}

impl Planes {
    /// The angles of an orthogonal matrix, to the nearest degree.
    pub fn of(matrix: &Matrix) -> Self {
        let (mut rest, size) = (matrix.to_f64(), matrix.size());
        let angles = planes(size).map(|(i, j)| {
            let clean = |entry: f64| if entry.abs() < 1e-12 { 0.0 } else { entry };
            let angle = libm::atan2(clean(rest[(j, i)]), clean(rest[(i, i)]));
            rotate(&mut rest, (i, j), -angle);
            angle.to_degrees().round() as i32
        });
        Self { size, degrees: angles.collect(), reflect: rest[(size - 1, size - 1)] < 0.0 }
    }

    /// Exact where no two rotations share an axis, or the product has a simple form.
    pub fn write(&self) -> Result<Rows, Error> {
        let n = self.size;
        check_size(n)?;
        let turns: Vec<_> = planes(n).zip(self.degrees.iter().copied()).filter(|turn| turn.1 != 0).collect();
        let mut matrix = DMatrix::identity(n, n);
        matrix[(n - 1, n - 1)] = if self.reflect { -1.0 } else { 1.0 };
        let mut rows = write_orthogonal(&matrix);
        if (0..n).any(|axis| turns.iter().filter(|((i, j), _)| *i == axis || *j == axis).count() > 1) {
            for &(plane, degrees) in turns.iter().rev() {
                rotate(&mut matrix, plane, f64::from(degrees).to_radians());
            }
            return Ok(write_orthogonal(&matrix));
        }
        for ((i, j), degrees) in turns {
            let (turned, flipped) = (degrees < 0, self.reflect && j == n - 1);
            let entry = |negative: bool, name: &str| {
                format!("{}{name}({}°)", if negative { "-" } else { "" }, degrees.unsigned_abs())
            };
            rows[i][i] = entry(false, "cos");
            rows[j][i] = entry(turned, "sin");
            rows[i][j] = entry(turned == flipped, "sin");
            rows[j][j] = entry(flipped, "cos");
        }
        Ok(rows)
    }
}
