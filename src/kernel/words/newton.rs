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
//! uses under 0.42 of that allowance. The rest is for rounding.

use core::hint::black_box;

use crate::arithmetic::word::{self, PER_U64, W, Word};
use crate::arithmetic::{Fits, Scratch, cut, product, row, shift};
use crate::kernel::degree::Degree;
use crate::kernel::logarithm::{self, SEED_BITS};

/// The words `p` in which a result good to `bits` is worked: enough that `β = 2^-(bits+3)` is at
/// least `p·2^(k-1)` ulps.
#[inline(always)]
pub(super) fn words_for(bits: usize, degree: Degree) -> usize {
    if bits <= SEED_BITS as usize {
        return PER_U64;
    }
    let bits = bits + 2 + degree.get() as usize;
    // ⌈log2 p⌉ is less than p, and less than 28.
    (bits + ((bits - 1) / W).min(28)).div_ceil(W).max(PER_U64)
}

/// The problem: `a`, the degree, and `j = k - 1 - s`.
#[derive(Clone, Copy)]
pub(super) struct Radicand<'a> {
    pub(super) a: &'a [Word],
    pub(super) j: u32,
    pub(super) degree: Degree,
}

/// What one step works on.
struct Step<'a> {
    x: &'a mut [Word],
    w: &'a mut [Word],
    n: Radicand<'a>,
    /// What `x` is good to afterwards.
    bits: usize,
    is_last: bool,
}

/// Writes `ρ` to `x`, good to `bits`. Both `x` and `a` have `p = words_for(bits)` words, and the
/// scratch `5p + 3`.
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
    let inverse = word::mul_high(logarithm::exp2_below(!log), n.degree.reciprocal()) << 1;
    w.fill(0);
    *w.last_chunk_mut()? = word::from_u64(inverse);

    // A root of over 25 bits has k < 2^28, since widths are below 2^32, so L < SEED_BITS. Each step
    // doubles the bits beyond L, and so the count of steps depends on `bits` and k alone.
    let loss = n.degree.ceil_log2() as usize + 2;
    let good = |steps_left: u32| ((bits - loss - 1) >> steps_left) + 1 + loss;
    let steps = (1..usize::BITS).find(|&steps| good(steps) <= SEED_BITS as usize)?;
    for steps_left in (0..steps).rev() {
        let bits = good(steps_left);
        let step = &mut Step { x, w, n, bits, is_last: steps_left == 0 };
        let is_short = cfg!(target_pointer_width = "64") && n.degree.get() as usize <= W;
        match words_for(bits, n.degree) {
            1 if is_short => step.short::<1>(),
            2 if is_short => step.short::<2>(),
            3 if is_short => step.short::<3>(),
            4 if is_short => step.short::<4>(),
            // Both defects are under 2k·2^-b, for the old b, so their top words are zero.
            p => step.long(p, p - (good(steps_left + 1) - loss) / W, scratch),
        }?;
    }
    Some(())
}

impl Step<'_> {
    /// The step in `P` words and in registers, for `k <= W`.
    #[inline(never)]
    fn short<const P: usize>(&mut self) -> Fits {
        self.run::<true>(P, P, &mut [0; 9])
    }

    #[inline(never)]
    fn long(&mut self, p: usize, q: usize, scratch: Scratch) -> Fits {
        self.run::<false>(p, q, scratch)
    }

    /// The step in `p` words, of which each correction fills the low `q`.
    #[inline(always)]
    fn run<const SHORT: bool>(&mut self, p: usize, q: usize, mut scratch: Scratch) -> Fits {
        let (x, w, a) =
            (row::top_mut(self.x, p)?, row::top_mut(self.w, p)?, row::top(self.n.a, p)?);
        // The number in hand is t[1..], above a guard word.
        let (t, spare) = (cut(&mut scratch, p + 1)?, cut(&mut scratch, p)?);
        let k = self.n.degree.get() as usize;

        row::copy(t.get_mut(1..)?, x);
        for is_odd in self.n.degree.ladder() {
            row::copy(spare, t.get(1..)?);
            multiply::<SHORT>(t, spare)?;
            if is_odd {
                multiply::<SHORT>(t, x)?;
            }
        }
        let mut s = (k - 1).wrapping_sub(self.n.j as usize);
        if !SHORT && k > W {
            row::copy(spare, t.get(1..)?);
            shift::scale::<true>(
                t.get_mut(1..)?,
                spare,
                s.wrapping_add(p * W),
                p..=p + k / W,
                scratch,
            )?;
            s = 0;
        }

        // x^k is low by under k·p ulps, and x·w·2^s <= 2^(k-1)/k, so the correction is high by
        // under β. That is taken off again. With the 2p + 3 ulps that truncation can lose, x >= 1/2
        // ends under 2.25·β low, which is 0.57·2^-bits of it.
        let correction = t.get_mut(..=q)?;
        row::subtract_product_from(correction.get_mut(1..)?, a, black_box(1 << (s % W)));
        multiply::<SHORT>(correction, w)?;
        multiply::<SHORT>(correction, x)?;
        row::add_less_bit(x, correction.get(1..)?, p * W - (self.bits + 3));

        if !self.is_last {
            // a·w is low by under p + 1 ulps, and k·w <= 2, so the correction is high by under
            // 4p ulps, which is at most β.
            row::copy(t.get_mut(1..)?, w);
            multiply::<SHORT>(t, a)?;
            let correction = t.get_mut(..=q)?;
            row::subtract_product_from(correction.get_mut(1..)?, &[], k as Word);
            multiply::<SHORT>(correction, w)?;
            row::add_less_bit(w, correction.get(1..)?, p * W - (self.bits + 3));
        }
        Some(())
    }
}

#[inline(always)]
fn multiply<const SHORT: bool>(t: &mut [Word], factor: &[Word]) -> Fits {
    if SHORT { product::high_inline(t, factor) } else { product::high(t, factor) }
}
