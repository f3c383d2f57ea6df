//! Rounded and exact roots, in constant time.
//!
//! The kernel writes each result where the caller will find it, and each remainder where it can be
//! wiped. To move either would leave a copy behind.

use ctutils::Choice;

use super::natural::{Store, fixed};
use crate::arithmetic::room::Room;
use crate::arithmetic::wipe::{Wiping, wipe};
use crate::arithmetic::word::Word;
use crate::arithmetic::{row, word};
use crate::kernel::degree::Degree;
use crate::kernel::words::{self, NEAREST_WIDTHS};

#[inline(always)]
pub(super) fn floor<S: Store>(n: &S, degree: Degree) -> S {
    fixed::floor::<S, true>(n, degree)
}

#[inline(always)]
pub(super) fn root_rem<S: Store>(n: &S, degree: Degree) -> (S, S) {
    fixed::root_rem::<S, true>(n, degree)
}

#[inline(always)]
pub(super) fn ceil<S: Store>(n: &S, degree: Degree) -> S {
    let mut result = n.blank();
    let root = &mut result;
    shared!(|n, degree| {
        let is_inexact = write_floor(n, degree, root);
        row::add_word(root.words_mut(), is_inexact);
    });
    result
}

/// The root, rounded down, and whether it is exact.
#[inline(always)]
pub(super) fn exact<S: Store>(n: &S, degree: Degree) -> (S, Choice) {
    let mut result = n.blank();
    let root = &mut result;
    let is_inexact = shared!(|n, degree| write_floor(n, degree, root));
    (result, Choice::from_u8_lsb(is_inexact as u8 ^ 1))
}

#[inline(always)]
pub(super) fn nearest<S: Store>(n: &S, degree: Degree) -> S {
    let mut result = n.blank();
    let root = &mut result;
    shared!(|n, degree| {
        let fits = Wiping::<_, true>(S::room::<NEAREST_WIDTHS>()).lend(
            words::nearest_scratch(n.words().len()),
            #[inline(always)]
            |scratch| words::secret_nearest(n.words(), degree, root.words_mut(), scratch),
        );
        debug_assert!(fits.is_some());
    });
    result
}

/// Writes the root, rounded down. Returns 1 if that leaves a remainder, and otherwise 0.
#[inline(always)]
fn write_floor<S: Store>(n: &S, degree: Degree, root: &mut S) -> Word {
    let mut rem = n.blank();
    fixed::write_root_rem::<S, true>(n, degree, root, &mut rem);
    let is_inexact = word::nonzero(row::union(rem.words()));
    wipe(rem.words_mut());
    is_inexact
}
