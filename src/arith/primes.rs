//! Primes of up to 32 bits, by a compile-time sieve of Eratosthenes and by trial division.

/// The table [`ODD_PRIMES`] covers the numbers below this bound.
pub(crate) const TABLE_LIMIT: u32 = 1 << 13;

/// Bit `i` tells whether `2i + 1` is prime.
static ODD_PRIMES: [u32; TABLE_LIMIT as usize / 64] = {
    let mut bits = [u32::MAX; TABLE_LIMIT as usize / 64];
    bits[0] -= 1;
    let mut divisor = 3;
    while divisor * divisor < TABLE_LIMIT as usize {
        let mut multiple = divisor * divisor;
        while multiple < TABLE_LIMIT as usize {
            bits[multiple / 64] &= !(1 << (multiple / 2 % 32));
            multiple += 2 * divisor;
        }
        divisor += 2;
    }
    bits
};

/// The next trial divisor: the least odd prime above `n` if that prime is below [`TABLE_LIMIT`],
/// and otherwise the least odd number above `n`.
///
/// So it skips no odd prime, which is all that trial division needs.
#[inline]
pub(crate) const fn next_divisor(n: u32) -> u32 {
    let mut odd = n.saturating_add(1) | 1;
    while odd < TABLE_LIMIT {
        let ahead = ODD_PRIMES[odd as usize / 64] >> (odd / 2 % 32);
        if ahead != 0 {
            return odd + 2 * ahead.trailing_zeros();
        }
        odd = (odd | 63) + 2;
    }
    odd
}

/// The least prime factor of `n >= 2`.
pub(crate) const fn least_prime_factor(n: u32) -> u32 {
    let mut divisor = 2;
    while divisor as u64 * divisor as u64 <= n as u64 {
        if n.is_multiple_of(divisor) {
            return divisor;
        }
        divisor = next_divisor(divisor);
    }
    n
}

pub(crate) const fn is_prime(n: u32) -> bool {
    match n {
        0..=2 => n == 2,
        3..TABLE_LIMIT => next_divisor(n - 1) == n,
        _ => least_prime_factor(n) == n,
    }
}

#[cfg(test)]
mod tests;
