//! The digits of a root. A type on the heap never holds that root, which would cost it more than a short one does.

use super::degree::Degree;
use super::floor::{floor, of_words};
use super::outlined::shared;
use super::{algorithm, primitive};
use crate::arith::digit_stream::DigitStream;
use crate::arith::inlined;
use crate::arith::magnitude::Form;
use crate::arith::word::{W, Word};
use crate::target::IS_64_BIT;

/// For a public number that is [`measured`](Form::measured).
#[inline(always)]
pub(crate) fn of_root<M: Form>(n: &M, degree: Degree, base: u32) -> DigitStream<M> {
    if !cfg!(feature = "alloc") || !n.has_heap() {
        return DigitStream::new(floor::<M, false>(n, degree), base);
    }
    if IS_64_BIT && degree.get() > 1 && n.bits() <= 2 * W as u64 {
        return DigitStream::of_word(primitive::floor(n.widened(), degree) as Word, base);
    }
    let len = algorithm::root_len((n.bits() as usize).div_ceil(W), degree);
    M::lend::<1, _>(
        len,
        inlined!(|root| {
            let out = &mut root[..len];
            shared!(|n, degree| n.read(|n| of_words::<M, false>(n, degree, out, &mut [])));
            DigitStream::of_words(&root[..len], base)
        }),
    )
}
