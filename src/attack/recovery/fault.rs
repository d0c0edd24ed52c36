//! Why a recovery failed: what it learnt, and what would help.

use crate::error::Fault;
use crate::limits::MIN_SIZE;
use crate::message::{Message, message};

use super::ranking::LARGEST_SIZE;

#[derive(Debug)]
pub enum RecoveryFault {
    NoKey { blocks: usize, size: usize },
    TooLarge(usize),
    Unread { read: usize, blocks: usize, block: usize },
    Rounded { read: usize, blocks: usize, block: usize },
    Inexact { read: usize, blocks: usize },
    KnownTooShort(usize),
    KnownTooLong(usize),
    KnownMismatch(usize),
}

impl Fault for RecoveryFault {
    fn code(&self) -> &'static str {
        match self {
            Self::NoKey { .. } | Self::Unread { .. } => "needs-text",
            Self::TooLarge(_) => "needs-smaller-blocks",
            Self::Rounded { .. } => "needs-digits",
            Self::Inexact { .. } => "no-match",
            Self::KnownTooShort(_) | Self::KnownTooLong(_) | Self::KnownMismatch(_) => "known-text",
        }
    }

    fn message(self) -> Message {
        match self {
            Self::NoKey { blocks, size: size @ MIN_SIZE } => {
                message!(recovery::no_key_smallest_size, blocks, size)
            }
            Self::NoKey { blocks, size } => message!(recovery::no_key, blocks, size),
            Self::TooLarge(size) => message!(recovery::too_large, size, limit = LARGEST_SIZE),
            Self::Unread { read, blocks, block } => message!(recovery::unread, read, blocks, block),
            Self::Rounded { read, blocks, block } => message!(recovery::rounded, read, blocks, block),
            Self::Inexact { read, blocks } => message!(recovery::inexact, read, blocks),
            Self::KnownTooShort(size) => message!(recovery::known_too_short, size),
            Self::KnownTooLong(most) => message!(recovery::known_too_long, most),
            Self::KnownMismatch(block) => message!(recovery::known_mismatch, block),
        }
    }
}
