//! Square and cube roots whose places are bits, for Q formats and other binary fixed point.
//!
//! The [`Sqrt`](crate::Sqrt) and [`Cbrt`](crate::Cbrt) at the top of the crate count places in
//! decimal. The two kinds agree on every call that has no places and no digits.
//!
//! ```
//! use aryabhata::{Rounding::Floor, binary};
//!
//! // The square root of 2.25 in Q8.8, and the cube root of -0.125 in Q31.
//! assert_eq!(binary::Sqrt::fixed(0x240u32, 8, Floor), Ok(0x180));
//! assert_eq!(binary::Cbrt::fixed(-1i32 << 28, 31, Floor), Ok(-1 << 30));
//! ```

use super::root::Root;

/// Square roots, with their places and digits in binary.
pub type Sqrt = Root<2, 2>;

/// Cube roots, with their places and digits in binary.
pub type Cbrt = Root<2, 3>;
