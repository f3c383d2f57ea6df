//! The digits of a root. A type on the heap never holds that root, which would cost it more than a short one does.

use super::floor::{floor, of_words};
use super::shared::shared;
use crate::arithmetic::inlined;
use crate::arithmetic::word::{W, Word};
use crate::forms::{DigitStream, Form};
use crate::kernel::degree::Degree;
use crate::kernel::{choice, narrow};
use crate::target::IS_64_BIT;

/// For a public number that is [`measured`](Form::measured).
#[inline(always)]
pub(crate) fn of_root<M: Form>(n: &M, degree: Degree, base: u32) -> DigitStream<M> {
    if !cfg!(feature = "alloc") || !n.has_heap() {
        return DigitStream::new(floor::<M, false>(n, degree), base);
    }
    if IS_64_BIT && degree.get() > 1 && n.bits() <= 2 * W as u64 {
        return DigitStream::of_word(narrow::floor(n.widened(), degree) as Word, base);
    }
    let len = choice::root_len((n.bits() as usize).div_ceil(W), degree);
    M::lend::<1, _>(
        len,
        inlined!(|root| {
            let out = &mut root[..len];
            shared!(|n, degree| n.read(|n| of_words::<M, false>(n, degree, out, &mut [])));
            DigitStream::of_words(&root[..len], base)
        }),
    )
}
