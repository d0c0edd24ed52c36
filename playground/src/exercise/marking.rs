//! Reads a student's answer, and says what probably went wrong with it.

use orthocipher::Error;
use orthocipher::internals::{Fault, Message, alphabet, evaluate_answer, message};
use serde::Serialize;
use tsify::Tsify;

use super::statement::Statement;

/// An answer may be rounded to two decimals, which moves it by up to 0.005.
const ABSOLUTE_TOLERANCE: f64 = 0.0051;
/// An answer may be rounded to four significant digits.
const RELATIVE_TOLERANCE: f64 = 5e-4;
/// A wrong answer within this share of the right one was probably rounded too early.
const NEAR_MISS: f64 = 0.05;

#[derive(Debug)]
enum AnswerFault {
    Length { found: usize, wanted: usize },
    Letter(char),
}

impl Fault for AnswerFault {
    fn code(&self) -> &'static str {
        "answer"
    }

    fn message(self) -> Message {
        match self {
            Self::Length { found, wanted } => message!(answer::length, found, wanted),
            Self::Letter(letter) => message!(answer::letter, letter),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Mark {
    pub correct: bool,
    /// Only for a wrong answer.
    pub advice: Option<Message>,
}

/// A number or a letter's code, and how far from it an answer may be.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Expected {
    pub value: f64,
    pub tolerance: f64,
}

/// A common wrong answer, and what to tell a student who gives it.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Slip {
    pub answer: Vec<Expected>,
    pub advice: Message,
}

/// All that another program needs to mark an exercise as this one does.
#[derive(Clone, Debug, Serialize, Tsify)]
pub struct MarkScheme {
    pub answer: Vec<Expected>,
    pub slips: Vec<Slip>,
    pub hint: Message,
}

pub struct Exercise {
    pub statement: Statement,
    /// The numbers asked for, or the codes of the letters.
    pub(super) answer: Vec<f64>,
    /// Common wrong answers, each with advice that names the mistake behind it.
    pub(super) slips: Vec<(Vec<f64>, Message)>,
    /// The advice for any other wrong answer.
    pub(super) hint: Message,
}

impl Exercise {
    pub fn scheme(&self) -> MarkScheme {
        let slips = self
            .distinct_slips()
            .into_iter()
            .map(|(answer, advice)| Slip { answer: with_tolerances(answer), advice: advice.clone() })
            .collect();
        MarkScheme { answer: with_tolerances(&self.answer), slips, hint: self.hint.clone() }
    }

    /// Leaves out a mistake that this variant does not allow, such as using C for Q in block 1.
    /// Such a mistake gives the right answer, or the same answer as a simpler one.
    fn distinct_slips(&self) -> Vec<&(Vec<f64>, Message)> {
        let mut answers = vec![&self.answer];
        let mut distinct = Vec::new();
        for slip in &self.slips {
            if !answers.iter().any(|earlier| agree(&slip.0, earlier)) {
                answers.push(&slip.0);
                distinct.push(slip);
            }
        }
        distinct
    }

    /// `fields` are the numbers asked for, or else one field of letters.
    pub fn mark(&self, fields: &[String]) -> Result<Mark, Error> {
        let given = self.read_answer(fields)?;
        if agree(&given, &self.answer) {
            Ok(Mark { correct: true, advice: None })
        } else {
            Ok(Mark { correct: false, advice: Some(self.advice(&given)) })
        }
    }

    fn read_answer(&self, fields: &[String]) -> Result<Vec<f64>, Error> {
        match self.statement {
            Statement::Decrypt(_) => self.read_letters(&fields.concat()),
            Statement::Weak { .. } => {
                let mut codes = self.read_letters(&fields.concat())?;
                codes.sort_by(f64::total_cmp);
                Ok(codes)
            }
            _ => self.read_numbers(fields),
        }
    }

    fn read_numbers(&self, fields: &[String]) -> Result<Vec<f64>, Error> {
        let mut numbers = Vec::new();
        for (i, field) in fields.iter().enumerate() {
            let wanted = self.answer.get(i).copied();
            let subject = message!(subject::answer, number = i + 1);
            numbers.push(evaluate_answer(field, wanted, subject)?);
        }
        Ok(numbers)
    }

    /// The codes of the letters in `text`, as capitals. Spaces and commas are skipped.
    fn read_letters(&self, text: &str) -> Result<Vec<f64>, Error> {
        let mut codes = Vec::new();
        for letter in text.chars() {
            if letter.is_ascii_alphabetic() {
                let code = alphabet::code(letter.to_ascii_uppercase() as u8);
                codes.push(f64::from(code));
            } else if !letter.is_whitespace() && letter != ',' {
                return Err(AnswerFault::Letter(letter).error());
            }
        }
        if codes.len() != self.answer.len() {
            return Err(AnswerFault::Length { found: codes.len(), wanted: self.answer.len() }.error());
        }
        Ok(codes)
    }

    /// The most specific advice that fits a wrong answer.
    fn advice(&self, given: &[f64]) -> Message {
        if let Some((_, advice)) = self.distinct_slips().into_iter().find(|(slip, _)| agree(given, slip)) {
            return advice.clone();
        }
        let pairs: Vec<_> = given.iter().copied().zip(self.answer.iter().copied()).collect();
        let has_decimals = matches!(self.statement, Statement::Encrypt(_) | Statement::Complete { .. });
        if has_decimals && let Some(advice) = arithmetic_advice(&pairs, &self.statement) {
            return advice;
        }
        let right = pairs.iter().filter(|&&(given, wanted)| is_close(given, wanted)).count();
        let is_ordered = !matches!(self.statement, Statement::Weak { .. });
        if is_ordered && right > 0 {
            message!(advice::partly_right, right, total = self.answer.len(), hint = self.hint.clone())
        } else {
            self.hint.clone()
        }
    }
}

/// Advice for numbers that are wrong only in sign, in rounding or by a factor. Each pair is (given, wanted).
fn arithmetic_advice(pairs: &[(f64, f64)], statement: &Statement) -> Option<Message> {
    if pairs.iter().all(|&(given, wanted)| is_close(given.abs(), wanted.abs())) {
        Some(message!(advice::sign))
    } else if pairs.iter().all(|&(given, wanted)| (given / wanted - 1.0).abs() < NEAR_MISS) {
        Some(message!(advice::nearly))
    } else if !has_common_factor(pairs) {
        None
    } else if matches!(statement, Statement::Encrypt(_)) {
        // Only this question prints its matrix with a factor in front.
        Some(message!(advice::common_factor))
    } else {
        Some(message!(advice::wrong_scale))
    }
}

/// Whether each given number is the same multiple of the wanted one.
fn has_common_factor(pairs: &[(f64, f64)]) -> bool {
    let Some(&(first_given, first_wanted)) = pairs.first() else {
        return false;
    };
    let factor = first_given / first_wanted;
    factor != 0.0 && pairs.iter().all(|&(given, wanted)| is_close(given / factor, wanted))
}

fn agree(given: &[f64], wanted: &[f64]) -> bool {
    given.len() == wanted.len() && given.iter().zip(wanted).all(|(&given, &wanted)| is_close(given, wanted))
}

fn is_close(given: f64, wanted: f64) -> bool {
    (given - wanted).abs() <= tolerance(wanted)
}

fn tolerance(wanted: f64) -> f64 {
    f64::max(ABSOLUTE_TOLERANCE, RELATIVE_TOLERANCE * wanted.abs())
}

fn with_tolerances(values: &[f64]) -> Vec<Expected> {
    values.iter().map(|&value| Expected { value, tolerance: tolerance(value) }).collect()
}
