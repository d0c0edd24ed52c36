//! Reads a spreadsheet by the names of its columns, where they are the page's own: block, y1, y2, …

use crate::limits::{MAX_SIZE, MIN_SIZE};
use crate::message::message;
use crate::notation::table::{Row, Table};

/// The position of each of y1, y2, … in the header, as far as they go.
fn number_columns(header: &[&str]) -> Vec<usize> {
    let position_of = |number| {
        let wanted = format!("y{number}");
        header.iter().position(|name| name.eq_ignore_ascii_case(&wanted))
    };
    // One more than the largest size is enough for the size to be refused.
    (1..=MAX_SIZE + 1).map_while(position_of).collect()
}

/// The block size that the header shows, if it is ours.
pub fn named_size(header: &[&str]) -> Option<usize> {
    let size = number_columns(header).len();
    (size > 0 && header.contains(&"block")).then_some(size)
}

/// Puts the columns back in order, and leaves out those that someone has added.
pub fn restore_order(table: &mut Table<'_>) {
    let Some(block_column) = table.header.iter().position(|&name| name == "block") else {
        return;
    };
    let number_columns = number_columns(&table.header);
    let size = number_columns.len();
    if size < MIN_SIZE || table.width() != Some(table.header.len()) {
        return;
    }
    let mut order = vec![block_column];
    order.extend(number_columns);
    let is_unchanged = order.iter().copied().eq(0..table.header.len());
    if is_unchanged {
        return;
    }
    table.header = select(&table.header, &order);
    for row in &mut table.rows {
        *row = select(row, &order);
    }
    table.notes.push(message!(note::named_columns, last = size));
}

fn select<'a>(row: &[&'a str], columns: &[usize]) -> Row<'a> {
    columns.iter().map(|&column| row[column]).collect()
}
