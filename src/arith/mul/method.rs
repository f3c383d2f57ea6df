//! Chooses the algorithm for a product of public numbers that are held in words.
//!
//! Secrets always take the basecase, and so do the kernels whose operands are always a few words.
//! Numbers in balanced digits have only the FFT and their own schoolbook product.

use crate::arith::arena::Memory;
use crate::arith::ifma::Ifma;
use crate::arith::thresholds::{
    FFT, HEAP_PRODUCT, IFMA, IFMA_SQUARE, KARATSUBA, MUL_HIGH, SHORT_PRODUCT,
};

/// Which part of a product is wanted, and where it is written.
///
/// Karatsuba and the FFT always compute the full product on the heap. Where the caller wants less,
/// or has its own buffer, they are chosen only for operands long enough to repay that waste.
#[derive(Clone, Copy, PartialEq, Eq)]
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "three shapes need the heap"))]
pub(crate) enum Shape {
    /// The full product, in a new allocation.
    Whole,
    /// The full square, in the caller's buffer.
    Square,
    /// A short product (the low, middle or high words), in the caller's buffer.
    Short,
    /// The full product, overwriting one operand. Only the basecase can work in place.
    WholeInPlace,
    /// The high half of the product, overwriting one operand.
    HighInPlace,
}

#[derive(Clone, Copy)]
pub(crate) enum Method {
    /// Schoolbook multiplication, in words.
    Basecase,
    /// Schoolbook multiplication in 52-bit digits, by AVX-512 IFMA.
    Ifma(Ifma),
    Karatsuba,
    /// The floating-point FFT.
    Fft,
}

impl Method {
    /// The fastest method for a product whose shorter operand has `len` words.
    #[inline(always)]
    pub(crate) fn choose(shape: Shape, len: usize, memory: Memory) -> Self {
        let repays_heap = memory.may_allocate() && len >= shape.min_heap_len();
        let min_ifma_len = match shape {
            Shape::Square => IFMA_SQUARE,
            Shape::Short => IFMA,
            Shape::Whole | Shape::WholeInPlace | Shape::HighInPlace if repays_heap => IFMA,
            _ => return Self::Basecase,
        };
        if repays_heap && cfg!(has = "fft") && len >= FFT.get() {
            Self::Fft
        } else if len >= min_ifma_len
            && let Some(ifma) = Ifma::detect()
        {
            Self::Ifma(ifma)
        } else if repays_heap && len >= KARATSUBA {
            Self::Karatsuba
        } else {
            Self::Basecase
        }
    }

    #[inline(always)]
    pub(crate) fn is_basecase(self) -> bool {
        matches!(self, Self::Basecase)
    }
}

impl Shape {
    /// The length of the shorter operand, in words, from which it is faster to compute the full
    /// product on the heap.
    #[inline(always)]
    fn min_heap_len(self) -> usize {
        match self {
            Self::Whole => 0,
            Self::Square | Self::WholeInPlace => HEAP_PRODUCT.get(),
            Self::Short => SHORT_PRODUCT.get(),
            Self::HighInPlace => MUL_HIGH.get(),
        }
    }
}
