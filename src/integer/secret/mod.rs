//! Rounded and exact roots, in constant time.
//!
//! The kernel writes each result where the caller will find it, and each remainder where it can be
//! wiped. To move either would leave a copy behind.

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

/// The root, rounded down. `finish` then gets its words, and 1 if it leaves a remainder or else 0.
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

/// Makes a call whose scratch is `WIDTHS` times the words of an `M`, and wipes the stack that it used.
#[inline(always)]
pub(crate) fn wiping<M: Limbs, const WIDTHS: usize, R>(call: impl FnOnce() -> R) -> R {
    // Where the words take more than the form does, they take at most twice as much.
    match const { size_of::<M>() >= M::STACK_WORDS * size_of::<Word>() } {
        true => wiping_stack::<WIDTHS, M, R>(call),
        false => wiping_stack::<WIDTHS, [M; 2], R>(call),
    }
}
