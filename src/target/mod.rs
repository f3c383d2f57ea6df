//! All that depends on the processor.
//!
//! Each constant is true only if `build.rs` knows it to be. The code for a processor that lacks
//! something is right, and keeps a secret, on every processor.

/// One instruction multiplies 32 bits.
pub(crate) const HAS_MULTIPLIER: bool = cfg!(has = "multiplier");

/// The compiler multiplies two words into two with no helper.
pub(crate) const HAS_LONG_MULTIPLY: bool = cfg!(has = "long_multiply");

/// One instruction divides 32 bits.
pub(crate) const HAS_DIVIDER: bool = cfg!(has = "divider");

pub(crate) const COUNTS_LEADING_ZEROS: bool = cfg!(has = "leading_zeros");

/// It may be a microcontroller, where a table costs flash.
pub(crate) const IS_SMALL: bool = !cfg!(has = "large_memory");

/// Floats are fast and welcome, and `std` is there to take their square roots.
pub(crate) const HAS_FLOATS: bool = cfg!(all(feature = "std", has = "floats"));

/// Defines the square root of a float, for code that is behind [`HAS_FLOATS`].
macro_rules! square_roots {
    ($($name:ident: $float:ty),*) => {$(
        #[inline(always)]
        pub(crate) fn $name(_x: $float) -> $float {
            #[cfg(feature = "std")]
            return _x.sqrt();
            #[cfg(not(feature = "std"))]
            unreachable!("only `std` has this root")
        }
    )*};
}

square_roots!(sqrt_f32: f32, sqrt_f64: f64);
