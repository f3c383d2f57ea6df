//! Fixed-width types, copied into the narrowest of a few `Uint`s that holds them. That gives them
//! the word kernel, and its room to work, with no heap.

use crypto_bigint::{Uint, nlimbs};

use super::{Absolute, measure};
use crate::arithmetic::row;
use crate::arithmetic::word::{self, PER_U64};
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::doubling::{Arbitrary, from_u64};
use crate::method::arithmetic::Arithmetic;
use crate::radicand::{Magnitude, limbs};

/// Evaluates `$body` with the absolute value of `$n` as a `Uint`.
macro_rules! as_uint {
    ($n:ident => $body:expr) => {
        as_uint!($n in [256 1024 4096 16384] 65536 => $body)
    };
    ($n:ident in [$($bits:literal)*] $most:literal => $body:expr) => {
        $(if const { size_of::<T>() <= $bits / 8 } {
            let $n = to_uint::<T, { nlimbs($bits) }>($n);
            $body
        } else)* {
            const { assert!(size_of::<T>() <= $most / 8, "`AnyInt` takes fixed widths up to 65,536 bits") };
            let $n = to_uint::<T, { nlimbs($most) }>($n);
            $body
        }
    };
}

/// The bit length, and the first 64 bits.
pub(super) fn outline<T: Arbitrary>(n: &Absolute<T>) -> (u64, u64) {
    as_uint!(n => (Arithmetic::bits(&n), n.top()))
}

/// For a degree above 1, where the results are smaller than the number.
pub(super) fn root_rem<T: Arbitrary>(n: &Absolute<T>, degree: Degree) -> (T, T) {
    as_uint!(n => {
        let (root, rem) = n.root_rem(degree);
        (from_uint(&root), from_uint(&rem))
    })
}

pub(super) fn scaled<T: Arbitrary>(
    n: &Absolute<T>,
    width: usize,
    degree: Degree,
    base: u32,
    places: u32,
) -> Result<T, Error> {
    as_uint!(n => limbs::scaled(&n, width, degree, base, places).map(|root| from_uint(&root)))
}

fn to_uint<T: Arbitrary, const LIMBS: usize>(n: &Absolute<T>) -> Uint<LIMBS> {
    let ((mut rest, one), mut uint) = (n.parts(), Uint::ZERO);
    for chunk in uint.as_mut_words().chunks_mut(PER_U64) {
        let low;
        (rest, low) = measure::take_u64(rest);
        row::copy(chunk, &word::from_u64(low));
    }
    row::add_word(uint.as_mut_words(), one.into());
    uint
}

fn from_uint<T: Arbitrary, const LIMBS: usize>(uint: &Uint<LIMBS>) -> T {
    let chunks =
        row::trim(uint.as_words()).chunks(PER_U64).map(|chunk| from_u64(word::to_u64(chunk)));
    chunks.rev().reduce(|high: T, low| (high << 64) + low).unwrap_or_else(T::zero)
}
