//! Reading: from bytes to lines, from lines to the text of each number, and from that text to an
//! expression.

mod column;
pub mod expression;
mod fields;
mod lines;
pub mod number;
mod paste;
pub mod source;
pub mod syntax;
