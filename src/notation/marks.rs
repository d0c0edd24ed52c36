//! Decimal marks and thousands separators.
//!
//! Most numbers can be read in just one way: 0,6 and 1,234.5 and 1.234,5. A number such as 1,234
//! is settled by the others beside it, or refused.

use std::borrow::Cow;

use super::number_fault::NumberFault;
use super::{is_digits, split_while};
use crate::message::{Message, message};

const GROUP_MARKS: [char; 5] = [',', '.', '\'', ' ', '_'];

/// Whether `number` is well formed with this decimal mark, and if so whether its digits are grouped.
fn reading(number: &str, mark: char) -> Option<bool> {
    let (whole, decimals) = number.split_once(mark).unwrap_or((number, ""));
    if !decimals.is_empty() && !is_digits(decimals) {
        return None;
    }
    let (first, rest) = split_while(whole, |c| c.is_ascii_digit());
    let Some(separator) = rest.chars().next() else {
        return Some(false);
    };
    let starts_well = (1..=3).contains(&first.len()) && !first.starts_with('0');
    (starts_well && rest.split(separator).skip(1).all(|group| group.len() == 3 && is_digits(group)))
        .then_some(true)
}

/// Whether the one comma or point in `number` may be either kind of mark.
pub fn could_be_thousands(number: &str) -> bool {
    number.contains([',', '.']) && reading(number, '.').is_some() && reading(number, ',').is_some()
}

/// Whether every comma between the digits of `word` can belong to a number.
pub fn commas_fit_numbers(word: &str) -> bool {
    let numbers = word.split(|c: char| !c.is_ascii_digit() && !",.'".contains(c));
    numbers.map(|number| number.trim_matches(',')).all(|number| !number.contains(',') || is_number(number))
}

/// Whether `text` is a single number, whatever its marks.
pub fn is_number(text: &str) -> bool {
    let (_, number, rest) = leading_number(text);
    rest.is_empty() && (reading(number, '.').is_some() || reading(number, ',').is_some())
}

/// The sign, the digits with the marks among them, and the rest.
fn leading_number(cell: &str) -> (&str, &str, &str) {
    let (sign, unsigned) = split_while(cell, |c| "+- ".contains(c));
    let run = split_while(unsigned, |c| c.is_ascii_digit() || GROUP_MARKS.contains(&c)).0;
    let (number, rest) = unsigned.split_at(run.trim_end().len());
    (sign, number, rest)
}

/// What the numbers of a table show of one mark.
#[derive(Clone, Copy, Default)]
struct Evidence {
    is_decimal: bool,
    beside_groups: bool,
}

#[derive(Default)]
pub struct Marks {
    point: Evidence,
    comma: Evidence,
    has_groups: bool,
}

impl Marks {
    pub fn of<'a>(cells: impl Iterator<Item = &'a str>) -> Self {
        let mut marks = Self::default();
        for cell in cells {
            let number = leading_number(cell).1;
            let (evidence, grouped) = match (reading(number, '.'), reading(number, ',')) {
                (Some(grouped), None) => (&mut marks.point, grouped),
                (None, Some(grouped)) => (&mut marks.comma, grouped),
                (as_point, as_comma) => {
                    marks.has_groups |= as_point == Some(true) && as_comma == Some(true);
                    continue;
                }
            };
            evidence.is_decimal = true;
            evidence.beside_groups |= grouped;
            marks.has_groups |= grouped;
        }
        marks
    }

    pub fn notes(&self) -> impl Iterator<Item = Message> {
        let notes = [
            (self.comma.is_decimal, message!(note::decimal_commas)),
            (self.has_groups, message!(note::thousands_separators)),
        ];
        notes.into_iter().filter(|note| note.0).map(|note| note.1)
    }

    /// `cell`, with a decimal point and no separators in the number that it starts with.
    pub fn plain<'a>(&self, cell: &'a str) -> Result<Cow<'a, str>, NumberFault> {
        let (sign, number, rest) = leading_number(cell);
        let mark = match (reading(number, '.'), reading(number, ',')) {
            _ if could_be_thousands(number) => {
                self.settle(number).ok_or_else(|| NumberFault::Thousands(number.into()))?
            }
            (Some(_), _) => '.',
            (None, Some(_)) => ',',
            (None, None) => return Ok(cell.into()),
        };
        if mark == '.' && reading(number, '.') == Some(false) {
            return Ok(cell.into());
        }
        let kept = number.chars().filter(|&c| c.is_ascii_digit() || c == mark);
        let number: String = kept.map(|c| if c == mark { '.' } else { c }).collect();
        Ok(format!("{sign}{number}{rest}").into())
    }

    /// The decimal mark for a number that may be read in two ways.
    fn settle(&self, number: &str) -> Option<char> {
        let has_comma = number.contains(',');
        match (self.point.is_decimal, self.comma.is_decimal) {
            (_, false) => (!has_comma || self.point.beside_groups).then_some('.'),
            (false, true) => (has_comma || self.comma.beside_groups).then_some(','),
            (true, true) => None,
        }
    }
}
