//! The floor root `⌊n^(1/k)⌋` of an integer, and its remainder.
//!
//! The inlined caller creates the results as zeros, and the shared function (see
//! [`outlined`](mod@super::outlined)) fills them in place. Returning them by value would copy words
//! that were only just stored, which stalls the processor.

use super::algorithm::{Plan, Wanted};
use super::degree::Degree;
use super::outlined::outlined;
use super::words::ROOT_WIDTHS;
use super::{algorithm, own_arithmetic, primitive};
use crate::arith::arena::Memory;
use crate::arith::magnitude::{Limbs, Magnitude};
use crate::arith::wipe::wipe;
use crate::arith::word::Word;
use crate::arith::{assert_fits, inlined};

/// Evaluates `$body` with `$value` bound to the primitive `$n`, converted to the narrowest of
/// `u32`, `u64` and `u128` that holds its type. Those are the types that have kernels.
macro_rules! narrowed {
    ($n:ident: $magnitude:ty, |$value:ident| $body:expr) => {
        narrowed!(@arms $n, $magnitude, $value, $body, Some(..=32) => u32, Some(64) => u64, _ => u128)
    };
    (@arms $n:ident, $magnitude:ty, $value:ident, $body:expr, $($width:pat => $primitive:ty),*) => {
        $(if const { matches!(<$magnitude>::STATIC_WIDTH, $width) } {
            let $value = $n.low_u128() as $primitive;
            $body
        } else)* {
            unreachable!()
        }
    };
}
pub(crate) use narrowed;

/// `⌊n^(1/k)⌋`. With `SECRET`, a multiword `n` takes constant time.
#[inline(always)]
pub(crate) fn floor<M: Magnitude, const SECRET: bool>(n: &M, degree: Degree) -> M {
    if const { M::IS_PRIMITIVE && matches!(M::STATIC_WIDTH, Some(..=16)) } {
        return M::from_low_u128(primitive::floor_root_u16(n.low_u128() as u16, degree));
    } else if M::IS_PRIMITIVE {
        return narrowed!(n: M, |value| M::from_low_u128(primitive::floor_root(value, degree)));
    }
    let mut result = n.zero_like();
    let root = &mut result;
    outlined!(|n, degree| write_root_rem::<M, SECRET>(n, degree, root, None));
    result
}

/// `(r, n - r^k)` for `r = ⌊n^(1/k)⌋`. `SECRET` is as for [`floor`].
#[inline(always)]
pub(crate) fn root_rem<M: Magnitude, const SECRET: bool>(n: &M, degree: Degree) -> (M, M) {
    if M::IS_PRIMITIVE {
        let root = floor::<M, false>(n, degree);
        let power =
            narrowed!(root: M, |value| M::from_low_u128(primitive::wrapping_pow(value, degree)));
        return (root, M::from_low_u128(n.low_u128().wrapping_sub(power.low_u128())));
    }
    let mut result = (n.zero_like(), n.zero_like());
    let (root, rem) = &mut result;
    outlined!(|n, degree| write_root_rem::<M, SECRET>(n, degree, root, Some(rem)));
    result
}

#[inline(always)]
fn write_root_rem<M: Magnitude, const SECRET: bool>(
    n: &M,
    degree: Degree,
    root: &mut M,
    rem: Option<&mut M>,
) {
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

/// [`Plan::floor_root`] on `n`, the words of an `M`, with scratch that `M` supplies. An empty `rem`
/// asks for no remainder.
#[inline(always)]
pub(crate) fn of_words<M: Limbs, const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
) {
    let memory = Memory::heap_if(n.len() > M::STACK_WORDS);
    let plan = Plan::<SECRET>::new(n, degree, Wanted::floor_into(rem), memory);
    M::with_scratch::<ROOT_WIDTHS, _>(
        plan.scratch_len,
        inlined!(|scratch| {
            assert_fits(plan.floor_root((root, rem), scratch));
            if SECRET {
                wipe(scratch);
            }
        }),
    );
}

/// Calls `work` with the words of `n` and with zeroed words for the root, which then become the
/// value of `root`. `root` must be zero on entry.
#[inline(always)]
pub(crate) fn on_words<M: Limbs, R>(
    n: &M,
    degree: Degree,
    root: &mut M,
    work: impl FnOnce(&[Word], &mut [Word]) -> R,
) -> R {
    let len = |n: &[Word]| algorithm::root_len(n.len(), degree).min(n.len());
    n.read(inlined!(|n| root.write(len(n), inlined!(|root| work(n, root)))))
}
