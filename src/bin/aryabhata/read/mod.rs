//! Reading: from bytes to lines, from lines to the text of each number, and from that text to an
//! expression.

mod detect_table;
pub mod expression;
mod lines;
pub mod number;
mod paste;
mod record;
pub mod source;
pub mod syntax;
pub mod table;
