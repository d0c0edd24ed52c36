//! No text panics, and what is read is a permutation that reads back from its own list.

#![no_main]

use orthocipher::parse_permutation;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for size in [2, 4, 10] {
        if let Ok(mut list) = parse_permutation(text, size) {
            assert_eq!(parse_permutation(&format!("{list:?}"), size).as_ref(), Ok(&list));
            list.sort_unstable();
            assert!(list.into_iter().eq(1..=size));
        }
    }
});
