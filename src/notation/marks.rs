//! Decimal marks and thousands separators.
//!
//! Most numbers can be read in just one way: 0,6 and 1,234.5 and 1.234,5. A number such as 1,234
//! is settled by the others beside it, or refused.
//!
//! ```text
//! number  = (digits | grouped) [decimal mark [digits]]
//! grouped = one to three digits, the first not 0, then {separator three digits}
//! ```

use std::borrow::Cow;

use super::number_fault::NumberFault;
use super::text::{is_digits, split_digits, split_while};
use crate::message::{Message, message};

/// The digits between two thousands separators.
pub const GROUP_DIGITS: usize = 3;
/// What may stand between the digits of one number.
const MARKS: [char; 5] = [',', '.', '\'', ' ', '_'];

/// Whether a number has thousands separators.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Grouping {
    Ungrouped,
    Grouped,
}

/// Reads `number` with this decimal mark. `None` if it is not well formed that way.
fn read_with(number: &str, decimal_mark: char) -> Option<Grouping> {
    let (whole, decimals) = number.split_once(decimal_mark).unwrap_or((number, ""));
    if !decimals.is_empty() && !is_digits(decimals) {
        return None;
    }
    let (first_group, rest) = split_digits(whole);
    let Some(separator) = rest.chars().next() else {
        return Some(Grouping::Ungrouped);
    };
    if !(1..=GROUP_DIGITS).contains(&first_group.len()) || first_group.starts_with('0') {
        return None;
    }
    let mut later_groups = rest.split(separator).skip(1);
    later_groups.all(|group| group.len() == GROUP_DIGITS && is_digits(group)).then_some(Grouping::Grouped)
}

/// Whether the one comma or point in `number` may be either kind of mark.
pub fn could_be_thousands(number: &str) -> bool {
    number.contains([',', '.']) && read_with(number, '.').is_some() && read_with(number, ',').is_some()
}

/// Whether every comma between the digits of `text` can belong to a number.
pub fn commas_fit_numbers(text: &str) -> bool {
    let numbers = text.split(|c: char| !c.is_ascii_digit() && !",.'".contains(c));
    numbers.map(|number| number.trim_matches(',')).all(|number| !number.contains(',') || is_number(number))
}

/// Whether `text` is a single number, whatever its marks.
pub fn is_number(text: &str) -> bool {
    let LeadingNumber { number, rest, .. } = LeadingNumber::of(text);
    rest.is_empty() && (read_with(number, '.').is_some() || read_with(number, ',').is_some())
}

/// A cell, cut around the number that it starts with. Any part may be empty.
struct LeadingNumber<'a> {
    sign: &'a str,
    /// The digits, with the marks among them.
    number: &'a str,
    rest: &'a str,
}

impl<'a> LeadingNumber<'a> {
    fn of(cell: &'a str) -> Self {
        let (sign, unsigned) = split_while(cell, |c| "+- ".contains(c));
        let (run, _) = split_while(unsigned, |c| c.is_ascii_digit() || MARKS.contains(&c));
        let (number, rest) = unsigned.split_at(run.trim_end().len());
        Self { sign, number, rest }
    }
}

/// What the numbers of a table show about the point, or about the comma.
#[derive(Clone, Copy, Default)]
struct Evidence {
    /// Some number can be read only with this as its decimal mark.
    is_decimal: bool,
    /// Such a number also has thousands separators.
    is_decimal_with_groups: bool,
}

impl Evidence {
    fn record(&mut self, grouping: Grouping) {
        self.is_decimal = true;
        self.is_decimal_with_groups |= grouping == Grouping::Grouped;
    }
}

/// How a table writes its numbers, as far as its unambiguous ones show.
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
            marks.record(LeadingNumber::of(cell).number);
        }
        marks
    }

    fn record(&mut self, number: &str) {
        match (read_with(number, '.'), read_with(number, ',')) {
            (Some(grouping), None) => {
                self.point.record(grouping);
                self.has_groups |= grouping == Grouping::Grouped;
            }
            (None, Some(grouping)) => {
                self.comma.record(grouping);
                self.has_groups |= grouping == Grouping::Grouped;
            }
            // 1'234 has a separator, but says nothing about the decimal mark.
            (Some(Grouping::Grouped), Some(Grouping::Grouped)) => self.has_groups = true,
            _ => {}
        }
    }

    pub fn notes(&self) -> Vec<Message> {
        let mut notes = Vec::new();
        if self.comma.is_decimal {
            notes.push(message!(note::decimal_commas));
        }
        if self.has_groups {
            notes.push(message!(note::thousands_separators));
        }
        notes
    }

    /// `cell`, with a decimal point and no separators in the number that it starts with.
    pub fn plain<'a>(&self, cell: &'a str) -> Result<Cow<'a, str>, NumberFault> {
        let LeadingNumber { sign, number, rest } = LeadingNumber::of(cell);
        let with_point = read_with(number, '.');
        let decimal_mark = if could_be_thousands(number) {
            self.resolve_ambiguous(number).ok_or_else(|| NumberFault::Thousands(number.into()))?
        } else if with_point.is_some() {
            '.'
        } else if read_with(number, ',').is_some() {
            ','
        } else {
            // Not a number. The parser will say what is wrong with it.
            return Ok(cell.into());
        };
        let is_plain_already = decimal_mark == '.' && with_point == Some(Grouping::Ungrouped);
        if is_plain_already {
            return Ok(cell.into());
        }
        let ungrouped = number.replace(|c: char| !c.is_ascii_digit() && c != decimal_mark, "");
        Ok(format!("{sign}{}{rest}", ungrouped.replace(decimal_mark, ".")).into())
    }

    /// The decimal mark for a number such as 1,234 or 1.234. `None` if the other numbers leave it in doubt.
    ///
    /// Its mark is taken for a thousands separator only if another number plainly has one.
    fn resolve_ambiguous(&self, number: &str) -> Option<char> {
        let has_comma = number.contains(',');
        if !self.comma.is_decimal {
            (!has_comma || self.point.is_decimal_with_groups).then_some('.')
        } else if !self.point.is_decimal {
            (has_comma || self.comma.is_decimal_with_groups).then_some(',')
        } else {
            None
        }
    }
}
