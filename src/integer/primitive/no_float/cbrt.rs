//! Cube roots of up to 32 bits, by trying each bit of the root in turn.

/// Defines the floor cube root `$name` for a type whose greatest cube root is `$greatest`.
macro_rules! by_bits {
    ($($name:ident: $type:ty, $greatest:literal;)*) => {$(
        #[inline]
        pub(crate) fn $name(n: $type) -> $type {
            // The trial bits add up to 2·FIRST_BIT - 1. The search starts from 0, or from
            // UPPER_START if the root is at least that. No trial then exceeds `$greatest`, so no
            // trial's cube overflows.
            const FIRST_BIT: $type = 1 << (<$type>::ilog2($greatest) - 1);
            const UPPER_START: $type = $greatest - (2 * FIRST_BIT - 1);
            let (mut root, mut bit) = (if n >= UPPER_START.pow(3) { UPPER_START } else { 0 }, FIRST_BIT);
            while bit != 0 {
                let trial = root + bit;
                if trial * trial * trial <= n {
                    root = trial;
                }
                bit >>= 1;
            }
            root
        }
    )*};
}

by_bits! {
    cbrt_u16: u16, 40;
    cbrt_u32: u32, 1625;
}
