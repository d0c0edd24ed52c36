//! Asks the oracle, checks its replies, and keeps a record of both.

use orthocipher::Error;
use orthocipher::internals::{Block, Blocks, Fault, Message, message};
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug)]
pub enum ChosenFault {
    Reply(usize),
    Rounded(usize),
    Inconsistent,
    Unconfirmed,
}

impl Fault for ChosenFault {
    fn code(&self) -> &'static str {
        match self {
            Self::Rounded(_) => "needs-digits",
            _ => "oracle",
        }
    }

    fn message(self) -> Message {
        match self {
            Self::Reply(query) => message!(oracle::reply, query),
            Self::Rounded(query) => message!(oracle::rounded, query),
            Self::Inconsistent => message!(oracle::inconsistent),
            Self::Unconfirmed => message!(oracle::unconfirmed),
        }
    }
}

/// What a query is meant to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Purpose {
    Size,
    /// A row of C, counted from 1.
    Row {
        row: usize,
    },
    /// P and f.
    Permutation,
    /// Signs that second blocks left open.
    Signs,
    Check,
}

#[derive(Clone, Debug, Serialize, Tsify)]
pub struct Query {
    pub purpose: Purpose,
    pub message: String,
    pub reply: String,
    /// The first block of the reply, divided by its length.
    pub direction: Vec<f64>,
}

pub struct Oracle<'a> {
    encrypt: &'a mut dyn FnMut(&str) -> String,
    size: Option<usize>,
    queries: Vec<Query>,
}

impl<'a> Oracle<'a> {
    pub fn new(encrypt: &'a mut dyn FnMut(&str) -> String) -> Self {
        Self { encrypt, size: None, queries: Vec::new() }
    }

    /// One letter is padded to a whole block.
    pub fn block_size(&mut self) -> Result<usize, Error> {
        Ok(self.ask(Purpose::Size, "A")?[0].numbers.len())
    }

    /// The blocks of the reply: as many as the message fills, and all of one size.
    pub fn ask(&mut self, purpose: Purpose, message: &str) -> Result<Vec<Block>, Error> {
        let (number, reply) = (self.queries.len() + 1, (self.encrypt)(message));
        let refuse = || ChosenFault::Reply(number).error();
        let lines = Blocks::read(&reply).map_err(|_| refuse())?;
        let size = *self.size.get_or_insert(lines.size());
        if lines.size() != size || lines.count() != message.len().div_ceil(size) {
            return Err(refuse());
        }
        let blocks: Vec<Block> =
            (1..=lines.count()).map(|k| lines.block(k).map_err(|_| refuse())).collect::<Result<_, _>>()?;
        if !blocks.iter().all(|block| block.is_complete) {
            return Err(ChosenFault::Rounded(number).error());
        }
        let direction = blocks[0].doubles.iter().map(|y| y / blocks[0].length).collect();
        self.queries.push(Query { purpose, message: message.into(), reply, direction });
        Ok(blocks)
    }

    pub fn into_queries(self) -> Vec<Query> {
        self.queries
    }
}
