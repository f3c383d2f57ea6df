//! The one loop that every long multiplication is made of, in its fastest form for the processor.

use crate::arith::word::{self, Word};
use crate::target::adx::Adx;

/// The choice of loop, made once for many rows.
#[derive(Clone, Copy)]
pub(crate) struct Multiplier(Option<Adx>);

impl Multiplier {
    /// The compiler's own loop, which it can unroll into registers.
    pub(crate) const PORTABLE: Self = Self(None);

    /// The best for numbers of `len` words. Short ones are best left to the compiler, which keeps
    /// them in registers.
    #[inline(always)]
    pub(crate) fn for_len(len: usize) -> Self {
        Self(if len <= 4 { None } else { Adx::detect() })
    }

    /// `a += b·factor + carry`, up to the end of the shorter slice. Returns the carry.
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

#[cfg(test)]
mod tests;
