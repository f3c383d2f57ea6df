//! Plain arrays of limbs.

use core::borrow::Borrow;

#[cfg(feature = "zeroize")]
use zeroize::{Zeroize, Zeroizing};

use super::radicand::{Integer, UnsignedRadicand};
use super::timing::Constant;
use crate::arith::magnitude::array::Limb;

/// Makes a radicand of a `[u64; N]` or a `[u32; N]`, lowest word first, or of a reference to one.
/// Results are plain arrays. With the feature `zeroize`, the array may be in a `Zeroizing`.
///
/// Its roots take **constant time**. Wrap it in [`Vartime`](crate::Vartime) if it is no secret,
/// which is faster and allows every other call. It needs no feature and no heap, and either size of
/// word works on every target.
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
/// Any type that exposes its words gets the kernel's full speed this way. primitive-types' `U256`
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

macro_rules! arrays {
    ($($array:ty $(where L: $bound:path)?),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<L: Limb $(+ $bound)?, const N: usize> Integer for Words<$array> {
            type __Plain = [L; N];
            type __Magnitude = [L; N];
            type __Timing = Constant;

            #[inline]
            fn __split(n: &Self) -> (impl Borrow<[L; N]>, bool) {
                let limbs: &[L; N] = &n.0;
                (limbs, false)
            }
            #[inline]
            fn __join(magnitude: [L; N], _: bool) -> [L; N] {
                magnitude
            }
        }

        #[diagnostic::do_not_recommend]
        impl<L: Limb $(+ $bound)?, const N: usize> UnsignedRadicand for Words<$array> {}
    )*};
}

arrays!([L; N], &[L; N]);
#[cfg(feature = "zeroize")]
arrays!(Zeroizing<[L; N]> where L: Zeroize, &Zeroizing<[L; N]> where L: Zeroize);

#[cfg(feature = "zeroize")]
impl<T: Zeroize> Zeroize for Words<T> {
    fn zeroize(&mut self) {
        self.0.zeroize();
    }
}
