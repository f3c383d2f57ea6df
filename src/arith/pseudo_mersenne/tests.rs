use std::vec;

use num_bigint::BigUint;

use super::*;
use crate::arith::arena::Memory;
use crate::arith::word::{W, to_big};

#[test]
fn products_and_powers_agree_with_num_bigint() {
    for (len, offset) in
        [2, 3, 9].into_iter().flat_map(|len| [1, 2, 77, Word::MAX].map(|offset| (len, offset)))
    {
        let modulus = (BigUint::ONE << (len * W)) - offset;
        let scratch = &mut vec![Word::MAX; 2 * len + 1];
        let mut ring =
            PseudoMersenne::new(len, offset, &mut Arena::dirty(scratch, Memory::Stack)).unwrap();
        for (word, base_len) in [1, 3, Word::MAX / 7, Word::MAX]
            .into_iter()
            .flat_map(|word| [1, len - 1, len].map(|len| (word, len)))
        {
            let (base, mut residue) = (vec![word; base_len], vec![Word::MAX; len]);
            let expected = to_big(&residue) * to_big(&base) % &modulus;
            ring.multiply(&mut residue, &base).unwrap();
            assert_eq!(to_big(&residue) % &modulus, expected);
            for exponent in [0, 1, 2, 7, 1000, u64::MAX] {
                ring.set_power(&mut residue, &base, exponent).unwrap();
                assert_eq!(
                    to_big(&residue) % &modulus,
                    to_big(&base).modpow(&exponent.into(), &modulus)
                );
            }
        }
    }
}

#[test]
fn residues_that_are_the_modulus_apart_are_congruent() {
    let scratch = &mut [0; 5];
    let ring = PseudoMersenne::new(2, 7, &mut Arena::dirty(scratch, Memory::Stack)).unwrap();
    let cases = [
        ([3, 0], [3, 0], true),
        ([6, 0], [Word::MAX; 2], true),
        ([5, 0], [Word::MAX; 2], false),
        ([3, 0], [10, 0], false),
    ];
    for (a, b, expected) in cases {
        assert_eq!(ring.are_congruent(&mut { a }, &mut { b }), expected);
        assert_eq!(ring.are_congruent(&mut { b }, &mut { a }), expected);
    }
}
