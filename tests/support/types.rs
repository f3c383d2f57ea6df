//! Conversions between every kind of integer and the oracle's `BigInt`.

use crypto_bigint::{Int, Uint, Word};
use dashu_int::{IBig, UBig};
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::Signed;

pub type Bnum = bnum::types::U256;
pub type SignedBnum = bnum::types::I256;

pub trait Value: Clone {
    fn from_big(n: &BigInt) -> Option<Self>;
    fn to_big(&self) -> BigInt;
    /// The width of an unsigned type in bits, or `None` if the type grows as needed.
    fn width(&self) -> Option<u64>;
}

macro_rules! by_conversion {
    ($($type:ty),*) => {$(
        impl Value for $type {
            fn from_big(n: &BigInt) -> Option<Self> {
                n.try_into().ok()
            }
            fn to_big(&self) -> BigInt {
                (*self).into()
            }
            fn width(&self) -> Option<u64> {
                Some(Self::BITS.into())
            }
        }
    )*};
}

by_conversion!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

macro_rules! by_text {
    ($($type:ty $(where [$($generics:tt)*])? => $width:expr),*) => {$(
        impl<$($($generics)*)?> Value for $type {
            fn from_big(n: &BigInt) -> Option<Self> {
                n.to_string().parse().ok()
            }
            fn to_big(&self) -> BigInt {
                self.to_string().parse().unwrap()
            }
            fn width(&self) -> Option<u64> {
                $width
            }
        }
    )*};
}

by_text!(BigUint => None, BigInt => None, UBig => None, IBig => None);
#[cfg(feature = "num-bigint-04")]
by_text!(num_bigint_04::BigUint => None, num_bigint_04::BigInt => None);
by_text!(bnum::Integer<IS_SIGNED, BYTES, BITS>
    where [const IS_SIGNED: bool, const BYTES: usize, const BITS: usize] => Some(Self::BITS.into()));

impl<const BITS: usize, const LIMBS: usize> Value for ruint::Uint<BITS, LIMBS> {
    fn from_big(n: &BigInt) -> Option<Self> {
        <[u64; LIMBS]>::from_big(n).filter(|_| n.bits() <= BITS as u64).map(Self::from_limbs)
    }
    fn to_big(&self) -> BigInt {
        self.as_limbs().to_big()
    }
    fn width(&self) -> Option<u64> {
        Some(BITS as u64)
    }
}

macro_rules! arrays {
    ($($limb:ty: $digits:ident),*) => {$(
        impl<const N: usize> Value for [$limb; N] {
            fn from_big(n: &BigInt) -> Option<Self> {
                let (sign, mut limbs) = n.$digits();
                limbs.resize(limbs.len().max(N), 0);
                limbs.try_into().ok().filter(|_| sign != Sign::Minus)
            }
            fn to_big(&self) -> BigInt {
                self.iter().rfold(BigInt::ZERO, |n, &limb| (n << <$limb>::BITS) + limb)
            }
            fn width(&self) -> Option<u64> {
                Some(8 * size_of::<Self>() as u64)
            }
        }
    )*};
}

arrays!(u32: to_u32_digits, u64: to_u64_digits);

fn to_words(n: &BigInt, len: usize) -> Option<Vec<Word>> {
    let word =
        |i: usize| Word::try_from((n >> (i * Word::BITS as usize)) & BigInt::from(Word::MAX));
    let fits = !n.is_negative() && n.bits() <= len as u64 * u64::from(Word::BITS);
    fits.then(|| (0..len).map(|i| word(i).unwrap()).collect())
}

fn from_words(words: &[Word]) -> BigInt {
    let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
    BigInt::from_bytes_le(Sign::Plus, &bytes)
}

impl<const LIMBS: usize> Value for Uint<LIMBS> {
    fn from_big(n: &BigInt) -> Option<Self> {
        Some(Self::from_words(to_words(n, LIMBS)?.try_into().unwrap()))
    }
    fn to_big(&self) -> BigInt {
        from_words(self.as_words())
    }
    fn width(&self) -> Option<u64> {
        Some(Self::BITS.into())
    }
}

impl<const LIMBS: usize> Value for Int<LIMBS> {
    fn from_big(n: &BigInt) -> Option<Self> {
        let wrapped = if n.is_negative() { n + (BigInt::from(1) << Self::BITS) } else { n.clone() };
        Some(*Uint::from_big(&wrapped)?.as_int()).filter(|int| int.to_big() == *n)
    }
    fn to_big(&self) -> BigInt {
        self.as_uint().to_big() - (BigInt::from(self.is_negative().to_u8()) << Self::BITS)
    }
    fn width(&self) -> Option<u64> {
        Some(Self::BITS.into())
    }
}

#[cfg(feature = "alloc")]
impl Value for crypto_bigint::BoxedUint {
    /// In as few words as hold it.
    fn from_big(n: &BigInt) -> Option<Self> {
        to_words(n, n.bits().div_ceil(Word::BITS.into()).max(1) as usize).map(Self::from_words)
    }
    fn to_big(&self) -> BigInt {
        from_words(self.as_words())
    }
    fn width(&self) -> Option<u64> {
        Some(self.bits_precision().into())
    }
}

/// Runs `$body` with `$value` bound to `$n`, converted to each of the types that can hold it. A
/// build with `--cfg quick` skips the types after the semicolon.
macro_rules! each {
    ([$($type:ty),* $(; $($more:ty),*)?], $n:expr, |$value:ident| $body:expr) => {{
        $(if let Some($value) = <$type as $crate::support::types::Value>::from_big($n) {
            $body;
        })*
        $(#[cfg(not(quick))]
        $crate::support::types::each!([$($more),*], $n, |$value| $body);)?
    }};
}

/// [`each`] for references to the unsigned crypto-bigint types: one limb, odd limb counts, and up
/// to 4096 bits.
macro_rules! each_uint {
    ($n:expr, |$value:ident| $body:expr) => {{
        use crypto_bigint::{U256, U1024, U4096, Uint};
        $crate::support::types::each!(
            [; Uint<1>, Uint<2>, Uint<3>, U256, Uint<7>, U1024, Uint<33>, U4096],
            $n,
            |n| { let $value = &n; $body }
        );
        #[cfg(feature = "alloc")]
        $crate::support::types::each!([crypto_bigint::BoxedUint], $n, |n| { let $value = &n; $body });
    }};
}

/// Runs `$body` with `$value` bound to `$n`, converted to each unsigned variable-time type and
/// wrapped as the library takes it. `$width` is the type's width in bits.
macro_rules! each_unsigned {
    ($n:expr, |$value:ident, $width:pat_param| $body:expr) => {{
        use aryabhata::{AnyInt, Vartime};
        use $crate::support::types::{Bnum, Value, each, each_uint};
        macro_rules! passed_as {
            ($plain:ident, $passed:expr) => {{
                let ($width, $value) = ($plain.width(), $passed);
                $body
            }};
        }
        each!([u32, u64; u8, u16, u128, usize], $n, |n| passed_as!(n, n));
        each_uint!($n, |n| passed_as!(n, Vartime(n)));
        each!([dashu_int::UBig; u8, Bnum], $n, |n| passed_as!(n, &AnyInt(n.clone())));
        #[cfg(feature = "num-bigint")]
        each!([num_bigint::BigUint], $n, |n| passed_as!(n, &n));
    }};
}

/// [`each_unsigned`] for the signed types.
macro_rules! each_signed {
    ($n:expr, |$value:ident| $body:expr) => {{
        use aryabhata::{AnyInt, Vartime};
        use crypto_bigint::{I256, Int};
        use $crate::support::types::{SignedBnum, each};
        macro_rules! passed_as {
            ($passed:expr) => {{
                let $value = $passed;
                $body
            }};
        }
        each!([i128; i8, i16, i32, i64, isize], $n, |n| passed_as!(n));
        each!([; Int<1>, I256, Int<17>], $n, |n| passed_as!(Vartime(&n)));
        each!([; i8, i128, SignedBnum, dashu_int::IBig], $n, |n| passed_as!(&AnyInt(n)));
        #[cfg(feature = "num-bigint")]
        each!([num_bigint::BigInt], $n, |n| passed_as!(&n));
    }};
}

pub(crate) use {each, each_signed, each_uint, each_unsigned};
