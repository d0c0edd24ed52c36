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

#[derive(Clone, Copy)]
enum ByteOrder {
    LittleEndian,
    BigEndian,
}

/// The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark.
///
/// # Errors
///
/// If the file is binary, damaged or too large.
pub fn decode_file(bytes: &[u8]) -> Result<Reading<String>, Error> {
    if bytes.len() > MAX_FILE_BYTES {
        return Err(Error::new("too-long", message!(file::too_long, limit = MAX_FILE_BYTES >> 20)));
    }
    if let Some(advice) = other_format(bytes) {
        return Err(Error::new("binary-file", advice));
    }
    match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => decode_utf8(rest),
        [0xff, 0xfe, rest @ ..] => decode_utf16(rest, ByteOrder::LittleEndian),
        [0xfe, 0xff, rest @ ..] => decode_utf16(rest, ByteOrder::BigEndian),
        _ => decode_unmarked(bytes),
    }
}

/// Advice for a file that starts with the signature of a format other than text.
fn other_format(bytes: &[u8]) -> Option<Message> {
    let starts = |signature: &[u8]| bytes.starts_with(signature);
    if starts(b"PK\x03\x04") {
        Some(message!(file::zip))
    } else if starts(b"\xd0\xcf\x11\xe0") {
        Some(message!(file::office))
    } else if starts(b"%PDF-") {
        Some(message!(file::pdf))
    } else if starts(b"{\\rtf") {
        Some(message!(file::rich_text))
    } else if starts(b"\x89PNG") || starts(b"\xff\xd8\xff") || starts(b"GIF87a") || starts(b"GIF89a") {
        Some(message!(file::image))
    } else if starts(b"\x93NUMPY") {
        Some(message!(file::numpy))
    } else if starts(b"MATLAB 5.0 MAT") || starts(b"MATLAB 7.3 MAT") {
        Some(message!(file::matlab))
    } else if starts(b"\x1f\x8b") {
        Some(message!(file::compressed))
    } else if starts(b"\xff\xfe\0\0") || starts(b"\0\0\xfe\xff") {
        Some(message!(file::utf32))
    } else {
        None
    }
}

/// Guesses the encoding of a file that has no byte-order mark.
fn decode_unmarked(bytes: &[u8]) -> Result<Reading<String>, Error> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    if let Some(order) = guess_utf16(sample) {
        let reading = decode_utf16(bytes, order)?;
        // An array of small integers has the zero bytes of UTF-16 too, but decodes to control characters.
        let is_binary = reading.value.bytes().take(SAMPLE_BYTES).any(is_control);
        return if is_binary { Err(unknown_format()) } else { Ok(reading) };
    }
    let controls = sample.iter().filter(|&&byte| is_control(byte)).count();
    // A message may hold a few control characters: one, and a tenth of its length.
    let max_controls = 1 + sample.len() / 10;
    match str::from_utf8(bytes) {
        Ok(text) if controls <= max_controls => Ok(Reading { value: text.into(), notes: Vec::new() }),
        Err(_) if controls == 0 => Ok(decode_windows_1252(bytes)),
        _ => Err(unknown_format()),
    }
}

/// Control characters that no text editor writes.
fn is_control(byte: u8) -> bool {
    matches!(byte, 0..=8 | 0x0e..=0x19 | 0x1c..=0x1f)
}

/// In UTF-16, digits, spaces and most alphabets have a small high byte. So a text in it has many small
/// bytes, and either at odd offsets or at even ones.
fn guess_utf16(sample: &[u8]) -> Option<ByteOrder> {
    const MAX_HIGH_BYTE: u8 = 8;
    // How many times as often the high bytes must be small as the low bytes are.
    const MIN_RATIO: usize = 4;
    let count_small =
        |offset| sample.iter().skip(offset).step_by(2).filter(|&&byte| byte <= MAX_HIGH_BYTE).count();
    let small_at_even = count_small(0);
    let small_at_odd = count_small(1);
    let quarter_of_units = sample.len() / 2 / 4;
    if small_at_odd > quarter_of_units && small_at_odd > MIN_RATIO * small_at_even {
        Some(ByteOrder::LittleEndian)
    } else if small_at_even > quarter_of_units && small_at_even > MIN_RATIO * small_at_odd {
        Some(ByteOrder::BigEndian)
    } else {
        None
    }
}

fn decode_utf8(bytes: &[u8]) -> Result<Reading<String>, Error> {
    let text = str::from_utf8(bytes).map_err(|_| damaged("UTF-8"))?;
    Ok(Reading { value: text.into(), notes: Vec::new() })
}

fn decode_utf16(bytes: &[u8], order: ByteOrder) -> Result<Reading<String>, Error> {
    let (pairs, odd_byte) = bytes.as_chunks();
    if !odd_byte.is_empty() {
        return Err(damaged("UTF-16"));
    }
    let units = pairs.iter().map(|&pair| match order {
        ByteOrder::LittleEndian => u16::from_le_bytes(pair),
        ByteOrder::BigEndian => u16::from_be_bytes(pair),
    });
    let text: Result<String, _> = char::decode_utf16(units).collect();
    let value = text.map_err(|_| damaged("UTF-16"))?;
    Ok(Reading { value, notes: vec![message!(note::encoding, encoding = "UTF-16")] })
}

fn decode_windows_1252(bytes: &[u8]) -> Reading<String> {
    let characters = bytes.iter().map(|&byte| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    });
    Reading { value: characters.collect(), notes: vec![message!(note::encoding, encoding = "Windows-1252")] }
}

fn damaged(encoding: &str) -> Error {
    Error::new("file-encoding", message!(file::damaged, encoding))
}

fn unknown_format() -> Error {
    Error::new("binary-file", message!(file::unknown))
}
