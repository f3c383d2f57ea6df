//! The root of a `u128` in a `const fn`.

use crate::integer::degree::Degree;

/// `(r, n - r^k)` for `r = ⌊n^(1/k)⌋`, by bisection: each bit of `r` is tried in turn, from the
/// top.
pub(crate) const fn root_rem(n: u128, degree: Degree) -> (u128, u128) {
    let k = degree.get();
    let (mut root, mut power) = (0, 0);
    let mut bit = (u128::BITS - n.leading_zeros()).div_ceil(k);
    while bit > 0 {
        bit -= 1;
        let trial: u128 = root | 1 << bit;
        if let Some(trial_power) = trial.checked_pow(k)
            && trial_power <= n
        {
            (root, power) = (trial, trial_power);
        }
    }
    (root, n - power)
}
