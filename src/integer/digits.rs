//! The digits of `⌊n^(1/k)⌋` in any base, most significant first.
//!
//! For a type on the heap, the root goes from a word or from scratch straight into the
//! [`DigitStream`]. It is never built as a value of that type, because the allocation would cost
//! more than computing a small root does.

use super::degree::Degree;
use super::floor::{floor, of_words};
use super::outlined::outlined;
use super::{algorithm, primitive};
use crate::arith::digit_stream::DigitStream;
use crate::arith::inlined;
use crate::arith::magnitude::Magnitude;
use crate::arith::word::{W, Word};
use crate::target::IS_64_BIT;

/// The digits of `⌊n^(1/k)⌋` in `base`. `n` must be public, and must know its width: see
/// [`measured`](crate::arith::magnitude::Limbs::measured).
#[inline(always)]
pub(crate) fn root_digits<M: Magnitude>(n: &M, degree: Degree, base: u32) -> DigitStream<M> {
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
