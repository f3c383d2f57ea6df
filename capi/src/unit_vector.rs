//! Unit vectors.

use aryabhata::{VartimeRadicand, binary};

use crate::pointer::array;
use crate::rounding::Mode;
use crate::status::{ARYABHATA_NULL_POINTER, ARYABHATA_RESULT_TOO_LARGE, Status};

// Every vector is padded to this length, so a limit of 16 would double the time of a short one.
/// The most components of a vector for aryabhata_normalize_i16 and aryabhata_normalize_i32, which is
/// enough for a quaternion.
pub const ARYABHATA_MAX_COMPONENTS: usize = 4;

/// The unit vector: `out[i] = vector[i] / sqrt(sum of vector[j]^2) * 2^fraction_bits`, rounded by
/// `mode`. `out` may be `vector` itself.
///
/// Fails with ARYABHATA_DIVISION_BY_ZERO if no component differs from 0, and ARYABHATA_TOO_LONG if
/// `count` is over ARYABHATA_MAX_COMPONENTS. It is ARYABHATA_RESULT_TOO_LARGE if `fraction_bits` is
/// over 15, or is 15 and a component rounds to +1, which Q15 lacks. So prefer 14.
///
/// # Safety
///
/// `vector` must be null or point to `count` values, and `out` must be null or have room for as
/// many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_normalize_i16(
    vector: *const i16,
    count: usize,
    fraction_bits: u32,
    mode: Mode,
    out: *mut i16,
) -> Status {
    // SAFETY: the two functions have the same contract.
    unsafe { normalize(vector, count, fraction_bits, mode, out) }.into()
}

/// The unit vector: `out[i] = vector[i] / sqrt(sum of vector[j]^2) * 2^fraction_bits`, rounded by
/// `mode`. `out` may be `vector` itself.
///
/// Fails with ARYABHATA_DIVISION_BY_ZERO if no component differs from 0, and ARYABHATA_TOO_LONG if
/// `count` is over ARYABHATA_MAX_COMPONENTS. It is ARYABHATA_RESULT_TOO_LARGE if `fraction_bits` is
/// over 31, or is 31 and a component rounds to +1, which Q31 lacks. So prefer 30.
///
/// # Safety
///
/// `vector` must be null or point to `count` values, and `out` must be null or have room for as
/// many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_normalize_i32(
    vector: *const i32,
    count: usize,
    fraction_bits: u32,
    mode: Mode,
    out: *mut i32,
) -> Status {
    // SAFETY: the two functions have the same contract.
    unsafe { normalize(vector, count, fraction_bits, mode, out) }.into()
}

/// # Safety
///
/// As for [`aryabhata_normalize_i16`].
#[inline(always)]
unsafe fn normalize<N: VartimeRadicand<Output = N> + Copy + Default>(
    vector: *const N,
    count: usize,
    fraction_bits: u32,
    mode: Mode,
    out: *mut N,
) -> Result<(), Status> {
    if out.is_null() {
        return Err(ARYABHATA_NULL_POINTER);
    }
    // SAFETY: the caller promises `count` values, and they are read before `out` is written.
    let components = unsafe { array(vector, count, ARYABHATA_MAX_COMPONENTS) }?;
    // The library takes an array of a fixed length. Zeros at its end change no other component.
    let mut padded = [N::default(); ARYABHATA_MAX_COMPONENTS];
    padded.iter_mut().zip(components).for_each(|(to, &component)| *to = component);

    let rounding = mode.rounding()?;
    // With this bound the compiler sees that the scale fits a word, and links no multiword code.
    if fraction_bits >= 8 * size_of::<N>() as u32 {
        return Err(ARYABHATA_RESULT_TOO_LARGE);
    }
    let unit = binary::Sqrt::normalize(padded, fraction_bits, rounding)?;
    // SAFETY: `out` is not null, so the caller promises room for `count` values. `unit` has at least
    // that many, and is a local, so the two do not overlap.
    unsafe { out.copy_from_nonoverlapping(unit.as_ptr(), count) };
    Ok(())
}
