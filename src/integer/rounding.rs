//! The root of a public integer, rounded up or to nearest, where one call of a kernel decides the
//! rounding. [`crate::rational::integer_root`] settles the remaining hard cases.

use super::algorithm::{Plan, Wanted};
use super::degree::Degree;
use super::floor::{narrowed, on_words, root_rem};
use super::outlined::outlined;
use super::words::ROOT_WIDTHS;
use super::{own_arithmetic, primitive};
use crate::arith::arena::Memory;
use crate::arith::magnitude::Magnitude;

/// `⌈n^(1/k)⌉`.
#[inline(always)]
pub(crate) fn ceil<M: Magnitude>(n: &M, degree: Degree) -> M {
    outlined!(|n, degree| {
        let (root, rem) = root_rem::<M, false>(n, degree);
        increment_if(n, root, !rem.is_zero())
    })
}

/// The integer nearest to the root. For `k >= 3` it may be `None`, which leaves the caller to make
/// an exact comparison: when the root is too close to a half-integer for the kernel's estimate to
/// decide, or when the algorithm for `n` has no such estimate.
#[inline(always)]
pub(crate) fn quick_nearest<M: Magnitude>(n: &M, degree: Degree) -> Option<M> {
    match degree.get() {
        2 => {
            // With r the floor root, (r + 1/2)² = r² + r + 1/4. So the root is above r + 1/2
            // exactly when the remainder n - r² exceeds r.
            let (root, rem) = root_rem::<M, false>(n, degree);
            let is_nearer_above = root.checked_sub(&rem).is_none();
            Some(increment_if(n, root, is_nearer_above))
        }
        1 => Some(n.clone()),
        _ if M::IS_PRIMITIVE => {
            narrowed!(n: M, |value| Some(M::from_low_u128(primitive::nearest_root(value, degree)?)))
        }
        _ if own_arithmetic::takes_root_of(n) => None,
        _ => {
            let mut root = n.zero_like();
            on_words(n, degree, &mut root, |n, root| {
                let memory = Memory::heap_if(n.len() > M::STACK_WORDS);
                let plan = Plan::new(n, degree, Wanted::Nearest, memory);
                M::with_scratch::<ROOT_WIDTHS, _>(plan.scratch_len, |scratch| {
                    plan.nearest_root(root, scratch)
                })
            })?;
            Some(root)
        }
    }
}

/// `root + 1` if `rounds_up`, and otherwise `root`. `root` is the floor root of `n`, and must be
/// inexact if `rounds_up`.
#[inline]
fn increment_if<M: Magnitude>(n: &M, root: M, rounds_up: bool) -> M {
    if !rounds_up {
        return root;
    }
    // root + 1 <= n, so the sum can overflow only where it equals n and n is the magnitude of a
    // signed type's minimum. That happens for -2 in a type of two bits.
    root.checked_add(&root.value_like(1)).unwrap_or_else(|| n.clone())
}
