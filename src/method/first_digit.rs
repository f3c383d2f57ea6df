//! The first digit of the root: the greatest whose `k`-th power is at most the leading group.

use super::cost::Cost;
use crate::arith::magnitude::Magnitude;

/// `POWERS[k - 1][d]` is `d^k`, saturated to 16 bits.
static POWERS: [[u16; 16]; 10] = {
    let mut powers = [[0; 16]; 10];
    let mut i = 0;
    while i < 160 {
        powers[i / 16][i % 16] = (i as u16 % 16).saturating_pow(i as u32 / 16 + 1);
        i += 1;
    }
    powers
};

/// The greatest digit `d` with `d^k <= group`, and `d^k`.
pub(super) fn first_digit<T: Magnitude>(group: &T, base: u32, k: u32, cost: &mut Cost) -> (u32, T) {
    if let Some(row) = table(base, k) {
        cost.lookups += 1;
        let digit = row.partition_point(|&power| u64::from(power) <= group.low_u64()) - 1;
        return (digit as u32, group.value_like(row[digit].into()));
    }
    // With no table, try each bit of the digit from the top. The digit has ⌈bits / k⌉ bits, which
    // is at most 32 since it is below the base.
    let mut best = (0, group.value_like(0));
    for bit in (0..group.bits().div_ceil(k.into())).rev() {
        let digit = best.0 | 1 << bit;
        if let Some(power) = cost.power(&group.value_like(digit), k)
            && cost.subtract(group, &power).is_some()
        {
            best = (digit, power);
        }
    }
    best
}

/// The `k`-th power of every digit, if the table has them.
fn table(base: u32, k: u32) -> Option<&'static [u16]> {
    base.checked_pow(k).filter(|&groups| groups <= 1 << 16)?;
    POWERS.get(k as usize - 1)?.get(..base as usize)
}
