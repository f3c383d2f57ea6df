//! Any of crypto-bigint's unsigned integers, for code that is generic over them.

use core::borrow::Borrow;
use core::mem::needs_drop;

use crypto_bigint::Unsigned;

use super::radicand::{Integer, UnsignedRadicand, its_own_magnitude};
use super::timing::Constant;
use crate::arith::arena::Memory;
use crate::arith::magnitude::array::{Limb, by_limbs};
use crate::arith::magnitude::{Limbs, Magnitude, scratch};
use crate::arith::stack;
use crate::arith::word::Word;

/// Makes a radicand of any `T: crypto_bigint::Unsigned`, for generic code. Results come back
/// unwrapped.
///
/// Its roots take **constant time**, as a bare `Uint`'s do, unless it is wrapped in
/// [`Vartime`](crate::Vartime). A `Uint` may have up to 65,536 bits, and a `BoxedUint` needs the
/// feature `alloc`. 16-bit targets have no crypto-bigint, and so do not have this.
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

impl<T: Unsigned> Limbs for AnyUint<T> {
    scratch!(stack::words_by_size::<T>(), stack::with_scratch_by_size::<T, WIDTHS, R>);
    by_limbs!(|n| n.0.as_uint_ref().as_words(), n.0.as_mut_uint_ref().as_mut_words());

    fn zero() -> Self {
        Self(T::zero())
    }
    fn zero_like(&self) -> Self {
        const {
            assert!(
                cfg!(feature = "alloc") || !needs_drop::<T>(),
                "a `BoxedUint` needs the feature `alloc`"
            )
        };
        Self(T::from_limb_like(crypto_bigint::Limb::ZERO, &self.0))
    }
    fn width(&self) -> Option<usize> {
        Some(8 * size_of_val(self.0.as_limbs()))
    }
    fn memory(&self) -> Memory {
        Memory::heap_if(needs_drop::<T>())
    }
}

impl<T: Unsigned> Magnitude for AnyUint<T> {}

its_own_magnitude!([T: Unsigned] AnyUint<T>, Constant, |root| -> T { root.0 });

#[cfg(feature = "zeroize")]
impl<T: zeroize::Zeroize> zeroize::Zeroize for AnyUint<T> {
    fn zeroize(&mut self) {
        self.0.zeroize();
    }
}
