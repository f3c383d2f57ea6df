//! FFT multiplication of numbers in words, modulo `B^len + 1` for a length that [`Packing`] picks.
//!
//! Every result has a *residue check*: it is compared, modulo [`PRIME`], with the value that the
//! operands' residues predict.

use alloc::vec::Vec;

use fearless_simd::{Level, dispatch};

use super::complex::Line;
use super::packing::{self, Packing};
use super::passes::{Plan, Work};
use crate::arith::modulus::Modulus;
use crate::arith::word::{W, Word};
use crate::arith::{mpn, mpn_vartime};

/// The modulus of the residue check: the greatest prime up to [`Modulus::MAX_FAST`] that has 2 as a
/// primitive root. Modulo a prime like `2^61 - 1`, where 2 has a small order, two opposite errors
/// 61 bits apart would cancel.
///
/// Proof: `constants`.
pub(super) const PRIME: Modulus = Modulus::new(Modulus::MAX_FAST - if W == 64 { 44 } else { 2 });

/// The forward transform of an operand, which can be reused for any number of products, and the
/// operand's residue modulo [`PRIME`].
pub(crate) struct Spectrum {
    plan: Plan,
    packing: Packing,
    lines: Vec<Line>,
    residue: Word,
}

impl Spectrum {
    /// Transforms `n`, for multiplication by operands of up to `other_len` words, with results of
    /// up to `len` words. Neither operand may be longer than `len`. It is `None` if the lengths are
    /// too great for any FFT.
    pub(crate) fn new(n: &[Word], other_len: usize, len: usize) -> Option<Self> {
        let packing = Packing::new(len + 1, [n.len(), other_len])?;
        let plan = Plan::new(packing.shape);
        let lines = transform(n, packing, &plan, Work::ForwardOnly);
        Some(Self { plan, packing, lines, residue: PRIME.residue_of(n) })
    }

    /// `self·other`, or `self²` if `other` is `None`. Returns `None` if the residue check fails.
    pub(crate) fn multiply(&self, other: Option<&[Word]>) -> Option<Vec<Word>> {
        let (wrapped, residue) = self.wrapped(other);
        checked(wrapped, residue)
    }

    /// `minuend - self·other`, with `other` as in [`Self::multiply`]. The difference must not be
    /// negative. Returns `None` if the residue check fails.
    ///
    /// The FFT need only be as long as the difference, however long the product is, because both
    /// terms are reduced modulo `B^len + 1`.
    pub(crate) fn submul(&self, minuend: &[Word], other: Option<&[Word]>) -> Option<Vec<Word>> {
        let ((mut words, carry), product_residue) = self.wrapped(other);
        // Negate the product. The complement of `words` is `B^len - 1 - words`, and `B^len ≡ -1`,
        // so the negation is that complement with a carry of `-carry - 2`. For the same reason, the
        // chunks of `minuend` are added with alternating signs.
        words.iter_mut().for_each(|word| *word = !*word);
        let mut carry = -carry - 2;
        for (index, part) in minuend.chunks(words.len()).enumerate() {
            carry += match index % 2 {
                0 => i64::from(mpn_vartime::add(&mut words, part)),
                _ => -i64::from(mpn_vartime::sub(&mut words, part)),
            };
        }
        checked(
            (words, carry),
            (PRIME.residue_of(minuend) + PRIME.value - product_residue) % PRIME.value,
        )
    }

    /// The product modulo `B^len + 1`, and the residue of the full product modulo [`PRIME`].
    fn wrapped(&self, other: Option<&[Word]>) -> (Wrapped, Word) {
        let (n, work, residue) = match other {
            Some(other) => (other, Work::MultiplyBy(&self.lines), PRIME.residue_of(other)),
            None => (&[][..], Work::SquareOf(&self.lines), self.residue),
        };
        (product(n, self.packing, &self.plan, work), PRIME.product(self.residue, residue))
    }
}

/// `n²`, or `None` if the residue check fails or `n` is too long for any FFT. It takes half the
/// memory of squaring through a [`Spectrum`].
pub(crate) fn square(n: &[Word]) -> Option<Vec<Word>> {
    let (packing, residue) = (Packing::new(2 * n.len() + 1, [n.len(); 2])?, PRIME.residue_of(n));
    checked(
        product(n, packing, &Plan::new(packing.shape), Work::Square),
        PRIME.product(residue, residue),
    )
}

/// `len` words and a signed carry, such that `words + carry·B^len` is congruent to a product modulo
/// `B^len + 1`.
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

/// Reduces `words + carry·B^len` modulo `B^len + 1`, to a number below `B^len`. Returns that number
/// only if it is congruent to `residue` modulo [`PRIME`].
fn checked((mut words, carry): Wrapped, residue: Word) -> Option<Vec<Word>> {
    // As `B^len ≡ -1`, the carry is subtracted at the bottom. That can carry out once more, but
    // subtracting the second carry cannot.
    let second_carry = mpn_vartime::add_signed(&mut words, -carry);
    mpn_vartime::add_signed(&mut words, -second_carry);
    words.truncate(mpn::trim(&words).len());
    let is_right = PRIME.residue_of(&words) == residue;
    // The error bound is proved, so a failure is a bug. A release build falls back to multiplying
    // without the FFT, which would hide that bug from every test.
    debug_assert!(is_right, "an FFT product failed its residue check");
    is_right.then_some(words)
}

#[cfg(test)]
mod tests;
