//! From the bytes of a file to its text.

use super::Reading;
use crate::error::{Error, Fault};
use crate::limits::MAX_FILE_BYTES;

const SAVE_AS_CSV: &str = "save it as CSV, or copy the cells and paste them";
const PASTE: &str = "copy the text out of it and paste that";
const TYPE: &str = "type or paste what it shows";

/// How a kind of file starts, what it is, and what to do with it.
const SIGNATURES: [(&[u8], &str, &str); 12] = [
    (b"PK\x03\x04", "a spreadsheet, document or zip archive", SAVE_AS_CSV),
    (b"\xd0\xcf\x11\xe0", "an Excel or Word file", SAVE_AS_CSV),
    (b"%PDF-", "a PDF", PASTE),
    (b"{\\rtf", "rich text", PASTE),
    (b"\x89PNG", "an image", TYPE),
    (b"\xff\xd8\xff", "an image", TYPE),
    (b"GIF87a", "an image", TYPE),
    (b"GIF89a", "an image", TYPE),
    (b"\x93NUMPY", "a binary NumPy array", "write it with numpy.savetxt"),
    (b"MATLAB 5.0 MAT", "a MAT-file", "write the matrix with writematrix"),
    (b"MATLAB 7.3 MAT", "a MAT-file", "write the matrix with writematrix"),
    (b"\x1f\x8b", "compressed", "unpack it first"),
];

/// Windows-1252 from 0x80 to 0x9F. Elsewhere each byte is its own code point.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The start of a file is enough to tell its encoding.
const SAMPLE_BYTES: usize = 4096;

#[derive(Debug, thiserror::Error)]
enum FileFault {
    #[error("the file is larger than {} MiB, which is the limit", MAX_FILE_BYTES >> 20)]
    TooLong,
    #[error("the file is {0}, not plain text: {1}")]
    Binary(&'static str, &'static str),
    #[error("the file is {0}, but is damaged or cut short: save it again as UTF-8")]
    Damaged(&'static str),
}

impl Fault for FileFault {
    fn code(&self) -> &'static str {
        match self {
            Self::TooLong => "too-long",
            Self::Binary(..) => "binary-file",
            Self::Damaged(_) => "file-encoding",
        }
    }
}

/// The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark.
///
/// # Errors
///
/// If the file is binary, damaged or too large.
pub fn decode_file(bytes: &[u8]) -> Result<Reading<String>, Error> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(FileFault::TooLong.error());
    }
    if let Some(&(_, kind, advice)) = SIGNATURES.iter().find(|signature| bytes.starts_with(signature.0)) {
        return Err(FileFault::Binary(kind, advice).error());
    }
    let (value, encoding) = decode(bytes).map_err(Fault::error)?;
    Ok(Reading { value, notes: encoding.map(|name| format!("{name} file")).into_iter().collect() })
}

/// The text, and the name of its encoding unless that is UTF-8.
fn decode(bytes: &[u8]) -> Result<(String, Option<&'static str>), FileFault> {
    let binary = FileFault::Binary("binary data", "save it as CSV or as UTF-8 text");
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let (units, big_endian) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(FileFault::Binary("UTF-32", "save it as UTF-8"));
        }
        [0xef, 0xbb, 0xbf, rest @ ..] => {
            return Ok((str::from_utf8(rest).map_err(|_| FileFault::Damaged("UTF-8"))?.into(), None));
        }
        [0xff, 0xfe, rest @ ..] => (rest, false),
        [0xfe, 0xff, rest @ ..] => (rest, true),
        _ if has_high_bytes_at(sample, 1) => (bytes, false),
        _ if has_high_bytes_at(sample, 0) => (bytes, true),
        _ => {
            let controls = sample.iter().filter(|&&byte| is_control(byte)).count();
            return match str::from_utf8(bytes) {
                // A message may hold a few control characters.
                Ok(text) if controls <= 1 + sample.len() / 10 => Ok((text.into(), None)),
                Err(_) if controls == 0 => Ok((windows_1252(bytes), Some("Windows-1252"))),
                _ => Err(binary),
            };
        }
    };
    let text = utf16(units, big_endian).ok_or(FileFault::Damaged("UTF-16"))?;
    // An array of small integers has the zeros of UTF-16 too.
    let is_unmarked = units.len() == bytes.len();
    if is_unmarked && text.bytes().take(SAMPLE_BYTES).any(is_control) {
        return Err(binary);
    }
    Ok((text, Some("UTF-16")))
}

/// Control characters that no text editor writes.
fn is_control(byte: u8) -> bool {
    matches!(byte, 0..=8 | 0x0e..=0x19 | 0x1c..=0x1f)
}

/// In UTF-16, digits, spaces and most alphabets have a high byte from 0 to 8.
fn has_high_bytes_at(sample: &[u8], offset: usize) -> bool {
    let small = |offset: usize| sample.iter().skip(offset).step_by(2).filter(|&&byte| byte <= 8).count();
    small(offset) > sample.len() / 8 && small(offset) > 4 * small(1 - offset)
}

fn utf16(bytes: &[u8], big_endian: bool) -> Option<String> {
    let (pairs, []) = bytes.as_chunks() else {
        return None;
    };
    let unit = if big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
    char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>().ok()
}

fn windows_1252(bytes: &[u8]) -> String {
    let character = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(character).collect()
}
