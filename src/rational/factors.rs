//! The operands on one side of a radicand: one number, none, or the factors of a product.

use core::borrow::Borrow;
use core::marker::PhantomData;

use crate::arith::magnitude::Magnitude;
use crate::arith::word::Word;
use crate::arith::{Fits, inlined, mpn, shift};

/// Up to this many factors are multiplied one by one, even where the heap would allow a product
/// tree. A fixed width has the stack capacity to compute the exact product of this many.
pub(super) const FEW_FACTORS: u64 = 8;

/// Numbers that can be read as words any number of times.
///
/// This is not an `Iterator`, because a [`Magnitude`] may have to convert itself to words, which
/// then last only for the call of `each`.
pub(crate) trait List {
    /// Calls `each` with the words of each number in turn, until a call fails.
    fn try_for_each(&self, each: impl FnMut(&[Word]) -> Fits) -> Fits;
}

/// One number. Every call but `product` and `geometric_mean` has only such operands, so one
/// compiled copy of the multiword algorithms serves them for every integer type.
impl List for [Word] {
    #[inline(always)]
    fn try_for_each(&self, mut each: impl FnMut(&[Word]) -> Fits) -> Fits {
        each(self)
    }
}

/// The numbers of type `M` that an iterator yields. There may be too many to store.
pub(super) struct Magnitudes<I, M>(pub(super) I, pub(super) PhantomData<M>);

impl<I: Iterator<Item: Borrow<M>> + Clone, M: Magnitude> List for Magnitudes<I, M> {
    #[inline(always)]
    fn try_for_each(&self, mut each: impl FnMut(&[Word]) -> Fits) -> Fits {
        self.0.clone().try_for_each(|n| n.borrow().read(&mut each))
    }
}

/// A list of non-zero factors, and their lengths.
pub(crate) struct Factors<'a, L: ?Sized = [Word]> {
    /// `None` for the empty product.
    list: Option<&'a L>,
    /// `(n, times)`: the first `times` numbers of the list that equal `n` are not factors.
    skipped: (&'a [Word], u64),
    pub(super) count: u64,
    /// The sum of the bit lengths of the factors.
    pub(crate) bits: u64,
    /// The bit length of the longest factor.
    pub(super) longest: u64,
}

impl<'a> Factors<'a> {
    /// The one factor `n`, or `None` if it is zero.
    #[inline(always)]
    pub(crate) fn of_number(n: &'a [Word]) -> Option<Self> {
        Self::new(n, [shift::bits(n) as u64])
    }
}

impl<'a, L: ?Sized> Factors<'a, L> {
    pub(crate) const NONE: Self =
        Self { list: None, skipped: (&[], 0), count: 0, bits: 0, longest: 0 };

    /// The numbers of `list`, which have these bit lengths. `None` if one is zero.
    #[inline(always)]
    pub(crate) fn new(list: &'a L, lengths: impl IntoIterator<Item = u64>) -> Option<Self> {
        let mut factors = Self { list: Some(list), ..Self::NONE };
        for bits in lengths {
            factors.count_in(bits)?;
        }
        Some(factors)
    }

    /// Adds a factor of `bits` bits to the totals. Fails if the factor is zero.
    #[inline(always)]
    fn count_in(&mut self, bits: u64) -> Option<()> {
        (self.count, self.bits) = (self.count + 1, self.bits + bits);
        self.longest = self.longest.max(bits);
        (bits > 0).then_some(())
    }
}

impl<'a, L: List + ?Sized> Factors<'a, L> {
    /// The same list, without up to `times` factors that equal `n`.
    pub(super) fn without(&self, n: &'a [Word], times: u64) -> Option<Self> {
        let uncounted = Self { list: self.list, skipped: (n, times), ..Self::NONE };
        let mut factors = Self { ..uncounted };
        uncounted.try_for_each(|factor| factors.count_in(shift::bits(factor) as u64))?;
        Some(factors)
    }

    /// Calls `each` with each factor in turn, until a call fails.
    #[inline(always)]
    pub(super) fn try_for_each(&self, mut each: impl FnMut(&[Word]) -> Fits) -> Fits {
        let (Some(list), (skipped, mut times)) = (self.list, self.skipped) else { return Some(()) };
        list.try_for_each(inlined!(|n| {
            if times > 0 && mpn::compare(n, skipped).is_eq() {
                times -= 1;
                return Some(());
            }
            each(n)
        }))
    }

    /// [`Self::try_for_each`], but consecutive factors are first multiplied together while their
    /// product fits a word.
    pub(super) fn try_for_each_packed(&self, mut each: impl FnMut(&[Word]) -> Fits) -> Fits {
        let mut packed: Word = 1;
        self.try_for_each(|factor| {
            let &[word] = mpn::trim(factor) else { return each(factor) };
            match packed.checked_mul(word) {
                Some(product) => packed = product,
                None => each(&[core::mem::replace(&mut packed, word)])?,
            }
            Some(())
        })?;
        if packed > 1 { each(&[packed]) } else { Some(()) }
    }
}
