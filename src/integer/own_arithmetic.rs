//! Roots in a type's own arithmetic, which is the last resort.
//!
//! It serves only an `AnyInt` that grows as needed, in a build without `alloc`. The type's is then the only
//! heap, and a number that outgrows the stack cannot be shown to a kernel.

use super::degree::Degree;
use super::logarithm;
use super::words::{ROOT_WIDTHS, root_scratch};
use crate::arith::magnitude::Form;
use crate::arith::word::W;

#[inline(always)]
pub(crate) fn may_serve<M: Form>() -> bool {
    M::MAY_GROW && !cfg!(feature = "alloc")
}

/// Whether the stack is too small for a kernel to take the root of `n`.
#[inline(always)]
pub(crate) fn takes_root_of<M: Form>(n: &M) -> bool {
    may_serve::<M>() && root_scratch((n.bits() as usize).div_ceil(W)) > M::room(ROOT_WIDTHS)
}

pub(crate) fn write_root<M: Form>(n: &M, degree: Degree, root: &mut M, rem: Option<&mut M>) {
    let found = root_rem(n, degree).expect("the type grows as needed");
    *root = found.0;
    if let Some(rem) = rem {
        *rem = found.1;
    }
}

/// The root of the top half, and one of Newton's steps from just above that. The step never lands below
/// the root. Its error is under `k·4^h / root` for a start within `2^h`, so it is seldom lowered.
pub(crate) fn root_rem<M: Form>(n: &M, degree: Degree) -> Option<(M, M)> {
    let (bits, k, one) = (n.bits(), u64::from(degree.get()), &n.like(1)?);
    if k == 1 || bits == 0 {
        return Some((n.clone(), n.blank()));
    }
    let mut root = match logarithm::short_root(logarithm::log2(n.top(bits) << 1), bits, degree) {
        Some(root) => n.like(root)?,
        None => {
            let h = ((bits / k).saturating_sub(u64::from(degree.ceil_log2()) + 6) / 2).max(1);
            let above = root_rem(&n.shifted_down(k * h), degree)?.0.plus(one)?;
            let quotient = n.shifted_down((k - 1) * h).divide(&above.power_by(k - 1, M::times)?).0;
            let sum = above.shifted_up(h).times(&n.like(degree.get() - 1)?)?.plus(&quotient)?;
            sum.divide(&n.like(degree.get())?).0
        }
    };
    loop {
        match n.minus(&root.power_by(k, M::times)?) {
            Some(rem) => return Some((root, rem)),
            None => root = root.minus(one)?,
        }
    }
}
