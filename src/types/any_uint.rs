//! Any of crypto-bigint's unsigned integers, for code that is generic over them.

use core::borrow::Borrow;
use core::mem::needs_drop;

use crypto_bigint::Unsigned;

use super::radicand::{Integer, UnsignedRadicand};
use super::timing::Constant;
use crate::arith::arena::Memory;
use crate::arith::magnitude::array::{Limb, by_limbs};
use crate::arith::magnitude::{Limbs, Magnitude, scratch};
use crate::arith::stack;
use crate::arith::word::Word;

/// Makes a radicand of any `T: crypto_bigint::Unsigned`, or of a reference to one, for generic
/// code. Results come back as a plain `T`.
///
/// Its roots take **constant time**, as a bare `Uint`'s do, unless it is wrapped in
/// [`Vartime`](crate::Vartime). A `Uint` may have up to 65,536 bits, and a `BoxedUint` needs the
/// feature `alloc`. 16-bit targets have no crypto-bigint, and so do not have this.
///
/// The compiler infers `IS_BORROWED` from the call that takes the value. Write `AnyUint<&T, true>`
/// if you name the type of a wrapped reference, or never pass it to a root.
///
/// ```
/// use aryabhata::{AnyUint, Cbrt, Sqrt};
/// use crypto_bigint::{Choice, Odd, U256, Unsigned};
///
/// fn edge<T: Unsigned>(volume: T) -> T {
///     Cbrt::ceil(AnyUint(volume))
/// }
/// assert_eq!(edge(U256::from_u8(28)), U256::from_u8(4));
///
/// // A borrowed secret is not cloned.
/// fn is_square<T: Unsigned>(n: &Odd<T>) -> Choice {
///     Sqrt::exact(AnyUint(n.as_ref())).is_some()
/// }
/// assert!(is_square(&Odd::new(U256::from_u8(81)).unwrap()).to_bool());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AnyUint<T: Wrappable<IS_BORROWED>, const IS_BORROWED: bool = false>(pub T);

/// The values of `IS_BORROWED` that a type may have in an [`AnyUint`].
///
/// The compiler cannot rule out that a reference is itself `Unsigned`, so it would refuse
/// implementations for both `AnyUint<T>` and `AnyUint<&T>` as overlapping. `IS_BORROWED` keeps them
/// apart. This bound lets the compiler infer `false` for any type but a reference, even where
/// nothing else constrains it.
pub trait Wrappable<const IS_BORROWED: bool> {}

impl<T> Wrappable<false> for T {}
impl<T: ?Sized> Wrappable<true> for &T {}

/// What an [`AnyUint`] must hold to be a radicand.
#[diagnostic::on_unimplemented(
    message = "`AnyUint` takes a `crypto_bigint::Unsigned` or a shared reference to one, and `{Self}` is neither",
    note = "a primitive, a `BigUint`, and an `Odd` or a `NonZero` of a known type, need no wrapper; in generic code, unwrap an `Odd` or a `NonZero` by `as_ref()`",
    note = "where the type of a wrapped reference is written out, it is `AnyUint<&T, true>`"
)]
pub trait HoldsUnsigned<const IS_BORROWED: bool>: Wrappable<IS_BORROWED> + Sized {
    type Unsigned;
    type Magnitude: Magnitude;

    fn magnitude(n: &AnyUint<Self, IS_BORROWED>) -> impl Borrow<Self::Magnitude>;
    fn unsigned(magnitude: Self::Magnitude) -> Self::Unsigned;
}

#[diagnostic::do_not_recommend]
impl<T: Unsigned> HoldsUnsigned<false> for T {
    type Unsigned = T;
    type Magnitude = AnyUint<T>;

    #[inline(always)]
    fn magnitude(n: &AnyUint<T>) -> impl Borrow<AnyUint<T>> {
        n
    }
    #[inline(always)]
    fn unsigned(magnitude: AnyUint<T>) -> T {
        magnitude.0
    }
}

#[diagnostic::do_not_recommend]
impl<'a, T: Unsigned> HoldsUnsigned<true> for &'a T {
    type Unsigned = T;
    type Magnitude = Cow<'a, T>;

    #[inline(always)]
    fn magnitude(n: &AnyUint<Self, true>) -> impl Borrow<Cow<'a, T>> {
        Cow::Borrowed(n.0)
    }
    #[inline(always)]
    fn unsigned(magnitude: Cow<'a, T>) -> T {
        match magnitude {
            Cow::Borrowed(n) => n.clone(),
            Cow::Owned(n) => n,
        }
    }
}

impl<T: HoldsUnsigned<IS_BORROWED>, const IS_BORROWED: bool> Integer for AnyUint<T, IS_BORROWED> {
    type __Plain = T::Unsigned;
    type __Magnitude = T::Magnitude;
    type __Timing = Constant;

    #[inline(always)]
    fn __split(n: &Self) -> (impl Borrow<T::Magnitude>, bool) {
        (T::magnitude(n), false)
    }
    #[inline(always)]
    fn __join(magnitude: T::Magnitude, _: bool) -> T::Unsigned {
        T::unsigned(magnitude)
    }
}

impl<T: HoldsUnsigned<IS_BORROWED>, const IS_BORROWED: bool> UnsignedRadicand
    for AnyUint<T, IS_BORROWED>
{
}

/// The magnitude of a borrowed radicand, or of one of its results. It is like `alloc`'s `Cow`,
/// which not every build has. Which variant a value has is no secret.
#[derive(Clone, Debug)]
pub enum Cow<'a, T> {
    Borrowed(&'a T),
    Owned(T),
}

impl<T: Clone> Cow<'_, T> {
    #[inline(always)]
    fn get(&self) -> &T {
        match self {
            Self::Borrowed(n) => n,
            Self::Owned(n) => n,
        }
    }

    #[inline(always)]
    fn to_mut(&mut self) -> &mut T {
        loop {
            match self {
                Self::Borrowed(n) => *self = Self::Owned(T::clone(n)),
                Self::Owned(n) => return n,
            }
        }
    }
}

/// Implements [`Magnitude`] for a type that holds a `T`. `$new` makes the type from a `T`, and
/// `$get` and `$get_mut` borrow the `T` from `$n`.
macro_rules! magnitude {
    ($type:ty, $new:path, |$n:ident| $get:expr, $get_mut:expr) => {
        impl<T: Unsigned> Limbs for $type {
            scratch!(stack::words_by_size::<T>(), stack::with_scratch_by_size::<T, WIDTHS, R>);
            by_limbs!(
                |$n| $get.as_uint_ref().as_words(),
                $get_mut.as_mut_uint_ref().as_mut_words()
            );

            fn zero() -> Self {
                $new(T::zero())
            }
            fn zero_like(&self) -> Self {
                const {
                    assert!(
                        cfg!(feature = "alloc") || !needs_drop::<T>(),
                        "a `BoxedUint` needs the feature `alloc`"
                    )
                };
                let $n = self;
                $new(T::from_limb_like(crypto_bigint::Limb::ZERO, $get))
            }
            fn width(&self) -> Option<usize> {
                let $n = self;
                Some(8 * size_of_val($get.as_limbs()))
            }
            fn memory(&self) -> Memory {
                // A `BoxedUint` has a destructor, and a `Uint` has none.
                Memory::heap_if(needs_drop::<T>())
            }
        }

        impl<T: Unsigned> Magnitude for $type {}
    };
}

magnitude!(AnyUint<T>, AnyUint, |n| &n.0, &mut n.0);
magnitude!(Cow<'_, T>, Cow::Owned, |n| n.get(), n.to_mut());

#[cfg(feature = "zeroize")]
impl<T: zeroize::Zeroize> zeroize::Zeroize for AnyUint<T> {
    fn zeroize(&mut self) {
        self.0.zeroize();
    }
}
