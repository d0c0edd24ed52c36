//! No file panics, and what is read is in the plain form that the decoder relies on.

#![no_main]

use orthocipher::internals::{decode_file, read_ciphertext};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(file) = decode_file(bytes) else { return };
    for size in [None, Some(2), Some(4)] {
        let Ok(reading) = read_ciphertext(file.value.as_str().into(), size) else { continue };
        let ciphertext = reading.value;
        assert!(size.is_none_or(|size| size == ciphertext.size()));
        assert_eq!(ciphertext.as_str().lines().count(), ciphertext.blocks());
        for line in ciphertext.as_str().lines() {
            assert_eq!(line.split(' ').count(), ciphertext.size());
            assert!(line.split(' ').all(|number| number.parse::<f64>().is_ok()), "{line}");
            assert!(line.bytes().all(|byte| b"0123456789.eE+- ".contains(&byte)), "{line}");
        }
    }
});
