//! The parts of the command's reader that stand alone.

#[path = "../../src/bin/aryabhata/read/expression.rs"]
pub mod expression;
#[path = "../../src/bin/aryabhata/read/number.rs"]
pub mod number;
#[path = "../../src/bin/aryabhata/read/paste.rs"]
pub mod paste;
#[path = "../../src/bin/aryabhata/read/record.rs"]
pub mod record;
#[path = "../../src/bin/aryabhata/read/syntax.rs"]
pub mod syntax;
#[path = "../../src/bin/aryabhata/read/table/mod.rs"]
pub mod table;
