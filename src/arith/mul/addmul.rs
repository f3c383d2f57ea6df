//! `addmul_1`, the inner loop of schoolbook multiplication, in the fastest version that the
//! processor supports.

use crate::arith::word::{self, Word};
use crate::target::adx::Adx;

/// Which `addmul_1` to use: the one with x86-64's ADX instructions, or the portable one. The choice
/// is made once for many calls.
#[derive(Clone, Copy)]
pub(crate) struct AddMulKernel(Option<Adx>);

impl AddMulKernel {
    /// The loop in plain Rust, which the compiler can unroll and keep in registers.
    pub(crate) const PORTABLE: Self = Self(None);

    /// The fastest loop for operands of `len` words. Up to four words that is the portable loop,
    /// because the compiler keeps the operands in registers.
    #[inline(always)]
    pub(crate) fn for_len(len: usize) -> Self {
        Self(if len <= 4 { None } else { Adx::detect() })
    }

    /// `Some` if this is the loop with ADX, which [`blocked`](super::blocked) needs too.
    #[inline(always)]
    pub(crate) fn adx(self) -> Option<Adx> {
        self.0
    }

    /// `a += b·scalar + carry`, over the length of the shorter slice. Returns the carry out.
    #[inline(always)]
    pub(crate) fn addmul_1(
        self,
        a: &mut [Word],
        b: &[Word],
        scalar: Word,
        mut carry: Word,
    ) -> Word {
        if let Some(adx) = self.0 {
            return adx.addmul_1(a, b, scalar, carry);
        }
        for i in 0..a.len().min(b.len()) {
            (a[i], carry) = word::multiply_add(b[i], scalar, a[i], carry);
        }
        carry
    }
}

impl From<Adx> for AddMulKernel {
    #[inline(always)]
    fn from(adx: Adx) -> Self {
        Self(Some(adx))
    }
}

#[cfg(test)]
mod tests;
