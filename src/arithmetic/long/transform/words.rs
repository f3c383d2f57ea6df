//! Products of numbers in words, modulo `B^len + 1` for a length that [`Packing`] picks.

use alloc::vec::Vec;

use fearless_simd::{Level, dispatch};

use super::complex::Line;
use super::packing::{self, Packing};
use super::passes::{Plan, Work};
use crate::arithmetic::long::sum;
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::row;
use crate::arithmetic::word::{W, Word};

/// The greatest prime that takes the fastest residues and has 2 as a primitive root. In a prime like
/// `2^61 - 1`, a wrong bit and its opposite 61 places up would cancel.
///
/// Proof: `constants`.
pub(super) const PRIME: Modulus = Modulus::new(Modulus::MOST_FAST - if W == 64 { 44 } else { 2 });

/// A factor's transform, which serves for any number of products.
pub(in super::super) struct Spectrum {
    plan: Plan,
    digit_bits: usize,
    lines: Vec<Line>,
    residue: Word,
}

impl Spectrum {
    /// For other factors of up to `other_len` words, and results of up to `len`. Neither factor may be
    /// longer than that. It is `None` if they are too long for any transform.
    pub(in super::super) fn new(n: &[Word], other_len: usize, len: usize) -> Option<Self> {
        let Packing { shape, digit_bits } = Packing::new(len + 1, [n.len(), other_len])?;
        let plan = Plan::new(shape);
        Some(Self {
            lines: transform(n, digit_bits, &plan, Work::Keep),
            digit_bits,
            plan,
            residue: PRIME.residue_of(n),
        })
    }

    /// The product, unless it fails its check.
    pub(in super::super) fn times(&self, other: &[Word]) -> Option<Vec<Word>> {
        let wrapped = product(other, self.digit_bits, &self.plan, Work::MultiplyBy(&self.lines));
        checked(wrapped, PRIME.product(self.residue, PRIME.residue_of(other)))
    }

    /// `minuend - self·other`, unless it fails its check. It must not be negative. The transform need
    /// only be as long as this difference, however long the product is.
    pub(in super::super) fn taken_from(
        &self,
        minuend: &[Word],
        other: &[Word],
    ) -> Option<Vec<Word>> {
        let (mut words, carry) =
            product(other, self.digit_bits, &self.plan, Work::MultiplyBy(&self.lines));
        // The complement is B^len - 1 less the words, and B^len counts as -1.
        words.iter_mut().for_each(|word| *word = !*word);
        let mut carry = -carry - 2;
        for (index, part) in minuend.chunks(words.len()).enumerate() {
            carry += match index % 2 {
                0 => i64::from(sum::add(&mut words, part)),
                _ => -i64::from(sum::subtract(&mut words, part)),
            };
        }
        let taken = PRIME.product(self.residue, PRIME.residue_of(other));
        checked((words, carry), (PRIME.residue_of(minuend) + PRIME.value - taken) % PRIME.value)
    }
}

/// `n²`, unless it fails its check or is too long for any transform.
pub(in super::super) fn square(n: &[Word]) -> Option<Vec<Word>> {
    let Packing { shape, digit_bits } = Packing::new(2 * n.len() + 1, [n.len(); 2])?;
    let residue = PRIME.residue_of(n);
    checked(
        product(n, digit_bits, &Plan::new(shape), Work::Square),
        PRIME.product(residue, residue),
    )
}

fn transform(n: &[Word], digit_bits: usize, plan: &Plan, work: Work) -> Vec<Line> {
    let mut lines =
        dispatch!(Level::new(), _ => packing::spread(n, Packing { shape: plan.shape, digit_bits }));
    plan.run(&mut lines, work);
    lines
}

/// Words and a carry out of them, which together are congruent to the product.
fn product(n: &[Word], digit_bits: usize, plan: &Plan, work: Work) -> (Vec<Word>, i64) {
    let lines = transform(n, digit_bits, plan, work);
    dispatch!(Level::new(), _ => packing::gather(&lines, Packing { shape: plan.shape, digit_bits }))
}

/// The number below `B^len` that is congruent to the words and their carry, if it has this residue.
fn checked((mut words, carry): (Vec<Word>, i64), residue: Word) -> Option<Vec<Word>> {
    // A carry out counts as -1. Taking it off can carry once more, and that cannot carry again.
    let again = sum::add_signed(&mut words, -carry);
    sum::add_signed(&mut words, -again);
    words.truncate(row::trim(&words).len());
    (PRIME.residue_of(&words) == residue).then_some(words)
}

#[cfg(test)]
mod tests;
