//! The text and the keys that the attacks are tried on.

use orthocipher::{Function, Key, random_key};

pub const PROSE: &str = "The lighthouse keeper wrote to his sister every Sunday, though the boat came only once a \
    month. He told her about the gulls, the price of oil, and the stranger who had rowed out in March to ask \
    the time. \"Nothing happens here,\" he would begin, and then fill four pages. She kept the letters in a \
    biscuit tin; when it was full, she bought more biscuits. Years later, their niece read them all in one night. ";

pub fn key(size: usize, seed: usize, function: Function) -> Key {
    Key { function, ..random_key(size, &format!("attack {seed}")).unwrap() }
}

pub fn sorted(text: &str) -> Vec<u8> {
    let mut bytes = text.as_bytes().to_vec();
    bytes.sort_unstable();
    bytes
}
