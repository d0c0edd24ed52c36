//! From the codes of every block to the text that they spell.

use crate::alphabet::{self, Code, PADDING};
use crate::error::{Error, Fault};

#[derive(Debug, thiserror::Error)]
enum TextFault {
    #[error("block {0} has padding, which belongs only at the end of the last block")]
    Padding(usize),
    #[error("block {0} starts a character that never ends: the ciphertext may be cut short")]
    CutShort(usize),
    #[error("block {0} holds bytes that are not UTF-8 text")]
    Encoding(usize),
}

impl Fault for TextFault {
    fn code(&self) -> &'static str {
        "not-text"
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
