//! From the codes of every block to the text that they spell.

use crate::alphabet::{self, Code, PADDING};
use crate::error::{Error, Fault};
use crate::message::{Message, message};

/// Why codes spell no text. Each variant holds the number of the block, counted from 1.
#[derive(Debug)]
enum TextFault {
    Padding(usize),
    CutShort(usize),
    Encoding(usize),
}

impl Fault for TextFault {
    fn code(&self) -> &'static str {
        "not-text"
    }

    fn message(self) -> Message {
        match self {
            Self::Padding(block) => message!(text::padding, block),
            Self::CutShort(block) => message!(text::cut_short, block),
            Self::Encoding(block) => message!(text::encoding, block),
        }
    }
}

/// The text that `codes` spell, in blocks of `size`, without the padding that ends the last block.
pub fn text_of(codes: &[Code], size: usize) -> Result<String, Error> {
    let block_at = |index: usize| index / size + 1;
    // The last block holds at least one byte of text.
    let padding = codes.iter().rev().take(size - 1).take_while(|&&code| code == PADDING).count();
    let unpadded = &codes[..codes.len() - padding];

    let mut bytes = Vec::with_capacity(unpadded.len());
    for (index, &code) in unpadded.iter().enumerate() {
        let Some(byte) = alphabet::byte(code) else {
            let block = block_at(index);
            return Err(TextFault::Padding(block).error().at_block(block));
        };
        bytes.push(byte);
    }

    String::from_utf8(bytes).map_err(|error| {
        let error = error.utf8_error();
        let block = block_at(error.valid_up_to());
        // A text that stops inside a character, with no padding to mark its end, has lost its last blocks.
        let is_cut_short = error.error_len().is_none() && padding == 0;
        let fault = if is_cut_short { TextFault::CutShort(block) } else { TextFault::Encoding(block) };
        fault.error().at_block(block)
    })
}
