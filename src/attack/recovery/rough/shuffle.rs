//! A candidate for P, with every power ready.

/// Counted from 0: (P y)\[i\] = y\[p\[i\]\].
#[derive(Clone, Default)]
pub struct Shuffle {
    size: usize,
    order: usize,
    /// P⁰, P¹, … up to the order of P, one after another.
    powers: Vec<u8>,
}

impl Shuffle {
    pub fn new(p: &[u8]) -> Self {
        let mut shuffle = Self::default();
        shuffle.reset(p);
        shuffle
    }

    /// Like `new`, in the memory already held.
    pub fn reset(&mut self, p: &[u8]) {
        (self.size, self.order) = (p.len(), 0);
        self.powers.clear();
        self.powers.extend(0..p.len() as u8);
        loop {
            for i in 0..self.size {
                self.powers.push(p[usize::from(self.powers[self.order * self.size + i])]);
            }
            self.order += 1;
            if self.powers[self.order * self.size..] == self.powers[..self.size] {
                break;
            }
        }
    }

    pub fn power(&self, k: usize) -> &[u8] {
        &self.powers[k % self.order * self.size..][..self.size]
    }

    /// Z = P^−`k` Y.
    pub fn undo<T: Clone>(&self, k: usize, y: &[T], z: &mut [T]) {
        for (&source, value) in self.power(k).iter().zip(y) {
            z[usize::from(source)] = value.clone();
        }
    }

    /// As a key holds it, counted from 1.
    pub fn list(&self) -> Vec<usize> {
        self.power(1).iter().map(|&source| usize::from(source) + 1).collect()
    }
}

/// Permutation number `index` of `p.len()` things. Number 0 is the identity.
pub fn nth_permutation(mut index: usize, p: &mut [u8]) {
    for i in 0..p.len() {
        p[i] = i as u8;
        p.swap(i, i - index % (i + 1));
        index /= i + 1;
    }
}
