//! ruint's `Uint`, which is also alloy's.

use core::borrow::Borrow;

use ruint::Uint;

use super::{Integer, NonNegative};
use crate::ops::natural::{Limb, StoreOf, Within};
use crate::ops::timing::Variable;

impl<const BITS: usize, const LIMBS: usize> Integer for Uint<BITS, LIMBS> {
    type Plain = Self;
    type Magnitude = Within<StoreOf<[u64; LIMBS]>, BITS>;
    type Timing = Variable;

    #[inline]
    fn split(n: &Self) -> (impl Borrow<Self::Magnitude>, bool) {
        (Within(Clone::clone(u64::to_store(n.as_limbs()).borrow())), false)
    }
    #[inline]
    fn join(Within(words): Self::Magnitude, _: bool) -> Self {
        // No result exceeds the width. This form says so without linking a panic.
        Self::wrapping_from_limbs_slice(&u64::from_store::<[u64; LIMBS]>(words))
    }
}

impl<const BITS: usize, const LIMBS: usize> NonNegative for Uint<BITS, LIMBS> {}
