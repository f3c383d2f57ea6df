//! Solving: from an expression to its value, and from that value to what the options ask for.

pub mod arithmetic;
pub mod exponent;
pub mod limit;
mod places;
pub mod problem;
pub mod value;
