//! Ciphertext that a student computed in doubles, printed as their program would, and decrypted.

use orthocipher::{Key, decrypt, random_key};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{check_all, values};
use crate::common::{paper_key, rotations};

type Matrix = Vec<Vec<f64>>;
type Printer = fn(f64) -> String;

const PRINTERS: [(&str, Printer); 6] = [
    ("numpy.savetxt", |y| format!("{y:.18e}")),
    ("shortest", |y| format!("{y:?}")),
    ("%.6f", |y| format!("{y:.6}")),
    ("%.2f", |y| format!("{y:.2}")),
    ("Excel, scientific", |y| format!("{y:.14E}").replace('.', ",")),
    ("Excel, in full", |y| format!("{:.6}", format!("{y:.14e}").parse::<f64>().unwrap())),
];

fn product(a: &Matrix, b: &Matrix) -> Matrix {
    let entry = |row: &[f64], j: usize| row.iter().zip(b).map(|(a, b)| a * b[j]).sum();
    a.iter().map(|row| (0..b[0].len()).map(|j| entry(row, j)).collect()).collect()
}

fn transposed(a: &Matrix) -> Matrix {
    (0..a[0].len()).map(|j| a.iter().map(|row| row[j]).collect()).collect()
}

/// The nearest orthogonal matrix, by the Newton–Schulz iteration.
fn orthogonal(rows: &[Vec<String>]) -> Matrix {
    (0..5).fold(values(rows), |m, _| {
        let cubed = product(&product(&m, &transposed(&m)), &m);
        let row = |(m, cubed): (&Vec<f64>, &Vec<f64>)| {
            m.iter().zip(cubed).map(|(m, c)| 1.5 * m - 0.5 * c).collect()
        };
        m.iter().zip(&cubed).map(row).collect()
    })
}

fn encrypt_in_doubles(text: &str, key: &Key, print: Printer) -> String {
    const LETTERS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz ";
    let c = product(&orthogonal(&key.public_key), &orthogonal(&key.private_key));
    let (mut q, mut lines) = (c.clone(), Vec::new());
    for (k, block) in (1..).zip(text.as_bytes().chunks(c.len())) {
        let code = |&letter: &u8| vec![LETTERS.find(char::from(letter)).unwrap() as f64 + 1.0];
        let x: Matrix = block.iter().map(code).collect();
        let t = product(&q, &x).iter().zip(&x).map(|(u, x)| vec![x[0].exp() * u[0]]).collect();
        let y = product(&transposed(&q), &t).concat();
        let y = (0..k).fold(y, |y, _| key.permutation.iter().map(|&p| y[p - 1]).collect());
        lines.push(y.into_iter().map(print).collect::<Vec<_>>().join("\t"));
        q = product(&q, &c);
    }
    lines.join("\r\n")
}

fn cases() -> Vec<(&'static str, usize)> {
    PRINTERS.iter().flat_map(|&(name, _)| (0..keys().len()).map(move |key| (name, key))).collect()
}

fn keys() -> Vec<Key> {
    let random = [2, 3, 4, 6].map(|size| random_key(size, "doubles").unwrap());
    [paper_key([2, 3, 4, 1]), rotations(2, "30°")].into_iter().chain(random).collect()
}

fn round_trip(text: &str, &(printer, key): &(&str, usize)) -> Result<String, orthocipher::Error> {
    let print = PRINTERS.iter().find(|(name, _)| *name == printer).unwrap().1;
    let key = &keys()[key];
    decrypt(&encrypt_in_doubles(text, key, print), key)
}

#[test]
fn letters_of_one_case_decrypt() {
    let capitals = "CRYPTOGRAPHYTHEQUICKBROWNFOXJUMPSOVERTHELAZYDOGS";
    for text in [capitals.repeat(4), capitals.to_lowercase()] {
        check_all(&cases(), |case| round_trip(&text, case), |_, found| found.as_ref() == Ok(&text));
    }
}

#[test]
fn where_doubles_lose_letters_more_digits_are_asked_for() {
    let text = "A Bad Cab And A Big Dog Came By A Cafe At Dawn A";
    check_all(
        &cases(),
        |case| round_trip(text, case),
        |_, found| match found {
            Ok(found) => found == text,
            Err(error) => error.code() == "needs-digits",
        },
    );
}
