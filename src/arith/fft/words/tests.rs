use std::vec;

use num_bigint::BigUint;

use super::*;
use crate::arith::tests::{big, shapes};

/// A number of `len` words whose balanced digits are as large in absolute value as they can be.
/// Digit `i` is negative if `is_negative(i)`.
fn extreme(len: usize, digit_bits: usize, is_negative: impl Fn(usize) -> bool) -> Vec<Word> {
    let mut words = vec![0; len];
    for bit in 0..len * W {
        let is_set = (bit % digit_bits == digit_bits - 1) == is_negative(bit / digit_bits);
        words[bit / W] |= Word::from(is_set) << (bit % W);
    }
    words
}

/// For each shape, the greatest operand length below `max_len` that uses it, where its digits have
/// the most bits, and the length after that.
fn lengths(max_len: usize, shape_of: fn(usize) -> Packing) -> impl Iterator<Item = usize> {
    let size = move |len| shape_of(len).shape.coefficients();
    (1..max_len).filter(move |&len| size(len) != size(len + 1)).flat_map(|len| [len, len + 1])
}

#[test]
fn repeated_extreme_digits_round_rightly_in_every_shape() {
    let shape_of = |len| Packing::new(2 * len + 1, [len; 2]).unwrap();
    for len in lengths(6000, shape_of) {
        let bits = shape_of(len).digit_bits;
        let signs: [fn(usize) -> bool; 3] = [|_| true, |_| false, |position| position % 2 == 0];
        let numbers = signs.map(|sign| extreme(len, bits, sign));
        for n in numbers.iter().chain(&shapes(len)[..2]) {
            assert_eq!(big(&square(n).unwrap()), big(n).pow(2));
            let product = Spectrum::new(n, len, 2 * len).unwrap().multiply(Some(&numbers[0]));
            assert_eq!(big(&product.unwrap()), big(n) * big(&numbers[0]));
        }
    }
}

/// These operands are too long for the oracle. A wrong digit would fail the residue check.
#[test]
fn extreme_digits_stay_far_from_a_half_in_long_transforms() {
    for len in lengths(150_000, |len| Packing::new(2 * len + 1, [len; 2]).unwrap()).step_by(6) {
        let packing = Packing::new(2 * len + 1, [len; 2]).unwrap();
        let (n, plan) = (extreme(len, packing.digit_bits, |_| true), Plan::new(packing.shape));
        let lines = transform(&n, packing, &plan, Work::Square);
        let digits = lines.iter().flat_map(|line| line.re.into_iter().chain(line.im));
        let mut digits = digits.map(|digit| digit / f64::from(1 << plan.shape.depth));
        assert!(digits.all(|digit| (digit - digit.round()).abs() < 0.05), "{:?}", plan.shape);
        assert!(square(&n).is_some());
    }
}

#[test]
fn a_small_difference_is_found_from_a_wrapped_product() {
    for len in lengths(1500, |len| Packing::new(len + 1, [len; 2]).unwrap()) {
        for (a, b) in shapes(len).into_iter().zip(shapes(len).into_iter().cycle().skip(1)) {
            let spectrum = Spectrum::new(&a, len, len).unwrap();
            for difference in [BigUint::ZERO, 1u8.into(), big(&vec![Word::MAX; len])] {
                let minuend = (big(&a) * big(&b) + &difference).to_bytes_le();
                let words = minuend.chunks(W / 8).map(|bytes| {
                    bytes.iter().rfold(0, |word: Word, &byte| word << 8 | Word::from(byte))
                });
                let found = spectrum.submul(&words.collect::<Vec<_>>(), Some(&b));
                assert_eq!(big(&found.unwrap()), difference);
            }
        }
    }
}

impl Spectrum {
    pub(crate) fn spoil(&mut self) {
        self.lines[3].re[1] += 1.0;
    }
}
