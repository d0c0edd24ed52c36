//! A permutation of a block's numbers, and its powers.

use crate::error::Error;
use crate::notation::check_permutation;

/// Counted from 0: (P y)\[i\] = y\[p\[i\]\].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permutation {
    /// For each i, the cycle i, p(i), p²(i), …, which makes any power a look-up.
    orbits: Vec<Vec<usize>>,
}

impl Permutation {
    /// From a list counted from 1.
    pub fn new(list: &[usize], size: usize) -> Result<Self, Error> {
        check_permutation(list, size)?;
        let orbits = (0..size).map(|start| orbit(list, start)).collect();
        Ok(Self { orbits })
    }

    /// For each position of P^`power` y, the position of y that it comes from.
    pub fn sources(&self, power: usize) -> impl Iterator<Item = usize> {
        self.orbits.iter().map(move |orbit| orbit[power % orbit.len()])
    }
}

/// The cycle through `start`, counted from 0, of a `list` that is counted from 1.
fn orbit(list: &[usize], start: usize) -> Vec<usize> {
    let mut orbit = vec![start];
    let mut next = list[start] - 1;
    while next != start {
        orbit.push(next);
        next = list[next] - 1;
    }
    orbit
}
