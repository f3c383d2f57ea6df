//! The root of a whole number, rounded down, and its remainder.
//!
//! The results belong to the caller, and the shared function fills them. Returning them from it would
//! copy words that were only just written, which stalls the processor.

use super::degree::Degree;
use super::outlined::shared;
use super::words::ROOT_WIDTHS;
use super::{algorithm, own_arithmetic, primitive};
use crate::arith::inlined;
use crate::arith::magnitude::Form;
use crate::arith::wipe::wipe;
use crate::arith::word::Word;

/// Evaluates `$body` with `$value` as the primitive `$n`, in the narrowest type that has a kernel.
macro_rules! narrowed {
    ($n:ident: $form:ty, |$value:ident| $body:expr) => {
        narrowed!(@arms $n, $form, $value, $body, Some(..=32) => u32, Some(64) => u64, _ => u128)
    };
    (@arms $n:ident, $form:ty, $value:ident, $body:expr, $($width:pat => $narrow:ty),*) => {
        $(if const { matches!(<$form>::STATIC_WIDTH, $width) } {
            let $value = $n.widened() as $narrow;
            $body
        } else)* {
            unreachable!()
        }
    };
}
pub(crate) use narrowed;

#[inline(always)]
pub(crate) fn floor<M: Form, const SECRET: bool>(n: &M, degree: Degree) -> M {
    if const { M::IS_PRIMITIVE && matches!(M::STATIC_WIDTH, Some(..=16)) } {
        return M::truncated(primitive::floor_u16(n.widened() as u16, degree));
    } else if M::IS_PRIMITIVE {
        return narrowed!(n: M, |value| M::truncated(primitive::floor(value, degree)));
    }
    let mut result = n.blank();
    let root = &mut result;
    shared!(|n, degree| write::<M, SECRET>(n, degree, root, None));
    result
}

#[inline(always)]
pub(crate) fn root_rem<M: Form, const SECRET: bool>(n: &M, degree: Degree) -> (M, M) {
    if M::IS_PRIMITIVE {
        let root = floor::<M, false>(n, degree);
        let power =
            narrowed!(root: M, |value| M::truncated(primitive::wrapping_pow(value, degree)));
        return (root, M::truncated(n.widened().wrapping_sub(power.widened())));
    }
    let mut result = (n.blank(), n.blank());
    let (root, rem) = &mut result;
    shared!(|n, degree| write::<M, SECRET>(n, degree, root, Some(rem)));
    result
}

#[inline(always)]
fn write<M: Form, const SECRET: bool>(n: &M, degree: Degree, root: &mut M, rem: Option<&mut M>) {
    if own_arithmetic::takes_root_of(n) {
        return own_arithmetic::write_root(n, degree, root, rem);
    }
    on_words(
        n,
        degree,
        root,
        inlined!(|n, root| match rem {
            Some(rem) =>
                rem.write(n.len(), inlined!(|rem| of_words::<M, SECRET>(n, degree, root, rem))),
            None => of_words::<M, SECRET>(n, degree, root, &mut []),
        }),
    );
}

/// Takes the words of an `M` to their kernel.
#[inline(always)]
pub(crate) fn of_words<M: Form, const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
) {
    let has_heap = n.len() > M::STACK_WORDS;
    let (n, len) = algorithm::prepare::<SECRET>(n, degree, !rem.is_empty(), has_heap);
    M::lend::<ROOT_WIDTHS, _>(
        len,
        inlined!(|scratch| {
            let fits = algorithm::root::<SECRET>(n, degree, (root, rem), scratch, has_heap);
            debug_assert!(fits.is_some());
            if SECRET {
                wipe(scratch);
            }
        }),
    );
}

/// Lets `work` write the root, which is zero, from the words of `n`.
#[inline(always)]
pub(crate) fn on_words<M: Form, R>(
    n: &M,
    degree: Degree,
    root: &mut M,
    work: impl FnOnce(&[Word], &mut [Word]) -> R,
) -> R {
    let len = |n: &[Word]| algorithm::root_len(n.len(), degree).min(n.len());
    n.read(inlined!(|n| root.write(len(n), inlined!(|root| work(n, root)))))
}
