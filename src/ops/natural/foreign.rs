//! Another crate's integer as a natural number.
//!
//! Its roots are taken on a copy of its words. Only where this crate has no heap is a long number left
//! to its own arithmetic.

use num_traits::{FromPrimitive, One, Zero};

use super::Natural;
#[cfg(not(feature = "alloc"))]
use super::growing;
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::room::{MEDIUM, Room, Stack};
use crate::arithmetic::word::{W, Word};
use crate::arithmetic::{Scratch, shift};
use crate::error::Error;
use crate::kernel::arbitrary::{Arbitrary, from_u64};
use crate::kernel::degree::Degree;
use crate::kernel::doubling;
use crate::kernel::fraction::FRACTION_WIDTHS;
use crate::kernel::words::{self, ROOT_WIDTHS, SCALED_WIDTHS};
use crate::method::arithmetic::Arithmetic;

/// The way between a foreign integer that is not negative and its words.
pub trait Access: Clone {
    type Value: Arbitrary;

    /// The bits of the type's greatest value, or `None` if it grows as needed. It may be slow.
    fn width() -> Option<usize>;
    fn bits(n: &Self::Value) -> usize;
    /// As [`Natural::window`].
    fn window(n: &Self::Value, position: usize) -> u64;
    /// For a value that is not zero.
    fn trailing_zeros(n: &Self::Value) -> usize;
    fn residue(n: &Self::Value, modulus: Modulus) -> Word;
    /// Fills `words`, which are zero and no more than the value needs.
    fn to_words(n: &Self::Value, words: &mut [Word]);
    /// For a value that the type can hold.
    fn from_words(words: &[Word]) -> Self::Value;
}

/// The absolute value of a foreign integer.
#[derive(Clone, Debug)]
pub struct Foreign<A: Access> {
    /// Negative only for `-2^width`, the least value of a fixed width, which has no negation.
    value: A::Value,
    /// The width, if it has been measured and the type has one. Without it, arithmetic must only be
    /// asked for results that are known to fit.
    width: Option<usize>,
}

impl<A: Access> Foreign<A> {
    /// For a value that is not negative.
    pub(crate) fn new(value: A::Value) -> Self {
        Self { value, width: None }
    }

    /// `2^width`, from its negation.
    pub(crate) fn least(value: A::Value, width: usize) -> Self {
        Self { value, width: Some(width) }
    }

    /// Whether this came from [`Self::least`], and so has no value with a plus sign.
    pub(crate) fn is_least(&self) -> bool {
        self.least_exponent().is_some()
    }

    /// The value, which is negative only if it came from [`Self::least`].
    pub(crate) fn into_value(self) -> A::Value {
        self.value
    }

    fn with(&self, value: A::Value) -> Self {
        Self { value, width: self.width }
    }

    /// The exponent of a number that came from [`Self::least`].
    fn least_exponent(&self) -> Option<usize> {
        self.width.filter(|_| self.value < Zero::zero())
    }

    /// Whether there is room for the words of a number of so many bits. If there is not, it has more
    /// bits than the type has storage, which shows that the type grows as needed.
    fn takes_words(bits: usize) -> bool {
        cfg!(feature = "alloc")
            || bits <= 8 * size_of::<A::Value>()
            || words::root_scratch(bits.div_ceil(W)) <= MEDIUM
    }

    /// Calls `work` with the number, which has `bits` bits, and with two zeros, each in `len` words.
    fn in_words<R>(
        &self,
        bits: usize,
        len: usize,
        work: impl FnOnce(&[Word], &mut [Word], &mut [Word]) -> R,
    ) -> R {
        Self::room::<3>().lend(3 * len, |buffer| {
            let (n, results) = buffer.split_at_mut(len);
            self.write_words(&mut n[..bits.div_ceil(W)]);
            let (root, rem) = results[..2 * len].split_at_mut(len);
            work(n, root, rem)
        })
    }

    fn room<const WIDTHS: usize>() -> Beside<A::Value, WIDTHS> {
        Beside(core::marker::PhantomData)
    }

    /// `scaled` for a type that has at least this width, or that grows as needed.
    fn scaled_within(
        &self,
        width: Option<usize>,
        degree: Degree,
        (base, places): (u32, u32),
    ) -> Result<Self, Error> {
        let Some(width) = width else {
            #[cfg(feature = "alloc")]
            return super::long::scaled(self, degree, base, places);
            #[cfg(not(feature = "alloc"))]
            return growing::scale(self.value.clone(), self.bits(), degree, base, places)
                .map(|radicand| self.with(radicand).floor(degree));
        };
        self.in_words(self.bits() as usize, width.div_ceil(W), |n, root, _| {
            words::scaled(n, width, degree, (base, places), root, Self::room::<SCALED_WIDTHS>())?;
            Ok(self.with(A::from_words(root)))
        })
    }
}

/// Room for `WIDTHS` times the storage of a `T` on the stack, and for more on the heap if there is
/// one. An array cannot take its length from a type's size, so it takes the next of a few.
struct Beside<T, const WIDTHS: usize>(core::marker::PhantomData<T>);

impl<T, const WIDTHS: usize> Room for Beside<T, WIDTHS> {
    /// A number that is longer than its type shows that the type has a heap of its own.
    #[inline]
    fn has_heap(&self, len: usize) -> bool {
        len > size_of::<T>().div_ceil(W / 8)
    }

    #[inline]
    fn lend<R>(self, len: usize, work: impl FnOnce(Scratch) -> R) -> R {
        #[cfg(feature = "alloc")]
        if len > MEDIUM.max(WIDTHS * size_of::<T>().div_ceil(W / 8)) {
            return crate::arithmetic::room::Heap.lend(len, work);
        }
        macro_rules! narrowest {
            ($($bytes:literal)*; $most:literal, $limit:literal) => {
                $(if const { size_of::<T>() <= $bytes } {
                    Stack::<{ $bytes / (W / 8) }, WIDTHS>.lend(len, work)
                } else)* {
                    const { assert!(size_of::<T>() <= $most, $limit) };
                    Stack::<{ $most / (W / 8) }, WIDTHS>.lend(len, work)
                }
            };
        }
        #[cfg(target_pointer_width = "16")]
        return narrowest!(32 128; 256, "here `AnyInt` takes fixed widths up to 2048 bits");
        #[cfg(not(target_pointer_width = "16"))]
        return narrowest!(32 128 512 2048; 8192, "`AnyInt` takes fixed widths up to 65,536 bits");
    }
}

impl<A: Access> Natural for Foreign<A> {
    const MAY_GROW: bool = true;

    fn nil() -> Self {
        Self::new(Zero::zero())
    }

    fn capacity(&self) -> Option<usize> {
        self.width
    }

    fn has_heap(&self) -> bool {
        self.width.is_none()
    }

    fn write_words(&self, words: &mut [Word]) {
        match self.least_exponent() {
            Some(exponent) => shift::up(words, &[1], exponent),
            None => A::to_words(&self.value, words),
        }
    }

    fn with_words(&self, words: &[Word]) -> Option<Self> {
        let bits = shift::bits(words);
        let Some(width) = self.width.filter(|&width| bits > width) else {
            return Some(self.with(A::from_words(words)));
        };
        // Only the least value of a signed type has a longer magnitude than its greatest.
        let is_power = bits == width + 1 && words.iter().map(|w| w.count_ones()).sum::<u32>() == 1;
        let least = A::Value::from_i8(-1).filter(|_| is_power)? << width;
        (least < Zero::zero()).then(|| Self::least(least, width))
    }

    fn lend(len: usize, work: &mut dyn FnMut(Scratch)) {
        Self::room::<FRACTION_WIDTHS>().lend(len, work);
    }

    fn window(&self, position: u64) -> u64 {
        match self.least_exponent() {
            Some(exponent) => 1u64.unbounded_shl((exponent as u64 - position) as u32),
            None => A::window(&self.value, position as usize),
        }
    }

    fn trailing_zeros(&self) -> u64 {
        self.least_exponent().unwrap_or_else(|| A::trailing_zeros(&self.value)) as u64
    }

    fn shifted_down(&self, bits: u64) -> Self {
        self.with(match self.least_exponent() {
            Some(exponent) if bits > 0 => A::Value::one() << (exponent - bits as usize),
            _ => self.value.clone() >> bits as usize,
        })
    }

    fn shifted_up(self, bits: u64) -> Self {
        Self { value: self.value << bits as usize, width: self.width }
    }

    fn residue(&self, modulus: Modulus) -> Word {
        let Some(exponent) = self.least_exponent() else { return A::residue(&self.value, modulus) };
        let zeros = core::iter::repeat_n(0, exponent / W);
        modulus.residue(exponent / W + 1, [1 << (exponent % W)].into_iter().chain(zeros))
    }

    fn floor(&self, degree: Degree) -> Self {
        let bits = self.bits() as usize;
        self.with(match degree.get() {
            1 => self.value.clone(),
            _ if !Self::takes_words(bits) => doubling::floor(self.value.clone(), bits, degree),
            _ => self.in_words(bits, bits.div_ceil(W), |n, root, _| {
                words::root::<false>(n, degree, root, &mut [], Self::room::<ROOT_WIDTHS>());
                A::from_words(root)
            }),
        })
    }

    fn root_rem(&self, degree: Degree) -> (Self, Self) {
        let bits = self.bits() as usize;
        // Above degree 1 both results are less than the number, so the type holds them.
        let (root, rem) = match degree.get() {
            1 => (self.value.clone(), Zero::zero()),
            _ if !Self::takes_words(bits) => doubling::root_rem(self.value.clone(), bits, degree),
            _ => self.in_words(bits, bits.div_ceil(W), |n, root, rem| {
                words::root::<false>(n, degree, root, rem, Self::room::<ROOT_WIDTHS>());
                (A::from_words(root), A::from_words(rem))
            }),
        };
        (self.with(root), self.with(rem))
    }

    fn quick_nearest(&self, degree: Degree) -> Option<Self> {
        let bits = Some(self.bits() as usize).filter(|&bits| Self::takes_words(bits))?;
        self.in_words(bits, bits.div_ceil(W), |n, root, _| {
            words::quick_nearest(n, degree, root, Self::room::<ROOT_WIDTHS>())?;
            self.with_words(root)
        })
    }

    fn scaled(&self, degree: Degree, base: u32, places: u32) -> Result<Self, Error> {
        self.scaled_within(A::width(), degree, (base, places))
    }

    fn twice_root(&self, degree: Degree) -> Self {
        // The number's own length serves as the width, so the type need not be measured.
        let bits = self.bits() as usize;
        let width = (bits <= 8 * size_of::<A::Value>()).then_some(bits);
        self.scaled_within(width, degree, (2, 1)).expect("the root and the working both fit")
    }

    fn bounded(&self) -> Self {
        Self { value: self.value.clone(), width: A::width() }
    }
}

impl<A: Access> Arithmetic for Foreign<A> {
    fn bits(&self) -> u64 {
        self.least_exponent().map_or_else(|| A::bits(&self.value), |exponent| exponent + 1) as u64
    }

    fn is_nil(&self) -> bool {
        self.value.is_zero()
    }

    fn like(&self, value: u32) -> Option<Self> {
        let fits = self.width.is_none_or(|width| value.bits() <= width as u64);
        fits.then(|| self.with(from_u64(value.into())))
    }

    fn low(&self) -> u64 {
        self.window(0)
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        let headroom = |width| ones::<A::Value>(width) - self.value.clone();
        let fits = self.width.is_none_or(|width| other.value <= headroom(width));
        fits.then(|| self.with(self.value.clone() + other.value.clone()))
    }

    fn minus(&self, other: &Self) -> Option<Self> {
        (self.value >= other.value).then(|| self.with(self.value.clone() - other.value.clone()))
    }

    fn times(&self, other: &Self) -> Option<Self> {
        let most = |width| ones::<A::Value>(width).quotient_and_rest(&self.value).0;
        let fits = self.is_nil() || self.width.is_none_or(|width| other.value <= most(width));
        fits.then(|| self.with(self.value.clone() * other.value.clone()))
    }

    fn divide(&self, divisor: &Self) -> (Self, Self) {
        let (quotient, remainder) = self.value.quotient_and_rest(&divisor.value);
        (self.with(quotient), self.with(remainder))
    }
}

/// `2^bits - 1`, for at least one bit, without forming `2^bits`.
pub(crate) fn ones<T: Arbitrary>(bits: usize) -> T {
    let half = <T as One>::one() << (bits - 1);
    half.clone() - T::one() + half
}
