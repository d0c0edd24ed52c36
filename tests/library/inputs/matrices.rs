//! Matrices from each program. None is symmetric, so a transposition would show.

use orthocipher::internals::read_matrix;
use orthocipher::parse_matrix;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{check_all, check_refusals, in_english, is_close, values};

#[track_caller]
fn all_read_as<const N: usize>(expected: [[f64; N]; N], texts: &[&str]) {
    let expected = expected.map(Vec::from);
    check_all(
        texts,
        |text| parse_matrix(text),
        |_, rows| rows.as_ref().is_ok_and(|rows| is_close(&values(rows), &expected)),
    );
}

#[track_caller]
fn all_read(texts: &[&str]) {
    all_read_as([[0.6, -0.8], [0.8, 0.6]], texts);
}

#[test]
fn spreadsheets_and_csv() {
    all_read(&[
        "\t0,6\t-0,8\t\t\r\n\t\t\t\r\n\t0,8\t0,6\t\t\r\n",
        "\"0,6\",\"-0,8\"\r\"0,8\",\"0,6\"",
        "sep=;\n0,6;-0,8;;\n0,8;0,6;;\n;;;",
        "0,6 -0,8\n0,8 0,6",
        "0,6, -0,8\n0,8, 0,6",
        "\"0.6,-0.8\"\n\"0.8,0.6\"",
        "=\"0.6\",'-0.8\n=\"0.8\",'0.6",
        "={0.6,-0.8;0.8,0.6}",
        "c1,c2\n0.6,-0.8\n0.8,0.6",
        "Key 2,,\n,x,y\nx,0.6,-0.8\ny,0.8,0.6\nSaved 2026-01-05 10:45,,",
        ",0,1\n0,0.6,-0.8\n1,0.8,0.6",
        "0,1\n0.6,-0.8\n0.8,0.6",
        "1\t0.6\t-0.8\n2\t0.8\t0.6",
        "\"\",\"V1\",\"V2\"\n\"1\",0.6,-0.8\n\"2\",0.8,0.6",
        "Row 1 0.6 -0.8\nRow 2 0.8 0.6",
        "| a | b |\n|---|--:|\n| 0.6 | **-0.8** |\n| 0.8 | 0.6 |",
        "┌─────┬──────┐\n│ 0.6 │ -0.8 │\n│ 0.8 │ 0.6 │\n└─────┴──────┘",
    ]);
    all_read_as([[0.0, -1.0], [1.0, 0.0]], &["0,-1\n1,0", "0,000 -1,000\n1,000 0,000", "0,-1;1,0"]);
    all_read_as([[0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [1.0, 0.0, 0.0]], &["0,1, 0\n0,0, 1\n1, 0, 0"]);
}

#[test]
fn typed_by_hand() {
    all_read(&[
        "Key 2\n0.6\u{a0}–0.8\n0.8\u{2003}0.6",
        "My key (2 x 2, rotation)\n=====\n3 / 5  -4 / 5\n1 - 1/5  ⅗",
        "Sin key for week 3, 2026\n0.6  - 0.8\n0.8  0.6",
        "K = 0.6 -0.8\n    0.8  0.6",
        "1) 0.6 -0.8\n2) 0.8 0.6",
        "0.6 -0.8; 0.8 0.6",
        "0.6, -0.8;\n0.8, 0.6;",
        "(0.6, -0.8), (0.8, 0.6)",
        "1/5 (3 -4; 4 3)",
        "⎛ 0.6 -0.8\n0.8 0.6 ⎞",
        "⅕ ×\n3 -4\n4 3",
        "> # the key\n> 0.6 -0.8\n> 0.8 0.6",
        "```text\n0.6 -0.8\n0.8 0.6\n```",
    ]);
}

#[test]
fn json_and_python() {
    all_read(&[
        "{\n  \"matrix\": [\n    [\n      \"0.6\",\n      \"\\u22120.8\"\n    ],\n    [0.8, 0.6]\n  ]\n}",
        "[[ 0.6\n  -0.8]\n [ 0.8\n   0.6]]",
        "Out[3]: \narray([[ 6.e-01, -8.e-01],\n       [ 8.e-01,  6.e-01]], dtype=float32)",
        "import numpy as np\nK = np.array([[3, -4],  # first row\n  [4, 3],\n]) / np.sqrt(25)",
        ">>> K = 0.2 * np.array([(3, 4),\n...   (-4, 3)], dtype=np.float64).T",
        "[[np.float64(0.6), np.float64(-0.8)], [np.float64(0.8), np.float64(0.6)]]",
        "Matrix([\n[Rational(3, 5), -4/5],\n[4/5, sqrt(9)/5]])",
        "⎡3/5  -4/5⎤\n⎢         ⎥\n⎣4/5  3/5 ⎦",
        "⎡√9   1    ⎤\n⎢──   ─ - 1⎥\n⎢5    5    ⎥\n⎢          ⎥\n⎣4/5   3/5 ⎦",
        "[ 3/5 -4/5]\n[ 4/5  3/5]",
        "     0    1\n0  0.6 -0.8\n1  0.8  0.6",
        "-np.array([[-0.6, 0.8], [-0.8, -0.6]])",
    ]);
}

#[test]
fn matlab_r_and_mathematica() {
    all_read(&[
        ">> K = [3, -4; 4, 3] / 5; % a rotation",
        "K = [0.6 ...\n -0.8\n 0.8 0.6];",
        "0.2 .* [3 -4; 4 3]",
        "(1/5)*[3 4; -4 3]'",
        "K =\n\n   1.0e-03 *\n\n  600.0000 -800.0000\n  800.0000  600.0000\n",
        "K =\n\n  Column 1\n\n  0.6\n  0.8\n\n  Column 2\n\n  -0.8\n  0.6\n",
        "2×2 Matrix{Float64}:\n 0.6  -0.8\n 0.8   0.6",
        "     [,1] [,2]\n[1,]  0.6 -0.8\n[2,]  0.8  0.6",
        "##      [,1]\n## [1,]  0.6\n## [2,]  0.8\n##      [,2]\n## [1,] -0.8\n## [2,]  0.6",
        "K <- matrix(c(0.6, 0.8, -0.8, 0.6), nrow = 2)",
        "matrix(data = c(3,-4,\n4,3)/5, ncol=2, byrow=TRUE)",
        "1/5 * matrix(c(3, -4, 4, 3), 2, 2, T)",
        "rbind(c(0.6, -0.8), c(0.8, 0.6))",
        "cbind(c(0.6, 0.8), c(-0.8, 0.6))",
        "Out[1]= {{(3 Sqrt[4])/10, -8.`*^-1}, {4/5, 1/5 Sqrt[9]}} // MatrixForm",
        "1/Sqrt[25] {{3, -4}, {4, 3}}",
    ]);
}

#[test]
fn latex() {
    all_read(&[
        r"$K_{\text{pub}} = \begin{bmatrix} 0{,}6 & -0{,}8 \\ 0{,}8 & \phantom{-}0{,}6 \\ \end{bmatrix}$.",
        r"\left[\begin{matrix}\frac{3}{5} & - \frac{4}{5}\\\frac{4}{5} & \frac{3}{5}\end{matrix}\right]",
        "\\[ K = \\tfrac15\n\\left( \\begin{array}{r|r} 3 & -4 \\\\[2pt]\n 4 & 3 \\end{array} \\right) \\]",
        r"\begin{equation*}\begin{pmatrix}6&8\\-8&6\end{pmatrix}^T \times 10^{-1}\end{equation*}",
        r"6 \times 10^{-1} & -0.8 \\ 0.8 & 0.6",
    ]);
}

#[test]
fn a_constructor_may_have_a_ring_and_a_size() {
    all_read(&[
        "sage: K = matrix(QQ, 2, 2, [3/5, -4/5, 4/5, 3/5])",
        "matrix(RDF, 2, [0.6, -0.8,\n 0.8, 0.6])",
        "1/5 * Matrix(ZZ, [[3, 4], [-4, 3]], sparse=True).transpose()",
        "matrix(RealField(100), nrows=2, ncols=2, [(0.6, -0.8), (0.8, 0.6)])",
        "sympy.Matrix(2, 2, [3, -4, 4, 3]) / 5",
        "K := Matrix(2, 2, [[.6, -.8], [.8, .6]], datatype = float[8], order = C_order);",
        "K := Matrix(Rationals(), 2, 2, [3/5, -4/5, 4/5, 3/5]);",
        "matrix(nrow = 2, data = c(0.6, 0.8, -0.8, 0.6))",
        "structure(c(3L, 4L, -4L, 3L), .Dim = c(2L, 2L)) / 5",
        "structure(c(0.6, 0.8, -0.8, 0.6), dim = c(2L, 2L), dimnames = list(\n  c(\"a\", \"b\"), NULL))",
        "array(c(0.6, 0.8, -0.8, 0.6), dim = c(2, 2))",
    ]);
    let cases = [
        ("matrix(GF(7), [[1, 0], [0, 8]])", "“GF(7)”"),
        ("matrix(R, [[1, 0], [0, 1]])", "“R”"),
        ("Matrix(3, 3, [[1, 0], [0, 1]])", "do not fill"),
        ("Matrix(2, 2, [[1, 0, 0], [1]])", "do not fill"),
        ("matrix(QQ, 2, 2, [1, 0, 0])", "do not fill"),
        ("matrix([0, 1, -1, 0], 2, 2)", "“2”"),
        ("structure(c(1, 0, 0, 1), dim = c(2L, 2L, 1L))", "do not fill"),
        ("[[3, -4], [4, 3]] // 5", "“// 5”"),
    ];
    check_refusals(&cases, parse_matrix);
}

#[test]
fn a_type_line_is_a_title() {
    all_read(&[
        "2×2 Array{Float64,2}:\n 0.6  -0.8\n 0.8   0.6",
        "2×2 adjoint(::Matrix{Float64}) with eltype Float64:\n 0.6  -0.8\n 0.8   0.6",
        "2×2 RotMatrix2{Float64} with indices SOneTo(2)×SOneTo(2):\n 0.6  -0.8\n 0.8   0.6",
        "2×2 reshape(::Vector{Float32}, 2, 2) with eltype Float32:\n 0.6  -0.8\n 0.8   0.6",
        "2 x 2 Matrix of class \"dgeMatrix\"\n     [,1] [,2]\n[1,]  0.6 -0.8\n[2,]  0.8  0.6",
        "2 x 2 dense matrix over Rational Field\n[ 3/5 -4/5]\n[ 4/5  3/5]",
    ]);
}

#[test]
fn word_and_plain_tex() {
    all_read(&[
        "K=1/5 [■(3&-4@4&3)]",
        "(■8(0,6&-0,8@√(16)/5&0,6))",
        "⒨(3&4@-4&3)^T/5",
        r"\pmatrix{0.6 & -0.8 \cr 0.8 & 0.6 \cr}",
    ]);
    check_refusals(&[("(■(1&0@0&1", "“■(” is never closed")], parse_matrix);
}

#[test]
fn a_factor_in_words_is_never_skipped() {
    let factors = [
        "divided by sqrt 2",
        "Divide every entry by five.",
        "(all over 5)",
        "times the square root of two",
        "1/5 times",
        "x 1/5",
        "Scale factor: 0.2",
        "dividido por raíz de 2",
        "todo entre 5",
        "multiplicada por un quinto",
        "geteilt durch Wurzel 2",
        "alles durch 5",
        "mit 0,2 multipliziert",
        "mal 1/5",
        "Vorfaktor 1/5",
        "(halved)",
        "**divided by 5**",
        "one fifth of",
        "times one-fifth",
        "alles : 5",
        "all / 5",
        "with 1/5 in front",
    ];
    let places = ["3 -4\n4 3\n@", "@\n3 -4\n4 3", "[[3, -4], [4, 3]]\n@", "@\n[3 -4; 4 3]", "@: 3 -4; 4 3"];
    let texts: Vec<_> =
        factors.iter().flat_map(|factor| places.map(|place| place.replace('@', factor))).collect();
    check_all(&texts, |text| parse_matrix(text), |_, outcome| outcome.is_err());
    check_refusals(&[("1 -1\n1 1\ndivided by sqrt 2", "line 3: “divided by sqrt 2”")], parse_matrix);
    all_read(&[
        "Rotation by 53 degrees\n0.6 -0.8\n0.8 0.6\nUsed 3 times",
        "Clave enviada por Ana el día 3\n0.6 -0.8\n0.8 0.6",
        "Drehung, Teil 2\n0.6 -0.8\n0.8 0.6\nmit freundlichen Grüßen",
        "My rotation matrix(new),\n[0.6 -0.8; 0.8 0.6]",
        "scale = [0.6 -0.8; 0.8 0.6]",
    ]);
}

#[test]
fn entries_stay_exact_and_notes_say_how_they_were_read() {
    let latex = read_matrix(r"\frac{1}{\sqrt{2}}\begin{pmatrix}1&-1\\0&1+2\end{pmatrix}").unwrap();
    assert_eq!(latex.value, [["1/√2", "-1/√2"], ["0", "(1+2)/√2"]]);
    assert_eq!(in_english(&latex.notes), ["LaTeX matrix", "multiplied by 1/√2"]);
    let csv = read_matrix("My key\n0,60;-0,8\n0,8;0,6").unwrap();
    assert_eq!(csv.value, [["0.60", "-0.8"], ["0.8", "0.6"]]);
    assert_eq!(
        in_english(&csv.notes),
        ["separated by semicolons", "skipped the title on line 1", "decimal commas"]
    );
    assert!(read_matrix("1 0\n0 1").unwrap().notes.is_empty());
}

#[test]
fn nothing_is_dropped_padded_or_guessed() {
    let cases = [
        ("o.6 -0.8\n0.8 0.6", "row 1, column 1 is not a number"),
        ("l 0\n0 1", "row 1, column 1 is not a number"),
        ("1 0\nO 1", "row 2, column 1 is not a number"),
        ("#N/A\t#N/A\n1\t0\n0\t1", "3 rows of 2"),
        ("1,,0\n0,1,0\n0,0,1", "row 1, column 2 is empty"),
        ("[[0.6, -0.8], [0.8]]", "row 2 has 1 entry, not 2"),
        ("0 1 0\n1 0 0", "2 rows of 3"),
        ("[0.6, -0.8, 0.8, 0.6]", "1 row of 4"),
        ("0,6,-0,8\n0,8,0,6", "semicolons"),
        ("1,000\t0\n0\t1,000", "thousands separator"),
        ("0.6\t(0.8)\n0.8\t0.6", "may mean a minus"),
        ("[[1. 0. ... 0.]\n ...\n [0. 0. ... 1.]]", "leaves numbers out"),
        ("[[1, 0], [0, 1]", "never closed"),
        ("3 -4\n4 3\n/ 5", "row 3 has 1 entry"),
        ("2 k [1 0; 0 1]", "“2 k”"),
        ("inv ([1 0; 0 1])", "“inv”"),
        ("np.dot(A, [[1, 0], [0, 1]])", "“np.dot(A,”"),
        ("inv([1 0; 0 1])", "“inv”"),
        ("s * [[1, 0], [0, 1]]", "“s *”"),
        ("1 + 2*[1 0; 0 1]", "“1 + 2*”"),
        ("[[1, 0], [0, 2]/2]", "“/2]”"),
        ("K = [1 0; 0 1]\nK = -K", "line 2"),
        (r"\begin{pmatrix}1&0\\0&1\end{pmatrix}^{-1}", "“^{-1}”"),
        (r"\lambda\begin{pmatrix}1&0\\0&1\end{pmatrix}", "lambda"),
        ("matrix(c(1, 0), 2, 2)", "do not fill"),
        ("Columns 2 through 3\n1 0\n0 1", "do not continue"),
    ];
    check_refusals(&cases, parse_matrix);
}
