//! From the bytes of a file to its text.

use super::Reading;
use crate::error::{Error, Fault};
use crate::limits::MAX_FILE_BYTES;
use crate::message::{Message, message};

/// What a file is, when it is not text that we read.
#[derive(Clone, Copy, Debug)]
enum Format {
    Zip,
    Office,
    Pdf,
    RichText,
    Image,
    Numpy,
    Matlab,
    Compressed,
    Utf32,
    Unknown,
}

/// How each kind of file starts.
const SIGNATURES: [(&[u8], Format); 12] = [
    (b"PK\x03\x04", Format::Zip),
    (b"\xd0\xcf\x11\xe0", Format::Office),
    (b"%PDF-", Format::Pdf),
    (b"{\\rtf", Format::RichText),
    (b"\x89PNG", Format::Image),
    (b"\xff\xd8\xff", Format::Image),
    (b"GIF87a", Format::Image),
    (b"GIF89a", Format::Image),
    (b"\x93NUMPY", Format::Numpy),
    (b"MATLAB 5.0 MAT", Format::Matlab),
    (b"MATLAB 7.3 MAT", Format::Matlab),
    (b"\x1f\x8b", Format::Compressed),
];

/// Windows-1252 from 0x80 to 0x9F. Elsewhere each byte is its own code point.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The start of a file is enough to tell its encoding.
const SAMPLE_BYTES: usize = 4096;

#[derive(Debug)]
enum FileFault {
    TooLong,
    Binary(Format),
    Damaged(&'static str),
}

impl Fault for FileFault {
    fn code(&self) -> &'static str {
        match self {
            Self::TooLong => "too-long",
            Self::Binary(_) => "binary-file",
            Self::Damaged(_) => "file-encoding",
        }
    }

    fn message(self) -> Message {
        match self {
            Self::TooLong => message!(file::too_long, limit = MAX_FILE_BYTES >> 20),
            Self::Binary(Format::Zip) => message!(file::zip),
            Self::Binary(Format::Office) => message!(file::office),
            Self::Binary(Format::Pdf) => message!(file::pdf),
            Self::Binary(Format::RichText) => message!(file::rich_text),
            Self::Binary(Format::Image) => message!(file::image),
            Self::Binary(Format::Numpy) => message!(file::numpy),
            Self::Binary(Format::Matlab) => message!(file::matlab),
            Self::Binary(Format::Compressed) => message!(file::compressed),
            Self::Binary(Format::Utf32) => message!(file::utf32),
            Self::Binary(Format::Unknown) => message!(file::unknown),
            Self::Damaged(encoding) => message!(file::damaged, encoding),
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
    if let Some(&(_, format)) = SIGNATURES.iter().find(|signature| bytes.starts_with(signature.0)) {
        return Err(FileFault::Binary(format).error());
    }
    let (value, encoding) = decode(bytes).map_err(Fault::error)?;
    Ok(Reading {
        value,
        notes: encoding.map(|encoding| message!(note::encoding, encoding)).into_iter().collect(),
    })
}

/// The text, and the name of its encoding unless that is UTF-8.
fn decode(bytes: &[u8]) -> Result<(String, Option<&'static str>), FileFault> {
    let binary = FileFault::Binary(Format::Unknown);
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let (units, big_endian) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(FileFault::Binary(Format::Utf32));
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
