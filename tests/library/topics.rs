//! The library, through its public surface. The topics share one binary, and so one build of the
//! generic checks.

mod cases;
mod compile_time;
mod cores;
mod digits;
#[cfg(feature = "alloc")]
mod expansion;
mod floating;
#[cfg(any(feature = "fixed", feature = "rust_decimal"))]
mod formats;
mod fractions;
mod heap;
mod large;
mod lists;
mod method;
mod perfect_power;
mod powers;
mod rounding;
mod scaled;
mod squares;
mod tableau;
mod types;

#[path = "../support/mod.rs"]
mod support;
