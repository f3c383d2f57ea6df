//! The roots of whole numbers that one kernel's answer rounds.

use super::algorithm::{Plan, Wanted};
use super::degree::Degree;
use super::floor::{narrowed, on_words, root_rem};
use super::outlined::outlined;
use super::words::ROOT_WIDTHS;
use super::{own_arithmetic, primitive};
use crate::arith::arena::Memory;
use crate::arith::magnitude::Magnitude;

#[inline(always)]
pub(crate) fn ceil<M: Magnitude>(n: &M, degree: Degree) -> M {
    outlined!(|n, degree| {
        let (root, rem) = root_rem::<M, false>(n, degree);
        increment_if(n, root, !rem.is_zero())
    })
}

/// The integer nearest to the root, unless the degree is 3 or more and the root all but halfway.
#[inline(always)]
pub(crate) fn quick_nearest<M: Magnitude>(n: &M, degree: Degree) -> Option<M> {
    match degree.get() {
        2 => {
            // (r + 1/2)² = r² + r + 1/4.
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

/// An inexact root of `n`, or the integer above it.
#[inline]
fn increment_if<M: Magnitude>(n: &M, root: M, rounds_up: bool) -> M {
    if !rounds_up {
        return root;
    }
    // The sum is at most n, so it can overflow only where it equals n and that is the magnitude of
    // the type's least value: -2, in two bits.
    root.checked_add(&root.from_small(1)).unwrap_or_else(|| n.clone())
}
