//! Rational powers.

use aryabhata::{Error, Power};

use crate::pointer::store;
use crate::rounding::Mode;
use crate::status::Status;

/// `scale * (a/b)^(p/q)`, rounded by `mode`. `0^0` is 1.
///
/// Fails with ARYABHATA_ZERO_DEGREE if `q` is 0, and ARYABHATA_DIVISION_BY_ZERO if `b` is 0, or if
/// `a` is 0 and `p` is negative. It is ARYABHATA_RESULT_TOO_LARGE if the result is over UINT32_MAX.
/// See also ARYABHATA_HARD_TO_ROUND.
///
/// # Safety
///
/// `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_pow_u32(
    a: u32,
    b: u32,
    p: i32,
    q: u32,
    scale: u32,
    mode: Mode,
    out: *mut u32,
) -> Status {
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(power(a, b, p, q, scale, mode), out) }
}

#[inline(always)]
fn power(a: u32, b: u32, p: i32, q: u32, scale: u32, mode: Mode) -> Result<u32, Status> {
    // The library scales by base^places, for a base of at least 2. So a scale is a base with one
    // place, and a scale of 1 is any base with no places.
    let (base, places) = if scale >= 2 { (scale, 1) } else { (2, 0) };
    match Power::new(base, p.into(), q.into())?.ratio(a, b, places, mode.rounding()?) {
        // Any power that exists, times 0, is 0.
        Ok(_) | Err(Error::ResultTooLarge | Error::WorkingTooLarge) if scale == 0 => Ok(0),
        result => Ok(result?),
    }
}
