//! num-bigint's `BigUint` and `BigInt`.

use alloc::vec::Vec;
use core::borrow::Borrow;

use crypto_bigint::{BoxedUint, Word};
use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::CheckedSub;

use super::{Magnitude, NonNegative, Split, growing, limbs};
use crate::arithmetic::{row, word};
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::doubling;
use crate::kernel::sieve::Modulus;
use crate::method::arithmetic::Arithmetic;

/// The word kernel is quadratic but allocates little, so it takes the numbers up to this size.
const MOST_WORD_KERNEL_BITS: u64 = 1 << 16;

fn words(n: &BigUint) -> impl DoubleEndedIterator<Item = Word> {
    n.iter_u64_digits().flat_map(word::from_u64)
}

fn from_words(words: &[Word]) -> BigUint {
    let halves = |&word: &Word| (0..word::W / 32).map(move |i| (word >> (32 * i)) as u32);
    BigUint::new(row::trim(words).iter().flat_map(halves).collect())
}

impl Arithmetic for BigUint {
    fn bits(&self) -> u64 {
        self.bits()
    }

    fn like(&self, value: u32) -> Option<Self> {
        Some(value.into())
    }

    fn low(&self) -> u64 {
        self.iter_u64_digits().next().unwrap_or(0)
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        Some(self + other)
    }

    fn minus(&self, other: &Self) -> Option<Self> {
        self.checked_sub(other)
    }

    fn times(&self, other: &Self) -> Option<Self> {
        Some(self * other)
    }

    fn divide(&self, divisor: &Self) -> (Self, Self) {
        self.div_rem(divisor)
    }
}

impl Magnitude for BigUint {
    fn top(&self) -> u64 {
        (self >> self.bits().saturating_sub(64)).low() << 64u64.saturating_sub(self.bits())
    }

    fn residue(&self, modulus: Modulus) -> u32 {
        modulus.residue(words(self).rev())
    }

    fn root_rem(&self, degree: Degree) -> (Self, Self) {
        if self.bits() <= 128 || self.bits() > MOST_WORD_KERNEL_BITS {
            return doubling::root_rem(self.clone(), self.bits() as usize, degree);
        }
        let n: Vec<Word> = words(self).collect();
        let mut results = alloc::vec![0; 2 * n.len()];
        let (root, rem) = results.split_at_mut(n.len());
        limbs::root::<BoxedUint, false>(&n, degree, root, rem);
        (from_words(root), from_words(rem))
    }

    fn floor(&self, degree: Degree) -> Self {
        if self.bits() <= MOST_WORD_KERNEL_BITS {
            return self.root_rem(degree).0;
        }
        doubling::floor(self.clone(), self.bits() as usize, degree)
    }

    fn scaled(&self, degree: Degree, base: u32, places: u32) -> Result<Self, Error> {
        Ok(growing::scale(self.clone(), self.bits(), degree, base, places)?.floor(degree))
    }
}

impl Split for BigUint {
    type Plain = Self;
    type Magnitude = Self;

    fn split(n: &Self) -> (impl Borrow<Self>, bool) {
        (n, false)
    }

    fn join(magnitude: Self, _: bool) -> Self {
        magnitude
    }
}

impl NonNegative for BigUint {}

impl Split for BigInt {
    type Plain = Self;
    type Magnitude = BigUint;

    fn split(n: &Self) -> (impl Borrow<BigUint>, bool) {
        (n.magnitude(), n.sign() == Sign::Minus)
    }

    fn join(magnitude: BigUint, is_negative: bool) -> Self {
        Self::from_biguint(if is_negative { Sign::Minus } else { Sign::Plus }, magnitude)
    }
}
