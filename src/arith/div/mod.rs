//! Division of public numbers: schoolbook division in [`basecase`], Barrett's division with a
//! reciprocal from Newton's iteration in `newton`, and division by an invariant word in
//! [`word_divisor`].

pub(crate) mod basecase;
#[cfg(feature = "alloc")]
pub(crate) mod newton;
pub(crate) mod word_divisor;

use super::arena::Arena;
use super::word::Word;
use super::{Fits, mpn};

/// Whether a dividend of `len` words is divided on the heap, where Newton's iteration takes less
/// than quadratic time.
#[cfg(feature = "alloc")]
#[inline(always)]
pub(crate) fn is_on_heap(len: usize, arena: &Arena) -> bool {
    arena.may_allocate() && len >= super::thresholds::HEAP_DIVISION
}

/// As [`basecase::div_rem`], by the fastest algorithm that the arena allows.
pub(crate) fn div_rem(
    n: &[Word],
    divisor: &[Word],
    quotient: &mut [Word],
    remainder: &mut [Word],
    mut arena: Arena,
) -> Fits {
    let len = mpn::trim(n).len();
    #[cfg(feature = "alloc")]
    if is_on_heap(len, &arena) {
        let found = newton::div_rem(n, divisor);
        mpn::copy(quotient, &found.0);
        mpn::copy(remainder, &found.1);
        return Some(());
    }
    basecase::div_rem(
        n,
        divisor,
        quotient,
        remainder,
        &mut arena.take(basecase::div_rem_scratch(len))?,
    )
}
