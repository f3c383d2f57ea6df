//! What a table gives, in the order of its lines.

use super::report::Report;

#[derive(Debug)]
pub enum Event {
    /// The column's field in a row that starts at `line`.
    Cell {
        line: u64,
        text: String,
    },
    Note(Report),
    /// This ends the table.
    Error(Report),
}
