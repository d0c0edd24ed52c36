//! Seeded matrices and permutations of every size, printed in each form and read back.

use orthocipher::{parse_matrix, parse_permutation, random_key};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{check_all, is_close, values};

type Cells = Vec<Vec<String>>;

/// What comes before the rows, between two cells, between two rows, and after the rows.
type Form = [&'static str; 4];

const BY_ROW: &[Form] = &[
    ["", " ", "\n", ""],
    ["", "\t", "\r\n", "\r\n"],
    ["", ", ", "; ", ""],
    ["My key\n\"", "\",\"", "\"\n\"", "\""],
    ["| ", " | ", " |\n| ", " |"],
    ["[[", ", ", "], [", "]]"],
    ["[[", " ", "]\n [", "]]"],
    ["array([[", ", ", "],\n       [", "]])"],
    ["Matrix([\n[", ", ", "],\n[", "]])"],
    ["matrix(QQ, [(", ", ", "), (", ")])"],
    ["(%o1) matrix([", ", ", "], [", "])"],
    ["%1 = \n[", " ", "]\n\n[", "]"],
    ["K = [", " ", "; ", "];"],
    ["Float64[", " ", "; ", "]"],
    ["rbind(c(", ", ", "), c(", "))"],
    ["{{", ", ", "}, {", "}}"],
    ["<", ", ", "; ", ">"],
    ["tensor([[", ", ", "],\n [", "]], device='cuda:0')"],
    ["<<", " | ", ">, <", ">>"],
    ["<math>\\begin{pmatrix}", " & ", " \\\\ ", "\\end{pmatrix}</math>"],
    ["(■(", "&", "@", "))"],
];
const BY_COLUMN: &[Form] = &[
    ["cbind(c(", ", ", "), c(", "))"],
    ["<", ", ", " | ", ">"],
    ["K := <<", ", ", "> | <", ">>;"],
    ["np.array([[", ", ", "], [", "]]).T"],
    ["[", " ", "; ", "]'"],
];
const LISTS: &[Form] = &[
    ["", " ", "", ""],
    ["", ",", "", ""],
    ["", "\n", "", ""],
    ["[", ", ", "", "]"],
    ["[[", " ", "", "]]"],
    ["array([[", ", ", "", "]])"],
    ["c(", ", ", "", ")"],
    ["Vecsmall([", ", ", "", "])"],
    ["Index([", ", ", "", "], dtype='int64')"],
    ["Permutation([", ", ", "", "])"],
];
/// These may be refused, but only as ambiguous.
const DOUBTFUL_LISTS: &[Form] = &[["[[", ", ", "", "]]"]];
const CYCLES: &[Form] = &[
    ["(", " ", ")(", ")"],
    ["[[", ", ", "], [", "]]"],
    ["[(", ", ", "), (", ")]"],
    ["Permutation([[", ", ", "], [", "]])"],
];

fn print(rows: &[Vec<String>], [before, between_cells, between_rows, after]: Form) -> String {
    let rows: Vec<String> = rows.iter().map(|row| row.join(between_cells)).collect();
    format!("{before}{}{after}", rows.join(between_rows))
}

fn map_cells<T>(rows: &[Vec<T>], spell: impl Fn(&T) -> String) -> Cells {
    rows.iter().map(|row| row.iter().map(&spell).collect()).collect()
}

fn transpose(rows: &Cells) -> Cells {
    (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect()
}

/// Panels of five columns, with each row and column labelled from its index.
fn in_panels(rows: &Cells, row_label: fn(usize) -> String, column_label: fn(usize) -> String) -> String {
    let columns: Vec<usize> = (0..rows.len()).collect();
    let mut lines = Vec::new();
    for panel in columns.chunks(5) {
        let heading: Vec<String> = panel.iter().map(|&j| column_label(j)).collect();
        lines.push(format!("    {}", heading.join("  ")));
        for (i, row) in rows.iter().enumerate() {
            lines.push(format!("{}  {}", row_label(i), row[panel[0]..][..panel.len()].join("  ")));
        }
    }
    lines.join("\n")
}

fn matrix_texts(rows: &Cells) -> Vec<String> {
    let columns = transpose(rows);
    let mut texts: Vec<String> = BY_ROW.iter().map(|&form| print(rows, form)).collect();
    texts.extend(BY_COLUMN.iter().map(|&form| print(&columns, form)));
    texts.push(format!("matrix(c({}), nrow = {})", columns.concat().join(", "), rows.len()));
    texts.push(in_panels(rows, |i| i.to_string(), |j| j.to_string()));
    texts.push(in_panels(rows, |i| format!("x{i}"), |j| format!("PC{j}")));
    texts.push(in_panels(rows, |i| format!("[{},]", i + 1), |j| format!("[,{}]", j + 1)));
    texts.push(in_panels(rows, |i| format!("x{i}"), |j| format!("[,{}]", j + 1)));
    texts
}

#[test]
fn a_matrix_comes_back_from_every_form() {
    let spellings: [fn(&f64) -> String; 4] = [
        |value| format!("{value:.2}"),
        |value| format!("{value:.2e}").replace('e', " E"),
        |value| format!("{:.0}/100", value * 100.0),
        |value| format!("{value:.4}").replace('-', "−"),
    ];
    let mut random = ChaCha8Rng::seed_from_u64(0);
    for size in 2..=16 {
        let mut entry = || (f64::from(random.next_u32() % 201) - 100.0) / 100.0;
        let matrix: Vec<Vec<f64>> = (0..size).map(|_| (0..size).map(|_| entry()).collect()).collect();
        let texts = matrix_texts(&map_cells(&matrix, spellings[size % spellings.len()]));
        check_all(
            &texts,
            |text| parse_matrix(text),
            |_, rows| rows.as_ref().is_ok_and(|rows| is_close(&values(rows), &matrix)),
        );
    }
}

/// Fixed places included, and each from its lowest place.
fn cycles_of(list: &[usize]) -> Vec<Vec<usize>> {
    let cycle_from = |start: usize| -> Vec<usize> {
        std::iter::successors(Some(start), |&place| Some(list[place - 1]).filter(|&next| next != start))
            .collect()
    };
    (1..=list.len()).map(cycle_from).filter(|cycle| cycle.iter().min() == cycle.first()).collect()
}

#[test]
fn a_permutation_comes_back_or_is_refused_as_ambiguous() {
    for (size, seed) in (2..=16).flat_map(|size| (0..3).map(move |seed| (size, seed))) {
        let list = random_key(size, &seed.to_string()).unwrap().permutation;
        let places: Vec<usize> = (1..=size).collect();
        let matrix: Cells = list
            .iter()
            .map(|image| places.iter().map(|j| u8::from(j == image).to_string()).collect())
            .collect();
        let cycles = cycles_of(&list);
        let mut plain: Vec<String> = BY_ROW.iter().map(|&form| print(&matrix, form)).collect();
        let mut doubtful = Vec::new();
        for first in [0, 1] {
            let spell = |place: &usize| (place - 1 + first).to_string();
            let two_lines = map_cells(&[places.clone(), list.clone()], spell);
            plain.extend(LISTS.iter().map(|&form| print(&two_lines[1..], form)));
            doubtful.extend(DOUBTFUL_LISTS.iter().map(|&form| print(&two_lines[1..], form)));
            // At size 2, two lines of 0s and 1s are a matrix.
            if size > 2 || first == 1 {
                plain.extend(BY_ROW.iter().map(|&form| print(&two_lines, form)));
            }
            let texts = CYCLES.iter().map(|&form| print(&map_cells(&cycles, spell), form));
            if cycles.len() == 1 { doubtful.extend(texts) } else { plain.extend(texts) }
        }
        let read = |text: &String| parse_permutation(text, size);
        check_all(&plain, read, |_, outcome| outcome.as_ref() == Ok(&list));
        check_all(&doubtful, read, |_, outcome| match outcome {
            Ok(found) => *found == list,
            Err(error) => error.to_string().contains("may be a cycle or"),
        });
    }
}
