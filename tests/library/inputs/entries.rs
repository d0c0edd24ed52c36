//! Single entries, as they are typed in a cell of the grid.

use std::f64::consts::{E, FRAC_1_SQRT_2, PI};

use orthocipher::internals::{evaluate, evaluate_entry};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::check_all;

#[track_caller]
fn all_equal(value: f64, spellings: &[&str]) {
    let read = |text: &&str| evaluate(text).map(|real| real.to_f64());
    check_all(spellings, read, |_, found| found.as_ref().is_ok_and(|found| (found - value).abs() < 1e-14));
}

#[test]
fn decimals_and_signs() {
    all_equal(0.6, &["0,6", ".6", "+0.6", " 0,600 ", "0{,}6", "０．６", "٠٫٦", "=3/5", "$0.6$", "3÷5", "⅗"]);
    all_equal(-0.6, &["−0.6", "–0,6", "‑0.6", "－0.6", "-\u{a0}0.6", "\u{200e}-0.6", "{-}0.6", "-⅗"]);
    all_equal(0.06, &["6E-2", "6,0e−02", "6*^-2", "6.`16.*^-2", "6×10⁻²", r"6 \times 10^{-2}", "6*10**-2"]);
}

#[test]
fn each_language_has_its_spellings() {
    all_equal(0.6, &["3//5", "6.D-1", "0.06d+01", "0.6D0", "6.0f-1", "0.6f0", "0.6f", "HFloat(.6)"]);
    all_equal(3.0, &["3L", "RAIZ(9)", "raíz(9)", "WURZEL(9)"]);
    all_equal(
        0.5,
        &["sen 30°", r"\operatorname{sen}(\pi/6)", "SENO(RADIANES(30))", "SIN(BOGENMASS(30))", "tg(45°)/2"],
    );
    all_equal(0.707, &["0,707"]);
}

#[test]
fn roots_and_fractions() {
    all_equal(FRAC_1_SQRT_2, &["√2/2", "1/√2", "√½", "½√2", "2^(-1/2)", "2**-0.5", "SQRT(0,5)", "1/Sqrt[2]"]);
    all_equal(
        FRAC_1_SQRT_2,
        &[r"\frac{1}{\sqrt2}", r"\tfrac12\sqrt{2}", r"\sqrt{\frac 1 2}", r"2^{-\frac12}"],
    );
    all_equal(FRAC_1_SQRT_2, &["1/np.sqrt(2)", "Math.sqrt(2)/2", "1/2 Sqrt[2]", "sp.Rational(1, 2)*sqrt(2)"]);
    all_equal(
        0.5,
        &["½", "S(1)/2", "Fraction(1,2)", "np.float64(0.5)", "mpf('0.5')", r"\left(\frac{1}{2}\right)"],
    );
    all_equal(-0.25, &[r"-\frac{2-1}{2+2}", "-float(1-0.75)", "-½²"]);
    all_equal(2.0 * E, &["2e", r"2\mathrm{e}", "2 E", "2exp(1)"]);
}

#[test]
fn angles() {
    all_equal(0.5, &["cos(60deg)", "cos 60 deg", "cos 60º", "cosd(60)", "Cos[60 Degree]", "Sin[30*Degree]"]);
    all_equal(
        0.5,
        &[r"\cos 60^\circ", r"\cos(60^{\circ})", r"\sin\frac{\pi}{6}", r"Sin[\[Pi]/6]", "cos 0°/2"],
    );
    all_equal(
        0.5,
        &["np.cos(np.deg2rad(60))", "=COS(RADIANS(20+40))", "SIN(PI()/6)", "sin((60/2)°)", "1/4/sin 30°"],
    );
    all_equal(PI, &["π", "𝜋", "180°", "2,0*pi/2"]);
}

#[test]
fn what_has_two_meanings_is_refused() {
    let ambiguous =
        ["1/2√2", "sin π/6", "cos 2pi", "cos(45/2°)", "1½", r"1\frac{1}{2}", "1,000", "600/1,000"];
    check_all(
        &ambiguous,
        |text| evaluate_entry(text, 1, 1).map(drop),
        |_, outcome| outcome.as_ref().is_err_and(|error| error.to_string().contains("1 is ambiguous")),
    );
}

#[test]
fn nothing_is_dropped_to_make_a_number() {
    let broken = [
        "0,6,8",
        "1 2",
        r"\sqrt23",
        r"\sqrt[3]{8}",
        "\u{ad}0.6",
        "60%",
        "(1]",
        "sin²(1)",
        "0.6i",
        "1+2j",
        "1/2//3",
        "2d",
        "1L2",
    ];
    check_all(&broken, |text| evaluate(text).map(|real| real.to_f64()), |_, outcome| outcome.is_err());
}
