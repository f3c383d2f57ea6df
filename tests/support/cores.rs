//! The integer-only kernels for other processors, which no call on the host would reach.

#[path = "../../src/integer/primitive/no_float/mod.rs"]
mod no_float;

pub(crate) use no_float::{Core, cbrt, sqrt};

const fn core(is_small: bool, has_multiplier: bool, has_divider: bool, clz: bool) -> Core {
    Core { is_small, has_multiplier, has_divider, counts_leading_zeros: clz }
}

/// An AVR, a Cortex-M0, an RV32IMC, a Cortex-M4, a Cortex-A9, and the host without floats.
pub(crate) const CORES: [Core; 6] = [
    core(true, false, false, false),
    core(true, true, false, false),
    core(true, true, true, false),
    core(true, true, true, true),
    core(false, true, false, true),
    core(false, true, true, true),
];

/// Checks every kernel whose type can hold `n` against the definition of a root.
pub fn check(n: u128) {
    let assert_root = |root: u128, k, core| {
        let is_root = root.pow(k) <= n && (root + 1).checked_pow(k).is_none_or(|next| n < next);
        assert!(is_root, "{root} for {n} at degree {k} on {core:?}");
    };
    let (short, word, long) = (n.try_into().ok(), n.try_into().ok(), n.try_into().ok());
    for core in CORES {
        let roots = [
            short.map(|n| sqrt::sqrt_u16(n, core).into()),
            word.map(|n| sqrt::sqrt_u32(n, core).into()),
            long.map(|n| sqrt::sqrt_u64(n, core).into()),
            Some(sqrt::sqrt_u128(n, core)),
        ];
        roots.into_iter().flatten().for_each(|root| assert_root(root, 2, Some(core)));
    }
    let roots = [short.map(|n| cbrt::cbrt_u16(n).into()), word.map(|n| cbrt::cbrt_u32(n).into())];
    roots.into_iter().flatten().for_each(|root| assert_root(root, 3, None));
}
