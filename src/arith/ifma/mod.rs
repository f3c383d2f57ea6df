//! Products of public numbers in lanes of 52 bits, which x86-64 multiplies eight at a time with AVX-512 IFMA.
//!
//! The same code also compiles to a plain twin. That is far slower than rows of words, and is there so that the
//! tests, Miri and the fuzzers run this logic on any processor.

pub(crate) mod blocks;
pub(crate) mod product;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod vector;

/// Evaluates `$body` with the instructions of these lanes.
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

/// Proof that lanes can be multiplied.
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

    /// The scratch for factors of these lengths, unless they are too short or too long for lanes.
    #[inline]
    pub(crate) fn scratch(self, a_len: usize, b_len: usize) -> Option<usize> {
        product::scratch(a_len, b_len)
    }

    /// `out = ⌊a·b / B^from⌋`, modulo the length of `out`. It is exact if `from` is 0, and otherwise low by under
    /// `2^13`. To pass one slice twice makes it a faster square.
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
