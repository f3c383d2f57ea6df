//! [`WideCount`]: a signed exponent, or a count of bits or digits, for a number that may be too
//! large to compute exactly.
//!
//! A 64-bit exponent times a length needs 128 bits. But the compiler for AVR adds constants to
//! 128-bit numbers wrongly, and compares them wrongly. So on a 16-bit target the type has 64 bits,
//! and a problem whose counts do not fit is refused.

#[cfg(not(target_pointer_width = "16"))]
pub(crate) type WideCount = i128;
#[cfg(target_pointer_width = "16")]
pub(crate) type WideCount = i64;

/// A 64-bit [`WideCount`] is exact only while its absolute value is below this limit.
const I64_COUNT_LIMIT: u64 = 1 << 60;

/// Whether a number of `count` bits or digits is within the exact range of [`WideCount`].
#[inline(always)]
pub(crate) fn can_count(count: u64) -> bool {
    WideCount::BITS > 64 || count < I64_COUNT_LIMIT
}

/// `sum + a·b`. With a 64-bit [`WideCount`] it saturates: the product is clamped, and a `sum` that
/// has reached [`I64_COUNT_LIMIT`] in absolute value is returned unchanged, so that it stays out of
/// range.
#[inline(always)]
pub(crate) fn mul_add(sum: WideCount, a: u64, b: WideCount) -> WideCount {
    const MAX_TERM: WideCount = 2 * I64_COUNT_LIMIT as WideCount;
    if WideCount::BITS > 64 {
        sum + a as WideCount * b
    } else if can_count(saturating_abs(sum)) {
        sum + (a.min(MAX_TERM as u64) as WideCount).saturating_mul(b).clamp(-MAX_TERM, MAX_TERM)
    } else {
        sum
    }
}

/// `|count|`, or `u64::MAX` if that is less. A number with that many bits is too large to compute
/// exactly in any case.
#[inline(always)]
#[allow(clippy::useless_conversion, reason = "a `WideCount` has 64 bits on some targets")]
pub(crate) fn saturating_abs(count: WideCount) -> u64 {
    count.unsigned_abs().try_into().unwrap_or(u64::MAX)
}
