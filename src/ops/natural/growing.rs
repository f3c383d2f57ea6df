//! What the integers that grow as needed have in common.

use crate::error::Error;
use crate::kernel::arbitrary::{Arbitrary, from_u64, power};
use crate::kernel::degree::Degree;

/// `BASE^(K·places)` may have this many bits, or three times those of the radicand. A 16-bit
/// `usize` could not count so many.
const MOST_SCALE_BITS: u64 = if usize::BITS == 16 { 1 << 14 } else { 1 << 30 };

/// `n·base^(k·places)` for `n >= 0` of `bits` bits, unless that is absurdly large.
pub(super) fn scale<T: Arbitrary>(
    n: T,
    bits: u64,
    degree: Degree,
    base: u32,
    places: u32,
) -> Result<T, Error> {
    if bits == 0 {
        return Ok(n);
    }
    let most = MOST_SCALE_BITS.max(3 * bits);
    // ⌊4·log2(base)⌋ is within 6% of the truth.
    let quarter_bits = u64::from(u128::from(base).pow(4).ilog2());
    if u64::from(places) * quarter_bits / 4 > most {
        return Err(Error::ResultTooLarge);
    }
    let count = u64::from(degree.get()) * u64::from(places);
    if count.saturating_mul(quarter_bits) / 4 > most {
        return Err(Error::WorkingTooLarge);
    }
    // The base's twos are a shift.
    let twos = base.trailing_zeros();
    let odd: T = from_u64((base >> twos).into());
    Ok((n * power(&odd, count)) << (count as usize * twos as usize))
}
