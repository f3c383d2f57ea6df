//! Bare crypto-bigint types, whose roots take constant time.

use crypto_bigint::{Choice, CtOption, Uint};

use super::limbs::{self, Limbs, SCALED_FACTOR};
use super::{Radicand, UnsignedRadicand};
use crate::arithmetic::{row, word};
use crate::kernel::degree::Degree;
use crate::kernel::words;

macro_rules! secrets {
    ($($(#[$feature:meta])? [$($generics:tt)*] $type:ty => $plain:ty;)*) => {$(
        $(#[$feature])?
        impl<$($generics)*> Radicand for $type {
            type Output = $plain;
            type Exact = CtOption<$plain>;

            #[inline(always)]
            fn exact_root(n: &Self, degree: Degree) -> Self::Exact {
                exact::<$plain>(n, degree)
            }
        }

        $(#[$feature])?
        impl<$($generics)*> UnsignedRadicand for $type {
            #[inline(always)]
            fn floor_root(n: &Self, degree: Degree) -> $plain {
                floor::<$plain>(n, degree)
            }
            #[inline(always)]
            fn ceil_root(n: &Self, degree: Degree) -> $plain {
                ceil::<$plain>(n, degree)
            }
            #[inline(always)]
            fn nearest_root(n: &Self, degree: Degree) -> $plain {
                nearest::<$plain>(n, degree)
            }
            #[inline(always)]
            fn root_and_rem(n: &Self, degree: Degree) -> ($plain, $plain) {
                root_rem::<$plain>(n, degree)
            }
        }
    )*};
}

secrets! {
    [const LIMBS: usize] Uint<LIMBS> => Uint<LIMBS>;
    [const LIMBS: usize] &Uint<LIMBS> => Uint<LIMBS>;
    #[cfg(feature = "alloc")]
    [] crypto_bigint::BoxedUint => crypto_bigint::BoxedUint;
    #[cfg(feature = "alloc")]
    [] &crypto_bigint::BoxedUint => crypto_bigint::BoxedUint;
}

#[inline(always)]
fn floor<L: Limbs>(n: &L, degree: Degree) -> L {
    let mut root = n.blank();
    limbs::root::<L, true>(n.words(), degree, root.words_mut(), &mut []);
    root
}

#[inline(always)]
fn root_rem<L: Limbs>(n: &L, degree: Degree) -> (L, L) {
    let mut result = (n.blank(), n.blank());
    limbs::root::<L, true>(n.words(), degree, result.0.words_mut(), result.1.words_mut());
    result
}

#[inline(always)]
fn ceil<L: Limbs>(n: &L, degree: Degree) -> L {
    let (mut root, rem) = root_rem(n, degree);
    row::add_word(root.words_mut(), word::nonzero(row::union(rem.words())));
    root
}

#[inline(always)]
fn exact<L: Limbs>(n: &L, degree: Degree) -> CtOption<L> {
    let (root, rem) = root_rem(n, degree);
    let is_inexact = word::nonzero(row::union(rem.words()));
    CtOption::new(root, Choice::from_u8_lsb(is_inexact as u8 ^ 1))
}

fn nearest<L: Limbs>(n: &L, degree: Degree) -> L {
    let mut root = n.blank();
    let fits =
        L::with_scratch::<SCALED_FACTOR, _>(words::scaled_scratch(n.words().len()), |scratch| {
            words::secret_nearest(n.words(), degree, root.words_mut(), scratch)
        });
    debug_assert!(fits.is_some());
    root
}
