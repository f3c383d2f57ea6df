//! Rounded and exact roots, in constant time.

use ctutils::Choice;

use super::natural::{Store, fixed};
use crate::arithmetic::room::Room;
use crate::arithmetic::word::Word;
use crate::arithmetic::{row, word};
use crate::kernel::degree::Degree;
use crate::kernel::words::{self, NEAREST_FACTOR};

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
    shared!(|n, degree| {
        let (mut root, rem) = root_rem(n, degree);
        row::add_word(root.words_mut(), is_inexact(&rem));
        root
    })
}

/// The root, rounded down, and whether it is exact.
#[inline(always)]
pub(super) fn exact<S: Store>(n: &S, degree: Degree) -> (S, Choice) {
    shared!(|n, degree| {
        let (root, rem) = root_rem(n, degree);
        (root, Choice::from_u8_lsb(is_inexact(&rem) as u8 ^ 1))
    })
}

#[inline(always)]
pub(super) fn nearest<S: Store>(n: &S, degree: Degree) -> S {
    shared!(|n, degree| {
        let (mut root, len) = (n.blank(), words::nearest_scratch(n.words().len()));
        let fits = S::room::<NEAREST_FACTOR>().lend(
            len,
            #[inline(always)]
            |scratch| words::secret_nearest(n.words(), degree, root.words_mut(), scratch),
        );
        debug_assert!(fits.is_some());
        root
    })
}

/// 1 if there is a remainder, and otherwise 0.
#[inline]
fn is_inexact(rem: &impl Store) -> Word {
    word::nonzero(row::union(rem.words()))
}
