//! The JavaScript boundary. Each test calls the generated bindings from JavaScript, as a program would.

use js_sys::{JSON, Reflect};
use orthocipher::{Key, encrypt, random_key};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::common::attacked::PROSE;
use crate::common::paper_key;

// The test runner serves this program's bindings, and so the library's, as /wasm-bindgen-test.
#[wasm_bindgen(inline_js = "
    import * as bindings from '/wasm-bindgen-test';
    export function callExport(name, json) { return bindings[name](...JSON.parse(json)); }
")]
extern "C" {
    #[wasm_bindgen(js_name = callExport, catch)]
    fn call_export(name: &str, arguments_as_json: &str) -> Result<JsValue, JsValue>;
}

fn to_json(value: &JsValue) -> Value {
    serde_json::from_str(&String::from(JSON::stringify(value).unwrap())).unwrap()
}

#[track_caller]
fn returned(name: &str, arguments: &Value) -> Value {
    to_json(&call_export(name, &arguments.to_string()).unwrap())
}

/// The properties of the `Error` that the call throws, its message among them.
#[track_caller]
fn thrown(name: &str, arguments: &(impl ToString + ?Sized)) -> Value {
    let error = call_export(name, &arguments.to_string()).unwrap_err();
    assert!(error.is_instance_of::<js_sys::Error>(), "{error:?}");
    let mut properties = to_json(&error);
    properties["message"] = to_json(&Reflect::get(&error, &"message".into()).unwrap());
    properties
}

fn key() -> Key {
    paper_key([2, 3, 4, 1])
}

#[test]
fn encrypt_gives_the_crates_ciphertext() {
    let text = "Añadir 🙂";
    assert_eq!(returned("encrypt", &json!([text, key()])), encrypt(text, &key()).unwrap());
}

#[test]
fn encrypt_names_the_cell_at_fault() {
    let mut key = key();
    key.private_key[1][2] = "1/0".into();
    let error = thrown("encrypt", &json!(["text", key]));
    assert_eq!(error["field"], "privateKey");
    assert_eq!((&error["row"], &error["column"]), (&json!(2), &json!(3)));
    assert_eq!(error["message"], encrypt("text", &key).unwrap_err().to_string());
}

#[test]
fn encrypt_refuses_half_a_surrogate_pair() {
    let arguments = format!(r#"["\ud83d", {}]"#, json!(key()));
    assert_eq!(thrown("encrypt", &arguments)["code"], "not-text");
}

#[test]
fn decrypt_gives_the_text_back() {
    let text = "\u{feff}A byte order mark, \u{fffd} and \0 are text too";
    assert_eq!(returned("decrypt", &json!([encrypt(text, &key()).unwrap(), key()])), text);
}

#[test]
fn decrypt_names_the_block_that_fails() {
    let ciphertext = encrypt("Hello", &random_key(4, "another").unwrap()).unwrap();
    let error = thrown("decrypt", &json!([ciphertext, key()]));
    assert_eq!((&error["code"], &error["block"]), (&json!("no-match"), &json!(1)));
}

#[test]
fn recover_gives_the_text_and_a_key_that_encrypt_takes() {
    let ciphertext = encrypt(PROSE, &random_key(3, "secret").unwrap()).unwrap();
    let recovered = returned("recover", &json!([ciphertext]));
    assert_eq!(recovered["text"], PROSE);
    assert_eq!(returned("encrypt", &json!([PROSE, recovered["key"]])), ciphertext);
}

#[test]
fn recover_takes_a_known_beginning_and_ignores_the_index_that_map_passes() {
    let ciphertext = encrypt(PROSE, &random_key(9, "secret").unwrap()).unwrap();
    assert_eq!(returned("recover", &json!([ciphertext, { "beginning": &PROSE[..360] }]))["text"], PROSE);
    assert_eq!(thrown("recover", &json!([ciphertext, { "beginning": "The" }]))["code"], "known-text");
    assert_eq!(thrown("recover", &json!([ciphertext, 0]))["code"], "needs-smaller-blocks");
}

#[test]
fn recover_refuses_an_empty_ciphertext() {
    assert_eq!(thrown("recover", &json!([""]))["code"], "empty");
}

#[test]
fn a_seed_gives_the_crates_key() {
    assert_eq!(returned("randomKey", &json!([5, "a seed"])), json!(random_key(5, "a seed").unwrap()));
}

#[test]
fn with_no_seed_the_browser_gives_a_fresh_key_each_time() {
    let first = returned("randomKey", &json!([4]));
    let second = returned("randomKey", &json!([4]));
    assert_ne!(first["publicKey"], second["publicKey"]);
    let ciphertext = returned("encrypt", &json!(["fresh", first]));
    assert_eq!(returned("decrypt", &json!([ciphertext, first])), "fresh");
}

#[test]
fn random_key_refuses_a_size_out_of_range() {
    assert_eq!(thrown("randomKey", &json!([17]))["code"], "block-size");
}

#[test]
fn parse_matrix_gives_rows_of_strings() {
    let rows = returned("parseMatrix", &json!(["[[3/5, -4/5], [4/5, 3/5]]"]));
    assert_eq!(rows, json!([["3/5", "-4/5"], ["4/5", "3/5"]]));
}

#[test]
fn parse_matrix_names_the_entry_at_fault() {
    let error = thrown("parseMatrix", &json!(["1;0\n1+;1"]));
    assert_eq!((&error["row"], &error["column"]), (&json!(2), &json!(1)));
}

#[test]
fn parse_permutation_gives_numbers_counted_from_one() {
    assert_eq!(returned("parsePermutation", &json!(["(1 2)", 3])), json!([2, 1, 3]));
}

#[test]
fn parse_permutation_refuses_a_repeat() {
    assert_eq!(thrown("parsePermutation", &json!(["1 1 2", 3]))["code"], "permutation");
}

#[test]
fn every_export_refuses_arguments_of_the_wrong_type() {
    let calls = [
        ("encrypt", json!([])),
        ("encrypt", json!([7, key()])),
        ("encrypt", json!(["text", { "publicKey": [[1, 0], [0, 1]] }])),
        ("decrypt", json!([null, key()])),
        ("decrypt", json!(["1 2", "key"])),
        ("recover", json!([["1 2"]])),
        ("recover", json!(["1 2", "Dear"])),
        ("recover", json!(["1 2", { "beginning": 5 }])),
        ("randomKey", json!(["4"])),
        ("randomKey", json!([2.5])),
        ("randomKey", json!([4, 1])),
        ("parseMatrix", json!([[[1, 0], [0, 1]]])),
        ("parsePermutation", json!(["2 1"])),
    ];
    for (name, arguments) in calls {
        assert_eq!(thrown(name, &arguments)["code"], "argument", "{name}{arguments}");
    }
}
