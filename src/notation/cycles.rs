//! Reads a permutation from its cycles: in (1 2 3), p(1) = 2, p(2) = 3 and p(3) = 1.

use super::Reading;
use super::permutation::from_list;
use crate::error::{Error, Fault};
use crate::message::{Message, message};

#[derive(Debug)]
enum CycleFault {
    Range { value: usize, first: usize, last: usize },
    Overlap(usize),
    CycleOrList(usize),
}

impl Fault for CycleFault {
    fn code(&self) -> &'static str {
        "permutation"
    }

    fn message(self) -> Message {
        match self {
            Self::Range { value, first, last } => message!(cycles::range, value, first, last),
            Self::Overlap(value) => message!(cycles::overlap, value),
            Self::CycleOrList(first) => message!(cycles::cycle_or_list, first),
        }
    }
}

/// `function` is the one that the cycles are passed to, if any.
pub fn read(
    cycles: &[Vec<usize>],
    size: usize,
    function: Option<&str>,
    has_commas: bool,
) -> Result<Reading<Vec<usize>>, Error> {
    // SymPy counts from 0 even where no 0 shows.
    let from_zero = function == Some("Permutation") || cycles.iter().any(|cycle| cycle.contains(&0));
    let first = usize::from(!from_zero);
    // (3, 1, 4, 2) is also how Python and many books write a list.
    let as_list = match cycles {
        [list] if function.is_none() && list.len() == size && (has_commas || list[0] != first) => {
            Some(from_list(list, size)?.value)
        }
        _ => None,
    };
    let mut value: Vec<usize> = (1..=size).collect();
    let mut is_seen = vec![false; size];
    for cycle in cycles {
        for (&place, &image) in cycle.iter().zip(cycle.iter().cycle().skip(1)) {
            let last = size - 1 + first;
            if let Some(&value) = [place, image].iter().find(|&&value| value > last) {
                return Err(CycleFault::Range { value, first, last }.error());
            } else if std::mem::replace(&mut is_seen[place - first], true) {
                return Err(CycleFault::Overlap(place).error());
            }
            value[place - first] = image - first + 1;
        }
    }
    if as_list.is_some_and(|list| list != value) {
        return Err(CycleFault::CycleOrList(first).error());
    }
    let notes = [message!(note::cycles)].into_iter().chain(from_zero.then_some(message!(note::from_zero)));
    Ok(Reading { value, notes: notes.collect() })
}
