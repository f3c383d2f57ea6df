//! Roots of long public numbers where there is a heap: [`doubling`] on the crate's own arithmetic, down
//! to lengths at which the [`words`] kernel is faster.

use alloc::vec;
use alloc::vec::Vec;

use super::arbitrary::Arbitrary;
use super::degree::Degree;
use super::{doubling, words};
use crate::arithmetic::long::thresholds::{DOUBLING, DOUBLING_WITH_REMAINDER};
use crate::arithmetic::long::{self, Long};
use crate::arithmetic::room::Heap;
use crate::arithmetic::word::Word;
use crate::arithmetic::{row, shift};

/// Whether a radicand of `len` words is better served here than by the words kernel alone.
#[inline(always)]
pub(crate) fn takes(len: usize, degree: Degree, has_rem: bool) -> bool {
    match degree.get() {
        1 => false,
        2 if has_rem => len > DOUBLING_WITH_REMAINDER,
        2 => len > DOUBLING,
        // The words kernel works at the root's length, but a root in doubt takes the whole power.
        k => len > DOUBLING / 3 * k.min(9) as usize,
    }
}

/// [`words::root`] for a number that this kernel takes.
#[inline(never)]
pub(super) fn root(n: &[Word], degree: Degree, root: &mut [Word], rem: &mut [Word]) {
    if rem.is_empty() {
        return row::copy(root, &doubling::floor(Long::from(n), shift::bits(n), degree));
    }
    let found = doubling::root_rem(Long::from(n), shift::bits(n), degree);
    row::copy(root, &found.0);
    row::copy(rem, &found.1);
}

/// The root, with room to be raised, and the remainder if that is asked for.
pub(super) fn root_on_heap(n: &[Word], degree: Degree, has_rem: bool) -> (Vec<Word>, Vec<Word>) {
    let mut root = vec![0; (n.len() >> degree.log2()) + 2];
    let mut rem = vec![0; if has_rem { n.len() } else { 0 }];
    words::root::<false>(n, degree, &mut root, &mut rem, Heap);
    (root, rem)
}

impl Arbitrary for Long {
    fn quotient_and_rest(&self, divisor: &Self) -> (Self, Self) {
        long::divide(self, divisor)
    }

    fn rough_quotient(self, divisor: &Self) -> Self {
        long::rough_quotient(self, divisor)
    }

    fn split(self, bits: usize) -> (Self, Self) {
        self.split(bits)
    }

    fn high_part(&self, dropped: usize) -> Self {
        self.shifted_down(dropped)
    }

    fn short_root(&self, degree: Degree, has_rem: bool) -> Option<(Self, Self)> {
        (!takes(self.len(), degree, has_rem)).then(|| {
            let (root, rem) = root_on_heap(self, degree, has_rem);
            (root.into(), rem.into())
        })
    }
}
