//! Multiplication. For public operands, [`method`] chooses among schoolbook multiplication, AVX-512
//! IFMA, Karatsuba's algorithm and the FFT. Secret operands only ever use the schoolbook code in
//! [`basecase`] and [`blocked`].

pub(crate) mod addmul;
pub(crate) mod basecase;
pub(crate) mod blocked;
#[cfg(feature = "alloc")]
pub(crate) mod heap;
#[cfg(feature = "alloc")]
pub(super) mod karatsuba;
pub(super) mod method;
pub(crate) mod short;

use self::method::{Method, Shape};
use super::Fits;
use super::arena::Arena;
use super::word::Word;

/// `out = a·b mod B^out.len()`. Passing the same slice twice selects a faster squaring.
#[inline(always)]
pub(crate) fn low<const SECRET: bool>(
    out: &mut [Word],
    [a, b]: [&[Word]; 2],
    arena: Arena,
) -> Fits {
    if !SECRET && !Method::choose(Shape::Short, a.len().min(b.len()), arena.memory()).is_basecase()
    {
        short::product(out, [a, b], 0, arena)
    } else if core::ptr::eq(a, b) {
        basecase::sqr_low(out, a)
    } else {
        basecase::mul_low(out, a, b)
    }
}

/// `out = a²`, for a public `a` and an `out` that is twice as long.
#[inline(always)]
pub(crate) fn square(out: &mut [Word], a: &[Word], arena: Arena) -> Fits {
    match Method::choose(Shape::Square, a.len(), arena.memory()) {
        Method::Basecase => basecase::sqr(out, a),
        method => short::product_by(method, out, [a, a], 0, arena),
    }
}
