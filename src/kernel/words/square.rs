//! The square root, by the method's step with a word as the digit.
//!
//! After `i` digits, `R` is the root of the top `2i` words and the remainder is at most `2R`. The
//! next digit is the greatest `q < B` with `q·(2R·B + q) <= X`, where `X` is the remainder with two
//! more words brought down. The radicand is shifted until `R` has its top bit set. The divisor `2R`
//! then starts with a one above its `i` words, which is not stored, and its reciprocal is known
//! from the start.

use super::leading::{SLACK, leading};
use super::power;
use crate::arithmetic::multiplier::Multiplier;
use crate::arithmetic::word::{self, W, WideWord, Word, high, join, mul, mul_wide};
use crate::arithmetic::{Fits, Scratch, cut, row, shift, unrolled};
use crate::kernel::degree::Degree;
use crate::target::barrier::hide;

/// The scratch that [`root`] needs for `len` words.
#[inline]
pub(in crate::kernel) fn scratch(len: usize) -> usize {
    // A short root brings its own, and needs this only for two copies of a secret's remainder.
    unrolled!(len in [3 4 5 6 7 8] => 2 * (len / 2 + 2), else super::root_scratch(len))
}

/// The root and the remainder, for degree 2.
pub(in crate::kernel) fn root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    scratch: Scratch,
) -> Fits {
    let (len, m) = (n.len(), n.len().div_ceil(2));
    // A scratch of its own lets a short root stay in registers.
    unrolled!(len in [3 4 5 6 7 8] => normalised::<SECRET>(n.get(..len)?, root, rem, &mut [0; 32]),
        else normalised::<SECRET>(n, root, rem, scratch))?;
    if SECRET && !rem.is_empty() {
        row::copy(rem, power::remainder(n, root.get(..m)?, degree, scratch)?);
    }
    Some(())
}

/// Shifts `n` up to `2m` words, takes the root, and shifts that back down. The remainder is found
/// here only if the shift is public.
///
/// A secret zero cannot be shifted up and gives digits that mean nothing, but all of them are
/// shifted out again.
#[inline(always)]
fn normalised<const SECRET: bool>(
    n: &[Word],
    root: &mut [Word],
    rem: &mut [Word],
    mut scratch: Scratch,
) -> Fits {
    let m = n.len().div_ceil(2).max(2);
    let work = cut(&mut scratch, 2 * m)?;
    let half_shift = if SECRET {
        *work.last_chunk_mut()? = [0; 4];
        row::copy(work, n);
        shift::up_to_top_pair(work)? / 2
    } else {
        let half_shift = (2 * m - n.len()) * W / 2 + shift::leading_zeros::<false>(n) / 2;
        shift::up(work, n, 2 * half_shift);
        half_shift
    };

    let (digits, divisor) = (cut(&mut scratch, m)?, cut(&mut scratch, m)?);
    let mut rounds = first_digits::<SECRET>(work, digits, divisor)?;
    // One round for each of the root's other words.
    for j in (0..m - 2).rev() {
        let x = work.get_mut(2 * j..=m + j)?;
        if SECRET {
            *digits.get_mut(j)? = rounds.next_secret_digit(x, divisor.get_mut(j..)?)?;
        } else {
            rounds.next_digit(x, digits.get_mut(j..)?, divisor.get_mut(j..)?)?;
        }
    }
    let root = root.get_mut(..n.len().div_ceil(2))?;
    if SECRET {
        return shift::scale::<true>(
            root,
            digits,
            (m * W).wrapping_sub(half_shift),
            0..=m,
            scratch,
        );
    }
    shift::down(root, digits, half_shift % W);
    if !rem.is_empty() {
        // With R = r·2^c + s, 4^c·(n - r²) = remainder + 2sR - s², and s² < 4^c. The sum before s²
        // is at most 2R·(1 + s) <= B·R, as c < W.
        let dropped = digits.first()? & !(Word::MAX << (half_shift % W));
        let sum = work.get_mut(..=m)?;
        let carry = rounds.multiplier.add_product(sum, digits, dropped << 1, 0);
        *sum.last_mut()? = rounds.overflow + carry;
        shift::down(rem.get_mut(..=m)?, sum, 2 * half_shift);
    }
    Some(())
}

/// What passes from round to round, beside the slices.
struct Rounds {
    /// The word above the remainder's others. It is 0 or 1, unless a secret's remainder is negative.
    overflow: Word,
    /// From [`leading`].
    reciprocal: WideWord,
    multiplier: Multiplier,
}

/// Takes the root of the top four words of `work`, and leaves their remainder in the lower two.
#[inline(always)]
fn first_digits<const SECRET: bool>(
    work: &mut [Word],
    digits: &mut [Word],
    divisor: &mut [Word],
) -> Option<Rounds> {
    let group = work.last_chunk_mut::<4>()?;
    let first = leading::<SECRET>(*group);
    let (r1, r0) = (high(first.trial), first.trial as Word);

    // The remainder is less than 2B² in size, so three words hold it with its sign.
    let low = mul(r0, r0);
    let upper = join(r1.wrapping_mul(r1), high(low)).wrapping_add(mul(r1, r0) << 1);
    let mut x = [low as Word, upper as Word, high(upper)];
    row::subtract_from(&mut x, group);

    let mut root = first.trial;
    let negative = word::top_bit(x[2]);
    if SECRET || negative == 1 {
        // (R+1)² - R² = 2R + 1.
        root = root.wrapping_sub(hide(negative).into());
        let is_negative = word::mask(negative);
        row::add(
            &mut x,
            &[(root << 1 | 1) as Word, high(root << 1), 1].map(|word| word & is_negative),
        );
    }
    // The remainder is now from 0 to 2R, which is less than 2B².
    debug_assert!(x[2] <= 1 || group[3] == 0);
    [group[0], group[1]] = [x[0], x[1]];
    *digits.last_chunk_mut()? = [root as Word, high(root)];
    *divisor.last_chunk_mut()? = [!(root << 1) as Word, !high(root << 1)];
    let multiplier = Multiplier::for_len(digits.len());
    Some(Rounds { overflow: x[2], reciprocal: first.reciprocal, multiplier })
}

impl Rounds {
    /// One round. `x` is `X` below its overflow. `digits` is `R` and `divisor` is the complement of
    /// `2R`, each above a free word. All are brought up to date.
    #[inline(always)]
    fn next_digit(&mut self, x: &mut [Word], digits: &mut [Word], divisor: &mut [Word]) -> Fits {
        let (&mut x1, x) = x.split_last_mut()?;
        let mut q = self.trial_digit::<false>(x1, *x.last()?);

        // Both binomial terms at once: q·(2R·B + q). Adding q·(complement + 1) subtracts the stored
        // words but for q at the word above, and the unstored one takes another q from there. The
        // result is at most twice the new root in size, so that one word holds its sign.
        *divisor.first_mut()? = !q;
        let carry = self.multiplier.add_product(x, divisor, q, q);
        self.overflow = x1.wrapping_sub(q << 1).wrapping_add(carry);

        *digits.first_mut()? = q;
        if word::top_bit(self.overflow) == 1 {
            // (R+1)² - R² = 2R + 1, for the new R.
            q -= 1;
            *digits.first_mut()? = q;
            let carry = self.multiplier.add_product(x, digits, 2, 1);
            self.overflow = self.overflow.wrapping_add(carry);
        }
        // The trial digit was at most one too large.
        debug_assert!(self.overflow <= 1);
        let [last, previous] = divisor.first_chunk_mut()?;
        (*last, *previous) = (!(q << 1), *previous ^ word::top_bit(q));
        Some(())
    }

    /// [`Self::next_digit`] with one row, where a masked correction would take a second. Returns the
    /// digit.
    ///
    /// A remainder that went negative is left so, as that of `R + 1`. The next digit `q` is then just
    /// under `B`, and from `R + 1` it is the small step `q - B`. So that round adds
    /// `(B - q)·((2R + 1)·B + q)`, and for it `divisor` holds `2R + 1` in place of the complement of `2R`.
    #[inline(always)]
    fn next_secret_digit(&mut self, x: &mut [Word], divisor: &mut [Word]) -> Option<Word> {
        let (&mut x1, x) = x.split_last_mut()?;
        let was_negative = word::top_bit(self.overflow);
        let adds = word::mask(was_negative);
        let trial = self.trial_digit::<true>(x1, *x.last()?);

        *divisor.first_mut()? = trial ^ !adds;
        let (factor, extra) = ((trial ^ adds).wrapping_sub(adds), trial & !adds);
        let carry = self.multiplier.add_product(x, divisor, factor, extra);
        self.overflow = x1.wrapping_sub(trial).wrapping_sub(extra).wrapping_add(carry);

        let negative = hide(word::top_bit(self.overflow));
        let (q, flip) = (trial.wrapping_sub(negative), word::mask(negative ^ was_negative));
        let ([last, previous], above) = divisor.split_first_chunk_mut()?;
        // Blocks are counted from the top, so that each is read just as the last round wrote it.
        let (rest, blocks) = above.as_rchunks_mut::<4>();
        blocks.iter_mut().for_each(|block| *block = block.map(|word| word ^ flip));
        (0..3).for_each(|i| _ = rest.get_mut(i).map(|word| *word ^= flip));
        *previous ^= was_negative ^ word::top_bit(q) ^ flip;
        *last = (q << 1 | negative) ^ !word::mask(negative);
        Some(q)
    }

    /// The next digit or one more, and below `B`, from the top words of `X`.
    ///
    /// The digit is the integer part of `X / (B·(R + √·))`, where the root is that of all the words
    /// brought down. Taking `2ρ` for that sum, as `R` has two words or more, and dropping low
    /// words, moves it by under 12 units of the word after its point. The reciprocal lowers it by
    /// under `2^14`. A negative remainder is that of `R + 1`, so it gives the digit less `B`.
    ///
    /// Proof: `trial_digit`.
    #[inline(always)]
    fn trial_digit<const SECRET: bool>(&self, x1: Word, x0: Word) -> Word {
        // With half of the reciprocal the sum cannot wrap, though the estimate can reach B.
        let (v1, v0) = (high(self.reciprocal >> 1), (self.reciprocal >> 1) as Word);
        // The overflow's share: the reciprocal for 1, and for -1 half of B² less that.
        let is_set =
            if SECRET { word::mask(self.overflow & 1) } else { self.overflow.wrapping_neg() };
        let is_negative = if SECRET { word::mask(word::top_bit(self.overflow)) } else { 0 };
        let less = join(1 << (W - 1), 0).wrapping_sub(join(v1, v0));
        let share = |less: Word, more: Word| word::select(is_negative, less, more & is_set);
        let half = mul_wide(join(v1, v0), x1)
            .wrapping_add(WideWord::from(high(mul(x0, v1))) + SLACK / 2)
            .wrapping_add(join(share(high(less), v1), share(less as Word, v0)));
        let is_full = word::top_bit(high(half));
        high(half << 1) | if SECRET { word::mask(is_full) } else { is_full.wrapping_neg() }
    }
}
