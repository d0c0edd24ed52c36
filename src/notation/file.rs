//! From the bytes of a file to its text.

use super::Reading;
use crate::error::Error;
use crate::limits::MAX_FILE_BYTES;
use crate::message::{Message, message};

/// Windows-1252 from 0x80 to 0x9F. Elsewhere each byte is its own code point.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The start of a file is enough to tell its encoding.
const SAMPLE_BYTES: usize = 4096;

/// The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark.
///
/// # Errors
///
/// If the file is binary, damaged or too large.
pub fn decode_file(bytes: &[u8]) -> Result<Reading<String>, Error> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(Error::new("too-long", message!(file::too_long, limit = MAX_FILE_BYTES >> 20)));
    } else if let Some(advice) = other_format(bytes) {
        return Err(Error::new("binary-file", advice));
    }
    let (value, encoding) = decode(bytes)?;
    Ok(Reading {
        value,
        notes: encoding.map(|encoding| message!(note::encoding, encoding)).into_iter().collect(),
    })
}

/// What to do with a file that starts as a known format other than text.
fn other_format(bytes: &[u8]) -> Option<Message> {
    let is = |signature: &[u8]| bytes.starts_with(signature);
    Some(match bytes {
        _ if is(b"PK\x03\x04") => message!(file::zip),
        _ if is(b"\xd0\xcf\x11\xe0") => message!(file::office),
        _ if is(b"%PDF-") => message!(file::pdf),
        _ if is(b"{\\rtf") => message!(file::rich_text),
        _ if is(b"\x89PNG") || is(b"\xff\xd8\xff") || is(b"GIF87a") || is(b"GIF89a") => message!(file::image),
        _ if is(b"\x93NUMPY") => message!(file::numpy),
        _ if is(b"MATLAB 5.0 MAT") || is(b"MATLAB 7.3 MAT") => message!(file::matlab),
        [0x1f, 0x8b, ..] => message!(file::compressed),
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => message!(file::utf32),
        _ => return None,
    })
}

/// The text, and the name of its encoding unless that is UTF-8.
fn decode(bytes: &[u8]) -> Result<(String, Option<&'static str>), Error> {
    let binary = Error::new("binary-file", message!(file::unknown));
    let damaged = |encoding: &str| Error::new("file-encoding", message!(file::damaged, encoding));
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let (units, big_endian) = match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => {
            return Ok((str::from_utf8(rest).map_err(|_| damaged("UTF-8"))?.into(), None));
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
    let text = utf16(units, big_endian).ok_or_else(|| damaged("UTF-16"))?;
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
