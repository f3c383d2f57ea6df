//! Roots by Newton's iteration with precision doubling, in the radicand type's own arithmetic. This
//! is the last resort.
//!
//! It serves only an `AnyInt` that grows as needed, in a build without `alloc`. The crate then has
//! no heap of its own, so a radicand that outgrows the stack cannot be copied into words for a
//! kernel. Only the type's own operators can allocate.

use super::degree::Degree;
use super::logarithm;
use super::words::{ROOT_WIDTHS, root_scratch};
use crate::arith::magnitude::Magnitude;
use crate::arith::word::W;

/// Whether a number of type `M` can need this module, in this build.
#[inline(always)]
pub(crate) fn may_need_own_arithmetic<M: Magnitude>() -> bool {
    M::MAY_GROW && !cfg!(feature = "alloc")
}

/// Whether the stack is too small for a kernel to take the root of `n`.
#[inline(always)]
pub(crate) fn takes_root_of<M: Magnitude>(n: &M) -> bool {
    may_need_own_arithmetic::<M>()
        && root_scratch((n.bits() as usize).div_ceil(W)) > M::stack_capacity(ROOT_WIDTHS)
}

pub(crate) fn write_root<M: Magnitude>(n: &M, degree: Degree, root: &mut M, rem: Option<&mut M>) {
    let found = root_rem(n, degree).expect("the type grows as needed");
    *root = found.0;
    if let Some(rem) = rem {
        *rem = found.1;
    }
}

/// `(r, n - r^k)` for `r = ⌊n^(1/k)⌋`, or `None` if the type overflows.
///
/// The root of `n >> (k·h)`, found by recursion, gives all but the low `h` bits of `r`, which are
/// about half of them. One more than that root, times `2^h`, lies above the true root and within
/// `2^h` of it. One Newton step from there never lands below `r`, and its error is under
/// `k·4^h / root`. So the final loop seldom has to decrement the result.
pub(crate) fn root_rem<M: Magnitude>(n: &M, degree: Degree) -> Option<(M, M)> {
    let (bits, k, one) = (n.bits(), u64::from(degree.get()), &n.checked_from_u32(1)?);
    if k == 1 || bits == 0 {
        return Some((n.clone(), n.zero_like()));
    }
    let mut root =
        match logarithm::short_root(logarithm::log2(n.leading_u64(bits) << 1), bits, degree) {
            Some(root) => n.checked_from_u32(root)?,
            None => {
                let h = ((bits / k).saturating_sub(u64::from(degree.ceil_log2()) + 6) / 2).max(1);
                let above = root_rem(&n.shift_right(k * h), degree)?.0.checked_add(one)?;
                let quotient =
                    n.shift_right((k - 1) * h).div_rem(&above.pow_by(k - 1, M::checked_mul)?).0;
                let sum = above
                    .shift_left(h)
                    .checked_mul(&n.checked_from_u32(degree.get() - 1)?)?
                    .checked_add(&quotient)?;
                sum.div_rem(&n.checked_from_u32(degree.get())?).0
            }
        };
    loop {
        match n.checked_sub(&root.pow_by(k, M::checked_mul)?) {
            Some(rem) => return Some((root, rem)),
            None => root = root.checked_sub(one)?,
        }
    }
}
