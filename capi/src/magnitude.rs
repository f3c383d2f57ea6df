//! Euclidean norms.
//!
//! The library's result has the type of its operands. So the operands are made unsigned first, to
//! gain the bit that a norm needs.

use aryabhata::{Rounding, Sqrt};

use crate::pointer::{array, store};
use crate::rounding::Mode;
use crate::status::Status;

/// The magnitude `sqrt(x^2 + y^2)`, rounded to nearest. It has the Q format of `x` and `y`.
#[unsafe(no_mangle)]
pub extern "C" fn aryabhata_hypot_i16(x: i16, y: i16) -> u16 {
    // The norm is at most √2·2^15, so there is no error.
    Sqrt::norm([x.unsigned_abs(), y.unsigned_abs()], Rounding::Nearest).unwrap_or(0)
}

/// The magnitude `sqrt(x^2 + y^2)`, rounded to nearest. It has the Q format of `x` and `y`.
#[unsafe(no_mangle)]
pub extern "C" fn aryabhata_hypot_i32(x: i32, y: i32) -> u32 {
    // The norm is at most √2·2^31, so there is no error.
    Sqrt::norm([x.unsigned_abs(), y.unsigned_abs()], Rounding::Nearest).unwrap_or(0)
}

/// The magnitude of a vector, `sqrt(sum of values[i]^2)`, rounded by `mode`. It is 0 for no values.
///
/// Fails with ARYABHATA_RESULT_TOO_LARGE if that is over UINT32_MAX. That can happen only with about
/// 2^34 values or more.
///
/// # Safety
///
/// `values` must be null or point to `count` values, and `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_norm_i16(
    values: *const i16,
    count: usize,
    mode: Mode,
    out: *mut u32,
) -> Status {
    // SAFETY: the caller promises `count` values, and they are read before `out` is written.
    let values = unsafe { array(values, count, usize::MAX) };
    let result = values
        .and_then(|values| norm(values.iter().map(|value| u32::from(value.unsigned_abs())), mode));
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(result, out) }
}

/// The magnitude of a vector, `sqrt(sum of values[i]^2)`, rounded by `mode`. It is 0 for no values.
///
/// Fails with ARYABHATA_RESULT_TOO_LARGE if that is over UINT32_MAX. That can happen only with four
/// values or more.
///
/// # Safety
///
/// `values` must be null or point to `count` values, and `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_norm_i32(
    values: *const i32,
    count: usize,
    mode: Mode,
    out: *mut u32,
) -> Status {
    // SAFETY: the caller promises `count` values, and they are read before `out` is written.
    let values = unsafe { array(values, count, usize::MAX) };
    let result =
        values.and_then(|values| norm(values.iter().map(|value| value.unsigned_abs()), mode));
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(result, out) }
}

#[inline(always)]
fn norm(magnitudes: impl Iterator<Item = u32>, mode: Mode) -> Result<u32, Status> {
    Ok(Sqrt::norm(magnitudes, mode.rounding()?)?)
}
