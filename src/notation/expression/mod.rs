//! An exact expression, as a tree.

mod parser;

use num_bigint::BigUint;

#[derive(Clone, Debug)]
pub enum Expression {
    /// `digits` · 10^`exponent`.
    Number {
        digits: BigUint,
        exponent: isize,
    },
    Pi,
    Negative(Box<Self>),
    Binary(Operator, Box<Self>, Box<Self>),
    Call(Name, Box<Self>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Multiply,
    Divide,
    Power,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    Sqrt,
    Exp,
    Sinh,
    Cosh,
    Sin,
    Cos,
    Tan,
}
