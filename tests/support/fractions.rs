//! Checks `fixed`, `ratio` and `product` against the oracle, and builds inputs that are hard for
//! them.

use std::any::type_name;

use aryabhata::{Error, VartimeRadicand};
use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::check::ROUNDINGS;
use super::oracle;
use super::roots::Roots;
use super::types::Value;

/// The oracle's roots of one rational in every rounding mode, whether or not they fit a given type.
pub struct Fraction<R> {
    roots: R,
    places: u32,
    rounded: [Result<BigInt, Error>; 4],
}

impl<R: Roots> Fraction<R> {
    /// `(a / b)^(1/k)`, with `places` digits after the radix point.
    pub fn of_ratio(roots: R, a: &BigInt, b: &BigInt, places: u32) -> Self {
        let (base, k) = roots.parameters();
        let (a, b) = (oracle::scale(a, base, k, places) * b.signum(), b.abs());
        let rounded = ROUNDINGS.map(|rounding| match b.is_zero() {
            true => Err(Error::DivisionByZero),
            false => Ok(oracle::ratio(&a, &b, k, rounding).ok_or(Error::EvenRootOfNegative)?.0),
        });
        Self { roots, places, rounded }
    }

    pub fn of_fixed(roots: R, n: &BigInt, places: u32) -> Self {
        Self::of_ratio(roots, n, &BigInt::from(roots.parameters().0).pow(places), places)
    }

    pub fn of_product(roots: R, factors: &[BigInt]) -> Self {
        Self::of_ratio(roots, &factors.iter().product(), &BigInt::one(), 0)
    }

    /// `width` is the result's width in bits, for a type such as `BoxedUint` whose width is chosen
    /// at run time.
    pub fn fixed<N: Copy + VartimeRadicand<Output: Value>>(&self, n: N, width: Option<u64>) {
        self.compare(ROUNDINGS.map(|rounding| self.roots.fixed(n, self.places, rounding)), width);
    }

    pub fn ratio<N: Copy + VartimeRadicand<Output: Value>>(&self, a: N, b: N, width: Option<u64>) {
        let found = ROUNDINGS.map(|rounding| self.roots.ratio(a, b, self.places, rounding));
        self.compare(found, width);
    }

    pub fn product<N, const LEN: usize>(&self, factors: [N; LEN], width: Option<u64>)
    where
        N: Copy + VartimeRadicand<Output: Value>,
    {
        self.compare(ROUNDINGS.map(|rounding| self.roots.product(factors, rounding)), width);
    }

    fn compare<T: Value>(&self, found: [Result<T, Error>; 4], width: Option<u64>) {
        let fits = |r: &BigInt| T::from_big(r).is_some() && width.is_none_or(|w| r.bits() <= w);
        let expected = self.rounded.clone().map(|root| {
            root.and_then(|root| fits(&root).then_some(root).ok_or(Error::ResultTooLarge))
        });
        assert_eq!(
            found.map(|root| root.map(|root| root.to_big())),
            expected,
            "(base, k) = {:?}, {} places, {}",
            self.roots.parameters(),
            self.places,
            type_name::<T>()
        );
    }
}

/// Runs `$body` with `$values` as the array `$numbers` in each of the types that holds them all.
macro_rules! each_of {
    ([$($type:ty),*], $numbers:expr, |$values:pat_param| $body:expr) => {{
        $({
            let values = $numbers.each_ref().map(<$type as $crate::support::types::Value>::from_big);
            if values.iter().all(Option::is_some) {
                let $values = values.map(Option::unwrap);
                $body;
            }
        })*
    }};
}

/// Runs `$body` with `$values` bound to the array `$numbers`, converted to one type of each kind
/// and wrapped as the library takes it. `$width` is the result's width in bits, where the type
/// alone does not determine it.
macro_rules! each_kind {
    ($numbers:expr, |$values:pat_param, $width:ident| $body:expr) => {{
        use aryabhata::{AnyInt, Vartime, Words};
        use crypto_bigint::{I256, U256, Uint};
        use $crate::support::fractions::each_of;
        use $crate::support::types::SignedBnum;
        macro_rules! passed_as {
            ($passed:expr, $bits:expr) => {{
                let ($width, $values) = ($bits, $passed);
                $body
            }};
        }
        each_of!([u8, i8, i16, u32, i64, usize, u128, i128], $numbers, |n| passed_as!(n, None));
        each_of!([U256, I256, Uint<17>], $numbers, |n| passed_as!(n.map(Vartime), None));
        each_of!([[u32; 3]], $numbers, |n| passed_as!(n.map(|n| Vartime(Words(n))), None));
        each_of!([i8, SignedBnum], $numbers, |n| passed_as!(n.map(AnyInt), None));
        each_of!([dashu_int::IBig], $numbers, |n| {
            let n = n.map(AnyInt);
            passed_as!(n.each_ref(), None)
        });
        #[cfg(feature = "alloc")]
        each_of!([crypto_bigint::BoxedUint], $numbers, |n| {
            let widest = n.iter().filter_map($crate::support::types::Value::width).max();
            passed_as!(n.each_ref().map(Vartime), widest)
        });
        #[cfg(feature = "num-bigint")]
        each_of!([num_bigint::BigInt], $numbers, |n| passed_as!(n.each_ref(), None));
        #[cfg(feature = "ruint")]
        each_of!([ruint::Uint<1, 1>, ruint::Uint<200, 4>], $numbers, |n| passed_as!(n, None));
    }};
}

pub(crate) use {each_kind, each_of};

pub fn check_fixed(roots: impl Roots, n: &BigInt, places: u32) {
    let expected = Fraction::of_fixed(roots, n, places);
    each_kind!([n.clone()], |[n], width| expected.fixed(n, width));
}

pub fn check_ratio(roots: impl Roots, operands: &[BigInt; 2], places: u32) {
    let expected = Fraction::of_ratio(roots, &operands[0], &operands[1], places);
    each_kind!(operands, |[a, b], width| expected.ratio(a, b, width));
}

pub fn check_product<const LEN: usize>(roots: impl Roots, factors: &[BigInt; LEN]) {
    let expected = Fraction::of_product(roots, factors);
    each_kind!(factors, |factors, width| expected.product(factors, width));
}

/// The ratio `(u/v)^k` with both terms multiplied by `common`, and the four ratios that differ from
/// it by 1 in one term. The root `u/v` is exact if `v` divides a power of the base, and can be a
/// tie if `v` divides twice such a power.
pub fn near_powers([u, v, common]: [&BigInt; 3], k: u32) -> [[BigInt; 2]; 5] {
    let (a, b) = (u.pow(k) * common, v.pow(k) * common);
    [(0, 0), (1, 0), (-1, 0), (0, 1), (0, -1)].map(|(up, down)| [&a + up, &b + down])
}
