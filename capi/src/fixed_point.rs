//! Square roots in Q formats.

use aryabhata::{VartimeRadicand, binary};

use crate::pointer::store;
use crate::rounding::Mode;
use crate::status::Status;

/// The square root of a Q15 number, in Q15: `sqrt(x * 2^15)`, rounded by `mode`.
///
/// Fails with ARYABHATA_NEGATIVE if `x` is negative.
/// With ARYABHATA_CEIL, the root of INT16_MAX rounds up to 1, which Q15 lacks, and so is
/// ARYABHATA_RESULT_TOO_LARGE.
///
/// # Safety
///
/// `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_sqrt_q15(x: i16, mode: Mode, out: *mut i16) -> Status {
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(sqrt(x, 15, mode), out) }
}

/// The square root of a Q31 number, in Q31: `sqrt(x * 2^31)`, rounded by `mode`.
///
/// Fails with ARYABHATA_NEGATIVE if `x` is negative.
/// With ARYABHATA_CEIL, the root of INT32_MAX rounds up to 1, which Q31 lacks, and so is
/// ARYABHATA_RESULT_TOO_LARGE.
///
/// # Safety
///
/// `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_sqrt_q31(x: i32, mode: Mode, out: *mut i32) -> Status {
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(sqrt(x, 31, mode), out) }
}

/// The square root of a Q16.16 number, in Q16.16: `sqrt(x * 2^16)`, rounded by `mode`.
///
/// Fails with ARYABHATA_NEGATIVE if `x` is negative.
///
/// # Safety
///
/// `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_sqrt_q16_16(x: i32, mode: Mode, out: *mut i32) -> Status {
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(sqrt(x, 16, mode), out) }
}

#[inline(always)]
fn sqrt<N: VartimeRadicand>(x: N, fraction_bits: u32, mode: Mode) -> Result<N::Output, Status> {
    Ok(binary::Sqrt::fixed(x, fraction_bits, mode.rounding()?)?)
}
