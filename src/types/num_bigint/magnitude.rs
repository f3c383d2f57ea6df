//! num-bigint's `BigUint` as a [`Magnitude`], for each version of that crate that has a feature.
//! Its limbs are private, so they are read and written through a copy.

use alloc::vec::Vec;

use crate::arith::magnitude::{Limbs, Magnitude, by_operators, scratch};
use crate::arith::modulus::Modulus;
use crate::arith::word::{self, W, Word};
use crate::arith::{mpn, stack};

macro_rules! version {
    ($version:ident) => {
        impl Limbs for $version::BigUint {
            fn zero() -> Self {
                Self::ZERO
            }
            scratch!(0, stack::with_scratch::<0, 1, WIDTHS, true, R>);
            #[inline(always)]
            fn read<R>(&self, work: impl FnOnce(&[Word]) -> R) -> R {
                let len = (self.bits() as usize).div_ceil(W);
                Self::with_scratch::<1, _>(len, |words| {
                    let from = self.iter_u64_digits().flat_map(word::from_u64);
                    words.iter_mut().zip(from).for_each(|(to, from)| *to = from);
                    work(&words[..len])
                })
            }
            fn assign(&mut self, words: &[Word]) -> bool {
                *self = match *mpn::trim(words) {
                    [word] => word.into(),
                    _ => with_u32_limbs(words, Self::from_slice),
                };
                true
            }
        }

        impl Magnitude for $version::BigUint {
            const MAY_GROW: bool = true;
            #[inline]
            fn bits(&self) -> u64 {
                self.bits()
            }
            #[inline]
            fn low_u128(&self) -> u128 {
                self.iter_u64_digits().take(2).rfold(0, |sum, digit| sum << 64 | u128::from(digit))
            }
            fn u64_at(&self, position: u64) -> u64 {
                let mut digits =
                    self.iter_u64_digits().skip(position as usize / 64).map(u128::from);
                let [low, high] = [digits.next(), digits.next()].map(Option::unwrap_or_default);
                ((high << 64 | low) >> (position % 64)) as u64
            }
            fn trailing_zeros(&self) -> u64 {
                self.trailing_zeros().unwrap_or(0)
            }
            fn residue(&self, modulus: Modulus) -> Word {
                if W == 64 {
                    let digits = self.iter_u64_digits();
                    return modulus.residue(digits.len(), digits.rev().map(|digit| digit as Word));
                }
                let digits = self.iter_u32_digits();
                modulus.residue(digits.len(), digits.rev().map(Word::from))
            }
            by_operators!();
        }
    };
}

#[cfg(feature = "num-bigint")]
version!(num_bigint);
#[cfg(feature = "num-bigint-04")]
version!(num_bigint_04);

/// Calls `build` with `words` repacked as 32-bit limbs, the only kind that num-bigint's
/// constructors take.
fn with_u32_limbs<R>(words: &[Word], build: impl FnOnce(&[u32]) -> R) -> R {
    let words = mpn::trim(words);
    let (len, mut on_stack, mut on_heap) = (words.len() * (W / 32), [0; 16], Vec::new());
    let limbs = on_stack.get_mut(..len).unwrap_or_else(|| {
        on_heap.resize(len, 0);
        &mut on_heap
    });
    for (limbs, &word) in limbs.chunks_exact_mut(W / 32).zip(words) {
        limbs.iter_mut().enumerate().for_each(|(i, limb)| *limb = (word >> (32 * i)) as u32);
    }
    build(limbs)
}
