//! The exact remainder `n - c^k` of a candidate root `c`, by left-to-right binary exponentiation.
//! The remainder is smaller than the power, so only low products are needed.

use crate::arith::arena::{Arena, Memory};
use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::mul::{self, basecase};
use crate::arith::power::ExponentBits;
use crate::arith::word::{self, W, WideWord, Word, mul_high};
use crate::arith::{Fits, Scratch, cut, mpn, unrolled};
use crate::integer::degree::Degree;
use crate::target::IS_64_BIT;

/// A power of up to this many words is computed in registers.
const UNROLLED_LEN: usize = if IS_64_BIT { 6 } else { 4 };

/// Writes as many low words of [`remainder`] as `out` holds. Returns 1 if the remainder is
/// negative, and otherwise 0.
#[inline(always)]
pub(in crate::integer) fn write_remainder(
    out: &mut [Word],
    n: &[Word],
    c: &[Word],
    degree: Degree,
    scratch: Scratch,
    multiply: impl Fn(&mut [Word], [&[Word]; 2], Scratch) -> Fits,
) -> Option<Word> {
    let difference = remainder(n, c, degree, scratch, multiply)?;
    mpn::copy_short(out, difference);
    difference.last().map(|&top| word::top_bit(top))
}

/// `out = a·b mod B^out.len()`, with no heap. Passing the same slice twice selects the faster
/// squaring.
#[inline(always)]
pub(super) fn multiply<const SECRET: bool>(
    out: &mut [Word],
    operands: [&[Word]; 2],
    scratch: Scratch,
) -> Fits {
    mul::low::<SECRET>(out, operands, Arena::dirty(scratch, Memory::Stack))
}

/// `n - c^k` in two's complement, for `⌊n^(1/k)⌋ <= c <= n^(1/k) + 1/31` and `2 <= k <= n.len()·W`.
///
/// Every length depends only on `n.len()` and `k`. The scratch holds two buffers, each at most
/// `n.len()/32 + 2` words longer than `n`.
///
/// Proof: `candidate`.
fn remainder<'a>(
    n: &[Word],
    c: &[Word],
    degree: Degree,
    mut scratch: Scratch<'a>,
    multiply: impl Fn(&mut [Word], [&[Word]; 2], Scratch) -> Fits,
) -> Option<&'a [Word]> {
    // With N = n.len()·W, c < 2^(N/k) + 1/31. As 2^(N/k) >= 2, log2 c < N/k + 0.024. `rate` is an
    // upper bound on log2 c, in Q16.
    let rate = mul_high(((n.len() * W) as u64) << 16, degree.reciprocal()) + (1 << 11);
    let bits_of_power = |j: u32| (word::mul_u64(rate, j) >> 16) as usize + 1;
    // By the mean value theorem |n - c^k| < k·2^(rate·(k-1)). `len` words hold that bound and a
    // sign bit, so the power is computed modulo B^len.
    let k = degree.get();
    let len = (bits_of_power(k - 1) + degree.ceil_log2() as usize) / W + 1;
    let (mut power, mut spare) = (cut(&mut scratch, len)?, cut(&mut scratch, len)?);

    // The power so far is c^j. The powers that fit two words need no loop over words.
    let (mut bits, mut j) = (degree.exponent_bits(), 1);
    let (first, mut small_power) = (*c.first()?, WideWord::from(*c.first()?));
    while let Some(next) = bits.next_if_some(|is_set| {
        Some(2 * j + u32::from(is_set)).filter(|&next| bits_of_power(next) <= 2 * W)
    }) {
        j = next;
        small_power = word::mul(small_power as Word, small_power as Word);
        small_power = word::mul_low(small_power, if j % 2 == 1 { first } else { 1 });
    }
    let small_power = [small_power as Word, word::high(small_power)];
    let start = if j == 1 { c } else { &small_power };

    if len <= UNROLLED_LEN {
        unrolled!(len in [2 3 4 5 6] => finish_unrolled(power.get_mut(..len)?, start, c, bits, n))?;
        return Some(power);
    }
    let mut used = start.len().min(len);
    mpn::copy(power, start);
    let words_of_power = |j| if j == k { len } else { bits_of_power(j).div_ceil(W) };
    for is_set in bits {
        j = 2 * j + u32::from(is_set);
        let square = spare.get_mut(..words_of_power(j & !1))?;
        multiply(square, [power.get(..used)?; 2], scratch)?;
        used = words_of_power(j);
        if is_set {
            multiply(power.get_mut(..used)?, [square, c], scratch)?;
        } else {
            (power, spare) = (spare, power);
        }
    }
    mpn::rsub_n(power, n);
    Some(power)
}

/// The rest of [`remainder`] where `out` has at most [`UNROLLED_LEN`] words: continues from the
/// power `start` through the remaining exponent `bits`, and writes `n - c^k`. Every product is
/// computed modulo `B^out.len()`, in registers.
#[inline(always)]
fn finish_unrolled(
    out: &mut [Word],
    start: &[Word],
    c: &[Word],
    bits: ExponentBits<u32>,
    n: &[Word],
) -> Fits {
    let len = out.len();
    let (mut power, c) = (padded(start), padded(c));
    for is_set in bits {
        power = mul_low(power, power, len)?;
        if is_set {
            power = mul_low(power, c, len)?;
        }
    }
    mpn::copy(out, &power);
    mpn::rsub_n(out, &padded(n));
    Some(())
}

#[inline(always)]
fn padded(words: &[Word]) -> [Word; UNROLLED_LEN] {
    let mut padded = [0; UNROLLED_LEN];
    (0..UNROLLED_LEN).for_each(|i| padded[i] = mpn::at(words, i));
    padded
}

#[inline(always)]
fn mul_low(
    a: [Word; UNROLLED_LEN],
    b: [Word; UNROLLED_LEN],
    len: usize,
) -> Option<[Word; UNROLLED_LEN]> {
    let mut product = [0; UNROLLED_LEN];
    basecase::mul_low_by(AddMulKernel::PORTABLE, product.get_mut(..len)?, &a, &b)?;
    Some(product)
}
