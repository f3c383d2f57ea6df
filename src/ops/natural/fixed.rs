//! A [`Store`] as a natural number.

use super::{Natural, Store};
use crate::arithmetic::divide::{divide, divide_scratch};
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::room::Room;
use crate::arithmetic::wipe::Wiping;
use crate::arithmetic::word::{self, Word};
use crate::arithmetic::{Scratch, product, row, shift};
#[cfg(feature = "alloc")]
use crate::arithmetic::{long, room::MEDIUM};
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::kernel::fraction::FRACTION_WIDTHS;
use crate::kernel::words::{self, ROOT_WIDTHS, SCALED_WIDTHS};
use crate::method::arithmetic::Arithmetic;

// The results belong to the caller, and the shared function fills them. Returning them from it
// would copy words that were only just written, which stalls the processor.

#[inline(always)]
pub(crate) fn floor<S: Store, const SECRET: bool>(n: &S, degree: Degree) -> S {
    let mut result = n.blank();
    let root = &mut result;
    shared!(|n, degree| {
        let room = Wiping::<_, SECRET>(S::room::<ROOT_WIDTHS>());
        words::root::<SECRET>(n.words(), degree, root.words_mut(), &mut [], room)
    });
    result
}

#[inline(always)]
pub(crate) fn root_rem<S: Store, const SECRET: bool>(n: &S, degree: Degree) -> (S, S) {
    let mut result = (n.blank(), n.blank());
    write_root_rem::<S, SECRET>(n, degree, &mut result.0, &mut result.1);
    result
}

/// [`root_rem`], into two zeros.
#[inline(always)]
pub(crate) fn write_root_rem<S: Store, const SECRET: bool>(
    n: &S,
    degree: Degree,
    root: &mut S,
    rem: &mut S,
) {
    shared!(|n, degree| {
        let room = Wiping::<_, SECRET>(S::room::<ROOT_WIDTHS>());
        words::root::<SECRET>(n.words(), degree, root.words_mut(), rem.words_mut(), room)
    });
}

/// `scaled` for a type of `width` bits that is held in an `S`.
#[inline(never)]
pub(super) fn scaled<S: Store>(
    n: &S,
    width: usize,
    degree: Degree,
    base: u32,
    places: u32,
) -> Result<S, Error> {
    let (mut root, room) = (n.blank(), S::room::<SCALED_WIDTHS>());
    words::scaled(n.words(), width, degree, (base, places), root.words_mut(), room)?;
    Ok(root)
}

impl<S: Store> Natural for S {
    fn nil() -> Self {
        S::zero(1)
    }

    fn capacity(&self) -> Option<usize> {
        Some(self.width())
    }

    #[inline(always)]
    fn has_heap(&self) -> bool {
        S::room::<1>().has_heap(self.words().len())
    }

    fn write_words(&self, words: &mut [Word]) {
        row::copy(words, self.words());
    }

    fn with_words(&self, words: &[Word]) -> Option<Self> {
        fitted(self, words)
    }

    fn lend(len: usize, work: &mut dyn FnMut(Scratch)) {
        S::room::<FRACTION_WIDTHS>().lend(len, work);
    }

    #[inline]
    fn window(&self, position: u64) -> u64 {
        shift::u64_at(self.words(), position as usize)
    }

    #[inline]
    fn trailing_zeros(&self) -> u64 {
        shift::trailing_zeros(self.words()) as u64
    }

    fn shifted_down(&self, bits: u64) -> Self {
        let mut shifted = self.blank();
        shift::down(shifted.words_mut(), self.words(), bits as usize);
        shifted
    }

    fn shifted_up(self, bits: u64) -> Self {
        let mut shifted = self.blank();
        shift::up(shifted.words_mut(), self.words(), bits as usize);
        shifted
    }

    fn residue(&self, modulus: Modulus) -> Word {
        modulus.residue_of(row::trim(self.words()))
    }

    #[inline(always)]
    fn floor(&self, degree: Degree) -> Self {
        floor::<S, false>(self, degree)
    }

    #[inline(always)]
    fn root_rem(&self, degree: Degree) -> (Self, Self) {
        root_rem::<S, false>(self, degree)
    }

    #[inline(always)]
    fn quick_nearest(&self, degree: Degree) -> Option<Self> {
        let mut root = self.blank();
        words::quick_nearest(self.words(), degree, root.words_mut(), S::room::<ROOT_WIDTHS>())?;
        Some(root)
    }

    #[inline(always)]
    fn folded(&self) -> u32 {
        // A width has under 2^32 bits, so the sum of its halves of 32 does not overflow.
        let halves = |&word: &Word| u64::from(word as u32) + (word::to_u64(&[word]) >> 32);
        let sum: u64 = self.words().iter().map(halves).sum();
        let (folded, carry) = (sum as u32).overflowing_add((sum >> 32) as u32);
        folded + u32::from(carry)
    }

    #[inline]
    fn scaled(&self, degree: Degree, base: u32, places: u32) -> Result<Self, Error> {
        scaled(self, self.width(), degree, base, places)
    }
}

/// The number that `words` spell, in the width of `like`, if it fits.
fn fitted<S: Store>(like: &S, words: &[Word]) -> Option<S> {
    (shift::bits(words) <= like.width()).then(|| {
        let mut fitted = like.blank();
        row::copy(fitted.words_mut(), words);
        fitted
    })
}

impl<S: Store> Arithmetic for S {
    #[inline]
    fn bits(&self) -> u64 {
        shift::bits(self.words()) as u64
    }

    fn like(&self, value: u32) -> Option<Self> {
        fitted(self, &[Word::from(value)])
    }

    #[inline]
    fn low(&self) -> u64 {
        word::to_u64(self.words())
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        let mut sum = self.clone();
        let carry = row::add(sum.words_mut(), other.words());
        (carry == 0 && shift::bits(sum.words()) <= self.width()).then_some(sum)
    }

    fn minus(&self, other: &Self) -> Option<Self> {
        let mut difference = other.clone();
        (row::subtract_from(difference.words_mut(), self.words()) == 0).then_some(difference)
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let (a, b) = (row::trim(self.words()), row::trim(other.words()));
        let len = a.len() + b.len();
        if len > self.words().len() + 1 {
            return None;
        }
        #[cfg(feature = "alloc")]
        if self.has_heap() && len > MEDIUM {
            return fitted(self, &long::product(a, b));
        }
        S::room::<ROOT_WIDTHS>().lend(len, |scratch| {
            product::low(&mut scratch[..len], a, b)?;
            fitted(self, &scratch[..len])
        })
    }

    fn divide(&self, divisor: &Self) -> (Self, Self) {
        let (n, mut quotient, mut rem) = (row::trim(self.words()), self.blank(), self.blank());
        #[cfg(feature = "alloc")]
        if self.has_heap() && n.len() > MEDIUM {
            let found = long::divide(n, divisor.words());
            row::copy(quotient.words_mut(), &found.0);
            row::copy(rem.words_mut(), &found.1);
            return (quotient, rem);
        }
        let fits = S::room::<ROOT_WIDTHS>().lend(divide_scratch(n.len()), |scratch| {
            divide(n, divisor.words(), quotient.words_mut(), rem.words_mut(), scratch)
        });
        fits.expect("the divisor is not zero");
        (quotient, rem)
    }
}
