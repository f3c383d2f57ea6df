//! Rounded and exact roots, in constant time.
//!
//! The kernel writes each result where the caller will find it, and each remainder where it can be
//! wiped. To move either would leave a copy behind.

use super::shared::shared;
use crate::arithmetic::room::Room;
use crate::arithmetic::wipe::wipe;
use crate::arithmetic::word::Word;
use crate::arithmetic::{row, word};
use crate::forms::Form;
use crate::kernel::choice;
use crate::kernel::degree::Degree;
use crate::kernel::secret_nearest::{NEAREST_WIDTHS, nearest_scratch, secret_nearest};
use crate::kernel::words::ROOT_WIDTHS;

#[inline(always)]
pub(super) fn ceil<M: Form>(n: &M, degree: Degree) -> M {
    let mut result = n.blank();
    let root = &mut result;
    shared!(|n, degree| write_floor(n, degree, root, row::add_word));
    result
}

/// The root, rounded down, and 1 if that leaves a remainder or else 0.
#[inline(always)]
pub(super) fn exact<M: Form>(n: &M, degree: Degree) -> (M, Word) {
    let mut result = n.blank();
    let root = &mut result;
    let is_inexact = shared!(|n, degree| write_floor(n, degree, root, |_, is_inexact| is_inexact));
    (result, is_inexact)
}

#[inline(always)]
pub(super) fn nearest<M: Form>(n: &M, degree: Degree) -> M {
    let mut result = n.blank();
    let root = &mut result;
    shared!(|n, degree| n.read(
        #[inline(always)]
        |n| {
            M::room::<NEAREST_WIDTHS>().lend(
                nearest_scratch(n.len()),
                #[inline(always)]
                |scratch| {
                    let fits = root.write(
                        n.len(),
                        #[inline(always)]
                        |root| secret_nearest(n, degree, root, scratch),
                    );
                    debug_assert!(fits.is_some());
                    wipe(scratch);
                },
            )
        }
    ));
    result
}

/// Writes the root, rounded down. Then it calls `finish` with its words, and with 1 if it leaves a
/// remainder or else 0.
#[inline(always)]
fn write_floor<M: Form, R>(
    n: &M,
    degree: Degree,
    root: &mut M,
    finish: impl FnOnce(&mut [Word], Word) -> R,
) -> R {
    n.read(
        #[inline(always)]
        |n| {
            M::room::<1>().lend(
                n.len(),
                #[inline(always)]
                |rem| {
                    root.write(
                        n.len(),
                        #[inline(always)]
                        |root| {
                            let fits = choice::root::<true>(
                                n,
                                degree,
                                root,
                                rem,
                                M::room::<ROOT_WIDTHS>(),
                            );
                            debug_assert!(fits.is_some());
                            let is_inexact = word::nonzero(row::union(rem));
                            wipe(rem);
                            finish(root, is_inexact)
                        },
                    )
                },
            )
        },
    )
}
