//! Works out a plain expression as it parses it. Other notations are [respelled](super::spelling) first.
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/") signed | power}      a bare power multiplies: 2√3
//! signed  = {"+" | "-"} power
//! power   = atom ["°"] ["^" signed]
//! atom    = number | "π" | "e" | "(" sum ")" | function (bracketed | atom ["°"])
//! ```

use num_bigint::BigUint;

use super::number_fault::NumberFault;
use super::vocabulary::strip_name;
use super::{split_while, starts_with_digit};
use crate::limits::{MAX_EXPONENT, MAX_FUNCTION_CALLS, MAX_NESTING};
use crate::real::Ball;

/// Where one name starts another, the longer comes first.
const FUNCTIONS: [&str; 8] = ["√", "sqrt", "exp", "sinh", "cosh", "sin", "cos", "tan"];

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

fn is_root(function: &str) -> bool {
    matches!(function, "√" | "sqrt")
}

struct Parser<'a> {
    rest: &'a str,
    places: usize,
    depth: usize,
    calls: usize,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        strip_name(self.rest, token).map(|rest| self.rest = rest).is_some()
    }

    fn unexpected(&self) -> NumberFault {
        match self.rest.trim() {
            "" => NumberFault::Unfinished,
            rest => NumberFault::Unexpected(rest.chars().take(12).collect()),
        }
    }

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
        while self.rest.trim_start().starts_with(['+', '-']) {
            sum = sum.add(&self.product()?);
        }
        Ok(sum)
    }

    fn product(&mut self) -> Parsed {
        let mut product = self.signed()?;
        let mut dividing = false;
        loop {
            let starts_factor = |c: char| c.is_alphabetic() || "(√".contains(c);
            if self.eat("*") {
                (product, dividing) = (product.mul(&self.signed()?)?, false);
            } else if self.eat("/") {
                let start = self.rest;
                (product, dividing) = (product.div(&self.signed()?)?, true);
                let divisor = start[..start.len() - self.rest.len()].trim();
                if divisor.ends_with('°') && Self::function(divisor).is_none() {
                    return Err(NumberFault::DividedAngle);
                }
            } else if self.rest.starts_with(starts_factor) {
                product = product.mul(&self.power()?)?;
                if dividing {
                    return Err(NumberFault::Ambiguous);
                }
            } else {
                return Ok(product);
            }
        }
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
        let halves = exponent.add(&exponent).to_integer();
        match halves.filter(|halves| halves.unsigned_abs() as usize <= 2 * MAX_EXPONENT) {
            Some(halves) if halves % 2 == 0 => Ok(base.powi(halves / 2)?),
            Some(halves) => Ok(base.sqrt()?.powi(halves)?),
            None => Err(NumberFault::Power),
        }
    }

    fn angle(&mut self) -> Parsed {
        let atom = self.atom()?;
        if !self.eat("°") {
            return Ok(atom);
        }
        Ok(atom.mul(&Ball::pi(self.places).div(&Ball::ratio(180, 1, self.places))?)?)
    }

    fn atom(&mut self) -> Parsed {
        if let Some((name, rest)) = Self::function(self.rest) {
            self.rest = rest;
            let argument = self.argument(name)?;
            self.call(name, &argument)
        } else if self.eat("π") || self.eat("pi") {
            Ok(Ball::pi(self.places))
        } else if self.eat("e") {
            self.call("exp", &Ball::ratio(1, 1, self.places))
        } else if self.eat("(") {
            let inner = self.nested(Self::sum)?;
            if self.eat(")") { Ok(inner) } else { Err(self.unexpected()) }
        } else {
            self.number()
        }
    }

    fn function(text: &str) -> Option<(&'static str, &str)> {
        FUNCTIONS.iter().find_map(|&name| Some((name, strip_name(text.trim_start(), name)?)))
    }

    fn argument(&mut self, name: &str) -> Parsed {
        let start = self.rest.trim_start();
        if start.starts_with('(') {
            return self.nested(Self::atom);
        }
        let argument = self.nested(Self::angle)?;
        // √3/2 and cos 30°/2 have one meaning; sin π/6 and cos 2π have two.
        let closed = is_root(name) || start[..start.len() - self.rest.len()].ends_with('°');
        let goes_on = self.rest.trim_start().starts_with(['/', '*', '^', '(', 'π', 'p', 'P', '√']);
        if goes_on && !closed { Err(NumberFault::BareArgument) } else { Ok(argument) }
    }

    fn call(&mut self, name: &str, x: &Ball) -> Parsed {
        self.calls += usize::from(!is_root(name));
        if self.calls > MAX_FUNCTION_CALLS {
            return Err(NumberFault::TooManyCalls);
        }
        let half = Ball::ratio(1, 2, self.places);
        Ok(match name {
            "exp" => x.exp()?,
            "sinh" => x.exp()?.add(&x.neg().exp()?.neg()).mul(&half)?,
            "cosh" => x.exp()?.add(&x.neg().exp()?).mul(&half)?,
            "cos" => x.cos_sin()?.0,
            "sin" => x.cos_sin()?.1,
            "tan" => x.cos_sin().and_then(|(cos, sin)| sin.div(&cos))?,
            _ => x.sqrt()?,
        })
    }

    fn digits(&mut self) -> &'a str {
        let digits;
        (digits, self.rest) = split_while(self.rest, |c| c.is_ascii_digit());
        digits
    }

    fn number(&mut self) -> Parsed {
        let unexpected = self.unexpected();
        let whole = self.digits();
        let mut decimals = "";
        if let Some(rest) = self.rest.strip_prefix('.') {
            self.rest = rest;
            decimals = self.digits();
        }
        let digits: BigUint = format!("{whole}{decimals}").parse().map_err(|_| unexpected)?;
        let exponent = self.exponent()? - decimals.len() as isize;
        let scale = BigUint::from(10u8).pow(exponent.unsigned_abs() as u32);
        let (top, bottom) = if exponent < 0 { (digits, scale) } else { (digits * scale, 1u8.into()) };
        Ok(Ball::ratio(top, bottom, self.places))
    }

    /// The "e-3" of "1e-3". The e of "21e^18" is Euler's number, and is left alone.
    fn exponent(&mut self) -> Result<isize, NumberFault> {
        let Some(signed) = self.rest.strip_prefix(['e', 'E']) else {
            return Ok(0);
        };
        let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        if !starts_with_digit(unsigned) {
            return Ok(0);
        }
        self.rest = unsigned;
        let size = self.digits().parse::<usize>().ok().filter(|&size| size <= MAX_EXPONENT);
        let size = size.ok_or(NumberFault::Exponent)? as isize;
        Ok(if signed.starts_with('-') { -size } else { size })
    }
}
