//! The exact remainder of a candidate root.

use crypto_bigint::Word;

use super::word::W;
use super::{Scratch, cut, product, row};
use crate::kernel::degree::Degree;
use crate::kernel::logarithm::mul_high;

/// `n - c^k` in two's complement, for `k >= 2` and `⌊n^(1/k)⌋ <= c <= n^(1/k) + 1/63`, where
/// `2^k <= 2^most_bits` and `n < 2^most_bits`.
///
/// Every length comes from `most_bits` and `k`. The scratch holds two numbers of at most
/// `most_bits·(1 + 1/64) / W + 2` words.
pub(super) fn remainder<'a>(
    n: &[Word],
    most_bits: usize,
    c: &[Word],
    degree: Degree,
    mut scratch: Scratch<'a>,
) -> Option<&'a [Word]> {
    // c < 2^(most_bits/k) + 1/63, and that power is at least 2, so log2 c < most_bits/k + 0.012.
    // `rate` is a bound on log2 c in Q16.
    let rate = mul_high((most_bits as u64) << 16, degree.reciprocal()) + (1 << 10);
    let bits_of_power = |j: u32| ((u64::from(j) * rate) >> 16) as usize + 1;
    // By the mean value theorem |n - c^k| < k·2^(rate·(k-1)), so the words above that and a sign
    // bit need never be computed.
    let len = (bits_of_power(degree.get() - 1) + degree.ceil_log2() as usize) / W + 1;

    let (mut power, mut spare) = (cut(&mut scratch, len)?, cut(&mut scratch, len)?);
    let (mut j, mut used) = (1, 0);
    let words_of_power = |j| if j == degree.get() { len } else { bits_of_power(j).div_ceil(W) };
    // One or two products for each bit of k. `power` holds c^j in `used` words.
    for multiply in degree.ladder() {
        let factor = if j == 1 { c } else { power.get(..used)? };
        j *= 2;
        used = words_of_power(j);
        product::low_square(spare.get_mut(..used)?, factor)?;
        if multiply {
            let square = spare.get(..used)?;
            j += 1;
            used = words_of_power(j);
            product::low(power.get_mut(..used)?, c, square)?;
        } else {
            (power, spare) = (spare, power);
        }
    }
    row::subtract_from(power, n);
    Some(power)
}
