//! crypto-bigint's types, which take constant time.

pub(crate) mod compile_time;

use core::borrow::Borrow;

use crypto_bigint::{Int, Uint};

use super::radicand::{Integer, UnsignedRadicand, its_own_magnitude};
use super::timing::Constant;
use crate::arith::magnitude::array::{Limb, by_limbs};
use crate::arith::magnitude::{Limbs, Magnitude, scratch};
use crate::arith::mpn;
use crate::arith::word::{self, Word};

type Array<const LIMBS: usize> = [crypto_bigint::Word; LIMBS];

impl<const LIMBS: usize> Limbs for Uint<LIMBS> {
    const STATIC_WIDTH: Option<usize> = Some(8 * size_of::<Self>());
    scratch!(Array::<LIMBS>::STACK_WORDS, Array::<LIMBS>::with_scratch::<WIDTHS, R>);
    by_limbs!(|n| n.as_words(), n.as_mut_words());

    fn zero() -> Self {
        Self::ZERO
    }
}

impl<const LIMBS: usize> Magnitude for Uint<LIMBS> {}

its_own_magnitude!([const LIMBS: usize] Uint<LIMBS>, Constant);

#[cfg(feature = "alloc")]
impl Limbs for crypto_bigint::BoxedUint {
    scratch!(0, crate::arith::stack::with_scratch::<0, 1, WIDTHS, true, R>);
    by_limbs!(|n| n.as_words(), n.as_mut_words());

    fn zero() -> Self {
        Self::zero()
    }
    fn zero_like(&self) -> Self {
        alloc::vec![crypto_bigint::Limb::ZERO; self.nlimbs()].into()
    }
    fn width(&self) -> Option<usize> {
        Some(8 * size_of_val(self.as_words()))
    }
}

#[cfg(feature = "alloc")]
impl Magnitude for crypto_bigint::BoxedUint {}

#[cfg(feature = "alloc")]
its_own_magnitude!([] crypto_bigint::BoxedUint, Constant);

impl<const LIMBS: usize> Integer for Int<LIMBS> {
    type __Plain = Self;
    type __Magnitude = Uint<LIMBS>;
    type __Timing = Constant;

    #[inline(always)]
    fn __split(n: &Self) -> (impl Borrow<Uint<LIMBS>>, bool) {
        let is_negative = has_top_bit(n.as_uint());
        (negated_if(n.as_uint(), is_negative), is_negative)
    }
    #[inline(always)]
    fn __join(magnitude: Uint<LIMBS>, is_negative: bool) -> Self {
        *negated_if(&magnitude, is_negative).as_int()
    }
    fn __fits(magnitude: &Uint<LIMBS>, is_negative: bool) -> bool {
        !has_top_bit(magnitude) || (is_negative && magnitude == Self::MIN.as_uint())
    }
}

fn has_top_bit<const LIMBS: usize>(n: &Uint<LIMBS>) -> bool {
    n.as_words().last().is_some_and(|top| top.cast_signed() < 0)
}

/// The two's complement negation of `n` if `is_negative`, and otherwise `n`. The sign may be
/// secret, so it is used only as a mask.
#[inline(never)]
fn negated_if<const LIMBS: usize>(n: &Uint<LIMBS>, is_negative: bool) -> Uint<LIMBS> {
    let (mask, mut out) = (word::mask(is_negative.into()), Uint::ZERO);
    n.read(|n| {
        out.write(n.len(), |out| {
            out.iter_mut().zip(n).for_each(|(out, word)| *out = word ^ mask);
            mpn::add_1(out, mask & 1);
        });
    });
    out
}
