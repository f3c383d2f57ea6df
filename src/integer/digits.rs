//! The digits of a root. A type on the heap never holds that root, which would cost it more than a short one does.

use super::degree::Degree;
use super::floor::{floor, of_words};
use super::outlined::outlined;
use super::{algorithm, primitive};
use crate::arith::digit_stream::DigitStream;
use crate::arith::inlined;
use crate::arith::magnitude::Magnitude;
use crate::arith::word::{W, Word};
use crate::target::IS_64_BIT;

/// For a public number that is [`measured`](Magnitude::measured).
#[inline(always)]
pub(crate) fn of_root<M: Magnitude>(n: &M, degree: Degree, base: u32) -> DigitStream<M> {
    if !n.memory().may_allocate() {
        return DigitStream::new(floor::<M, false>(n, degree), base);
    }
    if IS_64_BIT && degree.get() > 1 && n.bits() <= 2 * W as u64 {
        return DigitStream::of_word(primitive::floor_root(n.low_u128(), degree) as Word, base);
    }
    let len = algorithm::root_len((n.bits() as usize).div_ceil(W), degree);
    M::with_scratch::<1, _>(
        len,
        inlined!(|root| {
            let out = &mut root[..len];
            outlined!(|n, degree| n.read(|n| of_words::<M, false>(n, degree, out, &mut [])));
            DigitStream::of_words(&root[..len], base)
        }),
    )
}
