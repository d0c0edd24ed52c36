//! The work of one block of four, in each candidate crate: three fixed-point
//! matrix-vector products at about 160 bits, then four numbers printed in decimal.

use std::fmt::Write;
use std::hint::black_box;

const ENTRY: &str = "1033437718471923706666374484006904511252097097914";

fn blocks<T: Clone>(
    count: u32,
    entry: T,
    dot: impl Fn(&[T; 4], &[T; 4]) -> T,
    print: impl Fn(&T, &mut String),
) -> usize {
    let row: [T; 4] = std::array::from_fn(|_| entry.clone());
    let mut text = String::new();
    for _ in 0..count {
        let mut vector = black_box(&row).clone();
        for _ in 0..3 {
            vector = std::array::from_fn(|_| dot(black_box(&row), &vector));
        }
        vector.iter().for_each(|number| print(number, &mut text));
    }
    text.len()
}

#[unsafe(no_mangle)]
pub extern "C" fn dashu(count: u32) -> usize {
    use dashu_int::IBig;
    blocks(
        count,
        ENTRY.parse::<IBig>().unwrap(),
        |a, b| a.iter().zip(b).map(|(a, b)| a * b).sum::<IBig>() >> 162,
        |n, text| write!(text, "{}", n >> 60).unwrap(),
    )
}

#[unsafe(no_mangle)]
pub extern "C" fn ruint(count: u32) -> usize {
    use ruint::aliases::{U192, U384};
    let product = |(a, b): (&U192, &U192)| -> U384 { a.widening_mul(*b) };
    blocks(
        count,
        ENTRY.parse::<U192>().unwrap(),
        |a, b| (a.iter().zip(b).map(product).sum::<U384>() >> 162usize).wrapping_to(),
        |n, text| write!(text, "{}", *n >> 60usize).unwrap(),
    )
}

#[unsafe(no_mangle)]
pub extern "C" fn bnum(count: u32) -> usize {
    type Wide = bnum::Uint<48>;
    blocks(
        count,
        ENTRY.parse::<Wide>().unwrap(),
        |a, b| a.iter().zip(b).map(|(a, b)| *a * *b).sum::<Wide>() >> 162u32,
        |n, text| write!(text, "{}", *n >> 60u32).unwrap(),
    )
}

#[unsafe(no_mangle)]
pub extern "C" fn crypto_bigint(count: u32) -> usize {
    use crypto_bigint::{U192, U384};
    let add_product = |sum: U384, (a, b): (&U192, &U192)| sum.wrapping_add(&a.concatenating_mul(b));
    blocks(
        count,
        U192::from_str_radix_vartime(ENTRY, 10).unwrap(),
        |a, b| {
            let sum = a.iter().zip(b).fold(U384::ZERO, add_product);
            sum.shr_vartime(162).resize()
        },
        |n, text| text.push_str(&n.shr_vartime(60).to_string_radix_vartime(10)),
    )
}
