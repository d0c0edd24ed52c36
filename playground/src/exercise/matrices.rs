//! Exercises on a key: complete it, or find its order.

use orthocipher::internals::{Random, message};

use super::{Exercise, Statement, choose, key};
use crate::exact::lcm;
use crate::working::grid_of_power;

/// A common denominator, and the rows over it.
const RATIONAL: [(i32, [[i32; 3]; 3]); 4] = [
    (3, [[1, 2, 2], [2, 1, -2], [2, -2, 1]]),
    (7, [[2, 3, 6], [3, -6, 2], [6, 2, -3]]),
    (9, [[1, 4, 8], [4, 7, -4], [8, -4, 1]]),
    (11, [[2, 6, 9], [6, 7, -6], [9, -6, 2]]),
];

/// An angle in degrees, and the order of the rotation by it.
const ROTATIONS: [(i32, usize); 7] = [(30, 12), (45, 8), (60, 6), (90, 4), (120, 3), (135, 8), (150, 12)];

pub fn complete(random: &mut Random) -> Exercise {
    let (denominator, base) = choose(random, &RATIONAL);
    let (rows, columns) = (random.permutation(3), random.permutation(3));
    let signs = [(); 6].map(|()| choose(random, &[1, -1]));
    let numerator = |i: usize, j: usize| signs[i] * signs[3 + j] * base[rows[i] - 1][columns[j] - 1];
    let key = key(&[1, 2, 3], |i, j| format!("{}/{denominator}", numerator(i, j)));
    // Row 1 fixes the gap in row 2; then row 3 is fixed up to a sign, which its one entry gives.
    let shown = 6 + random.below(3);
    let hidden: Vec<_> = [3 + random.below(3), 6, 7, 8].into_iter().filter(|&at| at != shown).collect();
    let scaled = |factors: [i32; 3]| -> Vec<f64> {
        let entries = hidden.iter().zip(factors).map(|(at, factor)| numerator(at / 3, at % 3) * factor);
        entries.map(|entry| f64::from(entry) / f64::from(denominator)).collect()
    };
    Exercise {
        answer: scaled([1, 1, 1]),
        slips: vec![
            (scaled([denominator; 3]), message!(slip::too_long)),
            (scaled([1, -1, -1]), message!(slip::row_signs)),
        ],
        statement: Statement::Complete { matrix: grid_of_power(&key, 1), hidden },
        hint: message!(hint::complete),
    }
}

pub fn order(random: &mut Random) -> Exercise {
    let first = choose(random, &ROTATIONS);
    let others: Vec<_> = ROTATIONS.into_iter().filter(|other| other.1 != first.1).collect();
    let (second, directions) = (choose(random, &others), [(); 2].map(|()| choose(random, &[1, -1])));
    let degrees = [first.0 * directions[0], second.0 * directions[1]];
    let key = key(&[1, 2, 3, 4], |i, j| {
        let degrees = degrees[i / 2];
        match (i / 2 == j / 2, i.cmp(&j)) {
            (false, _) => "0".into(),
            (true, std::cmp::Ordering::Equal) => format!("cos({degrees}°)"),
            (true, std::cmp::Ordering::Less) => format!("-sin({degrees}°)"),
            (true, std::cmp::Ordering::Greater) => format!("sin({degrees}°)"),
        }
    });
    let orders = [first.1, second.1];
    let order = lcm(first.1 as i64, second.1 as i64) as usize;
    let one_block = message!(slip::one_block);
    let slips = [
        (first.1, one_block.clone()),
        (second.1, one_block),
        (first.1 * second.1, message!(slip::product_of_orders)),
        (2 * order, message!(slip::twice_the_order)),
        (order / 2, message!(slip::half_turn)),
    ];
    Exercise {
        statement: Statement::Order { c: grid_of_power(&key, 1), degrees, orders, order },
        answer: vec![order as f64],
        slips: slips.map(|(power, reason)| (vec![power as f64], reason)).into(),
        hint: message!(hint::order),
    }
}
