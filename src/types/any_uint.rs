//! Any of crypto-bigint's unsigned integers, for code that is generic over them.

use core::borrow::Borrow;
use core::marker::PhantomData;
use core::mem::needs_drop;

use crypto_bigint::Unsigned;

use super::radicand::{Integer, UnsignedRadicand};
use crate::arithmetic::room::{BySize, Room};
use crate::arithmetic::word::Word;
use crate::forms::{Form, Limb};
use crate::ops::timing::Constant;

/// Makes a radicand of any `T: crypto_bigint::Unsigned`, for generic code. Results come back unwrapped.
///
/// Its roots take **constant time**, as a bare `Uint`'s do, unless it is wrapped in
/// [`Vartime`](crate::Vartime). A `Uint` may have up to 65,536 bits, and a `BoxedUint` needs the feature
/// `alloc`. 16-bit targets have no crypto-bigint, and so do not have this.
///
/// ```
/// use aryabhata::{AnyUint, Cbrt};
/// use crypto_bigint::{U256, Unsigned};
///
/// fn edge<T: Unsigned>(volume: T) -> T {
///     Cbrt::ceil(AnyUint(volume))
/// }
/// assert_eq!(edge(U256::from_u8(28)), U256::from_u8(4));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AnyUint<T>(pub T);

impl<T: Unsigned> Form for AnyUint<T> {
    fn nil() -> Self {
        Self(T::zero())
    }
    #[inline(always)]
    fn room<const WIDTHS: usize>() -> impl Room {
        const {
            let has_room = cfg!(feature = "alloc") || !needs_drop::<T>();
            assert!(has_room, "an `AnyUint` on the heap needs aryabhata's feature `alloc`");
        }
        BySize::<T, WIDTHS>(PhantomData)
    }
    #[inline(always)]
    fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R {
        Limb::read(self.0.as_uint_ref().as_words(), Self::room::<1>(), work)
    }
    #[inline(always)]
    fn write<R>(&mut self, _: usize, work: impl FnOnce(&mut [Word]) -> R) -> R {
        Limb::write(self.0.as_mut_uint_ref().as_mut_words(), Self::room::<1>(), work)
    }
    #[inline(always)]
    fn blank(&self) -> Self {
        Self(T::from_limb_like(crypto_bigint::Limb::ZERO, &self.0))
    }
    fn width(&self) -> Option<usize> {
        Some(8 * size_of_val(self.0.as_limbs()))
    }
    fn has_heap(&self) -> bool {
        needs_drop::<T>()
    }
}

#[diagnostic::do_not_recommend]
impl<T: Unsigned> Integer for AnyUint<T> {
    type __Plain = T;
    type __Form = Self;
    type __Timing = Constant;

    #[inline(always)]
    fn __split(n: &Self) -> (impl Borrow<Self>, bool) {
        (n, false)
    }
    #[inline(always)]
    fn __join(magnitude: Self, _: bool) -> T {
        magnitude.0
    }
}

#[diagnostic::do_not_recommend]
impl<T: Unsigned> UnsignedRadicand for AnyUint<T> {}

#[cfg(feature = "zeroize")]
impl<T: zeroize::Zeroize> zeroize::Zeroize for AnyUint<T> {
    fn zeroize(&mut self) {
        self.0.zeroize();
    }
}
