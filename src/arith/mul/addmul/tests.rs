use std::vec::Vec;

use super::*;

#[test]
fn both_loops_add_the_product_and_touch_nothing_else() {
    for kernel in [AddMulKernel::PORTABLE, AddMulKernel::for_len(usize::MAX)] {
        for (len, seed) in (0..30).flat_map(|len| [0, 1, 0x9e37_79b1].map(|seed| (len, seed))) {
            // The seed 0 makes every word all ones, and so every carry as large as it can be.
            let word = |i: usize| !(i as Word + 7).wrapping_pow(9).wrapping_mul(seed);
            let (before, b): (Vec<_>, Vec<_>) = (0..32).map(|i| (word(i), word(i + 32))).unzip();
            let expected =
                word::to_big(&before[1..=len]) + word::to_big(&b[..len]) * word(70) + word(71);

            let mut after = before.clone();
            let carry = kernel.addmul_1(&mut after[1..], &b[..len], word(70), word(71));
            assert_eq!(word::to_big(&[&after[1..=len], &[carry]].concat()), expected);
            assert!(after[0] == before[0] && after[len + 1..] == before[len + 1..]);
            let mut again = before.clone();
            kernel.addmul_1(&mut again[1..=len], &b, word(70), word(71));
            assert_eq!(again, after);
        }
    }
}
