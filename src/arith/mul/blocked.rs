//! Register blocking for schoolbook multiplication: [`ROWS`] rows in one pass, as in GMP's
//! `mpn_addmul_N`. It needs ADX.
//!
//! A *block* is [`ROWS`] adjacent words of one operand. Each step multiplies the block by one word
//! of the other operand, and adds the product to an accumulator of [`ROWS`] columns that is held in
//! registers. The lowest column is then complete, and the accumulator moves up by one. So the
//! result is loaded and stored once for every [`ROWS`] word products, where `addmul_1` does that
//! for each.
//!
//! Branches and addresses depend on the lengths alone.

use crate::arith::word::Word;
use crate::arith::{Fits, mpn};
use crate::target::adx::Adx;

/// The words in a block. A step needs `ROWS + 4` registers, which leaves x86-64 just enough for the
/// loop around the step.
pub(crate) const ROWS: usize = 8;

pub(crate) type Block = [Word; ROWS];

/// Repeats `$body` with `$name` bound to each constant in turn. A loop would not do, because the
/// accumulator stays in registers only if every index into it is a constant.
macro_rules! repeat {
    ($name:ident in [$($value:literal)*] => $body:block) => {
        $({ let $name: usize = $value; $body })*
    };
}

/// The partial sums of [`ROWS`] adjacent columns of `a·block`. Column `c` is the sum of the word
/// products `a[j]·block[i]` with `i + j = c`.
pub(super) struct Accumulator<'a> {
    adx: Adx,
    block: &'a Block,
    sum: Block,
}

impl<'a> Accumulator<'a> {
    /// The accumulator at column `first`, before the step of `a[first]`. It holds the products of
    /// the earlier words of `a` that lie in columns `first` and up. Lower columns are omitted.
    #[inline(always)]
    pub(super) fn at_column(adx: Adx, block: &'a Block, a: &[Word], first: usize) -> Self {
        let mut sum = [0; ROWS + 1];
        if first > 0 {
            repeat!(len in [1 2 3 4 5 6 7] => {
                let scalar = mpn::at(a, (first + len).wrapping_sub(ROWS));
                sum = addmul_growing(adx, sum, &block[ROWS - len..], scalar);
            });
        }
        let [sum @ .., _] = sum;
        Self { adx, block, sum }
    }

    /// Adds the cross products `block[i]·block[j]`, `i < j`, of a square to `out`, which is columns
    /// 0 to `ROWS - 1`. Returns the accumulator at column `ROWS`, which holds the rest of their
    /// sum. Column 0 has no cross product.
    #[inline(always)]
    pub(super) fn after_cross_products(adx: Adx, block: &'a Block, out: &mut Block) -> Self {
        let mut sum = [0; ROWS];
        repeat!(j in [1 2 3 4 5 6 7] => {
            out[j] = adx.addmul_shift(&mut sum[..j], block, block[j], out[j]);
        });
        Self { adx, block, sum }
    }

    /// Adds `scalar·block + addend` to the accumulator, and moves the accumulator up by a column.
    /// Returns the word that leaves it.
    #[inline(always)]
    fn step(&mut self, scalar: Word, addend: Word) -> Word {
        self.adx.addmul_shift(&mut self.sum, self.block, scalar, addend)
    }

    /// `out += accumulator + a·block`, modulo `B^out.len()`. The words of `out` from `a.len()` up
    /// must be zero.
    #[inline(always)]
    pub(super) fn finish(mut self, out: &mut [Word], a: &[Word]) -> Fits {
        // These steps have their whole accumulator inside `out`.
        let steps = a.len().min(out.len().saturating_sub(ROWS - 1));
        let ((low, high), (a_low, a_high)) =
            (out.split_at_mut_checked(steps)?, a.split_at_checked(steps)?);
        for (word, &scalar) in low.iter_mut().zip(a_low) {
            *word = self.step(scalar, *word);
        }
        if let Some(top) = high.first_chunk_mut() {
            *top = self.sum;
            return Some(());
        }
        // Under `ROWS` words of `out` are left, so the accumulator narrows to the `len` that
        // remain.
        repeat!(len in [7 6 5 4 3 2 1] => {
            if let Some(j) = high.len().checked_sub(len) {
                let scalar = mpn::at(a_high, j);
                high[j] = self.adx.addmul_shift(&mut self.sum[..len], self.block, scalar, high[j]);
            }
        });
        Some(())
    }
}

/// `out += ⌊a·block / B^from⌋`, modulo `B^out.len()`. The words of `out` from `a.len() - from` up
/// must be zero.
///
/// The columns below `from - 1` are omitted, and so is the low word of that column. Unless `from`
/// is 0, that makes the sum too small by under `ROWS + 1` ulps: under 1 for each row's omitted
/// products, and under 1 for that low word.
#[inline(never)]
pub(crate) fn addmul_short(
    adx: Adx,
    out: &mut [Word],
    a: &[Word],
    block: &Block,
    from: usize,
) -> Fits {
    let mut accumulator = Accumulator::at_column(adx, block, a, from.saturating_sub(1));
    if from > 0 {
        accumulator.step(mpn::at(a, from - 1), 0);
    }
    accumulator.finish(out, a.get(from..)?)
}

/// [`basecase::mul_high`](super::basecase::mul_high) in registers. `t` has at most `ROWS + 1`
/// words, counting the guard word `t[0]`.
#[inline(always)]
pub(super) fn mul_high(adx: Adx, t: &mut [Word], b: &[Word]) -> Fits {
    let mut sum = [0; ROWS + 1];
    repeat!(i in [1 2 3 4 5 6 7 8] => {
        if let Some(&scalar) = t.get(i) {
            sum = addmul_growing(adx, sum, mpn::top(b, i)?, scalar);
        }
    });
    t.copy_from_slice(sum.get(..t.len())?);
    Some(())
}

/// `sum + b·scalar`, where `sum` is zero from word `b.len()` up.
#[inline(always)]
fn addmul_growing(adx: Adx, sum: [Word; ROWS + 1], b: &[Word], scalar: Word) -> [Word; ROWS + 1] {
    let [mut high @ .., _] = sum;
    let lowest = adx.addmul_shift(&mut high[..b.len()], b, scalar, 0);
    let [s1, s2, s3, s4, s5, s6, s7, s8] = high;
    [lowest, s1, s2, s3, s4, s5, s6, s7, s8]
}

#[cfg(test)]
mod tests;
