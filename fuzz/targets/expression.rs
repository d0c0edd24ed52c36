//! No entry panics, and the negative of one has the opposite value.

#![no_main]

use orthocipher::internals::evaluate;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(value) = evaluate(text)
        && let Ok(opposite) = evaluate(&format!("-({text})"))
    {
        let (value, opposite) = (value.to_f64(), opposite.to_f64());
        assert!(value == -opposite || (value + opposite).abs() <= 1e-15 * value.abs() + 1e-150);
    }
});
