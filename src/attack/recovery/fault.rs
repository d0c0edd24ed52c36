//! Why a recovery failed: what it learnt, and what would help.

use crate::error::Fault;
use crate::message::{Message, message};

use super::needs::{Needs, needs};
use super::permutations::MAX_RANKED_SIZE;

#[derive(Debug)]
pub enum RecoveryFault {
    /// No candidate read any block.
    NoKey { blocks: usize, size: usize },
    /// A key was found, but `block` could not be read with it.
    Unread { read: usize, blocks: usize, block: usize },
    /// `block` has fewer than six decimals, so no key can be confirmed.
    Rounded { read: usize, blocks: usize, block: usize },
    /// No key gives the numbers exactly.
    Inexact { read: usize, blocks: usize },
    /// The known text is shorter than one block, which has this size.
    KnownTooShort(usize),
    /// The known text is longer than the message, which has at most this many bytes.
    KnownTooLong(usize),
    /// No key turns the known text into this block.
    KnownMismatch(usize),
}

impl Fault for RecoveryFault {
    fn code(&self) -> &'static str {
        match self {
            // More text would help here too, but programs rely on this code.
            Self::NoKey { size, .. } if *size > MAX_RANKED_SIZE => "needs-smaller-blocks",
            Self::NoKey { .. } | Self::Unread { .. } => "needs-text",
            Self::Rounded { .. } => "needs-digits",
            Self::Inexact { .. } => "no-match",
            Self::KnownTooShort(_) | Self::KnownTooLong(_) | Self::KnownMismatch(_) => "known-text",
        }
    }

    fn message(self) -> Message {
        match self {
            Self::NoKey { blocks, size } => no_key(blocks, size),
            Self::Unread { read, blocks, block } => message!(recovery::unread, read, blocks, block),
            Self::Rounded { read, blocks, block } => message!(recovery::rounded, read, blocks, block),
            Self::Inexact { read, blocks } => message!(recovery::inexact, read, blocks),
            Self::KnownTooShort(size) => message!(recovery::known_too_short, size),
            Self::KnownTooLong(most) => message!(recovery::known_too_long, most),
            Self::KnownMismatch(block) => message!(recovery::known_mismatch, block),
        }
    }
}

fn no_key(blocks: usize, size: usize) -> Message {
    let Needs { ciphertext, beginning } = needs(size);
    if blocks * size < ciphertext {
        message!(recovery::too_short, blocks, size, ciphertext, beginning)
    } else {
        message!(recovery::no_key, blocks, size, beginning)
    }
}
