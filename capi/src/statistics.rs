//! The root mean square and the standard deviation.
//!
//! The library's result has the type of its operands, and these results need the sign bit. So the
//! operands are made unsigned first: by their absolute value for the RMS, and by an offset for the
//! standard deviation, which no offset changes.

use aryabhata::{Rounding, Sqrt, VartimeRadicand, binary};

use crate::pointer::{array, store};
use crate::rounding::Mode;
use crate::status::Status;

/// Under this limit, a 64-bit target too links no multiword code.
const MAX_STD_DEV_COUNT: usize = u32::MAX as usize;

/// The root mean square, `sqrt(sum of values[i]^2 / count)`, rounded to nearest. It has the Q format
/// of the values.
///
/// It is 0 for no values, and also if `values` is null or `count` is more than any array can have.
///
/// # Safety
///
/// `values` must be null or point to `count` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_rms_i16(values: *const i16, count: usize) -> u16 {
    // SAFETY: the caller promises `count` values, and nothing is written.
    let values = unsafe { array(values, count, usize::MAX) }.unwrap_or_default();
    // The mean is at most 2^15, so the only error is for no values.
    Sqrt::power_mean(values.iter().map(|value| value.unsigned_abs()), Rounding::Nearest)
        .unwrap_or(0)
}

/// The root mean square, `sqrt(sum of values[i]^2 / count)`, rounded to nearest. It has the Q format
/// of the values.
///
/// It is 0 for no values, and also if `values` is null or `count` is more than any array can have.
///
/// # Safety
///
/// `values` must be null or point to `count` values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_rms_i32(values: *const i32, count: usize) -> u32 {
    // SAFETY: the caller promises `count` values, and nothing is written.
    let values = unsafe { array(values, count, usize::MAX) }.unwrap_or_default();
    // The mean is at most 2^31, so the only error is for no values.
    Sqrt::power_mean(values.iter().map(|value| value.unsigned_abs()), Rounding::Nearest)
        .unwrap_or(0)
}

/// The standard deviation, `sqrt(sum of (values[i] - mean)^2 / (count - ddof)) * 2^fraction_bits`,
/// rounded by `mode`.
///
/// `ddof` is 0 for a whole population, and 1 for a sample. The result has `fraction_bits` more bits
/// after the point than the values have, so that a deviation below 1 is not rounded away.
///
/// Fails with ARYABHATA_DIVISION_BY_ZERO if `count <= ddof`, ARYABHATA_TOO_LONG if `count` is over
/// UINT32_MAX, and ARYABHATA_RESULT_TOO_LARGE if the result is over UINT16_MAX. The last can happen
/// only with `fraction_bits > 0` or `ddof > 1`.
///
/// # Safety
///
/// `values` must be null or point to `count` values, and `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_std_dev_i16(
    values: *const i16,
    count: usize,
    ddof: u32,
    fraction_bits: u32,
    mode: Mode,
    out: *mut u16,
) -> Status {
    // SAFETY: the caller promises `count` values, and they are read before `out` is written.
    let values = unsafe { array(values, count, MAX_STD_DEV_COUNT) };
    let offset = |value: &i16| value.abs_diff(i16::MIN);
    let result =
        values.and_then(|values| std_dev(values.iter().map(offset), ddof, fraction_bits, mode));
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(result, out) }
}

/// The standard deviation, `sqrt(sum of (values[i] - mean)^2 / (count - ddof)) * 2^fraction_bits`,
/// rounded by `mode`.
///
/// `ddof` is 0 for a whole population, and 1 for a sample. The result has `fraction_bits` more bits
/// after the point than the values have, so that a deviation below 1 is not rounded away.
///
/// Fails with ARYABHATA_DIVISION_BY_ZERO if `count <= ddof`, ARYABHATA_TOO_LONG if `count` is over
/// UINT32_MAX, and ARYABHATA_RESULT_TOO_LARGE if the result is over UINT32_MAX. The last can happen
/// only with `fraction_bits > 0` or `ddof > 1`.
///
/// # Safety
///
/// `values` must be null or point to `count` values, and `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_std_dev_i32(
    values: *const i32,
    count: usize,
    ddof: u32,
    fraction_bits: u32,
    mode: Mode,
    out: *mut u32,
) -> Status {
    // SAFETY: the caller promises `count` values, and they are read before `out` is written.
    let values = unsafe { array(values, count, MAX_STD_DEV_COUNT) };
    let offset = |value: &i32| value.abs_diff(i32::MIN);
    let result =
        values.and_then(|values| std_dev(values.iter().map(offset), ddof, fraction_bits, mode));
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(result, out) }
}

#[inline(always)]
fn std_dev<N: VartimeRadicand>(
    values: impl Iterator<Item = N>,
    ddof: u32,
    fraction_bits: u32,
    mode: Mode,
) -> Result<N::Output, Status> {
    Ok(binary::Sqrt::std_dev(values, ddof, fraction_bits, mode.rounding()?)?)
}
