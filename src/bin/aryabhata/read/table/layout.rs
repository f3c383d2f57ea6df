//! How a table is laid out.

use super::report::Cause;
use crate::read::record::Record;

pub struct Layout {
    /// `None` if the table has one column.
    pub delimiter: Option<u8>,
    /// The column's index among the fields, from 0.
    pub index: usize,
    /// The heading, or else the first row.
    pub first: Record,
    pub has_heading: bool,
}

/// What an entry above the rows turns out to be.
pub enum Verdict {
    /// It cannot be told until the next record has been read.
    Undecided,
    /// The entry is a title, a comment or a rule, or is empty.
    Skip,
    /// The entry starts the table. Each cause is a note on a guess that could change a value.
    Table(Layout, Vec<Cause>),
}
