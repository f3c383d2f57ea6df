//! The schoolbook square root (Aryabhata's digit-by-digit method) in base `B`. Each *round* finds
//! one digit of the root, which is a word. As in Knuth's Algorithm D, a round estimates a trial
//! digit, subtracts a multiple of the divisor, and corrects the rare digit that is too large. Here
//! the divisor is twice the root so far, and the trial digit comes from a multiplication by a
//! reciprocal.
//!
//! After `i` digits, `R` is the integer root of the top `2i` words and the remainder is at most
//! `2R`. The next digit is the greatest `q < B` with `q·(2R·B + q) <= X`, where `X` is the
//! remainder with two more words of the radicand brought down.
//!
//! The radicand is normalised so that `R` has its top bit set. The divisor `2R` then has an
//! implicit 1 above its `i` stored words, and its reciprocal is known from the start.
//!
//! For a root of `m` words there are three buffers, each worked from the top down:
//!
//! | Buffer | Words | Holds |
//! |---|---|---|
//! | `work` | `2m` | the radicand, whose top words are replaced by the remainder |
//! | `digits` | `m` | `R` |
//! | `divisor` | `m` | the bitwise complement of the low `i` words of `2R` |

use super::sqrt_seed::{SLACK, leading_sqrt};
use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::word::{self, W, WideWord, Word, high, join, mul, mul_wide};
use crate::arith::{Fits, mpn};
use crate::target::barrier::hide;

/// [`sqrt_pipelined`] finds this many digits in straight-line code, before its loop.
pub(in crate::integer) const EARLY: usize = 4;

/// The state that passes from round to round, beside the three buffers.
pub(in crate::integer) struct Rounds {
    /// The top word of the remainder, above the words in `work`. It is 0 or 1, unless a secret's
    /// remainder is negative.
    pub(in crate::integer) overflow: Word,
    /// `B²/(2ρ)` from [`leading_sqrt`], where `ρ` is the square root of the radicand read as a
    /// mantissa.
    pub(in crate::integer) reciprocal: WideWord,
    pub(in crate::integer) kernel: AddMulKernel,
}

/// Finds the first two digits, which are the square root of the top four words of `work`. Leaves
/// the remainder in the lower two of those four words, and in [`Rounds::overflow`].
#[inline(always)]
pub(in crate::integer) fn sqrt_first_digits<const SECRET: bool>(
    work: &mut [Word],
    digits: &mut [Word],
    divisor: &mut [Word],
) -> Option<Rounds> {
    let top = work.last_chunk_mut::<4>()?;
    let seed = leading_sqrt::<SECRET>(*top);
    let (r1, r0) = (high(seed.trial), seed.trial as Word);

    // The remainder is less than 2B² in absolute value, so three words hold it with its sign.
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
    // The corrected remainder is from 0 to 2R, which is less than 2B².
    debug_assert!(x[2] <= 1 || top[3] == 0);
    [top[0], top[1]] = [x[0], x[1]];
    *digits.last_chunk_mut()? = [root as Word, high(root)];
    *divisor.last_chunk_mut()? = [!(root << 1) as Word, !high(root << 1)];
    let kernel = AddMulKernel::for_len(digits.len());
    Some(Rounds { overflow: x[2], reciprocal: seed.reciprocal, kernel })
}

/// Finds the first [`EARLY`] digits of a public square root, from the top `2·EARLY` words.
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

/// Writes the square root of the public, normalised `work` to `digits`, which has `m >= EARLY`
/// words. Leaves the remainder in `work[..m]` and [`Rounds::overflow`].
///
/// The loop is software-pipelined. The top two words of `X` stay in registers, as `x1` and `x0`,
/// and are updated first, so the next trial digit need not wait for the `addmul_1` on the lower
/// words. For that trial, the carry out of the `addmul_1` is taken to be `guess`, the high word of
/// its top product, which is up to 2 too small.
///
/// With `TRUNCATES`, each `addmul_1` is truncated: it leaves out the words of `work` below `m - 3`,
/// so the root is approximate. The result is then `None` if a truncated round has the trial digit
/// `B - 1`, since the true digit might be greater still.
#[inline(never)]
pub(in crate::integer) fn sqrt_pipelined<const TRUNCATES: bool>(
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
    rounds.kernel = AddMulKernel::for_len(m);
    let &[d0, d1, d2] = divisor.last_chunk()?;
    let &[mut x0, mut x1] = work.get(..2 * m - EARLY)?.last_chunk()?;
    let mut trial = rounds.trial_digit::<false>(x1, x0);
    for j in (0..m - EARLY).rev() {
        let (q, lowest) = (trial, if TRUNCATES { (m - 3).max(2 * j) } else { 2 * j });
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
        let carry = rounds.kernel.addmul_1(lower, divisor.get(lowest - 2 * j..)?, q, q);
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
    /// One round for a public radicand. `x` holds `X` without its top word, `self.overflow`.
    /// `digits` holds `R` and `divisor` the complement of `2R`, each above one free word for the
    /// new digit. All are updated.
    #[inline(always)]
    pub(in crate::integer) fn next_digit(
        &mut self,
        x: &mut [Word],
        digits: &mut [Word],
        divisor: &mut [Word],
    ) -> Fits {
        let (&mut x1, x) = x.split_last_mut()?;
        let q = self.trial_digit::<false>(x1, *x.last()?);

        // One `addmul_1` subtracts both binomial terms, q·(2R·B + q). Let D be the stored words of
        // 2R·B + q, and L their count. Adding q·(!D + 1) = q·B^L - q·D subtracts q·D, but leaves q
        // too much in word L, which is x1. The divisor's implicit 1 takes another q from x1. The
        // result is at most twice the new root in absolute value, so `overflow` holds its sign.
        *divisor.first_mut()? = !q;
        let carry = self.kernel.addmul_1(x, divisor, q, q);
        self.overflow = x1.wrapping_sub(q << 1).wrapping_add(carry);

        self.finish_round(q, x, digits, divisor)
    }

    /// Decrements the trial digit `q` and adds back, if the remainder is negative. Then appends the
    /// digit to `digits` and to `divisor`, as their new low word.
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
            let carry = AddMulKernel::PORTABLE.addmul_1(x, mpn::top(digits, x.len())?, 2, 1);
            self.overflow = self.overflow.wrapping_add(carry);
        }
        // The trial digit was at most one too large.
        debug_assert!(self.overflow <= 1);
        let [last, previous] = divisor.first_chunk_mut()?;
        (*last, *previous) = (!(q << 1), *previous ^ word::top_bit(q));
        Some(())
    }

    /// [`Self::next_digit`] in constant time. It is non-restoring, and so takes one `addmul_1`
    /// where a masked correction would take a second. Returns the digit.
    ///
    /// A remainder that went negative is left negative: it is the remainder of `R + 1`. The next
    /// digit `q` is then just under `B`, and the new root is `(R + 1)·B - (B - q)`. So that round
    /// adds `(B - q)·((2R + 1)·B + q)` to `X`, and for that round `divisor` holds `2R + 1` in place
    /// of the complement of `2R`.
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
        let carry = self.kernel.addmul_1(x, divisor, coefficient, extra);
        self.overflow = x1.wrapping_sub(trial).wrapping_sub(extra).wrapping_add(carry);

        let negative = hide(word::top_bit(self.overflow));
        let (q, flip) = (trial.wrapping_sub(negative), word::mask(negative ^ was_negative));
        let ([last, previous], above) = divisor.split_first_chunk_mut()?;
        // `divisor` is complemented if the remainder changed sign. Its blocks of four words are
        // counted from the top, so that each is read just as the previous round wrote it.
        let (rest, blocks) = above.as_rchunks_mut::<4>();
        blocks.iter_mut().for_each(|block| *block = block.map(|word| word ^ flip));
        (0..3).for_each(|i| _ = rest.get_mut(i).map(|word| *word ^= flip));
        *previous ^= was_negative ^ word::top_bit(q) ^ flip;
        *last = (q << 1 | negative) ^ !word::mask(negative);
        Some(q)
    }

    /// The trial digit, which is the next digit or one more, and is below `B`. It comes from the
    /// top three words of `X`: `self.overflow`, `x1` and `x0`.
    ///
    /// The digit is the integer part of `X / (R·B + S)`, where `S` is the real square root of all
    /// the words brought down. As `R` has two words or more, the denominator is close to `2ρ`,
    /// suitably scaled, whose reciprocal is `self.reciprocal`. Taking `2ρ` for it, and dropping low
    /// words and carries, moves the quotient by under `14/B`. The error of the reciprocal lowers
    /// the quotient by under `2^14/B`. [`SLACK`] makes up for both.
    ///
    /// A negative remainder is that of `R + 1`, so its quotient is the digit less `B`.
    ///
    /// Proof: `trial_digit`.
    #[inline(always)]
    fn trial_digit<const SECRET: bool>(&self, x1: Word, x0: Word) -> Word {
        // The quotient can reach B, so half of it is computed, with v = reciprocal/2. That sum
        // cannot wrap.
        let (v1, v0) = (high(self.reciprocal >> 1), (self.reciprocal >> 1) as Word);
        // What `overflow` contributes to `half`: v if it is 1, and B²/2 - v if it is -1.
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
