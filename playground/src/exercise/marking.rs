//! Reads a student's answer, and says what probably went wrong with it.

use orthocipher::Error;
use orthocipher::internals::{Fault, Message, alphabet, evaluate_answer, message};
use serde::Serialize;
use tsify::Tsify;

use super::{Exercise, Statement};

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

/// A usual wrong answer.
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

/// Two decimals or four significant digits are enough.
fn tolerance(wanted: f64) -> f64 {
    f64::max(0.0051, 5e-4 * wanted.abs())
}

fn is_close(given: f64, wanted: f64) -> bool {
    (given - wanted).abs() <= tolerance(wanted)
}

fn agree(given: &[f64], wanted: &[f64]) -> bool {
    given.len() == wanted.len() && given.iter().zip(wanted).all(|(&given, &wanted)| is_close(given, wanted))
}

impl Exercise {
    pub fn scheme(&self) -> MarkScheme {
        let expected = |values: &[f64]| {
            values.iter().map(|&value| Expected { value, tolerance: tolerance(value) }).collect()
        };
        let wrong = self.slips.iter().filter(|(slip, _)| !agree(slip, &self.answer));
        MarkScheme {
            answer: expected(&self.answer),
            slips: wrong
                .map(|(slip, advice)| Slip { answer: expected(slip), advice: advice.clone() })
                .collect(),
            hint: self.hint.clone(),
        }
    }

    /// `fields` are the numbers asked for, or else one field of letters.
    pub fn mark(&self, fields: &[String]) -> Result<Mark, Error> {
        let given = match self.statement {
            Statement::Decrypt { .. } => self.read_letters(&fields.concat())?,
            Statement::Weak { .. } => {
                let mut codes = self.read_letters(&fields.concat())?;
                codes.sort_by(f64::total_cmp);
                codes
            }
            _ => {
                let read = |(number, field): (usize, &String)| {
                    let wanted = self.answer.get(number - 1).copied();
                    evaluate_answer(field, wanted, message!(subject::answer, number))
                };
                (1..).zip(fields).map(read).collect::<Result<_, Error>>()?
            }
        };
        let correct = agree(&given, &self.answer);
        Ok(Mark { correct, advice: (!correct).then(|| self.advice(&given)) })
    }

    fn read_letters(&self, text: &str) -> Result<Vec<f64>, Error> {
        let letters = text.chars().filter(|&letter| !letter.is_whitespace() && letter != ',');
        let code = |letter: char| match u8::try_from(letter) {
            Ok(byte) if byte.is_ascii_alphabetic() => Ok(alphabet::code(byte.to_ascii_uppercase()).into()),
            _ => Err(AnswerFault::Letter(letter).error()),
        };
        let codes: Vec<f64> = letters.map(code).collect::<Result<_, _>>()?;
        if codes.len() != self.answer.len() {
            return Err(AnswerFault::Length { found: codes.len(), wanted: self.answer.len() }.error());
        }
        Ok(codes)
    }

    fn advice(&self, given: &[f64]) -> Message {
        if let Some((_, reason)) = self.slips.iter().find(|(slip, _)| agree(given, slip)) {
            return reason.clone();
        }
        let pairs = || given.iter().copied().zip(self.answer.iter().copied());
        let right = pairs().filter(|&(given, wanted)| is_close(given, wanted)).count();
        let ratio = pairs().next().map_or(0.0, |(given, wanted)| given / wanted);
        let has_decimals = matches!(self.statement, Statement::Encrypt { .. } | Statement::Complete { .. });
        if has_decimals && pairs().all(|(given, wanted)| is_close(given.abs(), wanted.abs())) {
            message!(advice::sign)
        } else if has_decimals && pairs().all(|(given, wanted)| (given / wanted - 1.0).abs() < 0.05) {
            message!(advice::nearly)
        } else if has_decimals
            && ratio != 0.0
            && pairs().all(|(given, wanted)| is_close(given / ratio, wanted))
        {
            message!(advice::common_factor)
        } else if right > 0 && !matches!(self.statement, Statement::Weak { .. }) {
            message!(advice::partly_right, right, total = self.answer.len(), hint = self.hint.clone())
        } else {
            self.hint.clone()
        }
    }
}
