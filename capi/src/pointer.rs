//! Reading the caller's arrays and writing its outputs.

use core::slice;

use crate::status::{ARYABHATA_NULL_POINTER, ARYABHATA_OK, ARYABHATA_TOO_LONG, Status};

/// The caller's array, if it has at most `max_count` values.
///
/// # Safety
///
/// If this would return `Ok`, `values` must point to `count` initialised values, which nothing
/// writes to during `'a`.
#[inline(always)]
pub(crate) unsafe fn array<'a, T>(
    values: *const T,
    count: usize,
    max_count: usize,
) -> Result<&'a [T], Status> {
    if values.is_null() {
        return Err(ARYABHATA_NULL_POINTER);
    } else if count > max_count.min(isize::MAX as usize / size_of::<T>()) {
        return Err(ARYABHATA_TOO_LONG);
    }
    // SAFETY: the pointer is not null, and the array has at most `isize::MAX` bytes. The caller
    // promises the rest.
    Ok(unsafe { slice::from_raw_parts(values, count) })
}

/// Writes the value of a `result` that is `Ok` to `out`, and returns the status for C.
///
/// # Safety
///
/// `out` must be null, or valid for a write of one `T`. It need not be initialised.
#[inline(always)]
pub(crate) unsafe fn store<T>(result: Result<T, Status>, out: *mut T) -> Status {
    match result {
        _ if out.is_null() => ARYABHATA_NULL_POINTER,
        Err(status) => status,
        Ok(value) => {
            // SAFETY: `out` is not null, so the caller promises that it can be written.
            unsafe { out.write(value) };
            ARYABHATA_OK
        }
    }
}
