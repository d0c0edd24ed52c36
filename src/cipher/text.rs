//! From the codes of every block to the text that they spell.

use crate::alphabet::{self, Code, PADDING};
use crate::error::{Error, Fault};
use crate::message::{Message, message};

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

pub fn text_of(codes: &[Code], size: usize) -> Result<String, Error> {
    let refuse =
        |fault: fn(usize) -> TextFault, at: usize| fault(at / size + 1).error().at_block(at / size + 1);
    let padding = codes.iter().rev().take(size - 1).take_while(|&&code| code == PADDING).count();
    let codes = codes[..codes.len() - padding].iter().enumerate();
    let bytes = codes.map(|(i, &code)| alphabet::byte(code).ok_or_else(|| refuse(TextFault::Padding, i)));
    String::from_utf8(bytes.collect::<Result<_, _>>()?).map_err(|error| {
        let error = error.utf8_error();
        let is_cut = error.error_len().is_none() && padding == 0;
        refuse(if is_cut { TextFault::CutShort } else { TextFault::Encoding }, error.valid_up_to())
    })
}
