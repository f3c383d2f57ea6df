use super::*;
use crate::arith::Fits;
use crate::arith::arena::Memory;
use crate::arith::stack::MIN_CAPACITY;
use crate::arith::word::from_u128;
use crate::rational::base::Base;
use crate::rational::factored::BaseAndExponent;
use crate::rational::factors::Factors;
use crate::rational::solver::RATIONAL_WIDTHS;

impl List for [std::vec::Vec<Word>] {
    fn try_for_each(&self, mut each: impl FnMut(&[Word]) -> Fits) -> Fits {
        self.iter().try_for_each(|n| each(n))
    }
}

#[test]
fn a_difference_that_the_first_moduli_divide_is_found() {
    // The moduli are `first` and the integers below it. Each left side is 100·n^3.
    const LEN: usize = 128 / W;
    let first = u128::MAX;
    for (n, others, expected) in [
        (first - 58, [first - 58; 3], true),
        (first - 1, [first, first - 1, first - 2], false),
        // Both sides are 0 modulo the first modulus, and 100 modulo the second. The third tells
        // them apart.
        (first, [first, first - 2, first - 2], false),
    ] {
        let others = others.map(|n| from_u128(n).to_vec());
        let (one, product) = (Factors::NONE, Factors::new(&others[..], [128; 3]).unwrap());
        let words = from_u128(n);
        let powers: [BaseAndExponent; 2] = [(&words, 3), (&[10], 2)];
        let sides = [
            Factored::of_powers(&one, 1, &powers),
            Factored::new(&product, 1, Base::new(10).unwrap(), 2),
        ];
        assert_eq!(
            are_equal_by_residues(&sides, LEN, Arena::new(&mut [0; 5 * LEN + 1], Memory::Stack)),
            Some(expected)
        );
    }
}

/// For a given product, a root near 3/2 has the highest degree that can be a hard case, and so the
/// longest side.
#[test]
fn a_fixed_width_has_stack_capacity_for_eight_factors() {
    for len in [1, 5, 6, 7, 32] {
        let (ones, bits) = (std::vec![Word::MAX; len], (len * W) as u64);
        let list = std::vec![ones; 8];
        let (one, eight) = (Factors::NONE, Factors::new(&list[..], [bits; 8]).unwrap());
        let last = (8.0 * bits as f64 / 1.5f64.log2()) as WideCount;
        for (k, order) in [(last, Ordering::Less), (last + 1, Ordering::Greater)] {
            let threes = [(&[3][..], k)];
            let sides =
                [Factored::of_powers(&one, 1, &threes), Factored::new(&eight, 1, Base::TWO, k)];
            // The root and its copy take four words at most.
            let scratch = &mut std::vec![0; MIN_CAPACITY.max(RATIONAL_WIDTHS * len) - 4];
            assert_eq!(compare_exactly(&sides, Arena::new(scratch, Memory::Stack)), Some(order));
        }
    }
}
