//! A module that checks its answers, and traps if one is wrong.

use std::hint::black_box;

use aryabhata::{Sqrt, Vartime};
use crypto_bigint::{BoxedUint, U256};

/// Returns the count of radicands.
#[unsafe(no_mangle)]
extern "C" fn check() -> u32 {
    // Here crypto-bigint's limbs are wider than the kernel's words, so they are repacked.
    let (n, root) = (black_box(U256::MAX), U256::MAX.shr_vartime(128));
    let expected = (root, root.shl_vartime(1));
    assert!(Sqrt::root_rem(n) == expected && Sqrt::root_rem(Vartime(n)) == expected);
    assert!(Sqrt::root_rem(BoxedUint::from(n)) == (expected.0.into(), expected.1.into()));

    #[cfg(feature = "control")]
    black_box(black_box(2f64).sqrt());
    aryabhata_avr::check_all().into()
}
