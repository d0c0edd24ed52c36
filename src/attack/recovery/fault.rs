//! Why a recovery failed: what it learnt, and what would help.

use crate::error::{Fault, count};

use super::rough::LARGEST_SIZE;

#[derive(Debug, thiserror::Error)]
pub enum RecoveryFault {
    #[error(
        "no key was found for {} of {size} numbers; \
        more text would help, above all prose with punctuation{}",
        count(*blocks, "block", "blocks"),
        if *size > 2 { ", and so would smaller blocks" } else { "" }
    )]
    NoKey { blocks: usize, size: usize },
    #[error(
        "the key is not a well-known one, and blocks of {0} have too many permutations to search; \
        blocks of up to {LARGEST_SIZE} would help"
    )]
    TooLarge(usize),
    #[error(
        "{read} of {blocks} blocks were read, but they give too few digits of the key for block {block}; \
        more text of the same kind would help"
    )]
    Unread { read: usize, blocks: usize, block: usize },
    #[error(
        "{read} of {blocks} blocks were read, but block {block} is rounded too far to confirm a key; \
        every digit, to six decimal places, would help"
    )]
    Rounded { read: usize, blocks: usize, block: usize },
    #[error(
        "{read} of {blocks} blocks were read, but no key gives their numbers exactly: some were altered \
        or computed in doubles; the ciphertext as this cipher writes it would help"
    )]
    Inexact { read: usize, blocks: usize },
    #[error("the known text must fill at least one block of {0} bytes")]
    KnownTooShort(usize),
    #[error("the known text is longer than the message, which has at most {0} bytes")]
    KnownTooLong(usize),
    #[error("block {0} cannot be the encryption of the known text under any key: its length is wrong")]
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
}
