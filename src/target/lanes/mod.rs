//! Products of public numbers in lanes of 52 bits, which x86-64 multiplies eight at a time with AVX-512 IFMA.
//!
//! The same code also compiles to a plain twin. That is far slower than rows of words, and is there so that the
//! tests, Miri and the fuzzers run this logic on any processor.

mod blocks;
mod product;
mod square_root;
#[cfg(test)]
mod tests;
mod vector;

/// Evaluates `$body` with the instructions of these lanes.
macro_rules! compiled {
    ($lanes:expr, |$simd:ident| $body:expr) => {
        match $lanes {
            #[cfg(target_arch = "x86_64")]
            Self::Ifma($simd) => fearless_simd::Simd::vectorize($simd, #[inline(always)] || $body),
            #[cfg(any(test, fuzzing, miri))]
            Self::Twin => fearless_simd::dispatch!(fearless_simd::Level::baseline(), $simd => $body),
        }
    };
}

/// Proof that lanes can be multiplied.
#[derive(Clone, Copy)]
pub(crate) enum Lanes {
    #[cfg(target_arch = "x86_64")]
    Ifma(fearless_simd::Avx512),
    #[cfg(any(test, fuzzing, miri))]
    Twin,
}

impl Lanes {
    #[inline]
    pub(crate) fn detect() -> Option<Self> {
        #[cfg(target_arch = "x86_64")]
        if let Some(avx512) = fearless_simd::Level::new().as_avx512() {
            return Some(Self::Ifma(avx512));
        }
        #[cfg(any(test, fuzzing, miri))]
        return Some(Self::Twin);
        #[cfg(not(any(test, fuzzing, miri)))]
        None
    }

    /// The scratch for factors of these lengths, unless they are too short or too long for lanes.
    #[inline]
    pub(crate) fn scratch(self, a_len: usize, b_len: usize) -> Option<usize> {
        product::scratch(a_len, b_len)
    }

    /// `out = ⌊a·b / B^from⌋`, modulo the length of `out`. It is exact if `from` is 0, and otherwise low by under
    /// `2^13`. To pass one slice twice makes it a faster square.
    pub(crate) fn window(
        self,
        out: &mut [u64],
        [a, b]: [&[u64]; 2],
        from: usize,
        scratch: &mut [u64],
    ) {
        compiled!(self, |simd| product::window(simd, out, [a, b], from, scratch));
    }

    /// Replaces a fraction from `1/4` up, of at least eight words, by its square root. That is never
    /// high, and is under 3 ulps low. `first` is its first two words, and `reciprocal` is half of its reciprocal in two
    /// words, never high and under `2^13` ulps low.
    ///
    /// It is `None` for a root that is too long, for too little scratch, and for some roots with long runs of zeros.
    pub(crate) fn square_root(
        self,
        n: &mut [u64],
        [first, reciprocal]: [u128; 2],
        scratch: &mut [u64],
    ) -> Option<()> {
        compiled!(self, |simd| square_root::write(simd, n, [first, reciprocal], scratch))
    }
}
