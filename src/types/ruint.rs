//! ruint's `Uint`, which is also alloy's.

use core::borrow::Borrow;

use ruint::Uint;

use super::radicand::{Integer, UnsignedRadicand, its_own_magnitude};
use super::timing::Variable;
use crate::arith::magnitude::{Limbs, Magnitude, scratch};
use crate::arith::word::Word;

impl<const BITS: usize, const LIMBS: usize> Limbs for Uint<BITS, LIMBS> {
    const STATIC_WIDTH: Option<usize> = Some(BITS);

    fn zero() -> Self {
        Self::ZERO
    }
    scratch!(<[u64; LIMBS]>::STACK_WORDS, <[u64; LIMBS]>::with_scratch::<WIDTHS, R>);
    #[inline(always)]
    fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R {
        self.as_limbs().read(work)
    }
    #[inline(always)]
    fn write<R>(&mut self, len: usize, work: impl FnOnce(&mut [Word]) -> R) -> R {
        let mut limbs = [0; LIMBS];
        let result = limbs.write(len, work);
        // With the bits above `BITS` cleared, the compiler sees that `from_limbs` cannot panic.
        limbs.last_mut().into_iter().for_each(|top| *top &= Self::MASK);
        *self = Self::from_limbs(limbs);
        result
    }
}

impl<const BITS: usize, const LIMBS: usize> Magnitude for Uint<BITS, LIMBS> {}

its_own_magnitude!([const BITS: usize, const LIMBS: usize] Uint<BITS, LIMBS>, Variable);
