//! A running product of public numbers, which is multiplied in place by one factor at a time.
//!
//! It uses schoolbook multiplication, or a faster algorithm on the heap where that is allowed and
//! the operands are long enough.

use super::arena::{Arena, Memory};
use super::mul::addmul::AddMulKernel;
#[cfg(feature = "alloc")]
use super::mul::heap;
#[cfg(feature = "alloc")]
use super::mul::method::{Method, Shape};
use super::word::{self, W, Word};
use super::{Fits, mpn, mpn_vartime, shift};

/// A product that is not zero. A buffer one word longer than the final product is always enough.
pub(crate) struct Accumulator<'a> {
    /// The number of low words of the buffer that the initial power of two leaves zero. No
    /// multiplication touches them.
    low_zero_words: usize,
    /// The rest of the buffer, which holds `product / B^low_zero_words`.
    words: &'a mut [Word],
    /// The number of significant words in `words`.
    used: usize,
    #[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "there is no heap to use"))]
    memory: Memory,
}

impl<'a> Accumulator<'a> {
    /// Starts the product at `2^shift`, in a buffer `words` that must be all zeros.
    #[inline]
    pub(crate) fn new(words: &'a mut [Word], shift: u64, arena: &Arena) -> Option<Self> {
        let low_zero_words = usize::try_from(shift / W as u64).ok()?;
        let words = words.get_mut(low_zero_words..)?;
        *words.first_mut()? = 1 << (shift % W as u64);
        Some(Self { low_zero_words, words, used: 1, memory: arena.memory() })
    }

    /// The length of the product in words, up to the highest that is not zero.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.low_zero_words + self.used
    }

    /// Multiplies the product by `factor`, which must not be zero.
    #[inline(always)]
    pub(crate) fn multiply(&mut self, factor: &[Word]) -> Fits {
        let factor = mpn::trim(factor);
        let words = self.words.get_mut(..self.used + factor.len())?;
        // Most products start from a single word, so their first multiplication is one `mul_1`.
        if self.used == 1 {
            let (word, mut carry) = (*words.first()?, 0);
            let (top, low) = words.split_last_mut()?;
            for (out, &from) in low.iter_mut().zip(factor) {
                (*out, carry) = word::multiply_add(from, word, 0, carry);
            }
            (*top, self.used) = (carry, factor.len() + usize::from(carry != 0));
            return Some(());
        }
        self.multiply_general(factor)
    }

    /// [`multiply`](Self::multiply) for a product of any length. The top word of `factor` is not
    /// zero.
    fn multiply_general(&mut self, factor: &[Word]) -> Fits {
        let used = self.used;
        let words = self.words.get_mut(..used + factor.len())?;
        match *factor {
            [word] => return self.multiply_by_word(word),
            #[cfg(feature = "alloc")]
            _ if is_on_heap(used.min(factor.len()), self.memory) => {
                // The new product is no shorter than the old one, so it overwrites all of it.
                let product = heap::product(&words[..used], factor);
                mpn::copy(words, &product);
            }
            // Schoolbook multiplication in place. From the top down, word `i` is replaced by its
            // row of partial products, `words[i]·factor·B^i`, which changes no lower word.
            _ => {
                let kernel = AddMulKernel::for_len(factor.len());
                for i in (0..used).rev() {
                    let (sum, above) = words[i..].split_at_mut(factor.len());
                    let word = core::mem::take(sum.first_mut()?);
                    mpn_vartime::add_1(above, kernel.addmul_1(sum, factor, word, 0));
                }
            }
        }
        self.used = mpn::trim(words).len();
        Some(())
    }

    /// Multiplies by `base^exponent`, for a base that is not zero. If a lower bound on the power's
    /// length already exceeds the buffer, it returns `None` before any multiplication.
    #[inline]
    pub(crate) fn multiply_by_power(&mut self, base: &[Word], exponent: u64) -> Fits {
        let (base, bits) = (mpn::trim(base), shift::bits(base));
        let min_len = exponent.saturating_mul(bits as u64 - 1) / W as u64;
        if bits == 1 || exponent == 0 {
            return Some(());
        } else if min_len > self.words.len() as u64 {
            return None;
        }
        #[cfg(feature = "alloc")]
        if is_on_heap(min_len as usize, self.memory) {
            return self.multiply(&heap::power(base, exponent));
        }
        let &[base] = base else {
            return (0..exponent).try_for_each(|_| self.multiply_general(base));
        };
        // `base^per_word` is sure to fit a word, so one `mul_1` applies `per_word` factors.
        let (per_word, mut left) = (if bits > W / 2 { 1 } else { (W / bits) as u64 }, exponent);
        let word_power = base.pow(per_word as u32);
        while left >= per_word {
            self.multiply_by_word(word_power)?;
            left -= per_word;
        }
        if left > 0 { self.multiply_by_word(base.pow(left as u32)) } else { Some(()) }
    }

    #[inline(always)]
    fn multiply_by_word(&mut self, factor: Word) -> Fits {
        let (top, low) = self.words.get_mut(..=self.used)?.split_last_mut()?;
        *top = mpn::mul_1(low, factor);
        self.used += usize::from(*top != 0);
        Some(())
    }
}

/// Whether a product whose shorter operand has `len` words is faster on the heap than in place.
#[cfg(feature = "alloc")]
#[inline(always)]
fn is_on_heap(len: usize, memory: Memory) -> bool {
    !Method::choose(Shape::WholeInPlace, len, memory).is_basecase()
}
