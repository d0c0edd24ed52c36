//! A permutation of a block's numbers, and its powers.

use crate::error::{Error, Fault};
use crate::message::{Message, message};

#[derive(Debug)]
enum PermutationFault {
    Length { found: usize, size: usize },
    Range { value: usize, size: usize },
    Repeat { value: usize, seen: usize, missing: usize },
}

impl Fault for PermutationFault {
    fn code(&self) -> &'static str {
        "permutation"
    }

    fn message(self) -> Message {
        match self {
            Self::Length { found, size } => message!(permutation::length, found, size),
            Self::Range { value, size } => message!(permutation::range, value, size),
            Self::Repeat { value, seen, missing } => message!(permutation::repeat, value, seen, missing),
        }
    }
}

/// Counted from 0: (P y)\[i\] = y\[p\[i\]\].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Permutation {
    /// For each i, the cycle i, p(i), p²(i), …, which makes any power a look-up.
    orbits: Vec<Vec<usize>>,
}

impl Permutation {
    /// From a list counted from 1.
    pub fn new(list: &[usize], size: usize) -> Result<Self, Error> {
        if list.len() != size {
            let found = list.len();
            return Err(PermutationFault::Length { found, size }.error());
        }
        for (i, &value) in list.iter().enumerate() {
            if !(1..=size).contains(&value) {
                return Err(PermutationFault::Range { value, size }.error().at_column(i + 1));
            }
        }
        for (i, &value) in list.iter().enumerate() {
            if list[..i].contains(&value) {
                let seen = list.iter().filter(|&&other| other == value).count();
                let missing = (1..=size).find(|v| !list.contains(v)).unwrap_or(size);
                let fault = PermutationFault::Repeat { value, seen, missing };
                return Err(fault.error().at_column(i + 1));
            }
        }
        let orbit = |start: usize| {
            let next = |&i: &usize| Some(list[i] - 1).filter(|&next| next != start);
            std::iter::successors(Some(start), next).collect()
        };
        Ok(Self { orbits: (0..size).map(orbit).collect() })
    }

    /// For each position of P^`power` y, the position of y that it comes from.
    pub fn sources(&self, power: usize) -> impl Iterator<Item = usize> {
        self.orbits.iter().map(move |orbit| orbit[power % orbit.len()])
    }
}
