//! The tests of what only the page needs. They are one program, so that it is linked once.

#[path = "../../../tests/common/mod.rs"]
mod common;
mod question;

mod attacks;
mod exercises;
mod marking;
mod one_block;
mod salvage;
mod working;
mod workshop;
