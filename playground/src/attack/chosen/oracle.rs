//! Asks the oracle, checks its replies, and keeps a record of both.

use orthocipher::Error;
use orthocipher::internals::{Block, Blocks, Fault, Message, message};
use serde::Serialize;
use tsify::Tsify;

#[derive(Debug)]
pub enum ChosenFault {
    /// The reply to the query with this number is not a ciphertext of the right shape.
    Reply(usize),
    /// The reply to the query with this number has too few decimals.
    Rounded(usize),
    /// No one key explains the replies.
    Inconsistent,
    /// The key that was found fails the last check.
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
    /// The block size.
    Size,
    /// A row of C, counted from 1.
    Row { row: usize },
    /// P and f.
    Permutation,
    /// Signs that second blocks left open.
    Signs,
    /// Whether the key that was found is right.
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
    /// The block size of the first reply.
    size: Option<usize>,
    queries: Vec<Query>,
}

impl<'a> Oracle<'a> {
    pub fn new(encrypt: &'a mut dyn FnMut(&str) -> String) -> Self {
        Self { encrypt, size: None, queries: Vec::new() }
    }

    /// One letter is padded to a whole block.
    pub fn block_size(&mut self) -> Result<usize, Error> {
        let blocks = self.ask(Purpose::Size, "A")?;
        Ok(blocks[0].numbers.len())
    }

    /// Has `message` encrypted, and returns the blocks of the reply.
    pub fn ask(&mut self, purpose: Purpose, message: &str) -> Result<Vec<Block>, Error> {
        let query_number = self.queries.len() + 1;
        let reply = (self.encrypt)(message);
        let Some(blocks) = self.read_reply(&reply, message.len()) else {
            return Err(ChosenFault::Reply(query_number).error());
        };
        if !blocks.iter().all(|block| block.is_complete) {
            return Err(ChosenFault::Rounded(query_number).error());
        }
        let direction = direction(&blocks[0]);
        self.queries.push(Query { purpose, message: message.into(), reply, direction });
        Ok(blocks)
    }

    /// `None` unless the reply has as many blocks as the message fills, of the same size as earlier replies.
    fn read_reply(&mut self, reply: &str, message_length: usize) -> Option<Vec<Block>> {
        let blocks = Blocks::read(reply).ok()?;
        let size = *self.size.get_or_insert(blocks.size());
        if blocks.size() != size || blocks.count() != message_length.div_ceil(size) {
            return None;
        }
        (1..=blocks.count()).map(|k| blocks.block(k).ok()).collect()
    }

    pub fn last_reply(&self) -> Option<&str> {
        self.queries.last().map(|query| query.reply.as_str())
    }

    pub fn into_queries(self) -> Vec<Query> {
        self.queries
    }
}

/// The block, divided by its length.
pub fn direction(block: &Block) -> Vec<f64> {
    block.doubles.iter().map(|y| y / block.length).collect()
}
