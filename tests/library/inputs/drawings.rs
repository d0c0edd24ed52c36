//! Matrices that are drawn in two dimensions, in the manner of `sympy.pprint` and of Maple.

use std::f64::consts::PI;

use orthocipher::parse_matrix;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::{check_all, check_refusals, is_close, values};

#[track_caller]
fn all_turn_by(angle: f64, texts: &[&str]) {
    let expected = [vec![angle.cos(), -angle.sin()], vec![angle.sin(), angle.cos()]];
    check_all(
        texts,
        |text| parse_matrix(text),
        |_, rows| rows.as_ref().is_ok_and(|rows| is_close(&values(rows), &expected)),
    );
}

#[test]
fn a_fraction_stays_inside_its_function() {
    all_turn_by(
        2.0 * PI / 7.0,
        &[
            "
⎡   ⎛2⋅π⎞      ⎛2⋅π⎞⎤
⎢cos⎜───⎟  -sin⎜───⎟⎥
⎢   ⎝ 7 ⎠      ⎝ 7 ⎠⎥
⎢                   ⎥
⎢   ⎛2⋅π⎞     ⎛2⋅π⎞ ⎥
⎢sin⎜───⎟  cos⎜───⎟ ⎥
⎣   ⎝ 7 ⎠     ⎝ 7 ⎠ ⎦",
            r"
[   /2*pi\      /2*pi\]
[cos|----|  -sin|----|]
[   \ 7  /      \ 7  /]
[                     ]
[   /2*pi\     /2*pi\ ]
[sin|----|  cos|----| ]
[   \ 7  /     \ 7  / ]",
        ],
    );
}

#[test]
fn sums_of_fractions() {
    all_turn_by(
        PI / 12.0,
        &[
            "
⎡ √2   √6     √6   √2⎤
⎢ ── + ──   - ── + ──⎥
⎢ 4    4      4    4 ⎥
⎢                    ⎥
⎢  √2   √6   √2   √6 ⎥
⎢- ── + ──   ── + ── ⎥
⎣  4    4    4    4  ⎦",
            r"
[   ___     ___       ___     ___]
[ \/ 2    \/ 6      \/ 6    \/ 2 ]
[ ----- + -----   - ----- + -----]
[   4       4         4       4  ]
[                                ]
[    ___     ___     ___     ___ ]
[  \/ 2    \/ 6    \/ 2    \/ 6  ]
[- ----- + -----   ----- + ----- ]
[    4       4       4       4   ]",
        ],
    );
}

#[test]
fn fractions_under_a_root() {
    all_turn_by(
        PI / 5.0,
        &[
            "
⎡                   ________⎤
⎢   1   √5         ╱ 5   √5 ⎥
⎢   ─ + ──     -  ╱  ─ - ── ⎥
⎢   4   4       ╲╱   8   8  ⎥
⎢                           ⎥
⎢    ________               ⎥
⎢   ╱ 5   √5      1   √5    ⎥
⎢  ╱  ─ - ──      ─ + ──    ⎥
⎣╲╱   8   8       4   4     ⎦",
            r"
[                        ___________]
[         ___           /       ___ ]
[   1   \/ 5           /  5   \/ 5  ]
[   - + -----      -  /   - - ----- ]
[   4     4         \/    8     8   ]
[                                   ]
[     ___________                   ]
[    /       ___             ___    ]
[   /  5   \/ 5        1   \/ 5     ]
[  /   - - -----       - + -----    ]
[\/    8     8         4     4      ]",
        ],
    );
}

#[test]
fn a_function_above_a_bar() {
    all_turn_by(
        ((PI / 7.0).cos() / 2.0).acos(),
        &[
            "
⎡                             ______________ ⎤
⎢                            ╱        ⎛2⋅π⎞  ⎥
⎢                           ╱      cos⎜───⎟  ⎥
⎢          ⎛π⎞             ╱   7      ⎝ 7 ⎠  ⎥
⎢       cos⎜─⎟         -  ╱    ─ - ────────  ⎥
⎢          ⎝7⎠          ╲╱     2      2      ⎥
⎢       ──────         ──────────────────────⎥
⎢         2                      2           ⎥
⎢                                            ⎥
⎢      ______________                        ⎥
⎢     ╱        ⎛2⋅π⎞                         ⎥
⎢    ╱      cos⎜───⎟                         ⎥
⎢   ╱   7      ⎝ 7 ⎠              ⎛π⎞        ⎥
⎢  ╱    ─ - ────────           cos⎜─⎟        ⎥
⎢╲╱     2      2                  ⎝7⎠        ⎥
⎢────────────────────          ──────        ⎥
⎣         2                      2           ⎦",
            r"
[                              _______________ ]
[                             /        /2*pi\  ]
[                            /      cos|----|  ]
[          /pi\             /   7      \ 7  /  ]
[       cos|--|         -  /    - - ---------  ]
[          \7 /          \/     2       2      ]
[       -------         -----------------------]
[          2                       2           ]
[                                              ]
[      _______________                         ]
[     /        /2*pi\                          ]
[    /      cos|----|                          ]
[   /   7      \ 7  /              /pi\        ]
[  /    - - ---------           cos|--|        ]
[\/     2       2                  \7 /        ]
[---------------------          -------        ]
[          2                       2           ]",
        ],
    );
}

#[test]
fn a_name_may_stand_beside_the_rows() {
    all_turn_by(
        PI / 2.0,
        &["     [0    -1]\nK := [       ]\n     [1     0]", "    ⎡0  -1⎤\nK = ⎢     ⎥\n    ⎣1  0 ⎦"],
    );
}

#[test]
fn powers_higher_roots_and_outer_factors_are_refused() {
    let cases = [
        (
            "
⎡   2⎛π⎞      2  ⎤
⎢cos ⎜─⎟    -ℯ   ⎥
⎢    ⎝7⎠         ⎥
⎢                ⎥
⎢   2        2⎛π⎞⎥
⎢  ℯ      cos ⎜─⎟⎥
⎣             ⎝7⎠⎦",
            "rows",
        ),
        (
            r"
[   2/pi\      2   ]
[cos |--|    -e    ]
[    \7 /          ]
[                  ]
[    2        2/pi\]
[   e      cos |--|]
[              \7 /]",
            "line 3",
        ),
        ("⎡3  -4⎤\n⎣4  3 ⎦ / 5", "line 2"),
        ("       T\n⎡3  -4⎤\n⎣4  3 ⎦", "line 1"),
        ("⎡4 ___   ⎤\n⎢╲╱ 5   0⎥\n⎢        ⎥\n⎣  0    1⎦", "line 1"),
        ("- ⎡3  -4⎤\n  ⎣4  3 ⎦", "line 1"),
        ("[3  -4]\n[     ] / 5\n[4  3 ]", "line 2"),
    ];
    check_refusals(&cases, parse_matrix);
}
