//! Evaluates a plain expression as it parses it. Other notations are [respelled](super::spelling) first.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/") signed | power}      a bare power multiplies: 2√3
//! signed  = {"+" | "-"} power
//! power   = angle [("^" | "**") signed]
//! angle   = atom ["°"]
//! atom    = number | "π" | "pi" | "e" | "(" sum ")" | function ("(" sum ")" | angle)
//! number  = (digits ["." [digits]] | "." digits) ["e" ["+" | "-"] digits]
//! ```

use num_bigint::BigUint;

use super::number_fault::NumberFault;
use super::text::{consumed, split_digits, starts_with_digit};
use super::vocabulary::strip_name;
use crate::limits::{MAX_EXPONENT, MAX_FUNCTION_CALLS, MAX_NESTING};
use crate::real::Ball;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Function {
    Sqrt,
    Exp,
    Sinh,
    Cosh,
    Sin,
    Cos,
    Tan,
}

/// Where one name starts another, the longer comes first.
const FUNCTIONS: [(&str, Function); 8] = [
    ("√", Function::Sqrt),
    ("sqrt", Function::Sqrt),
    ("exp", Function::Exp),
    ("sinh", Function::Sinh),
    ("cosh", Function::Cosh),
    ("sin", Function::Sin),
    ("cos", Function::Cos),
    ("tan", Function::Tan),
];

type Parsed = Result<Ball, NumberFault>;

/// The value of `plain`, at a working precision of `places`.
pub fn value(plain: &str, places: usize) -> Parsed {
    if plain.is_empty() {
        return Err(NumberFault::Empty);
    }
    let mut parser = Parser { rest: plain, places, depth: 0, calls: 0 };
    let value = parser.sum()?;
    if parser.rest.trim().is_empty() { Ok(value) } else { Err(parser.unexpected()) }
}

/// The function that `text` starts with, and what follows its name.
fn split_function(text: &str) -> Option<(Function, &str)> {
    FUNCTIONS.iter().find_map(|&(name, function)| {
        let rest = strip_name(text.trim_start(), name)?;
        Some((function, rest))
    })
}

/// A recursive-descent parser, with a method for each rule of the grammar.
struct Parser<'a> {
    /// The text that has not been read yet.
    rest: &'a str,
    /// The working precision, in bits.
    places: usize,
    depth: usize,
    /// How many costly functions have been called. Roots are cheap, and do not count.
    calls: usize,
}

impl<'a> Parser<'a> {
    /// Skips spaces, and then `token` if it is next. Returns whether it was.
    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        let Some(rest) = strip_name(self.rest, token) else {
            return false;
        };
        self.rest = rest;
        true
    }

    fn unexpected(&self) -> NumberFault {
        match self.rest.trim() {
            "" => NumberFault::Unfinished,
            rest => NumberFault::unexpected(rest),
        }
    }

    /// Applies `rule` one level deeper. Every recursion passes through here, which bounds the stack.
    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(NumberFault::TooDeep);
        }
        let parsed = rule(self);
        self.depth -= 1;
        parsed
    }

    fn sum(&mut self) -> Parsed {
        let mut sum = self.product()?;
        // The operator is left for `signed`, which reads it as the sign of the next term.
        while self.rest.trim_start().starts_with(['+', '-']) {
            sum = sum.add(&self.product()?);
        }
        Ok(sum)
    }

    fn product(&mut self) -> Parsed {
        let mut product = self.signed()?;
        let mut follows_divisor = false;
        loop {
            if self.eat("*") {
                product = product.mul(&self.signed()?)?;
                follows_divisor = false;
            } else if self.eat("/") {
                product = self.divide(&product)?;
                follows_divisor = true;
            } else if self.rest.starts_with(|c: char| c.is_alphabetic() || c == '(' || c == '√') {
                product = product.mul(&self.power()?)?;
                if follows_divisor {
                    return Err(NumberFault::Ambiguous);
                }
            } else {
                return Ok(product);
            }
        }
    }

    /// Reads a divisor, and divides `dividend` by it.
    fn divide(&mut self, dividend: &Ball) -> Parsed {
        let start = self.rest;
        let quotient = dividend.div(&self.signed()?)?;
        let divisor = consumed(start, self.rest).trim();
        // In 1/cos 30° the degree sign plainly belongs to the cosine's argument.
        if divisor.ends_with('°') && split_function(divisor).is_none() {
            return Err(NumberFault::DividedAngle);
        }
        Ok(quotient)
    }

    fn signed(&mut self) -> Parsed {
        if self.eat("-") {
            Ok(self.nested(Self::signed)?.neg())
        } else if self.eat("+") {
            self.nested(Self::signed)
        } else {
            self.power()
        }
    }

    fn power(&mut self) -> Parsed {
        let base = self.angle()?;
        if !self.eat("^") && !self.eat("**") {
            return Ok(base);
        }
        let exponent = self.nested(Self::signed)?;
        // The exponent must be a whole number of halves.
        let halves = exponent.add(&exponent).to_integer().ok_or(NumberFault::Power)?;
        if halves.unsigned_abs() as usize > 2 * MAX_EXPONENT {
            return Err(NumberFault::Power);
        }
        if halves % 2 == 0 { Ok(base.powi(halves / 2)?) } else { Ok(base.sqrt()?.powi(halves)?) }
    }

    fn angle(&mut self) -> Parsed {
        let atom = self.atom()?;
        if !self.eat("°") {
            return Ok(atom);
        }
        let one_degree = Ball::pi(self.places).div(&Ball::ratio(180, 1, self.places))?;
        Ok(atom.mul(&one_degree)?)
    }

    fn atom(&mut self) -> Parsed {
        if let Some((function, rest)) = split_function(self.rest) {
            self.rest = rest;
            let argument = self.argument(function)?;
            self.call(function, &argument)
        } else if self.eat("π") || self.eat("pi") {
            Ok(Ball::pi(self.places))
        } else if self.eat("e") {
            self.call(Function::Exp, &Ball::ratio(1, 1, self.places))
        } else if self.eat("(") {
            let inner = self.nested(Self::sum)?;
            if self.eat(")") { Ok(inner) } else { Err(self.unexpected()) }
        } else {
            self.number()
        }
    }

    fn argument(&mut self, function: Function) -> Parsed {
        let start = self.rest.trim_start();
        if start.starts_with('(') {
            return self.nested(Self::atom);
        }
        let argument = self.nested(Self::angle)?;
        // √3/2 and cos 30°/2 have one meaning; sin π/6 and cos 2π have two.
        let has_clear_end = function == Function::Sqrt || consumed(start, self.rest).ends_with('°');
        let may_continue = self.rest.trim_start().starts_with(['/', '*', '^', '(', 'π', 'p', 'P', '√']);
        if may_continue && !has_clear_end { Err(NumberFault::BareArgument) } else { Ok(argument) }
    }

    fn call(&mut self, function: Function, x: &Ball) -> Parsed {
        if function != Function::Sqrt {
            self.calls += 1;
        }
        if self.calls > MAX_FUNCTION_CALLS {
            return Err(NumberFault::TooManyCalls);
        }
        let half = Ball::ratio(1, 2, self.places);
        Ok(match function {
            Function::Sqrt => x.sqrt()?,
            Function::Exp => x.exp()?,
            Function::Sinh => x.exp()?.add(&x.neg().exp()?.neg()).mul(&half)?,
            Function::Cosh => x.exp()?.add(&x.neg().exp()?).mul(&half)?,
            Function::Cos => x.cos_sin()?.0,
            Function::Sin => x.cos_sin()?.1,
            Function::Tan => {
                let (cos, sin) = x.cos_sin()?;
                sin.div(&cos)?
            }
        })
    }

    fn digits(&mut self) -> &'a str {
        let (digits, rest) = split_digits(self.rest);
        self.rest = rest;
        digits
    }

    fn number(&mut self) -> Parsed {
        let not_a_number = self.unexpected();
        let whole = self.digits();
        let mut decimals = "";
        if let Some(rest) = self.rest.strip_prefix('.') {
            self.rest = rest;
            decimals = self.digits();
        }
        let significand: BigUint = format!("{whole}{decimals}").parse().map_err(|_| not_a_number)?;
        let exponent = self.exponent()? - decimals.len() as isize;
        let scale = BigUint::from(10u8).pow(exponent.unsigned_abs() as u32);
        if exponent < 0 {
            Ok(Ball::ratio(significand, scale, self.places))
        } else {
            Ok(Ball::ratio(significand * scale, 1, self.places))
        }
    }

    /// The "e-3" of "1e-3", or 0 if there is none. The e of "21e^18" is Euler's number, and is left alone.
    fn exponent(&mut self) -> Result<isize, NumberFault> {
        let Some(signed) = self.rest.strip_prefix(['e', 'E']) else {
            return Ok(0);
        };
        let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        if !starts_with_digit(unsigned) {
            return Ok(0);
        }
        self.rest = unsigned;
        let magnitude = match self.digits().parse::<usize>() {
            Ok(magnitude) if magnitude <= MAX_EXPONENT => magnitude as isize,
            _ => return Err(NumberFault::Exponent),
        };
        Ok(if signed.starts_with('-') { -magnitude } else { magnitude })
    }
}
