//! Plain arrays of limbs.

use core::borrow::Borrow;

#[cfg(feature = "zeroize")]
use zeroize::{Zeroize, Zeroizing};

use super::radicand::{Integer, UnsignedRadicand};
use super::timing::Constant;
use crate::arith::magnitude::Magnitude;
use crate::arith::magnitude::array::Limb;

/// Makes a radicand of a `[u64; N]` or a `[u32; N]`, lowest word first, or of a reference to one.
/// Results are plain arrays. With the feature `zeroize`, the array may be in a `Zeroizing`.
///
/// Its roots take **constant time**. Wrap it in [`Vartime`](crate::Vartime) if it is no secret,
/// which is faster and allows every other call. `Words` needs no feature and no heap.
/// Words of the target's size are read in place, and those of the other size are copied.
///
/// ```
/// use aryabhata::{Cbrt, Sqrt, Vartime, Words};
///
/// // 2^64 + 5
/// assert_eq!(Sqrt::root_rem(Words([5u64, 1])), ([1 << 32, 0], [5, 0]));
/// assert_eq!(Sqrt::floor(Words(&[5u32, 0, 1])), [0, 1, 0]);
/// assert!(Cbrt::digits(Vartime(Words([1728u32]))).eq([1, 2]));
/// ```
///
/// Any type that exposes its words can be passed this way. primitive-types' `U256`
/// is such an array:
///
/// ```
/// use aryabhata::{Sqrt, Vartime, Words};
/// use primitive_types::U256;
///
/// let n = U256::exp10(60);
/// assert_eq!(U256(Sqrt::floor(Vartime(Words(n.0)))), U256::exp10(30));
/// ```
///
/// ethnum's `U256` is two halves of 128 bits:
///
/// ```
/// use aryabhata::{Cbrt, Vartime, Words};
/// use ethnum::U256;
///
/// let (high, low) = U256::new(10).pow(75).into_words();
/// let words = [low, low >> 64, high, high >> 64].map(|word| word as u64);
/// let [a, b, c, d] = Cbrt::floor(Vartime(Words(words))).map(u128::from);
/// assert_eq!(U256::from_words(d << 64 | c, b << 64 | a), U256::new(10).pow(25));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Words<T>(pub T);

/// What a [`Words`] must hold to be a radicand.
#[diagnostic::on_unimplemented(
    message = "`Words` takes an array of `u32` or `u64`, and `{Self}` is not one",
    note = "the array may be behind one shared reference, but a slice or a `Vec` has no fixed width: convert it by `try_into`",
    note = "convert bytes to words first, lowest word first, by `u64::from_le_bytes` or `from_be_bytes`"
)]
pub trait HoldsWords {
    type Array: Magnitude;

    fn array(&self) -> &Self::Array;
}

macro_rules! arrays {
    ($($holder:ty $(where L: $bound:path)?),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<L: Limb $(+ $bound)?, const N: usize> HoldsWords for $holder {
            type Array = [L; N];

            #[inline]
            fn array(&self) -> &[L; N] {
                self
            }
        }
    )*};
}

arrays!([L; N], &[L; N]);
#[cfg(feature = "zeroize")]
arrays!(Zeroizing<[L; N]> where L: Zeroize, &Zeroizing<[L; N]> where L: Zeroize);

impl<T: HoldsWords> Integer for Words<T> {
    type __Plain = T::Array;
    type __Magnitude = T::Array;
    type __Timing = Constant;

    #[inline]
    fn __split(n: &Self) -> (impl Borrow<T::Array>, bool) {
        (n.0.array(), false)
    }
    #[inline]
    fn __join(magnitude: T::Array, _: bool) -> T::Array {
        magnitude
    }
}

impl<T: HoldsWords> UnsignedRadicand for Words<T> {}

#[cfg(feature = "zeroize")]
impl<T: Zeroize> Zeroize for Words<T> {
    fn zeroize(&mut self) {
        self.0.zeroize();
    }
}
