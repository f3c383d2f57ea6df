//! The type that counts the bits and the places of a number that is too long to write out.
//!
//! An exponent of 64 bits times a length takes 128. But the compiler for AVR adds constants to such numbers
//! wrongly, and compares them wrongly, so a 16-bit target has 64 and refuses what those cannot count.

#[cfg(not(target_pointer_width = "16"))]
pub(crate) type Tally = i128;
#[cfg(target_pointer_width = "16")]
pub(crate) type Tally = i64;

/// Where a tally is short, it is true only below this size.
const MOST_SHORT: u64 = 1 << 60;

/// Whether a number of so many bits or places can be worked with.
#[inline(always)]
pub(crate) fn can_count(size: u64) -> bool {
    Tally::BITS > 64 || size < MOST_SHORT
}

/// `sum + a·b`. Once a short tally is too large to be true, it stays so.
#[inline(always)]
pub(crate) fn add_product(sum: Tally, a: u64, b: Tally) -> Tally {
    const MOST: Tally = 2 * MOST_SHORT as Tally;
    if Tally::BITS > 64 {
        sum + a as Tally * b
    } else if can_count(size(sum)) {
        sum + (a.min(MOST as u64) as Tally).saturating_mul(b).clamp(-MOST, MOST)
    } else {
        sum
    }
}

/// The absolute value, or `u64::MAX` for one that is too large for any number to be written out.
#[inline(always)]
#[allow(clippy::useless_conversion, reason = "a tally has 64 bits on some targets")]
pub(crate) fn size(tally: Tally) -> u64 {
    tally.unsigned_abs().try_into().unwrap_or(u64::MAX)
}
