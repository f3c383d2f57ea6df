//! All that depends on the processor.
//!
//! A capability counts as present only if `build.rs` knows that the target has it. The fallback for
//! a missing capability is correct, and takes constant time on secrets, on every processor.

// Miri cannot run assembly. `--cfg portable_rows` also leaves the assembly out, so that the
// portable `addmul_1` of other processors can be timed.
#[cfg_attr(
    any(
        not(all(target_arch = "x86_64", target_pointer_width = "64")),
        cpubits = "32",
        miri,
        portable_rows
    ),
    path = "no_adx.rs"
)]
pub(crate) mod adx;
pub(crate) mod barrier;
pub(crate) mod halves;
pub(crate) mod wide_count;
pub(crate) mod word_size;

/// Addresses have 64 bits, so code and stack are plentiful enough to be spent on speed.
pub(crate) const IS_64_BIT: bool = usize::BITS == 64;

/// A `usize` has 16 bits, and so cannot count the bits of a number of `2^16` bits or more.
pub(crate) const IS_16_BIT: bool = usize::BITS == 16;

/// Counts the items of an iterator. It is the fastest type of 32 bits or more, so that an iterator
/// which outruns its `size_hint` is noticed on a 16-bit target too.
#[cfg(not(target_pointer_width = "16"))]
pub(crate) type ItemCount = usize;
#[cfg(target_pointer_width = "16")]
pub(crate) type ItemCount = u32;

/// One instruction multiplies 32 bits.
pub(crate) const HAS_MULTIPLIER: bool = cfg!(has = "multiplier");

/// The compiler multiplies two words into a two-word product with no runtime helper, by an
/// instruction that is not known to end early for some operands.
pub(crate) const HAS_LONG_MULTIPLY: bool = cfg!(has = "long_multiply");

/// One instruction divides 32 bits.
pub(crate) const HAS_DIVIDER: bool = cfg!(has = "divider");

/// One instruction counts leading zeros.
pub(crate) const COUNTS_LEADING_ZEROS: bool = cfg!(has = "leading_zeros");

/// The target may be a microcontroller, where a table costs flash.
pub(crate) const IS_SMALL: bool = !cfg!(has = "large_memory");

/// The target has fast floating point and allows its use, and `std` is there for `sqrt`.
pub(crate) const HAS_FLOATS: bool = cfg!(all(feature = "std", has = "floats"));

/// The offset in memory of byte `i` of a little-endian sequence of integers, each of `size` bytes.
/// The size is a power of two. Code that views integers as bytes, as a SIMD shuffle does, must
/// index them through this.
#[cfg(has = "fft")]
#[inline(always)]
pub(crate) const fn native_byte_index(i: usize, size: usize) -> usize {
    if cfg!(target_endian = "big") { i ^ (size - 1) } else { i }
}

/// `u64::try_from(n).ok()`. The compiler for AVR may wrongly find a `u128` to be over `u64::MAX`.
/// So on AVR the high half is tested in 32-bit pieces, which the compiler does not turn back into
/// that comparison.
#[inline(always)]
pub(crate) const fn to_u64(n: u128) -> Option<u64> {
    let high = (n >> 64) as u64;
    let high =
        if cfg!(target_arch = "avr") { (high as u32 | (high >> 32) as u32) as u64 } else { high };
    if high == 0 { Some(n as u64) } else { None }
}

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
