//! Products of numbers in words, modulo `B^len + 1` for a length that [`Packing`] picks.

use alloc::vec::Vec;

use fearless_simd::{Level, dispatch};

use super::complex::Line;
use super::packing::{self, Packing};
use super::passes::{Plan, Work};
use crate::arith::modulus::Modulus;
use crate::arith::word::{W, Word};
use crate::arith::{mpn, mpn_vartime};

/// The greatest prime that takes the fastest residues and has 2 as a primitive root. In a prime like
/// `2^61 - 1`, a wrong bit and its opposite 61 places up would cancel.
///
/// Proof: `constants`.
pub(super) const PRIME: Modulus = Modulus::new(Modulus::MAX_FAST - if W == 64 { 44 } else { 2 });

/// A factor's transform, which serves for any number of products.
pub(crate) struct Spectrum {
    plan: Plan,
    packing: Packing,
    lines: Vec<Line>,
    residue: Word,
}

impl Spectrum {
    /// For other factors of up to `other_len` words, and results of up to `len`. Neither factor may be
    /// longer than that. It is `None` if they are too long for any transform.
    pub(crate) fn new(n: &[Word], other_len: usize, len: usize) -> Option<Self> {
        let packing = Packing::new(len + 1, [n.len(), other_len])?;
        let plan = Plan::new(packing.shape);
        let lines = transform(n, packing, &plan, Work::ForwardOnly);
        Some(Self { plan, packing, lines, residue: PRIME.residue_of(n) })
    }

    /// The product, unless it fails its check. With no other factor, that is a square.
    pub(crate) fn multiply(&self, other: Option<&[Word]>) -> Option<Vec<Word>> {
        let (wrapped, residue) = self.wrapped(other);
        checked(wrapped, residue)
    }

    /// `minuend` less that product, unless it fails its check. It must not be negative. The transform need
    /// only be as long as this difference, however long the product is.
    pub(crate) fn submul(&self, minuend: &[Word], other: Option<&[Word]>) -> Option<Vec<Word>> {
        let ((mut words, carry), product_residue) = self.wrapped(other);
        // The complement is B^len - 1 less the words, and B^len counts as -1.
        words.iter_mut().for_each(|word| *word = !*word);
        let mut carry = -carry - 2;
        for (index, part) in minuend.chunks(words.len()).enumerate() {
            carry += match index % 2 {
                0 => i64::from(mpn_vartime::add(&mut words, part)),
                _ => -i64::from(mpn_vartime::sub(&mut words, part)),
            };
        }
        checked((words, carry), (PRIME.residue_of(minuend) + PRIME.value - product_residue) % PRIME.value)
    }

    /// The product as it wraps, and the residue of the true one.
    fn wrapped(&self, other: Option<&[Word]>) -> (Wrapped, Word) {
        let (n, work, residue) = match other {
            Some(other) => (other, Work::MultiplyBy(&self.lines), PRIME.residue_of(other)),
            None => (&[][..], Work::SquareOf(&self.lines), self.residue),
        };
        (product(n, self.packing, &self.plan, work), PRIME.product(self.residue, residue))
    }
}

/// `n²`, unless it fails its check or is too long for any transform. It takes half of the memory of a [`Spectrum`]'s.
pub(crate) fn square(n: &[Word]) -> Option<Vec<Word>> {
    let (packing, residue) = (Packing::new(2 * n.len() + 1, [n.len(); 2])?, PRIME.residue_of(n));
    checked(
        product(n, packing, &Plan::new(packing.shape), Work::Square),
        PRIME.product(residue, residue),
    )
}

/// Words and a carry out of them, which together are congruent to a product.
type Wrapped = (Vec<Word>, i64);

fn transform(n: &[Word], packing: Packing, plan: &Plan, work: Work) -> Vec<Line> {
    let mut lines = dispatch!(Level::new(), simd => packing::split_into_digits(simd, n, packing));
    plan.run(&mut lines, work);
    lines
}

fn product(n: &[Word], packing: Packing, plan: &Plan, work: Work) -> Wrapped {
    let lines = transform(n, packing, plan, work);
    dispatch!(Level::new(), _ => packing::round_and_carry(&lines, packing))
}

/// The number below `B^len` that is congruent to the words and their carry, if it has this residue.
fn checked((mut words, carry): Wrapped, residue: Word) -> Option<Vec<Word>> {
    // A carry out counts as -1. Taking it off can carry once more, and that cannot carry again.
    let second_carry = mpn_vartime::add_signed(&mut words, -carry);
    mpn_vartime::add_signed(&mut words, -second_carry);
    words.truncate(mpn::trim(&words).len());
    let is_right = PRIME.residue_of(&words) == residue;
    // The error bound is proved, so a failure is a bug. A release build falls back to Karatsuba's product, which
    // would hide that bug from every test.
    debug_assert!(is_right, "an FFT product failed its residue check");
    is_right.then_some(words)
}

#[cfg(test)]
mod tests;
