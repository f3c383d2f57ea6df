//! Schoolbook multiplication of public numbers in radix `2^52`, by AVX-512 IFMA. Those x86-64
//! instructions multiply eight pairs of 52-bit digits at once, and add the low or the high halves
//! of the products to eight 64-bit lanes.
//!
//! The same code also compiles to a portable emulation. The emulation is far slower than `addmul_1`
//! on words. It exists so that the tests, Miri and the fuzzers can run this logic on any processor.

pub(crate) mod blocks;
pub(crate) mod product;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod vector;

/// Evaluates `$body`, compiled for the instruction set that `$ifma` stands for, with `$simd` bound
/// to that instruction set's `fearless_simd` token.
macro_rules! compiled {
    ($ifma:expr, |$simd:ident| $body:expr) => {
        match $ifma {
            #[cfg(target_arch = "x86_64")]
            Ifma::Hardware($simd) => fearless_simd::Simd::vectorize($simd, #[inline(always)] || $body),
            #[cfg(any(test, fuzzing, miri))]
            Ifma::Emulated => fearless_simd::dispatch!(fearless_simd::Level::baseline(), $simd => $body),
        }
    };
}
pub(crate) use compiled;

/// A token which shows that IFMA is available, in hardware or by emulation.
#[derive(Clone, Copy)]
pub(crate) enum Ifma {
    #[cfg(target_arch = "x86_64")]
    Hardware(fearless_simd::Avx512),
    #[cfg(any(test, fuzzing, miri))]
    Emulated,
}

impl Ifma {
    #[inline]
    pub(crate) fn detect() -> Option<Self> {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx512) = fearless_simd::Level::new().as_avx512() {
            return Some(Self::Hardware(avx512));
        }
        #[cfg(any(test, fuzzing, miri))]
        return Some(Self::Emulated);
        #[cfg(not(any(test, fuzzing, miri)))]
        None
    }

    /// The words of scratch that [`Self::short_product`] needs for operands of `a_len` and `b_len`
    /// words. It is `None` if the shorter operand has under eight words, or is so long that a lane
    /// could overflow.
    #[inline]
    pub(crate) fn scratch(self, a_len: usize, b_len: usize) -> Option<usize> {
        product::scratch(a_len, b_len)
    }

    /// `out = ⌊a·b / B^from⌋ mod B^out.len()`. The result is exact if `from` is 0. Otherwise it may
    /// be too small, by under `2^13` ulps. Passing the same slice as `a` and `b` selects a faster
    /// squaring.
    pub(crate) fn short_product(
        self,
        out: &mut [u64],
        [a, b]: [&[u64]; 2],
        from: usize,
        scratch: &mut [u64],
    ) {
        compiled!(self, |simd| product::short_product(simd, out, [a, b], from, scratch));
    }
}
