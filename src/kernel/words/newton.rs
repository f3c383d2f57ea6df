//! A root of degree 3 or more as a fraction, by steps that double its correct bits.
//!
//! The radicand is `a·2^-s` with `1/2 <= a < 1` and `s < k`, and its root `ρ` lies in `[1/2, 1)`.
//! With `w` for `1/(k·a)`, the step is
//!
//! ```text
//! x += x·w·(a - x^k·2^s)        w += w·(1 - k·a·w)
//! ```
//!
//! Both stay below their targets, so nothing is ever negative. They are *good to `b` bits* when
//! their relative errors `ε` and `ω` are at most `2^-b` and `k·2^-b`. A step leaves
//! `ε²·(k+1)/2 + ε·ω` and `ω²`, so from `b` bits it reaches `2b - L`, with `L = ⌈log2 k⌉ + 2`, and
//! uses under 0.42 of that allowance. The rest is for rounding, which [`words_for`] covers.

use crypto_bigint::Word;

use super::word::{self, PER_U64, W};
use super::{Fits, Scratch, cut, product, row};
use crate::kernel::degree::Degree;
use crate::kernel::logarithm::{self, SEED_BITS};

/// The words in which a result good to `bits` is worked.
///
/// In `p` words a step loses under `11p` ulps of `x >= 1/2`, and `22p < 0.58·2^(6 + ⌈log2 p⌉)`.
#[inline(always)]
pub(super) fn words_for(bits: usize) -> usize {
    // The guard has under 32 bits, so p is at most (bits + 31) / W + 1.
    let guard = 6 + usize::BITS - ((bits + 31) / W).leading_zeros();
    (bits + guard as usize).div_ceil(W).max(PER_U64)
}

/// The problem: `a`, the degree, and `j = k - 1 - s`.
#[derive(Clone, Copy)]
pub(super) struct Radicand<'a> {
    pub(super) a: &'a [Word],
    pub(super) j: u32,
    pub(super) degree: Degree,
}

/// Writes `ρ` to `x`, good to `bits`. Both `x` and `a` have `words_for(bits)` words, and the scratch
/// twice that.
#[inline(always)]
pub(super) fn estimate(x: &mut [Word], n: Radicand, bits: usize, mut scratch: Scratch) -> Fits {
    let log = logarithm::log2(word::to_u64(row::top(n.a, PER_U64)?) << 1);
    x.fill(0);
    *x.last_chunk_mut()? = word::from_u64(logarithm::seed(n.j, log, n.degree));
    if bits <= SEED_BITS as usize {
        return Some(());
    }
    // 1/a = 2^(1 - log).
    let w = cut(&mut scratch, x.len())?;
    let inverse = logarithm::mul_high(logarithm::exp2_below(!log), n.degree.reciprocal()) << 1;
    w.fill(0);
    *w.last_chunk_mut()? = word::from_u64(inverse);

    // A root of over 25 bits has k < 2^28, since widths are below 2^32, so L < SEED_BITS. Each step
    // doubles the bits beyond L, and so the count of steps depends on `bits` and k alone.
    let loss = n.degree.ceil_log2() as usize + 2;
    let good = |steps_left: u32| ((bits - loss - 1) >> steps_left) + 1 + loss;
    let steps = (1..usize::BITS).find(|&steps| good(steps) <= SEED_BITS as usize)?;
    for steps_left in (0..steps).rev() {
        let (p, is_last) = (words_for(good(steps_left)), steps_left == 0);
        // a - x^k·2^s < 2k·2^-b: its top words are zero, and w is needed to that many fewer.
        let q = p - (good(steps_left + 1) - loss) / W;
        unrolled!(p in [1 2 3 4] => {
            step(x, w, n, p, if p <= 4 { p } else { q }, is_last, scratch)
        })?;
    }
    Some(())
}

/// One step in `p` words, of which the correction to `x` fills the low `q`.
#[inline(always)]
fn step(
    x: &mut [Word],
    w: &mut [Word],
    n: Radicand,
    p: usize,
    q: usize,
    is_last: bool,
    mut scratch: Scratch,
) -> Fits {
    let (x, w, a) = (row::top_mut(x, p)?, row::top_mut(w, p)?, row::top(n.a, p)?);
    let t = cut(&mut scratch, p)?;

    // The power is low by under 4.6·k·p ulps, relatively, so the correction is high by under 6p.
    scaled_power(t, x, n)?;
    row::subtract_from(t, a);
    let correction = t.get_mut(..q)?;
    product::high(correction, row::top(w, q)?)?;
    product::high(correction, row::top(x, q)?)?;
    row::add(x, t, Word::MAX, 0);
    row::subtract_word(x, 6 * p as Word);

    if !is_last {
        // a·w is low by under p + 1 ulps, and k·w <= 2, so the correction is high by under twice
        // that.
        row::copy(t, w);
        product::high(t, a)?;
        row::multiply(t, n.degree.get() as Word);
        row::subtract_from(t, &[]);
        product::high(t, w)?;
        row::add(w, t, Word::MAX, 0);
        row::subtract_word(w, 2 * (p as Word + 1));
    }
    Some(())
}

/// `t = x^k·2^s`, rounded down.
///
/// Each product is doubled if it falls below 1/2, so that it keeps its precision at any degree.
/// The result is just below `a`, so the doublings come to `s` or `s + 1`, and their parity tells
/// which. An `x` below 1/2 is no exception: `s` is then `k - 1`, and every product is doubled.
#[inline(always)]
fn scaled_power(t: &mut [Word], x: &[Word], n: Radicand) -> Fits {
    #[inline(always)]
    fn normalise(t: &mut [Word]) -> Option<Word> {
        let is_small = word::top_bit(!*t.last()?);
        row::double_if(t, word::mask(is_small));
        Some(is_small)
    }

    row::copy(t, x);
    let mut doublings = 0;
    for multiply in n.degree.ladder() {
        // Squaring makes the count so far even.
        product::high_square(t)?;
        doublings = normalise(t)?;
        if multiply {
            product::high(t, x)?;
            doublings ^= normalise(t)?;
        }
    }
    let s = (n.degree.get() - 1).wrapping_sub(n.j);
    row::halve_if(t, word::mask((doublings ^ s as Word) & 1));
    Some(())
}
