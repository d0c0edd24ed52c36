//! The intermediate values in the encryption of one block.

use orthocipher::internals::{Code, Evaluated, Matrix, Real, alphabet};

/// The lessons look at no more of a text than this.
const MAX_LESSON_BYTES: usize = 240;

/// The values for block k, named by the paper's letters.
pub struct Steps {
    pub codes: Vec<Code>,
    /// Q = C^k.
    pub q: Matrix,
    /// The codes, as a vector.
    pub x: Vec<Real>,
    /// U = Q X.
    pub u: Vec<Real>,
    /// f of each code.
    pub stretch: Vec<Real>,
    /// Each entry of U, times its stretch.
    pub t: Vec<Real>,
}

impl Steps {
    /// `f_table` holds f of every code.
    pub fn new(q: Matrix, codes: &[Code], f_table: &[Real]) -> Self {
        let x: Vec<_> = codes.iter().map(|&code| Real::integer(code)).collect();
        let u = q.apply(&x);
        let stretch: Vec<_> = codes.iter().map(|&code| f_table[usize::from(code)].clone()).collect();
        let t = stretch.iter().zip(&u).map(|(f, u)| f * u).collect();
        Self { codes: codes.to_vec(), q, x, u, stretch, t }
    }

    /// The steps for each of the first blocks of a text.
    pub fn of_text(key: &Evaluated, bytes: &[u8]) -> Vec<Self> {
        let n = key.c.size();
        let f_table = key.function.table();
        let mut q = Matrix::identity(n);
        let mut codes = vec![0; n];
        let mut blocks = Vec::new();
        for block in bytes.chunks(n).take(MAX_LESSON_BYTES / n) {
            q = &q * &key.c;
            alphabet::fill_block(block, &mut codes);
            blocks.push(Self::new(q.clone(), &codes, &f_table));
        }
        blocks
    }
}
