//! The integer nearest to the root of a primitive, for a degree of at least 3.

use super::{Narrow, estimate, floor, is_negative, is_short, wrapping_pow};
use crate::kernel::degree::Degree;
use crate::target::{HAS_FLOATS, IS_SMALL};

/// It is `None` only where a root of a few bits is all but halfway.
///
/// Proof: `wrapping_signs`.
#[inline(always)]
pub(crate) fn nearest<T: Narrow>(n: T, degree: Degree) -> Option<T> {
    let k = degree.get();
    if k >= T::BITS || k * (k + 3) > T::BITS {
        let (candidate, is_doubtful) = estimate(n, degree).nearest_candidate();
        return (!is_doubtful).then(|| n.min(candidate.into()));
    }
    // The answer is c + 1 or c, as n·2^k is over (2c + 1)^k or not. Their roots are under 2 apart, so
    // they differ by under 2k·(2·root + 2)^(k-1). At these degrees that keeps its sign when it wraps.
    let c = lower_candidate(n, degree);
    let halfway = wrapping_pow(c << 1 | T::one(), degree);
    Some(c + u32::from(is_negative(halfway.wrapping_sub(&(n << k as usize)))).into())
}

/// The nearest integer, or one less.
#[inline(always)]
fn lower_candidate<T: Narrow>(n: T, degree: Degree) -> T {
    if HAS_FLOATS && degree.get() == 3 {
        return super::rounded(n.cube_estimate() - 0.5);
    }
    if is_short::<T>(T::BITS - 1, degree) && !IS_SMALL {
        return (estimate(n, degree).nearest_candidate().0 - 1).into();
    }
    floor(n, degree)
}
