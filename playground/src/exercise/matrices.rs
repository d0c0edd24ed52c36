//! Exercises on a key: complete it, or find its order.

use std::array;
use std::cmp::Ordering;

use orthocipher::internals::{Random, message};

use super::draw::{choose, choose_sign, key_with_entries};
use super::marking::Exercise;
use super::statement::Statement;
use crate::exact::lcm;
use crate::working::grid_of_power;

/// An orthogonal 3×3 matrix of fractions.
#[derive(Clone, Copy)]
struct RationalMatrix {
    numerators: [[i32; 3]; 3],
    denominator: i32,
}

const RATIONAL_MATRICES: [RationalMatrix; 4] = [
    RationalMatrix { numerators: [[1, 2, 2], [2, 1, -2], [2, -2, 1]], denominator: 3 },
    RationalMatrix { numerators: [[2, 3, 6], [3, -6, 2], [6, 2, -3]], denominator: 7 },
    RationalMatrix { numerators: [[1, 4, 8], [4, 7, -4], [8, -4, 1]], denominator: 9 },
    RationalMatrix { numerators: [[2, 6, 9], [6, 7, -6], [9, -6, 2]], denominator: 11 },
];

/// A rotation of the plane.
#[derive(Clone, Copy)]
struct Rotation {
    degrees: i32,
    order: usize,
}

const ROTATIONS: [Rotation; 7] = [
    Rotation { degrees: 30, order: 12 },
    Rotation { degrees: 45, order: 8 },
    Rotation { degrees: 60, order: 6 },
    Rotation { degrees: 90, order: 4 },
    Rotation { degrees: 120, order: 3 },
    Rotation { degrees: 135, order: 8 },
    Rotation { degrees: 150, order: 12 },
];

pub fn complete(random: &mut Random) -> Exercise {
    let RationalMatrix { numerators, denominator } = draw_rational_matrix(random);
    let hidden = draw_hidden_entries(random);
    let key = key_with_entries(&[1, 2, 3], |i, j| format!("{}/{denominator}", numerators[i][j]));

    let missing = hidden.map(|(row, column)| f64::from(numerators[row][column]));
    let answer = missing.map(|numerator| numerator / f64::from(denominator));
    let last_row_negated = vec![answer[0], -answer[1], -answer[2]];
    Exercise {
        statement: Statement::Complete {
            matrix: grid_of_power(&key, 1),
            hidden: hidden.iter().map(|(row, column)| 3 * row + column).collect(),
        },
        answer: answer.into(),
        slips: vec![
            (missing.into(), message!(slip::too_long)),
            (last_row_negated, message!(slip::row_signs)),
        ],
        hint: message!(hint::complete),
    }
}

/// One of [`RATIONAL_MATRICES`], with its rows and columns shuffled and some of them negated.
fn draw_rational_matrix(random: &mut Random) -> RationalMatrix {
    let base = choose(random, &RATIONAL_MATRICES);
    let rows = random.permutation(3);
    let columns = random.permutation(3);
    let row_signs: [i32; 3] = array::from_fn(|_| choose_sign(random));
    let column_signs: [i32; 3] = array::from_fn(|_| choose_sign(random));
    let numerator = |i: usize, j: usize| {
        let entry = base.numerators[rows[i] - 1][columns[j] - 1];
        row_signs[i] * column_signs[j] * entry
    };
    RationalMatrix { numerators: array::from_fn(|i| array::from_fn(|j| numerator(i, j))), ..base }
}

/// One entry of the middle row and two of the last, each as (row, column).
///
/// The first row determines the gap in the middle one. Those two determine the last row up to a sign,
/// which its remaining entry gives.
fn draw_hidden_entries(random: &mut Random) -> [(usize, usize); 3] {
    let in_last_row = choose(random, &[[1, 2], [0, 2], [0, 1]]);
    let in_middle_row = random.below(3);
    [(1, in_middle_row), (2, in_last_row[0]), (2, in_last_row[1])]
}

pub fn order(random: &mut Random) -> Exercise {
    let first = choose(random, &ROTATIONS);
    let others: Vec<_> = ROTATIONS.into_iter().filter(|other| other.order != first.order).collect();
    let second = choose(random, &others);
    let degrees = [first.degrees * choose_sign(random), second.degrees * choose_sign(random)];
    let key = key_with_entries(&[1, 2, 3, 4], |i, j| block_diagonal_entry(degrees, i, j));

    let orders = [first.order, second.order];
    let order = lcm(first.order as i64, second.order as i64) as usize;
    let as_answer = |power: usize| vec![power as f64];
    Exercise {
        statement: Statement::Order { c: grid_of_power(&key, 1), degrees, orders, order },
        answer: as_answer(order),
        slips: vec![
            (as_answer(first.order), message!(slip::one_block)),
            (as_answer(second.order), message!(slip::one_block)),
            (as_answer(first.order * second.order), message!(slip::product_of_orders)),
            (as_answer(2 * order), message!(slip::twice_the_order)),
            (as_answer(order / 2), message!(slip::half_turn)),
        ],
        hint: message!(hint::order),
    }
}

/// An entry of the 4×4 matrix that has two rotations, by `degrees`, on its diagonal.
fn block_diagonal_entry(degrees: [i32; 2], i: usize, j: usize) -> String {
    let block = i / 2;
    if j / 2 != block {
        return "0".into();
    }
    let angle = degrees[block];
    match i.cmp(&j) {
        Ordering::Equal => format!("cos({angle}°)"),
        Ordering::Less => format!("-sin({angle}°)"),
        Ordering::Greater => format!("sin({angle}°)"),
    }
}
