//! Ciphertext from files, programs and email.

use orthocipher::internals::read_ciphertext;
use orthocipher::{Error, decrypt, encrypt, random_key};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{check_all, check_refusals};

const PLAIN: &str = "19739.396852 -65380347.440000 0.000000\n-7277477931.146854 12.500000 689429525.300443";

fn plain(text: &str, size: Option<usize>) -> Result<String, Error> {
    Ok(read_ciphertext(text.into(), size)?.value.as_str().into())
}

/// `PLAIN`, with each block and the gaps between blocks written by these patterns.
fn written(block: &str, gap: &str) -> String {
    let fill = |(k, line): (usize, &str)| {
        let numbers = ["@1", "@2", "@3"].into_iter().zip(line.split(' '));
        numbers.fold(block.replace("@k", &k.to_string()), |text, (slot, number)| text.replace(slot, number))
    };
    (1..).zip(PLAIN.lines()).map(fill).collect::<Vec<_>>().join(gap)
}

#[test]
fn our_own_form_is_not_copied() {
    for text in [PLAIN.to_string(), format!("{PLAIN}\n")] {
        let reading = read_ciphertext(text.as_str().into(), None).unwrap();
        assert_eq!(reading.value.as_str().as_ptr(), text.as_ptr());
        assert_eq!((reading.value.as_str(), reading.value.size(), reading.value.blocks()), (PLAIN, 3, 2));
    }
}

#[test]
fn forms_that_show_their_blocks_open_with_or_without_a_size() {
    let texts = [
        format!("block,y1,y2,y3\r\n{}\r\n", written("@k,@1,@2,@3", "\r\n")),
        format!("block;y1;y2;y3\n{}", written("@k;@1;@2;@3", "\n").replace('.', ",")),
        format!("[{}]", written(r#"["@1","@2","@3"]"#, ",")),
        format!("[\n{}\n]\n", written("  [\n    \"@1\",\n    \"@2\",\n    \"@3\"\n  ]", ",\n")),
        format!("Message 2\n\n{}\n\nBest wishes,\nAda", written("> @1  @2  @3 ", "\n")),
        format!("Y = [{}];", written("@1, @2, @3", "; ")),
        format!("# y1 y2 y3\n{}", written("@1\t@2\t@3", "\n").replace('-', "−")),
        format!(",0,1,2\n{}", written("@k,@1,@2,@3", "\n")),
        format!("\\begin{{pmatrix}}{}\\end{{pmatrix}}", written("@1 & @2 & @3", r" \\ ")),
        written("@1 @2 @3", "\r\n"),
        written("Block @k: @1 @2 @3", "\n"),
        format!("y3,y2,note,y1,block\n{}", written("@3,@2,seen,@1,@k", "\n")),
        format!("{PLAIN:?}"),
        written("Block @k:\n@1 @2 @3", "\n"),
        written("Block @k @1 @2 @3", "\n"),
        written("Y_@k = (@1, @2, @3)", "\n"),
        written("[np.float64(@1), np.float64(@2), np.float64(@3)]", "\n"),
        written("@1 @2 @3", "\n").replace('.', ","),
        "19,739.396852 -65,380,347.440000 0.000000\n-7,277,477,931.146854 12.500000 689,429,525.300443"
            .into(),
        "19.739,396852;-65.380.347,440000;0,000000\n-7.277.477.931,146854;12,500000;689.429.525,300443"
            .into(),
        "19 739,396852\t-65 380 347,440000\t0,000000\n-7 277 477 931,146854\t12,500000\t689 429 525,300443"
            .into(),
    ];
    for size in [None, Some(3)] {
        check_all(&texts, |text| plain(text, size), |_, found| found.as_deref() == Ok(PLAIN));
    }
}

#[test]
fn a_known_size_restores_the_blocks() {
    let texts = [
        PLAIN.replace('\n', " "),
        PLAIN.replace(' ', "\n"),
        PLAIN.replace(' ', "\n").replace('.', ","),
        written("@1 @2\n@3", "\n"),
        format!("[{}]", written("@1, @2,\n @3", ", ")),
        "[1] 19739.396852 -65380347.440000 0.000000 -7277477931.146854\n[5] 12.500000 689429525.300443"
            .into(),
    ];
    check_all(&texts, |text| plain(text, Some(3)), |_, found| found.as_deref() == Ok(PLAIN));
}

#[test]
fn email_may_break_a_line_anywhere() {
    let (text, key) = ("Grüße aus Köln", random_key(4, "email").unwrap());
    let ciphertext = encrypt(text, &key).unwrap();
    let wrapped = |&width: &usize| {
        let lines = ciphertext.lines().flat_map(|line| line.as_bytes().chunks(width));
        let lines: Vec<_> = lines.map(|line| format!("> {}", str::from_utf8(line).unwrap())).collect();
        decrypt(&lines.join("\r\n"), &key)
    };
    check_all(&(20..=130).collect::<Vec<_>>(), wrapped, |_, found| found.as_deref() == Ok(text));
}

#[test]
fn each_number_keeps_the_digits_that_were_written() {
    let cases = [
        ("1.50E+11 -2.", "1.50E+11 -2."),
        ("+1.50 \t 2,50e-03", "1.50 2.50e-03"),
        ("{1.50`16.*^11, -2.0*^-3}", "1.50e11 -2.0e-3"),
        (r"1.50 \times 10^{11}; 2.0×10⁻³", "1.50e11 2.0e-3"),
        ("1.50D+11 2.0*10**3", "1.50e11 2.0e3"),
        ("Y =\n\n   1.0e+11 *\n\n    0.0069   -3.2420\n", "0.0069e11 -3.2420e11"),
        ("1,234\t5,678,901.5", "1234 5678901.5"),
        ("1,234\t5,5", "1.234 5.5"),
        ("19\u{202f}739,4 12,5", "19739.4 12.5"),
    ];
    check_all(
        &cases,
        |(text, _)| plain(text, Some(2)),
        |(_, expected), found| found.as_deref() == Ok(expected),
    );
}

#[test]
fn short_whole_numbers_are_not_taken_for_block_numbers() {
    for text in ["1 2 3", "0 -5 7 12", "1 5 6\n2 7 8"] {
        assert_eq!(plain(text, None).unwrap(), text);
    }
    assert_eq!(plain("1 2 3", Some(4)).unwrap_err().to_string(), "block 1 has 3 numbers, not 4");
    assert_eq!(plain("1 19739 -65380", None).unwrap(), "19739 -65380");
}

#[test]
fn the_empty_text_has_no_blocks() {
    for text in ["", " \r\n\t", "\u{feff}", "[]", "[\n]\n", "block,y1,y2,y3\r\n"] {
        let ciphertext = read_ciphertext(text.into(), Some(3)).unwrap().value;
        assert_eq!((ciphertext.as_str(), ciphertext.blocks()), ("", 0), "{text:?}");
    }
    assert_eq!(read_ciphertext("block,y1,y2,y3".into(), None).unwrap().value.size(), 3);
    assert_eq!(plain(" ", None).unwrap_err().code(), "empty");
}

#[test]
fn no_block_is_lost_or_made_up() {
    let cases = [
        ("x 19739.39\n1.5 2.5", "block 1, number 1 is not a number"),
        ("1.5 2.5\nl9739.39 oops", "block 2, number 1 is not a number"),
        ("1.5 2.5\nnan nan", "block 2, number 1 is not a number"),
        ("1.5\t2.5\n#####\t#####", "block 2, number 1 is not a number"),
        ("1.5 2.5\n3.5", "block 2 has 1 number, not 2"),
        ("1.5 2.5 3.5\n1.5 2.5 3.5", "block 1 has 3 numbers, not 2"),
        ("1.5 2.5 3.5 4.5 5.5", "5 numbers, which do not fill blocks of 2"),
        ("[[1.5, 2.5, 3.5], [4.5]]", "block 1 has 3 numbers, not 2"),
        ("[[1.5, 2.5], [3.5, 4.5]", "never closed"),
        ("[[1.5 2.5]\n ...\n [3.5 4.5]]", "line 2 leaves numbers out"),
        ("[1,] 1.5 2.5\n [ reached getOption(\"max.print\") -- omitted 5 rows ]", "leaves numbers out"),
        ("block,y1,y2\n1,1.5,2.5\n3,3.5,4.5", "block 2 is numbered “3”"),
        ("1,234\t5,678", "thousands separator"),
        ("19,739.39,65,380.44", "thousands separators"),
        ("19 739.39 65 380.44", "thousands separators"),
        ("(1.5)\t2.5", "block 1, number 1 is not a number"),
        ("2 * [1.5 2.5]", "not a power of ten"),
        ("Meet me at noon", "no numbers"),
    ];
    check_refusals(&cases, |text| plain(text, Some(2)));
}
