//! Square and cube roots of primitives, with no floats and little code.
//!
//! This folder imports nothing, so that the tests can run every core's kernels on the host.

pub(crate) mod cbrt;
pub(crate) mod sqrt;

/// What a processor has, as far as these kernels care.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Core {
    /// Whether the core is a microcontroller, where a table costs flash and a hardware division, if
    /// there is one, is fast.
    pub(crate) is_small: bool,
    /// Whether one instruction multiplies 32 bits.
    pub(crate) has_multiplier: bool,
    pub(crate) has_divider: bool,
    pub(crate) counts_leading_zeros: bool,
}
