//! Products summed column by column, so that the unwanted half costs nothing.

use crypto_bigint::{WideWord, Word};

use super::Fits;
use super::word::{self, W};

/// The running sum of a column, with the carries from those below.
#[derive(Clone, Copy, Default)]
struct Column {
    low: WideWord,
    overflows: Word,
}

impl Column {
    #[inline(always)]
    fn add(&mut self, term: WideWord) {
        if cfg!(target_pointer_width = "64") {
            let (sum, overflow) = self.low.overflowing_add(term);
            self.low = sum;
            self.overflows = self.overflows.wrapping_add(overflow.into());
        } else {
            // Thumb has no way to read a comparison but a branch, so add word by word.
            let (low, carry) = word::add(self.low as Word, term as Word, 0);
            let (high, carry) = word::add(word::high(self.low), word::high(term), carry);
            self.low = word::join(high, low);
            self.overflows = self.overflows.wrapping_add(carry);
        }
    }

    /// Adds `a[0]·b[last] + a[1]·b[last - 1] + …`, for slices of one length.
    #[inline(always)]
    fn add_crosswise(&mut self, a: &[Word], b: &[Word]) {
        a.iter().zip(b.iter().rev()).for_each(|(&a, &b)| self.add(word::mul(a, b)));
    }

    /// Adds the words of `a·b` in column `c`.
    #[inline(always)]
    fn add_product(&mut self, a: &[Word], b: &[Word], c: usize) -> Fits {
        let (start, end) = ((c + 1).saturating_sub(b.len()), a.len().min(c + 1));
        if start < end {
            self.add_crosswise(a.get(start..end)?, b.get(c + 1 - end..c + 1 - start)?);
        }
        Some(())
    }

    /// Adds the words of `a²` in column `c`, multiplying each pair once.
    #[inline(always)]
    fn add_square(&mut self, a: &[Word], c: usize) -> Fits {
        let (start, end) = ((c + 1).saturating_sub(a.len()), c.div_ceil(2));
        if start < end {
            let mut pairs = Self::default();
            pairs.add_crosswise(a.get(start..end)?, a.get(c + 1 - end..c + 1 - start)?);
            self.add(pairs.low << 1);
            let doubled = pairs.overflows << 1 | word::top_bit(word::high(pairs.low));
            self.overflows = self.overflows.wrapping_add(doubled);
        }
        if let (0, Some(&middle)) = (c % 2, a.get(c / 2)) {
            self.add(word::mul(middle, middle));
        }
        Some(())
    }

    /// Returns the column's word, and carries the rest to the next.
    #[inline(always)]
    fn finish(&mut self) -> Word {
        let word = self.low as Word;
        *self = Self { low: self.low >> W | word::join(self.overflows, 0), overflows: 0 };
        word
    }
}

/// `out = a·b`, modulo the length of `out`.
pub(crate) fn low(out: &mut [Word], a: &[Word], b: &[Word]) -> Fits {
    let mut column = Column::default();
    for (c, out) in out.iter_mut().enumerate() {
        column.add_product(a, b, c)?;
        *out = column.finish();
    }
    Some(())
}

/// `out = a²`, modulo the length of `out`.
pub(crate) fn low_square(out: &mut [Word], a: &[Word]) -> Fits {
    let mut column = Column::default();
    for (c, out) in out.iter_mut().enumerate() {
        column.add_square(a, c)?;
        *out = column.finish();
    }
    Some(())
}

/// `a *= b` for fractions of one length `p`: never too large, and less than `p` ulps too small.
///
/// Column `p - 1` is summed for its carry and loses under 1 ulp. The columns below it are left
/// out: `p - 1` products under `(B-1)²`, then `p - 2` and so on, less than `p - 1` ulps in all.
#[inline(always)]
pub(crate) fn high(a: &mut [Word], b: &[Word]) -> Fits {
    let p = a.len();
    let mut column = Column::default();
    for i in 0..p {
        // This column reads `a` from word i up, so the words below are free for the result.
        column.add_crosswise(a.get(i..)?, b.get(i..p)?);
        let word = column.finish();
        if i > 0 {
            *a.get_mut(i - 1)? = word;
        }
    }
    *a.last_mut()? = column.finish();
    Some(())
}

/// `a *= a`, with the result of [`high`].
#[inline(always)]
pub(crate) fn high_square(a: &mut [Word]) -> Fits {
    let p = a.len();
    let mut column = Column::default();
    for i in 0..p {
        column.add_square(a, p - 1 + i)?;
        let word = column.finish();
        if i > 0 {
            *a.get_mut(i - 1)? = word;
        }
    }
    *a.last_mut()? = column.finish();
    Some(())
}
