//! Turns messages/en/core.toml into `message::catalogue`.

#[path = "src/message/pattern.rs"]
#[allow(dead_code, reason = "only the arguments matter here, and not the text")]
mod pattern;

use std::collections::BTreeMap;
use std::path::Path;
use std::{env, fs};

use pattern::Piece;
use toml::de::{DeTable, DeValue};

const MESSAGES: &str = "messages/en/core.toml";

/// Tags, placeholders and apostrophe escapes, which the page's formatter would read and ours would not.
const RESERVED: [&str; 6] = ["<", "$", "''", "'{", "'}", "'#"];

fn main() {
    println!("cargo::rerun-if-changed={MESSAGES}");

    let text = fs::read_to_string(MESSAGES).expect(MESSAGES);
    let file = DeValue::Table(DeTable::parse(&text).unwrap_or_else(|error| panic!("{error}")).into_inner());
    let [("core", core)] = entries(&file)[..] else { panic!("every id must start with core") };
    let out = env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    fs::write(Path::new(&out).join("catalogue.rs"), catalogue(core)).expect("OUT_DIR is writable");
}

fn entries<'a>(table: &'a DeValue<'a>) -> Vec<(&'a str, &'a DeValue<'a>)> {
    let table = table.as_table().expect("an id has the form core.table.name");
    table.iter().map(|(key, value)| (key.get_ref().as_ref(), value.get_ref())).collect()
}

fn catalogue(core: &DeValue<'_>) -> String {
    let mut lines = Vec::new();
    let mut paths = Vec::new();
    for (table, messages) in entries(core) {
        let module = table.replace('-', "_");
        lines.push(format!("pub mod {module} {{"));
        for (key, english) in entries(messages) {
            let id = format!("core.{table}.{key}");
            let name = key.replace('-', "_");
            let english = english.as_str().unwrap_or_else(|| panic!("{id} is not a string"));
            lines.push(constructor(&id, &name, english));
            paths.push(format!("{module}::{name}"));
        }
        lines.push("}".into());
    }
    lines.push(format!("#[cfg(test)] pub const PATHS: &[&str] = &{paths:?};"));
    lines.join("\n")
}

/// A struct with a field for each argument, so that the compiler checks their names.
fn constructor(id: &str, name: &str, english: &str) -> String {
    if let Some(mark) = RESERVED.iter().find(|mark| english.contains(**mark)) {
        panic!("{id} may not contain {mark}");
    }
    let pieces = pattern::parse(english).unwrap_or_else(|| panic!("{id} is not a pattern that we can read"));
    let mut types = BTreeMap::new();
    find_arguments(&pieces, &mut types);
    let names: Vec<_> = types.keys().collect();
    let fields: Vec<_> = types.iter().map(|(name, kind)| format!("pub {name}: {kind},")).collect();
    let values: Vec<_> = names.iter().map(|name| format!("self.{name}.into(),")).collect();
    let fields = fields.concat();
    let values = values.concat();
    format!(
        "pub struct {name} {{ {fields} }}
        impl {name} {{
            pub fn message(self) -> crate::message::Message {{
                static TEMPLATE: crate::message::Template = crate::message::Template {{
                    id: {id:?},
                    names: &{names:?},
                    english: {english:?},
                }};
                crate::message::Message::new(&TEMPLATE, [{values}])
            }}
        }}"
    )
}

/// The Rust type of each argument. One that chooses a plural must be a number.
fn find_arguments<'a>(pieces: &[Piece<'a>], types: &mut BTreeMap<&'a str, &str>) {
    for piece in pieces {
        match piece {
            Piece::Text(_) => {}
            Piece::Argument(name) => {
                types.entry(name).or_insert("crate::message::Argument");
            }
            Piece::Plural(name, cases) => {
                types.insert(name, "usize");
                for (_, pieces) in cases {
                    find_arguments(pieces, types);
                }
            }
        }
    }
}
