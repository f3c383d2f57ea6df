//! Floating-point numbers of a fixed precision, for the second stage. All are at least 1.
//!
//! A product is rounded down, with a relative error under the *unit roundoff* `u = 8·LEN·B^-LEN`,
//! where `B = 2^W` is the radix of a word. An error of `n` *roundings* is a relative error of
//! `n·u`.
//!
//! Proof: `two_stage_comparison`.

use super::problem::Term;
use crate::arith::const_mpn::{self, Number, from_u128, shifted};
use crate::arith::word::{W, WideWord, Word};

/// `mantissa·2^exponent`, where the mantissa is a fixed-point number in [1, 2), of `LEN` words.
#[derive(Clone, Copy)]
pub(super) struct Float<const LEN: usize> {
    mantissa: [Word; LEN],
    /// A power of a term may have `2^102` bits.
    exponent: Number,
}

impl<const LEN: usize> Float<LEN> {
    pub(super) const ONE: Self = Self::new(&[1], 0);

    /// `n·2^exp_two`, exactly. `n` is not zero, and fits `LEN` words.
    #[inline]
    const fn new(n: &[Word], exp_two: u64) -> Self {
        let bits = const_mpn::bits(n);
        Self {
            mantissa: shifted(n, (LEN * W) as i32 - bits),
            exponent: from_u128((exp_two + (bits - 1) as u64) as u128),
        }
    }

    /// `self *= term^exponent`, with at most `exponent·(term.exp_odd + 1)` more roundings.
    #[inline(never)]
    pub(super) const fn multiply_by_term(&mut self, term: &Term, odd: u32, exponent: u64) {
        let mut value = Self::new(&term.n, term.exp_two);
        if odd > 1 && term.exp_odd > 0 {
            value.multiply_by_power(&mut Self::new(&[odd as Word], 0), term.exp_odd as u64);
        }
        self.multiply_by_power(&mut value, exponent);
    }

    /// `self *= base^exponent`, by right-to-left binary exponentiation, which overwrites `base`. If
    /// `base` has `n` roundings, this adds at most `exponent·(n + 1)`.
    #[inline]
    const fn multiply_by_power(&mut self, base: &mut Self, mut exponent: u64) {
        loop {
            if exponent % 2 == 1 {
                self.multiply(base);
            }
            exponent /= 2;
            if exponent == 0 {
                return;
            }
            let copy = *base;
            base.multiply(&copy);
        }
    }

    /// `self *= factor`, with one rounding.
    ///
    /// This is a high short product. Each row drops the partial products below the `LEN` words of
    /// the result, which lose under 2 ulps. The product is at least a quarter of `B^LEN` ulps.
    #[inline]
    const fn multiply(&mut self, factor: &Self) {
        let (a, b) = (&mut self.mantissa, &factor.mantissa);
        // Row `i` uses word `i` of `a`, and changes only the words of the product up to `i`. So the
        // product replaces `a` as it grows.
        let mut i = 0;
        while i < LEN {
            // `% LEN` changes no index. It shows the compiler that none is out of bounds.
            let (word, first) = (a[i] as WideWord, LEN - i);
            let (mut carry, mut j) = ((word * b[(first - 1) % LEN] as WideWord) >> W, 0);
            while j < i {
                let sum = word * b[(first + j) % LEN] as WideWord + a[j] as WideWord + carry;
                (a[j], carry) = (sum as Word, sum >> W);
                j += 1;
            }
            a[i] = carry as Word;
            i += 1;
        }
        const_mpn::add(&mut self.exponent, &factor.exponent);
        if a[LEN - 1] >> (W - 1) == 1 {
            const_mpn::add(&mut self.exponent, &const { from_u128(1) });
        } else {
            let copy = *a;
            const_mpn::add(a, &copy);
        }
    }

    /// Whether the true value of `self` is below that of `other`, if `self` has fewer than
    /// `2^rounding_bits` roundings. Each float is a lower bound on its true value.
    #[inline(never)]
    pub(super) const fn is_surely_below(&self, other: &Self, rounding_bits: u32) -> bool {
        // `u` is at most 2^8 ulps. One more bit covers the terms of higher order.
        const { assert!(LEN >= 2 && 8 * LEN <= 1 << 8) };
        let mantissa = shifted(&[1], rounding_bits as i32 + 9);
        let mut upper = Self { mantissa, exponent: self.exponent };
        if const_mpn::add(&mut upper.mantissa, &self.mantissa) {
            // The sum is `2 + s`, and has wrapped to `s`. This makes it `2·(1 + s)`, which is more.
            upper.mantissa[LEN - 1] |= 1 << (W - 1);
            const_mpn::add(&mut upper.exponent, &const { from_u128(1) });
        }
        match const_mpn::compare(&upper.exponent, &other.exponent) {
            core::cmp::Ordering::Equal => {
                const_mpn::compare(&upper.mantissa, &other.mantissa).is_lt()
            }
            order => order.is_lt(),
        }
    }
}
