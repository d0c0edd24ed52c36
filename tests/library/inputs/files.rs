//! Encodings, and files that are not text.

use orthocipher::internals::decode_file;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{check_all, in_english};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn unicode_comes_back_with_its_line_ends() {
    for text in ["1/√2\t−0,8\r\n𝜋\r1\n", "Привет, мир", "1"] {
        let marked = format!("\u{feff}{text}");
        let cases = [
            (text.into(), None),
            (marked.clone().into_bytes(), None),
            (utf16(&marked, u16::to_le_bytes), Some("UTF-16 file")),
            (utf16(&marked, u16::to_be_bytes), Some("UTF-16 file")),
            (utf16(text, u16::to_le_bytes), Some("UTF-16 file")),
            (utf16(text, u16::to_be_bytes), Some("UTF-16 file")),
        ];
        check_all(
            &cases,
            |(bytes, _)| decode_file(bytes),
            |(_, note), reading| {
                reading.as_ref().is_ok_and(|reading| {
                    reading.value == text && in_english(&reading.notes) == note.as_slice()
                })
            },
        );
    }
    assert_eq!(decode_file(b"").unwrap().value, "");
}

#[test]
fn other_text_is_windows_1252() {
    let reading = decode_file(b"Cl\xe9 \x80\r\n\x96\xbd cos(30\xb0) \x9f").unwrap();
    assert_eq!(reading.value, "Clé €\r\n–½ cos(30°) Ÿ");
    assert_eq!(in_english(&reading.notes), ["Windows-1252 file"]);
}

#[test]
fn binary_and_damaged_files_are_refused() {
    let doubles = [0.6_f64, -0.8, 1.0, 0.0].map(f64::to_le_bytes).concat();
    let cases: [(&[u8], &str); 9] = [
        (b"PK\x03\x04\x14\0", "binary-file"),
        (b"%PDF-1.7\n1 0 obj", "binary-file"),
        (b"\x89PNG\r\n\x1a\n", "binary-file"),
        (b"\x93NUMPY\x01\0", "binary-file"),
        (b"\x02\0\x03\0\x04\0\x01\0", "binary-file"),
        (&doubles, "binary-file"),
        (b"\xff\xfe1\x002", "file-encoding"),
        (b"\xff\xfe\x35\xd81\0", "file-encoding"),
        (b"\xef\xbb\xbf1 \xe2\x88", "file-encoding"),
    ];
    check_all(
        &cases,
        |(bytes, _)| decode_file(bytes),
        |(_, code), reading| reading.as_ref().is_err_and(|error| error.code() == *code),
    );
}

#[test]
fn a_message_keeps_what_the_readers_of_numbers_would_tidy() {
    let text = "  # Dear Ada,\r\n\r\n> “5\u{a0}000 − 1”\t\u{c}\u{feff}\u{200b} \n\n";
    let marked = format!("\u{feff}{text}");
    for bytes in [text.into(), utf16(&marked, u16::to_le_bytes), marked.into_bytes()] {
        assert_eq!(decode_file(&bytes).unwrap().value, text);
    }
}
