//! crypto-bigint's unsigned types as slices of words, and the room that the kernel needs for them.

use crypto_bigint::{NonZero, Uint, Word};

use super::Magnitude;
use crate::arithmetic::word::{self, W};
use crate::arithmetic::{Scratch, product, row, shift};
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::sieve::Modulus;
use crate::kernel::words;
use crate::method::arithmetic::Arithmetic;

/// Scratch of more than `MEDIUM` words is at most this many times the width, for a root…
pub(super) const ROOT_FACTOR: usize = 5;
/// …and for a scaled root.
pub(super) const SCALED_FACTOR: usize = 28;

/// Short numbers get short buffers, because clearing a long one would cost more than the root.
const SMALL: usize = 64;
const MEDIUM: usize = 160;

/// An unsigned integer stored as little-endian words.
pub trait Limbs: Clone {
    fn words(&self) -> &[Word];
    fn words_mut(&mut self) -> &mut [Word];
    /// Zero, of the same width.
    fn blank(&self) -> Self;
    /// Quotient and remainder in variable time. `None` for a zero divisor.
    fn long_division(&self, divisor: &Self) -> Option<(Self, Self)>;
    /// Lends at least `len` words, where `len` is at most `MEDIUM` or `FACTOR` times the width.
    fn with_scratch<const FACTOR: usize, R>(len: usize, f: impl FnOnce(Scratch) -> R) -> R;
}

impl<const LIMBS: usize> Limbs for Uint<LIMBS> {
    #[inline(always)]
    fn words(&self) -> &[Word] {
        self.as_words()
    }

    #[inline(always)]
    fn words_mut(&mut self) -> &mut [Word] {
        self.as_mut_words()
    }

    #[inline(always)]
    fn blank(&self) -> Self {
        Self::ZERO
    }

    fn long_division(&self, divisor: &Self) -> Option<(Self, Self)> {
        Some(self.div_rem_vartime(&NonZero::new(*divisor).into_option()?))
    }

    #[inline(always)]
    fn with_scratch<const FACTOR: usize, R>(len: usize, f: impl FnOnce(Scratch) -> R) -> R {
        let (mut small, mut medium, mut large);
        f(if len <= SMALL {
            small = [0; SMALL];
            &mut small
        } else if len <= MEDIUM {
            medium = [0; MEDIUM];
            &mut medium
        } else {
            large = [[0; LIMBS]; FACTOR];
            large.as_flattened_mut()
        })
    }
}

#[cfg(feature = "alloc")]
impl Limbs for crypto_bigint::BoxedUint {
    #[inline(always)]
    fn words(&self) -> &[Word] {
        self.as_words()
    }

    #[inline(always)]
    fn words_mut(&mut self) -> &mut [Word] {
        self.as_mut_words()
    }

    fn blank(&self) -> Self {
        Self::zero_with_precision(self.bits_precision())
    }

    fn long_division(&self, divisor: &Self) -> Option<(Self, Self)> {
        Some(self.div_rem_vartime(&NonZero::new(divisor.clone()).into_option()?))
    }

    #[inline(always)]
    fn with_scratch<const FACTOR: usize, R>(len: usize, f: impl FnOnce(Scratch) -> R) -> R {
        f(&mut alloc::vec![0; len])
    }
}

/// The root of the words `n`, which are no more than those of an `L`. See [`words::root`].
#[inline(always)]
pub(super) fn root<L: Limbs, const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
) {
    let n = if SECRET { n } else { row::trim(n) };
    if SECRET || !words::narrow_root(n, degree, root, rem) {
        let fits = L::with_scratch::<ROOT_FACTOR, _>(words::root_scratch(n.len()), |scratch| {
            words::root::<SECRET>(n, degree, root, rem, scratch)
        });
        debug_assert!(fits.is_some());
    }
}

/// `scaled` for a type of `width` bits that is held in an `L`.
pub(super) fn scaled<L: Limbs>(
    n: &L,
    width: usize,
    degree: Degree,
    base: u32,
    places: u32,
) -> Result<L, Error> {
    let mut root = n.blank();
    L::with_scratch::<SCALED_FACTOR, _>(words::scaled_scratch(n.words().len()), |scratch| {
        words::scaled(n.words(), width, degree, (base, places), root.words_mut(), scratch)
    })
    .expect("the scratch is long enough")?;
    Ok(root)
}

impl<L: Limbs> Magnitude for L {
    fn top(&self) -> u64 {
        shift::top(self.words())
    }

    fn residue(&self, modulus: Modulus) -> u32 {
        modulus.residue(row::trim(self.words()).iter().rev().copied())
    }

    #[inline(always)]
    fn floor(&self, degree: Degree) -> Self {
        let mut floor = self.blank();
        root::<L, false>(self.words(), degree, floor.words_mut(), &mut []);
        floor
    }

    #[inline(always)]
    fn root_rem(&self, degree: Degree) -> (Self, Self) {
        let mut result = (self.blank(), self.blank());
        root::<L, false>(self.words(), degree, result.0.words_mut(), result.1.words_mut());
        result
    }

    fn scaled(&self, degree: Degree, base: u32, places: u32) -> Result<Self, Error> {
        scaled(self, self.words().len() * W, degree, base, places)
    }
}

// crypto-bigint's own operators take constant time, and so always pay for the full width.
impl<L: Limbs> Arithmetic for L {
    #[inline]
    fn bits(&self) -> u64 {
        shift::bits(self.words()) as u64
    }

    fn like(&self, value: u32) -> Option<Self> {
        let mut like = self.blank();
        *like.words_mut().first_mut()? = Word::from(value);
        Some(like)
    }

    #[inline]
    fn low(&self) -> u64 {
        word::to_u64(self.words())
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        let mut sum = self.clone();
        (row::add(sum.words_mut(), other.words()) == 0).then_some(sum)
    }

    fn minus(&self, other: &Self) -> Option<Self> {
        let mut difference = other.clone();
        (row::subtract_from(difference.words_mut(), self.words()) == 0).then_some(difference)
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let (a, b) = (row::trim(self.words()), row::trim(other.words()));
        let (len, mut result) = (a.len() + b.len(), self.blank());
        if len > self.words().len() + 1 {
            return None;
        }
        L::with_scratch::<ROOT_FACTOR, _>(len, |scratch| {
            product::low(&mut scratch[..len], a, b)?;
            let product = row::trim(&scratch[..len]);
            row::copy(result.words_mut().get_mut(..product.len())?, product);
            Some(())
        })?;
        Some(result)
    }

    fn divide(&self, divisor: &Self) -> (Self, Self) {
        self.long_division(divisor).expect("the divisor is not zero")
    }
}
