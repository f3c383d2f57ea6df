//! Rounded and exact roots, in constant time.
//!
//! The kernel writes each result in place, where the caller will find it, and each remainder into
//! scratch that is then wiped. Moving either would leave a copy of a secret on the stack.

pub(crate) mod nearest;

use self::nearest::{NEAREST_WIDTHS, nearest_scratch, secret_nearest};
use super::degree::Degree;
use super::floor::{of_words, on_words};
use super::outlined::outlined;
use crate::arith::magnitude::array::in_copy;
use crate::arith::magnitude::{Limbs, Magnitude};
use crate::arith::wipe::{wipe, wiping_stack};
use crate::arith::word::{self, Word};
use crate::arith::{assert_fits, inlined, mpn};

/// The floor root, and the result of `finish`. `finish` is called with the root's words, which it
/// may change, and with 1 if the remainder is nonzero or else 0.
#[inline(always)]
pub(crate) fn floor_then<M: Magnitude, R>(
    n: &M,
    degree: Degree,
    finish: impl FnOnce(&mut [Word], Word) -> R,
) -> (M, R) {
    let mut result = n.zero_like();
    let root = &mut result;
    let outcome = outlined!(|n, degree| {
        on_words(
            n,
            degree,
            root,
            inlined!(|n, root| {
                let is_inexact = in_copy::<M, _>(
                    n.len(),
                    inlined!(|rem| {
                        of_words::<M, true>(n, degree, root, rem);
                        word::nonzero(mpn::or_all(rem))
                    }),
                );
                finish(root, is_inexact)
            }),
        )
    });
    (result, outcome)
}

#[inline(always)]
pub(crate) fn nearest<M: Magnitude>(n: &M, degree: Degree) -> M {
    let mut result = n.zero_like();
    let root = &mut result;
    outlined!(|n, degree| on_words(n, degree, root, |n, root| {
        M::with_scratch::<NEAREST_WIDTHS, _>(nearest_scratch(n.len()), |scratch| {
            assert_fits(secret_nearest(n, degree, root, scratch));
            wipe(scratch);
        })
    }));
    result
}

/// Runs `call`, whose scratch is `WIDTHS` times the words of an `M`, and then wipes the stack that
/// it used.
#[inline(always)]
pub(crate) fn wiping<M: Limbs, const WIDTHS: usize, R>(call: impl FnOnce() -> R) -> R {
    // `wiping_stack` measures the depth in a type that is at least as large as `STACK_WORDS` words.
    // Where `M` is smaller than that, two of it are enough, except for a wrapped type of under 16
    // bytes, whose scratch fits the `MIN_CAPACITY` that every type has.
    match const { size_of::<M>() >= M::STACK_WORDS * size_of::<Word>() } {
        true => wiping_stack::<WIDTHS, M, R>(call),
        false => wiping_stack::<WIDTHS, [M; 2], R>(call),
    }
}
