//! Building, mending and examining keys.

use orthocipher::internals::Cipher;
use orthocipher::{Function, encrypt, parse_matrix, random_key};
use orthocipher_playground::workshop::{Planes, analyse, diagnose, factor_again, fit_around};

use crate::common::{FAMILIES, family_key, key_from, paper_key, rotations};

#[test]
fn the_papers_key_has_order_8_and_every_second_block_weak() {
    let found = analyse(Cipher::new(&paper_key([2, 3, 1, 4])).unwrap().key());
    assert_eq!(found.angles.iter().map(|angle| angle.round() as i32).collect::<Vec<_>>(), [45, -45, 45, -45]);
    assert_eq!((found.determinant, found.order, found.permutation_order), (1, Some(8), 3));
    assert_eq!((found.period, found.cipher_period), (Some(24), Some(12)));
    assert_eq!((found.weak_every, found.groups, found.barely_mixes), (Some(2), 2, false));
}

#[test]
fn an_order_is_claimed_only_when_it_is_exact() {
    let order = |key| analyse(Cipher::new(&key).unwrap().key()).order;
    assert_eq!(order(rotations(3, "1°")), Some(360));
    assert_eq!(order(rotations(2, "2*pi/9973")), Some(9973));
    assert_eq!(order(rotations(2, "1e-30")), None);
    assert_eq!(order(rotations(2, "45°+1e-30")), None);
    assert_eq!(order(random_key(5, "order").unwrap()), None);
}

#[test]
fn the_determinant_and_eigenvalues_are_those_of_c() {
    for round in 0..105 {
        let key = family_key(round % FAMILIES, 2 + round % 15, Function::Exp, round as u64);
        let cipher = Cipher::new(&key).unwrap();
        let (found, c) = (analyse(cipher.key()), cipher.key().c.to_f64());
        let sum = |f: fn(f64) -> f64| found.angles.iter().map(|angle| f(angle.to_radians())).sum::<f64>();
        assert!((f64::from(found.determinant) - c.determinant()).abs() < 1e-9, "round {round}");
        assert!((sum(f64::cos) - c.trace()).abs() < 1e-9 && sum(f64::sin).abs() < 1e-9, "round {round}");
    }
}

#[test]
fn factoring_again_changes_the_keys_and_not_one_digit_of_the_ciphertext() {
    const TEXT: &str = "Ünïcödé \u{7f}\0 needs every one of the bits";
    for family in 0..FAMILIES {
        let mut key = family_key(family, 2 + family % 4, Function::Exp, 3);
        let ciphertext = encrypt(TEXT, &key).unwrap();
        for round in 0..12 {
            let next = factor_again(&key, &round.to_string()).unwrap();
            assert_ne!(next.public_key, key.public_key);
            assert_eq!(encrypt(TEXT, &next).unwrap(), ciphertext, "family {family}, round {round}");
            key = next;
        }
        assert!(key.public_key.iter().flatten().all(|entry| entry.len() < 20), "{key:?}");
    }
}

#[test]
fn any_key_is_a_product_of_plane_rotations() {
    for round in 0..35 {
        let rows = family_key(round % FAMILIES, 2 + round % 5, Function::Exp, round as u64).public_key;
        let rebuilt = Planes::of(&diagnose(&rows).used.unwrap()).write().unwrap();
        let [before, after] =
            [rows, rebuilt].map(|rows| Cipher::new(&key_from(rows)).unwrap().key().c.to_f64());
        assert!((before - after).amax() < 0.03, "round {round}");
    }
}

#[test]
fn separate_rotations_are_written_exactly() {
    let write = |degrees, reflect| Planes { size: 2, degrees: vec![degrees], reflect }.write().unwrap();
    assert_eq!(write(17, false), [["cos(17°)", "-sin(17°)"], ["sin(17°)", "cos(17°)"]]);
    assert_eq!(write(-17, true), [["cos(17°)", "-sin(17°)"], ["-sin(17°)", "-cos(17°)"]]);
}

#[test]
fn a_faulty_matrix_names_its_rows_and_is_offered_the_nearest() {
    let of = |text| diagnose(&parse_matrix(text).unwrap());
    let unscaled = of("1 1\n1 -1");
    assert_eq!(unscaled.faulty_rows, [1, 2]);
    assert_eq!(unscaled.nearest.unwrap(), [["1/√2", "1/√2"], ["1/√2", "-1/√2"]]);
    assert_eq!(of("1 0 0\n0 0.6 -0.8\n0 0.8 6").faulty_rows, [3]);
    for singular in ["0 0\n0 0", "1 2\n2 4"] {
        assert_eq!(diagnose(&of(singular).nearest.unwrap()).error, None);
    }
    assert_eq!(of("1e900 0\n0 1").nearest, None);

    let (exact, rounded) = (of("3/5 -4/5\n4/5 3/5"), of("0.7071 -0.7071\n0.7071 0.7071"));
    assert!(exact.nearest.is_none() && exact.adjustment == 0.0);
    assert!((rounded.adjustment - 6.78e-6).abs() < 1e-8);
}

#[test]
fn a_repair_leaves_what_was_sound_as_it_was_written() {
    let sound = parse_matrix("cos(20°) -sin(20°) 0 0; sin(20°) cos(20°) 0 0; 0 0 1 0; 0 0 0 1").unwrap();
    for (row, column, mistake) in [(3, 3, "2"), (3, 0, "0.5"), (0, 3, "5"), (2, 2, "0.3")] {
        let mut rows = sound.clone();
        rows[row][column] = mistake.into();
        assert_eq!(diagnose(&rows).nearest.unwrap(), sound, "{mistake}");
    }
}

#[test]
fn any_entry_up_to_one_can_be_kept_as_it_was_typed() {
    for size in 2..=16 {
        let key = random_key(size, "kept").unwrap();
        for mut rows in [key.public_key, key_from(key.private_key).private_key] {
            for typed in ["1/2", "-1", "0"] {
                rows[1][1] = typed.into();
                let fitted = fit_around(&rows, (1, 1)).unwrap();
                assert_eq!((fitted[1][1].as_str(), diagnose(&fitted).error), (typed, None), "n = {size}");
            }
            rows[1][1] = "1.2".into();
            assert_eq!(fit_around(&rows, (1, 1)), None);
        }
    }
}

#[test]
fn a_repair_of_a_random_key_changes_only_the_row_at_fault() {
    for size in 2..=16 {
        let sound = random_key(size, "repair").unwrap().public_key;
        let mut rows = sound.clone();
        rows[1][0] = "7".into();
        let mut repaired = diagnose(&rows).nearest.unwrap();
        assert_eq!(diagnose(&repaired).error, None);
        repaired[1].clone_from(&sound[1]);
        assert_eq!(repaired, sound, "n = {size}");
    }
}
