//! num-bigint's `BigUint` and `BigInt`, in each version that has a feature.

use alloc::vec::Vec;
use core::borrow::Borrow;

use super::{Integer, NonNegative};
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::row;
use crate::arithmetic::word::{self, W, Word};
use crate::ops::natural::{Access, Foreign};
use crate::ops::timing::Variable;

macro_rules! version {
    ($version:ident) => {
        const _: () = {
            use $version::{BigInt, BigUint, Sign};

            impl Access for BigUint {
                type Value = Self;

                fn width() -> Option<usize> {
                    None
                }
                fn bits(n: &Self) -> usize {
                    n.bits() as usize
                }
                fn window(n: &Self, position: usize) -> u64 {
                    let mut digits = n.iter_u64_digits().skip(position / 64).map(u128::from);
                    let [low, high] = [digits.next(), digits.next()].map(Option::unwrap_or_default);
                    ((high << 64 | low) >> (position % 64)) as u64
                }
                fn trailing_zeros(n: &Self) -> usize {
                    n.trailing_zeros().unwrap_or(0) as usize
                }
                fn residue(n: &Self, modulus: Modulus) -> Word {
                    if W == 64 {
                        let digits = n.iter_u64_digits();
                        return modulus
                            .residue(digits.len(), digits.rev().map(|digit| digit as Word));
                    }
                    let digits = n.iter_u32_digits();
                    modulus.residue(digits.len(), digits.rev().map(Word::from))
                }
                fn to_words(n: &Self, words: &mut [Word]) {
                    let from = n.iter_u64_digits().flat_map(word::from_u64);
                    words.iter_mut().zip(from).for_each(|(to, from)| *to = from);
                }
                fn from_words(words: &[Word]) -> Self {
                    with_halves(row::trim(words), Self::from_slice)
                }
            }

            impl Integer for BigUint {
                type Plain = Self;
                type Magnitude = Foreign<Self>;
                type Timing = Variable;

                fn split(n: &Self) -> (impl Borrow<Foreign<Self>>, bool) {
                    (Foreign::new(n.clone()), false)
                }
                fn join(magnitude: Foreign<Self>, _: bool) -> Self {
                    magnitude.into_value()
                }
            }

            impl NonNegative for BigUint {}

            impl Integer for BigInt {
                type Plain = Self;
                type Magnitude = Foreign<BigUint>;
                type Timing = Variable;

                fn split(n: &Self) -> (impl Borrow<Foreign<BigUint>>, bool) {
                    (Foreign::new(n.magnitude().clone()), n.sign() == Sign::Minus)
                }
                fn join(magnitude: Foreign<BigUint>, is_negative: bool) -> Self {
                    let sign = if is_negative { Sign::Minus } else { Sign::Plus };
                    Self::from_biguint(sign, magnitude.into_value())
                }
            }
        };
    };
}

#[cfg(feature = "num-bigint")]
version!(num_bigint);
#[cfg(feature = "num-bigint-04")]
version!(num_bigint_04);

/// Lends the words as limbs of 32 bits, which are the only ones that num-bigint takes.
fn with_halves<R>(words: &[Word], build: impl FnOnce(&[u32]) -> R) -> R {
    let (len, mut short, mut long) = (words.len() * (W / 32), [0; 16], Vec::new());
    let halves = short.get_mut(..len).unwrap_or_else(|| {
        long.resize(len, 0);
        &mut long
    });
    for (halves, &word) in halves.chunks_exact_mut(W / 32).zip(words) {
        halves.iter_mut().enumerate().for_each(|(i, half)| *half = (word >> (32 * i)) as u32);
    }
    build(halves)
}
