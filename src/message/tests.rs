use std::fs;
use std::path::Path;

use serde_json::json;

use super::pattern::parse;
use super::{catalogue, message};

/// The code under `path`, without this module, whose uses do not count.
fn source(path: &Path) -> String {
    if path.ends_with("src/message") {
        String::new()
    } else if path.is_dir() {
        fs::read_dir(path).unwrap().map(|entry| source(&entry.unwrap().path())).collect()
    } else {
        String::from_utf8_lossy(&fs::read(path).unwrap()).into()
    }
}

#[test]
fn every_message_is_used() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let source = source(&root.join("src")) + &source(&root.join("playground/src"));
    let used: Vec<_> =
        source.split("message!(").filter_map(|call| call.trim_start().split([',', ')']).next()).collect();
    let unused: Vec<_> = catalogue::PATHS.iter().filter(|path| !used.contains(path)).collect();
    assert!(unused.is_empty(), "messages/en/core.toml has messages that nothing uses: {unused:?}");
}

#[test]
fn a_message_is_serialised_as_its_id_and_arguments() {
    let message = message!(number::unreadable, text = "x", subject = message!(subject::answer, number = 2));
    let subject = json!({ "id": "core.subject.answer", "args": { "number": 2 } });
    assert_eq!(
        serde_json::to_value(message).unwrap(),
        json!({ "id": "core.number.unreadable", "args": { "subject": subject, "text": "x" } })
    );
}

#[test]
fn quoted_input_is_not_read_as_a_pattern() {
    assert_eq!(
        message!(permutation::not_whole, text = "{text}#").to_string(),
        "“{text}#” is not a whole number"
    );
}

#[test]
fn a_plural_may_hold_other_arguments() {
    let note = |count: usize| message!(note::skipped_title, count, first = 3, last = 2 + count).to_string();
    assert_eq!([note(1), note(2)], ["skipped the title on line 3", "skipped the title on lines 3–4"]);
}

#[test]
fn malformed_patterns_are_refused() {
    for pattern in ["{a", "a}", "#", "{a, number}", "{a, plural, one {x}}", "{a, plural, few {x} other {y}}"]
    {
        assert!(parse(pattern).is_none(), "{pattern}");
    }
}
