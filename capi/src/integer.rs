//! Roots of integers.

use aryabhata::{Cbrt, DynRoot, Sqrt, UnsignedRadicand};

use crate::pointer::store;
use crate::status::Status;

/// The square root of `n`, rounded down.
#[unsafe(no_mangle)]
pub extern "C" fn aryabhata_sqrt_u32(n: u32) -> u32 {
    Sqrt::floor(n)
}

/// The square root of `n`, rounded down.
#[unsafe(no_mangle)]
pub extern "C" fn aryabhata_sqrt_u64(n: u64) -> u64 {
    Sqrt::floor(n)
}

/// The cube root of `n`, rounded down.
#[unsafe(no_mangle)]
pub extern "C" fn aryabhata_cbrt_u32(n: u32) -> u32 {
    Cbrt::floor(n)
}

/// The cube root of `n`, rounded down.
#[unsafe(no_mangle)]
pub extern "C" fn aryabhata_cbrt_u64(n: u64) -> u64 {
    Cbrt::floor(n)
}

/// `n^(1/degree)`, rounded down. For another mode, call
/// `aryabhata_pow_u32(n, 1, 1, degree, 1, mode, out)`.
///
/// Fails with ARYABHATA_ZERO_DEGREE if `degree` is 0.
///
/// # Safety
///
/// `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_root_u32(n: u32, degree: u32, out: *mut u32) -> Status {
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(root(n, degree), out) }
}

/// `n^(1/degree)`, rounded down.
///
/// Fails with ARYABHATA_ZERO_DEGREE if `degree` is 0.
///
/// # Safety
///
/// `out` must be null or writable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_root_u64(n: u64, degree: u32, out: *mut u64) -> Status {
    // SAFETY: the caller promises that `out` is null or writable.
    unsafe { store(root(n, degree), out) }
}

#[inline(always)]
fn root<N: UnsignedRadicand>(n: N, degree: u32) -> Result<N::Output, Status> {
    Ok(DynRoot::new(2, degree)?.floor(n))
}
