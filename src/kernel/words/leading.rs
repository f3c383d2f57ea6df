//! The leading group of a square root: its first two words, and the reciprocal that turns every
//! later trial division into a multiplication.
//!
//! `A` in `[1/4, 1)` is the radicand as a fraction, `ρ = √A`, and `Y = 1/(2ρ)` lies in `(1/2, 1]`.

use crate::arithmetic::word::{self, W, WideWord, Word, high, join, mul, mul_wide};

/// Added to the word after the point of a digit that may be a little low, so that its integer part
/// is the digit or, rarely, one more.
pub(super) const SLACK: WideWord = 1 << 16;

/// What the top four words of the radicand give.
pub(super) struct Leading {
    /// The two-word root of those words or one more, modulo `B²`.
    pub(super) trial: WideWord,
    /// `Y·B²`, never too large and less than `2^13` too small.
    pub(super) reciprocal: WideWord,
}

/// `Y·2^14` from the first 14 bits of `A`: never too large, and less than `2^-8.3` of it too small.
#[inline(always)]
fn rough_reciprocal(a: Word) -> Word {
    // The polynomial in t = 1 - A through the Chebyshev nodes of [0, 3/4], lowered by 12. The test
    // below tries every input.
    let t = (!a >> (W - 14)) as i32;
    let line = |start: i32, slope: i32, t: i32| start.wrapping_add(slope.wrapping_mul(t) >> 14);
    let square = line(0, t, t);
    let upper = line(line(-2213, 29525, t), line(-54330, 45600, t), square);
    line(line(8176, 4454, t), upper, square) as Word
}

/// `Y·B` from the top word of `A`: never too large, and less than `20/B` of it too small.
#[inline(always)]
fn reciprocal(a: Word) -> Word {
    // Newton's y += y·(1 - 4Ay²)/2 stays below Y and takes a relative error ε to 1.5·ε². From
    // 2^-8.3, two rounds for W = 32 and three for W = 64 reach 4/B. Truncation makes the defect up
    // to 3 ulps large and y up to 6, which is taken off again: under 8 ulps of y > 1/2 are lost.
    const QUARTER: Word = 1 << (W - 2);
    let mut y = rough_reciprocal(a) << (W - 14);
    for _ in 3..W.ilog2() {
        let defect = QUARTER.wrapping_sub(high(mul(a, high(mul(y, y)))));
        y = y.wrapping_sub(6).wrapping_add(high(mul(y, defect << 1)));
    }
    y
}

/// Two Newton steps `s += (A - s²)·y`, each of which adds a word. They too stay below `ρ`.
#[inline(always)]
pub(super) fn leading([_, a1, a2, a3]: [Word; 4]) -> Leading {
    let y = reciprocal(a3);
    // 2·A·Y = ρ, so s is under 24 ulps low: 20 from y, 2 from A and 2 from truncation.
    let s = high(mul(a3, y)) << 1;
    // In two words s is under 24² + 24·20 + 2 < 1100 ulps low.
    let s = join(s, 0).wrapping_add(mul_wide(join(a3, a2).wrapping_sub(mul(s, s)), y));

    // A - s² < 2200·B^-2. Its words 2 and 1, of four, are enough and are under 2 units off. The
    // step is then low by under 1100·20 + 5 < SLACK units of its word after the point.
    let (s1, s0) = (high(s), s as Word);
    let square = join(s1.wrapping_mul(s1), high(mul(s0, s0))).wrapping_add(mul(s1, s0) << 1);
    let step = mul_wide(join(a2, a1).wrapping_sub(square), y).wrapping_add(SLACK);

    // Newton's v = y + y·(1 - 2sy). A low s makes it up to 2·1100 + 2 ulps large.
    let defect = word::join(1 << (W - 1), 0).wrapping_sub(mul_wide(s, y));
    Leading {
        trial: s.wrapping_add(step >> W),
        reciprocal: join(y, 0).wrapping_add(mul_wide(defect, y) << 1).wrapping_sub(1 << 12),
    }
}

#[cfg(test)]
mod tests {
    use num_bigint::BigUint;

    use super::*;

    #[test]
    fn rough_reciprocal_keeps_its_bound_for_every_input() {
        for a in 1u32 << 12..1 << 14 {
            let y = rough_reciprocal(Word::from(a) << (W - 14)) as f64 / 16384.0;
            let ratio = |a: u32| y * 2.0 * (f64::from(a) / 16384.0).sqrt();
            assert!(ratio(a + 1) <= 1.0 && ratio(a) > 1.0 - (-8.3f64).exp2(), "{a}");
        }
    }

    #[test]
    fn reciprocals_keep_their_bounds() {
        let tops = (1 << (W - 2)..=Word::MAX).step_by((Word::MAX / 20_011) as usize);
        for (top, rest) in tops.chain([Word::MAX]).flat_map(|top| [(top, 0), (top, Word::MAX)]) {
            let a = [rest, rest, rest, top];
            let value = word::to_big(&a);
            let exact = ((BigUint::from(1u8) << (8 * W - 2)) / value).sqrt();
            let one_word = &exact - (BigUint::from(reciprocal(top)) << W);
            assert!(one_word << W < &exact * 20u8, "{a:x?}");
            assert!(exact - leading(a).reciprocal < BigUint::from(1u32 << 13), "{a:x?}");
        }
    }
}
