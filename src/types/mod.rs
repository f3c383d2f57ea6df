//! The types that have roots. Each only converts itself to and from a
//! [`Magnitude`](crate::arith::magnitude::Magnitude). The algorithms are in
//! [`integer`](crate::integer) and [`rational`](crate::rational).

mod any_int;
#[cfg(not(target_pointer_width = "16"))]
pub(crate) mod any_uint;
mod checked;
#[cfg(not(target_pointer_width = "16"))]
pub(crate) mod crypto_bigint;
#[cfg(feature = "fixed")]
mod fixed;
mod float;
mod holders;
#[cfg(any(feature = "num-bigint", feature = "num-bigint-04"))]
mod num_bigint;
pub(crate) mod operands;
mod primitive;
mod radicand;
#[cfg(feature = "ruint")]
mod ruint;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
pub(crate) mod timing;
mod words;

pub use any_int::AnyInt;
pub use checked::CheckedRadicand;
pub use holders::Vartime;
pub use radicand::{Radicand, UnsignedRadicand, VartimeRadicand};
pub use words::Words;
