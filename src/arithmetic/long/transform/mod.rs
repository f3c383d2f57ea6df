//! Products by a Fourier transform in floating point.
//!
//! A number's digits are the coefficients of a polynomial, which is multiplied modulo `x^m - i`. That
//! gives the product modulo `B^len + 1`, for a length that [`Shape`] picks. Its digits are small enough
//! that none can round wrongly. Even so, every result is checked modulo a prime.

mod complex;
mod packing;
mod passes;
mod shape;
mod twiddle;

use alloc::vec::Vec;

use fearless_simd::{Level, dispatch};

use super::sum;
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::row;
use crate::arithmetic::word::{W, Word};
use complex::Line;
use passes::{Plan, Work};
use shape::Shape;

/// The greatest prime that takes the fastest residues and has 2 as a primitive root. In a prime like
/// `2^61 - 1`, a wrong bit and its opposite 61 places up would cancel.
///
/// Proof: `constants`.
const PRIME: Modulus = Modulus::new(Modulus::MOST_FAST - if W == 64 { 44 } else { 2 });

/// A factor's transform, which serves for any number of products.
pub(super) struct Spectrum {
    plan: Plan,
    lines: Vec<Line>,
    residue: Word,
}

impl Spectrum {
    /// For other factors of up to `other_len` words, and results of up to `len`. Neither factor may be
    /// longer than that. It is `None` if they are too long for any transform.
    pub(super) fn new(n: &[Word], other_len: usize, len: usize) -> Option<Self> {
        let plan = Plan::new(Shape::new(len + 1, [n.len(), other_len])?);
        Some(Self { lines: transform(n, &plan, Work::Keep), plan, residue: PRIME.residue_of(n) })
    }

    /// The product, unless it fails its check.
    pub(super) fn times(&self, other: &[Word]) -> Option<Vec<Word>> {
        let wrapped = product(other, &self.plan, Work::MultiplyBy(&self.lines));
        checked(wrapped, PRIME.product(self.residue, PRIME.residue_of(other)))
    }

    /// `minuend - self·other`, unless it fails its check. It must not be negative. The transform need
    /// only be as long as this difference, however long the product is.
    pub(super) fn taken_from(&self, minuend: &[Word], other: &[Word]) -> Option<Vec<Word>> {
        let (mut words, carry) = product(other, &self.plan, Work::MultiplyBy(&self.lines));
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
pub(super) fn square(n: &[Word]) -> Option<Vec<Word>> {
    let plan = Plan::new(Shape::new(2 * n.len() + 1, [n.len(); 2])?);
    let residue = PRIME.residue_of(n);
    checked(product(n, &plan, Work::Square), PRIME.product(residue, residue))
}

fn transform(n: &[Word], plan: &Plan, work: Work) -> Vec<Line> {
    dispatch!(Level::new(), simd => {
        let mut lines = packing::spread(n, plan.shape);
        plan.run(simd, &mut lines, work);
        lines
    })
}

/// Words and a carry out of them, which together are congruent to the product.
fn product(n: &[Word], plan: &Plan, work: Work) -> (Vec<Word>, i64) {
    let lines = transform(n, plan, work);
    dispatch!(Level::new(), _ => packing::gather(&lines, plan.shape))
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
mod tests {
    use std::vec;

    use num_bigint::BigUint;

    use super::super::tests::{big, shapes};
    use super::*;

    /// `len` words of digits that are as large as they can be, and whose signs follow `is_negative`.
    fn extreme(len: usize, digit_bits: usize, is_negative: impl Fn(usize) -> bool) -> Vec<Word> {
        let mut words = vec![0; len];
        for bit in 0..len * W {
            let is_set = (bit % digit_bits == digit_bits - 1) == is_negative(bit / digit_bits);
            words[bit / W] |= Word::from(is_set) << (bit % W);
        }
        words
    }

    /// The greatest length of each shape's factors, where its digits are largest, and the next.
    fn lengths(most: usize, shape_of: fn(usize) -> Shape) -> impl Iterator<Item = usize> {
        let size = move |len| shape_of(len).coefficients();
        (1..most).filter(move |&len| size(len) != size(len + 1)).flat_map(|len| [len, len + 1])
    }

    #[test]
    fn repeated_extreme_digits_round_rightly_in_every_shape() {
        let shape_of = |len| Shape::new(2 * len + 1, [len; 2]).unwrap();
        for len in lengths(6000, shape_of) {
            let bits = shape_of(len).digit_bits;
            let signs: [fn(usize) -> bool; 3] = [|_| true, |_| false, |place| place % 2 == 0];
            let numbers = signs.map(|sign| extreme(len, bits, sign));
            for n in numbers.iter().chain(&shapes(len)[..2]) {
                assert_eq!(big(&square(n).unwrap()), big(n).pow(2));
                let product = Spectrum::new(n, len, 2 * len).unwrap().times(&numbers[0]);
                assert_eq!(big(&product.unwrap()), big(n) * big(&numbers[0]));
            }
        }
    }

    /// These are too long for the oracle. A wrong digit would fail the check modulo the prime.
    #[test]
    fn extreme_digits_stay_far_from_a_half_in_long_transforms() {
        for len in lengths(150_000, |len| Shape::new(2 * len + 1, [len; 2]).unwrap()).step_by(6) {
            let plan = Plan::new(Shape::new(2 * len + 1, [len; 2]).unwrap());
            let n = extreme(len, plan.shape.digit_bits, |_| true);
            let lines = transform(&n, &plan, Work::Square);
            let digits = lines.iter().flat_map(|line| line.re.into_iter().chain(line.im));
            let mut digits = digits.map(|digit| digit / f64::from(1 << plan.shape.depth));
            assert!(digits.all(|digit| (digit - digit.round()).abs() < 0.05), "{:?}", plan.shape);
            assert!(square(&n).is_some());
        }
    }

    #[test]
    fn a_short_difference_is_found_from_a_wrapped_product() {
        for len in lengths(1500, |len| Shape::new(len + 1, [len; 2]).unwrap()) {
            for (a, b) in shapes(len).into_iter().zip(shapes(len).into_iter().cycle().skip(1)) {
                let spectrum = Spectrum::new(&a, len, len).unwrap();
                for difference in [BigUint::ZERO, 1u8.into(), big(&vec![Word::MAX; len])] {
                    let minuend = (big(&a) * big(&b) + &difference).to_bytes_le();
                    let words = minuend.chunks(W / 8).map(|bytes| {
                        bytes.iter().rfold(0, |word: Word, &byte| word << 8 | Word::from(byte))
                    });
                    let found = spectrum.taken_from(&words.collect::<Vec<_>>(), &b);
                    assert_eq!(big(&found.unwrap()), difference);
                }
            }
        }
    }

    impl Spectrum {
        pub(in super::super) fn spoil(&mut self) {
            self.lines[3].re[1] += 1.0;
        }
    }
}
