//! The type that counts the bits and the places of a number that is too long to write out.
//!
//! An exponent of 64 bits times a length takes 128. But the compiler for AVR adds constants to such numbers
//! wrongly, and compares them wrongly, so a 16-bit target has 64 and refuses what those cannot count.

#[cfg(not(target_pointer_width = "16"))]
pub(crate) type WideCount = i128;
#[cfg(target_pointer_width = "16")]
pub(crate) type WideCount = i64;

/// Where a tally is short, it is true only below this size.
const I64_COUNT_LIMIT: u64 = 1 << 60;

/// Whether a number of so many bits or places can be worked with.
#[inline(always)]
pub(crate) fn can_count(count: u64) -> bool {
    WideCount::BITS > 64 || count < I64_COUNT_LIMIT
}

/// `sum + a·b`. Once a short tally is too large to be true, it stays so.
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

/// The absolute value, or `u64::MAX` for one that is too large for any number to be written out.
#[inline(always)]
#[allow(clippy::useless_conversion, reason = "a `WideCount` has 64 bits on some targets")]
pub(crate) fn saturating_abs(count: WideCount) -> u64 {
    count.unsigned_abs().try_into().unwrap_or(u64::MAX)
}
