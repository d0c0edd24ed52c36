//! A block of two gives up its letters with no key.

use orthocipher::{Function, Key, encrypt, random_key};
use orthocipher_playground::attack::one_block::{one_block_attack, pair_map};

const TEXT: &str = "Meet me, \"Zoë\", at 10:45; bring a BALL\n\x7f😀";

#[test]
fn each_block_has_one_pair_and_one_reading_is_the_text() {
    for seed in 0..12 {
        let function = [Function::Exp, Function::Sinh, Function::Cosh][seed % 3];
        let key = Key { function, ..random_key(2, &seed.to_string()).unwrap() };
        let report = one_block_attack(&encrypt(TEXT, &key).unwrap()).unwrap();
        assert!(report.listed.iter().all(|pairs| pairs.len() == 1), "seed {seed}: {:?}", report.listed);
        assert_eq!(report.readings[usize::from(key.permutation[0] == 2)], TEXT, "seed {seed}");
    }
}

#[test]
fn the_map_has_one_zero_where_the_pair_is() {
    let key = Key { permutation: vec![1, 2], ..random_key(2, "map").unwrap() };
    let map = pair_map(&encrypt("Ok", &key).unwrap(), Function::Exp).unwrap();
    let zeros: Vec<_> =
        map.cosines.concat().iter().enumerate().filter(|cell| *cell.1 == 0.0).map(|cell| cell.0).collect();
    assert_eq!((map.first, zeros), ([1, 27], vec![26 * 10 + 14]));
}

#[test]
fn an_altered_number_and_larger_blocks_give_no_letters() {
    let ciphertext = encrypt("OK", &random_key(2, "altered").unwrap()).unwrap();
    let (whole, decimals) = ciphertext.split_once('.').unwrap();
    let altered = format!("{}.{decimals}", whole.parse::<i64>().unwrap() + 1);
    assert_eq!(one_block_attack(&altered).unwrap().listed, [Vec::<[u16; 2]>::new()]);
    let report = one_block_attack(&encrypt(TEXT, &random_key(3, "three").unwrap()).unwrap()).unwrap();
    assert_eq!((report.size, report.listed.len()), (3, 0));
}
