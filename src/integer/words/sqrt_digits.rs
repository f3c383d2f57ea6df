//! The rounds of a square root: the method's step, with a word as the digit.
//!
//! After `i` digits, `R` is the root of the top `2i` words and the remainder is at most `2R`. The
//! next digit is the greatest `q < B` with `q·(2R·B + q) <= X`, where `X` is the remainder with two
//! more words brought down. The radicand is shifted until `R` has its top bit set. The divisor `2R`
//! then starts with a one above its `i` words, which is not stored, and its reciprocal is known
//! from the start.

use super::sqrt_seed::{SLACK, leading_sqrt};
use crate::arith::mul::multiplier::Multiplier;
use crate::arith::word::{self, W, WideWord, Word, high, join, mul, mul_wide};
use crate::arith::{Fits, mpn};
use crate::target::barrier::hide;

/// A longer public root finds this many digits in straight-line code.
pub(in crate::integer) const EARLY: usize = 4;

/// What passes from round to round, beside the slices.
pub(in crate::integer) struct Rounds {
    /// The word above the remainder's others. It is 0 or 1, unless a secret's remainder is negative.
    pub(in crate::integer) overflow: Word,
    /// From [`leading`].
    pub(in crate::integer) reciprocal: WideWord,
    pub(in crate::integer) multiplier: Multiplier,
}

/// Takes the root of the top four words of `work`, and leaves their remainder in the lower two.
#[inline(always)]
pub(in crate::integer) fn sqrt_first_digits<const SECRET: bool>(
    work: &mut [Word],
    digits: &mut [Word],
    divisor: &mut [Word],
) -> Option<Rounds> {
    let top = work.last_chunk_mut::<4>()?;
    let seed = leading_sqrt::<SECRET>(*top);
    let (r1, r0) = (high(seed.trial), seed.trial as Word);

    // The remainder is less than 2B² in size, so three words hold it with its sign.
    let low = mul(r0, r0);
    let upper = join(r1.wrapping_mul(r1), high(low)).wrapping_add(mul(r1, r0) << 1);
    let mut x = [low as Word, upper as Word, high(upper)];
    mpn::rsub_n(&mut x, top);

    let mut root = seed.trial;
    let negative = word::top_bit(x[2]);
    if SECRET || negative == 1 {
        // (R+1)² - R² = 2R + 1.
        root = root.wrapping_sub(hide(negative).into());
        let is_negative = word::mask(negative);
        mpn::add_n(
            &mut x,
            &[(root << 1 | 1) as Word, high(root << 1), 1].map(|word| word & is_negative),
        );
    }
    // The remainder is now from 0 to 2R, which is less than 2B².
    debug_assert!(x[2] <= 1 || top[3] == 0);
    [top[0], top[1]] = [x[0], x[1]];
    *digits.last_chunk_mut()? = [root as Word, high(root)];
    *divisor.last_chunk_mut()? = [!(root << 1) as Word, !high(root << 1)];
    let multiplier = Multiplier::for_len(digits.len());
    Some(Rounds { overflow: x[2], reciprocal: seed.reciprocal, multiplier })
}

/// Takes the root of the top words of a public number, for its [`EARLY`] digits.
#[inline(never)]
fn sqrt_early_digits(
    work: &mut [Word; 2 * EARLY],
    digits: &mut [Word; EARLY],
    divisor: &mut [Word; EARLY],
) -> Option<Rounds> {
    let mut rounds = sqrt_first_digits::<false>(work, digits, divisor)?;
    macro_rules! rounds {
        ($($j:literal)*) => {$(
            rounds.next_digit(&mut work[2 * $j..=EARLY + $j], &mut digits[$j..], &mut divisor[$j..])?;
        )*};
    }
    rounds!(1 0);
    Some(rounds)
}

/// Takes the root of a public number of at least [`EARLY`] digits, and leaves its remainder in the lower half of
/// `work`.
///
/// The top two words of `X` stay in registers and take their products first, so the next trial need not wait for the
/// row. The word below them is taken to carry only the high word of its product, which is up to 2 too little.
///
/// With `CUTS`, the rows stop three words below the middle. The result is then `None` if a row that is cut has the
/// greatest digit, since the true one might be greater still.
#[inline(never)]
pub(in crate::integer) fn sqrt_pipelined<const CUTS: bool>(
    work: &mut [Word],
    digits: &mut [Word],
    divisor: &mut [Word],
) -> Option<Rounds> {
    let m = digits.len();
    let (work, divisor) = (work.get_mut(..2 * m)?, divisor.get_mut(..m)?);
    let mut rounds = sqrt_early_digits(
        work.last_chunk_mut()?,
        digits.last_chunk_mut()?,
        divisor.last_chunk_mut()?,
    )?;
    rounds.multiplier = Multiplier::for_len(m);
    let &[d0, d1, d2] = divisor.last_chunk()?;
    let &[mut x0, mut x1] = work.get(..2 * m - EARLY)?.last_chunk()?;
    let mut trial = rounds.trial_digit::<false>(x1, x0);
    for j in (0..m - EARLY).rev() {
        let (q, lowest) = (trial, if CUTS { (m - 3).max(2 * j) } else { 2 * j });
        if lowest > 2 * j && q == Word::MAX {
            return None;
        }
        let (x, divisor) = (work.get_mut(lowest..m + j)?, divisor.get_mut(j..)?);
        let (lower, &mut [third, _]) = x.split_last_chunk_mut()?;
        let guess = high(mul(q, d0));
        let below = mul(q, d1) + WideWord::from(third) + WideWord::from(guess);
        let above = mul(q, d2) + WideWord::from(x0) + WideWord::from(high(below));
        (rounds.overflow, x1) = (x1.wrapping_sub(q << 1).wrapping_add(high(above)), above as Word);
        trial = rounds.trial_digit::<false>(x1, below as Word);

        *divisor.first_mut()? = !q;
        let carry = rounds.multiplier.addmul_1(lower, divisor.get(lowest - 2 * j..)?, q, q);
        let has_carried;
        (x0, has_carried) = (below as Word).overflowing_add(carry - guess);
        if has_carried || word::top_bit(rounds.overflow) == 1 {
            let top = join(rounds.overflow, x1).wrapping_add(has_carried.into());
            (*x.last_chunk_mut()?, rounds.overflow) = ([x0, top as Word], high(top));
            rounds.finish_round(q, x, digits.get_mut(j..)?, divisor)?;
            [x0, x1] = *x.last_chunk()?;
            trial = rounds.trial_digit::<false>(x1, x0);
        } else {
            rounds.finish_round(q, x, digits.get_mut(j..)?, divisor)?;
        }
    }
    *work.get_mut(..m)?.last_chunk_mut()? = [x0, x1];
    Some(rounds)
}

impl Rounds {
    /// One round. `x` is `X` below its overflow. `digits` is `R` and `divisor` is the complement of
    /// `2R`, each above a free word. All are brought up to date.
    #[inline(always)]
    pub(in crate::integer) fn next_digit(
        &mut self,
        x: &mut [Word],
        digits: &mut [Word],
        divisor: &mut [Word],
    ) -> Fits {
        let (&mut x1, x) = x.split_last_mut()?;
        let q = self.trial_digit::<false>(x1, *x.last()?);

        // Both binomial terms at once: q·(2R·B + q). Adding q·(complement + 1) subtracts the stored
        // words but for q at the word above, and the unstored one takes another q from there. The
        // result is at most twice the new root in size, so that one word holds its sign.
        *divisor.first_mut()? = !q;
        let carry = self.multiplier.addmul_1(x, divisor, q, q);
        self.overflow = x1.wrapping_sub(q << 1).wrapping_add(carry);

        self.finish_round(q, x, digits, divisor)
    }

    /// Lowers the digit if the remainder is negative, and puts it in front of the root and of the divisor.
    #[inline(always)]
    fn finish_round(
        &mut self,
        mut q: Word,
        x: &mut [Word],
        digits: &mut [Word],
        divisor: &mut [Word],
    ) -> Fits {
        *digits.first_mut()? = q;
        if word::top_bit(self.overflow) == 1 {
            // (R+1)² - R² = 2R + 1, for the new R.
            q -= 1;
            *digits.first_mut()? = q;
            let carry = Multiplier::PORTABLE.addmul_1(x, mpn::top(digits, x.len())?, 2, 1);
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
    pub(in crate::integer) fn next_secret_digit(
        &mut self,
        x: &mut [Word],
        divisor: &mut [Word],
    ) -> Option<Word> {
        let (&mut x1, x) = x.split_last_mut()?;
        let was_negative = word::top_bit(self.overflow);
        let adds = word::mask(was_negative);
        let trial = self.trial_digit::<true>(x1, *x.last()?);

        *divisor.first_mut()? = trial ^ !adds;
        let (coefficient, extra) = ((trial ^ adds).wrapping_sub(adds), trial & !adds);
        let carry = self.multiplier.addmul_1(x, divisor, coefficient, extra);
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
    /// words and carries, moves it by under 14 units of the word after its point. The reciprocal lowers it by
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
            .wrapping_add(WideWord::from(high(mul(x0, v1))).wrapping_add(SLACK / 2))
            .wrapping_add(join(share(high(less), v1), share(less as Word, v0)));
        let is_full = word::top_bit(high(half));
        high(half << 1) | if SECRET { word::mask(is_full) } else { is_full.wrapping_neg() }
    }
}
