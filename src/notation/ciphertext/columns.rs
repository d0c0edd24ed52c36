//! Reads a spreadsheet by the names of its columns, where they are the page's own: block, y1, y2, …

use crate::limits::MAX_SIZE;
use crate::message::message;
use crate::notation::table::Table;

/// The position of each of y1, y2, … in the header, as far as they go.
fn positions(header: &[&str]) -> Vec<usize> {
    let position = |number| header.iter().position(|name| name.eq_ignore_ascii_case(&format!("y{number}")));
    (1..=MAX_SIZE + 1).map_while(position).collect()
}

/// The block size that the header shows, if it is ours.
pub fn named_size(header: &[&str]) -> Option<usize> {
    Some(positions(header).len()).filter(|&size| size > 0 && header.contains(&"block"))
}

/// Puts the columns back in order, and leaves out those that someone has added.
pub fn restore_order(table: &mut Table<'_>) {
    let block = table.header.iter().position(|&name| name == "block");
    let order: Vec<usize> = block.into_iter().chain(positions(&table.header)).collect();
    let is_named = block.is_some() && order.len() > 2 && table.width() == Some(table.header.len());
    if !is_named || order.iter().copied().eq(0..table.header.len()) {
        return;
    }
    for row in table.rows.iter_mut().chain([&mut table.header]) {
        *row = order.iter().map(|&column| row[column]).collect();
    }
    table.notes.push(message!(note::named_columns, last = order.len() - 1));
}
