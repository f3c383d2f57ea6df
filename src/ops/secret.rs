//! Rounded and exact roots, in constant time.
//!
//! The kernel writes each result where the caller will find it, and each remainder where it can be
//! wiped. To move either would leave a copy behind.

use super::floor::on_words;
use super::shared::shared;
use crate::arithmetic::inlined;
use crate::arithmetic::room::Room;
use crate::arithmetic::wipe::wipe;
use crate::arithmetic::word::Word;
use crate::arithmetic::{row, word};
use crate::forms::Form;
use crate::kernel::choice;
use crate::kernel::degree::Degree;
use crate::kernel::secret_nearest::{NEAREST_WIDTHS, nearest_scratch, secret_nearest};
use crate::kernel::words::ROOT_WIDTHS;

/// The root, rounded down. `finish` then gets its words, and 1 if it leaves a remainder or else 0.
#[inline(always)]
pub(super) fn floor_then<M: Form, R>(
    n: &M,
    degree: Degree,
    finish: impl FnOnce(&mut [Word], Word) -> R,
) -> (M, R) {
    let mut result = n.blank();
    let root = &mut result;
    let outcome = shared!(|n, degree| on_words(
        n,
        degree,
        root,
        inlined!(|n, root| {
            let is_inexact = M::room::<1>().lend(
                n.len(),
                inlined!(|rem| {
                    let fits = choice::root::<true>(n, degree, root, rem, M::room::<ROOT_WIDTHS>());
                    debug_assert!(fits.is_some());
                    let is_inexact = word::nonzero(row::union(rem));
                    wipe(rem);
                    is_inexact
                }),
            );
            finish(root, is_inexact)
        })
    ));
    (result, outcome)
}

#[inline(always)]
pub(super) fn nearest<M: Form>(n: &M, degree: Degree) -> M {
    let mut result = n.blank();
    let root = &mut result;
    shared!(|n, degree| on_words(
        n,
        degree,
        root,
        inlined!(|n, root| {
            M::room::<NEAREST_WIDTHS>().lend(
                nearest_scratch(n.len()),
                inlined!(|scratch| {
                    let fits = secret_nearest(n, degree, root, scratch);
                    debug_assert!(fits.is_some());
                    wipe(scratch);
                }),
            )
        })
    ));
    result
}
