//! Left-to-right binary exponentiation (square and multiply).

use num_traits::PrimInt;

/// The bits of an exponent below its leading one, highest first.
///
/// To raise `x` to that exponent, start from `x`. For each bit, square, and if the bit is set,
/// multiply by `x`.
#[derive(Clone, Copy)]
pub(crate) struct ExponentBits<E> {
    exponent: E,
    /// A single bit, one position above the next bit of `exponent` to be returned.
    ///
    /// A bit index in place of this mask would compile to x86's `bt`. That instruction leaves one
    /// flag as the last sum of secrets set it, and Valgrind's memcheck cannot tell that flag from
    /// the one that is branched on.
    mask: E,
}

impl<E: PrimInt> ExponentBits<E> {
    /// `None` for an exponent of 0, which has no leading one. The exponent must not be negative.
    #[inline(always)]
    pub(crate) fn new(exponent: E) -> Option<Self> {
        let log2 = (8 * size_of::<E>() as u32 - 1).checked_sub(exponent.leading_zeros())?;
        Some(Self::with_log2(exponent, log2))
    }

    /// For an exponent whose leading one is `2^log2`.
    #[inline(always)]
    pub(crate) fn with_log2(exponent: E, log2: u32) -> Self {
        Self { exponent, mask: E::one() << log2 as usize }
    }

    /// Calls `step` with the next bit, and returns its result. If there is no bit, or `step`
    /// returns `None`, no bit is consumed.
    #[inline(always)]
    pub(crate) fn next_if_some<T>(&mut self, step: impl FnOnce(bool) -> Option<T>) -> Option<T> {
        let mut rest = *self;
        let value = step(rest.next()?)?;
        *self = rest;
        Some(value)
    }
}

impl<E: PrimInt> Iterator for ExponentBits<E> {
    type Item = bool;

    #[inline(always)]
    fn next(&mut self) -> Option<bool> {
        self.mask = self.mask >> 1;
        (!self.mask.is_zero()).then(|| !(self.exponent & self.mask).is_zero())
    }
}

/// `base^exponent`, or `None` for an exponent of 0. Each call of `multiply` is either a squaring or
/// has `base` as its second operand.
#[inline(always)]
pub(crate) fn by_squaring<T: Clone>(
    base: &T,
    exponent: u64,
    mut multiply: impl FnMut(&T, &T) -> T,
) -> Option<T> {
    let power = ExponentBits::new(exponent)?.fold(base.clone(), |power, is_set| {
        let square = multiply(&power, &power);
        if is_set { multiply(&square, base) } else { square }
    });
    Some(power)
}
