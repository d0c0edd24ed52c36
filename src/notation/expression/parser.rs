//! The parser of exact expressions. Other notations reach it through [`plain_spelling`].
//!
//! ```text
//! sum     = product {("+" | "-") product}
//! product = signed {("*" | "/") signed | power}      a bare power multiplies: 2√3
//! signed  = {"+" | "-"} power
//! power   = atom ["°"] ["^" signed]
//! atom    = number | "π" | "e" | "(" sum ")" | function (bracketed | atom ["°"])
//! ```

use super::{Expression, Name, Operator};
use crate::limits::{MAX_EXPONENT, MAX_FUNCTION_CALLS, MAX_NESTING};
use crate::notation::spelling::plain_spelling;
use crate::notation::syntax_fault::SyntaxFault;
use crate::notation::vocabulary::strip_name;
use crate::notation::{split_while, starts_with_digit};

const NAMES: [(&str, Name); 8] = [
    ("√", Name::Sqrt),
    ("sqrt", Name::Sqrt),
    ("exp", Name::Exp),
    ("sinh", Name::Sinh),
    ("cosh", Name::Cosh),
    ("sin", Name::Sin),
    ("cos", Name::Cos),
    ("tan", Name::Tan),
];

type Parsed = Result<Expression, SyntaxFault>;

impl Expression {
    pub fn parse(text: &str) -> Parsed {
        let plain = plain_spelling(text)?;
        if plain.is_empty() {
            return Err(SyntaxFault::Empty);
        }
        let mut parser = Parser { rest: &plain, depth: 0, calls: 0 };
        let expression = parser.sum()?;
        if parser.rest.trim().is_empty() { Ok(expression) } else { Err(parser.unexpected()) }
    }

    fn integer(value: u8) -> Self {
        Self::Number { digits: value.into(), exponent: 0 }
    }

    fn join(self, operator: Operator, right: Self) -> Self {
        Self::Binary(operator, Box::new(self), Box::new(right))
    }
}

struct Parser<'a> {
    rest: &'a str,
    depth: usize,
    calls: usize,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest = self.rest.trim_start();
        strip_name(self.rest, token).map(|rest| self.rest = rest).is_some()
    }

    fn unexpected(&self) -> SyntaxFault {
        match self.rest.trim() {
            "" => SyntaxFault::Unfinished,
            rest => SyntaxFault::Unexpected(rest.chars().take(12).collect()),
        }
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err(SyntaxFault::TooDeep);
        }
        let parsed = rule(self);
        self.depth -= 1;
        parsed
    }

    fn sum(&mut self) -> Parsed {
        let mut sum = self.product()?;
        while self.rest.trim_start().starts_with(['+', '-']) {
            sum = sum.join(Operator::Add, self.product()?);
        }
        Ok(sum)
    }

    fn product(&mut self) -> Parsed {
        let mut product = self.signed()?;
        let mut dividing = false;
        loop {
            let starts_factor = |c: char| c.is_alphabetic() || "(√".contains(c);
            if self.eat("*") {
                (product, dividing) = (product.join(Operator::Multiply, self.signed()?), false);
            } else if self.eat("/") {
                let start = self.rest;
                (product, dividing) = (product.join(Operator::Divide, self.signed()?), true);
                let divisor = start[..start.len() - self.rest.len()].trim();
                if divisor.ends_with('°') && Self::function(divisor).is_none() {
                    return Err(SyntaxFault::DividedAngle);
                }
            } else if self.rest.starts_with(starts_factor) {
                product = product.join(Operator::Multiply, self.power()?);
                if dividing {
                    return Err(SyntaxFault::Ambiguous);
                }
            } else {
                return Ok(product);
            }
        }
    }

    fn signed(&mut self) -> Parsed {
        if self.eat("-") {
            Ok(Expression::Negative(Box::new(self.nested(Self::signed)?)))
        } else if self.eat("+") {
            self.nested(Self::signed)
        } else {
            self.power()
        }
    }

    fn power(&mut self) -> Parsed {
        let base = self.angle()?;
        if self.eat("^") || self.eat("**") {
            Ok(base.join(Operator::Power, self.nested(Self::signed)?))
        } else {
            Ok(base)
        }
    }

    fn angle(&mut self) -> Parsed {
        let atom = self.atom()?;
        if !self.eat("°") {
            return Ok(atom);
        }
        let degree = Expression::Pi.join(Operator::Divide, Expression::integer(180));
        Ok(atom.join(Operator::Multiply, degree))
    }

    fn atom(&mut self) -> Parsed {
        if let Some((name, rest)) = Self::function(self.rest) {
            self.rest = rest;
            let argument = self.argument(name)?;
            self.call(name, argument)
        } else if self.eat("π") || self.eat("pi") {
            Ok(Expression::Pi)
        } else if self.eat("e") {
            self.call(Name::Exp, Expression::integer(1))
        } else if self.eat("(") {
            let inner = self.nested(Self::sum)?;
            if self.eat(")") { Ok(inner) } else { Err(self.unexpected()) }
        } else {
            self.number()
        }
    }

    fn function(text: &str) -> Option<(Name, &str)> {
        NAMES.iter().find_map(|&(spelling, name)| Some((name, strip_name(text.trim_start(), spelling)?)))
    }

    fn argument(&mut self, name: Name) -> Parsed {
        let start = self.rest.trim_start();
        if start.starts_with('(') {
            return self.nested(Self::atom);
        }
        let argument = self.nested(Self::angle)?;
        // √3/2 and cos 30°/2 have one meaning; sin π/6 and cos 2π have two.
        let closed = name == Name::Sqrt || start[..start.len() - self.rest.len()].ends_with('°');
        let goes_on = self.rest.trim_start().starts_with(['/', '*', '^', '(', 'π', 'p', 'P', '√']);
        if goes_on && !closed { Err(SyntaxFault::BareArgument) } else { Ok(argument) }
    }

    fn call(&mut self, name: Name, argument: Expression) -> Parsed {
        self.calls += usize::from(name != Name::Sqrt);
        if self.calls > MAX_FUNCTION_CALLS {
            return Err(SyntaxFault::TooManyCalls);
        }
        Ok(Expression::Call(name, Box::new(argument)))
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
        let digits = format!("{whole}{decimals}").parse().map_err(|_| unexpected)?;
        let exponent = self.exponent()? - decimals.len() as isize;
        Ok(Expression::Number { digits, exponent })
    }

    /// The "e-3" of "1e-3". The e of "21e^18" is Euler's number, and is left alone.
    fn exponent(&mut self) -> Result<isize, SyntaxFault> {
        let Some(signed) = self.rest.strip_prefix(['e', 'E']) else {
            return Ok(0);
        };
        let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        if !starts_with_digit(unsigned) {
            return Ok(0);
        }
        self.rest = unsigned;
        let size = self.digits().parse::<usize>().ok().filter(|&size| size <= MAX_EXPONENT);
        let size = size.ok_or(SyntaxFault::Exponent)? as isize;
        Ok(if signed.starts_with('-') { -size } else { size })
    }
}
