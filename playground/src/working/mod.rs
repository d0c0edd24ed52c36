//! One block worked step by step, and the two places where the paper's method fails.

mod backward;
mod forward;
mod lookup;
mod precision;

use orthocipher::internals::{Code, Evaluated, Matrix, Real, alphabet};

pub use backward::backward;
pub use forward::{Forward, forward, grid_of_power};
pub use lookup::Table;
pub use lookup::{Lookup, Match};
pub use precision::Survival;
pub use precision::at_precision;

/// The lessons look at no more of a text than this.
const LESSON_BYTES: usize = 240;

/// The quantities of one block, as numbers.
struct Steps {
    codes: Vec<Code>,
    q: Matrix,
    x: Vec<Real>,
    u: Vec<Real>,
    stretch: Vec<Real>,
    t: Vec<Real>,
}

impl Steps {
    fn new(q: Matrix, codes: &[Code], curve: &[Real]) -> Self {
        let x: Vec<_> = codes.iter().map(|&code| Real::integer(code)).collect();
        let stretch: Vec<_> = codes.iter().map(|&code| curve[usize::from(code)].clone()).collect();
        let u = q.apply(&x);
        let t = stretch.iter().zip(&u).map(|(f, u)| f * u).collect();
        Self { codes: codes.to_vec(), q, x, u, stretch, t }
    }

    /// The first blocks of a text.
    fn of_text(key: &Evaluated, bytes: &[u8]) -> Vec<Self> {
        let (n, curve) = (key.c.size(), key.function.table());
        let (mut q, mut codes) = (Matrix::identity(n), vec![0; n]);
        let steps = bytes.chunks(n).take(LESSON_BYTES / n).map(|block| {
            q = &q * &key.c;
            alphabet::fill_block(block, &mut codes);
            Self::new(q.clone(), &codes, &curve)
        });
        steps.collect()
    }
}
