//! Big integers, `AnyInt`, `scaled`, `digits` and `perfect_power`.
//!
//! Under a fuzzer the library lowers its thresholds, so these lengths reach every algorithm for
//! large numbers.

#![no_main]

#[allow(dead_code, reason = "each target takes a part")]
mod input;
#[path = "../../tests/support/mod.rs"]
mod support;

use arbitrary::{Result, Unstructured};
use aryabhata::{AnyInt, Vartime};
use crypto_bigint::{BoxedUint, U256};
use dashu_int::{IBig, UBig};
use num_bigint::BigUint;
use support::check::{self, Expected};
use support::oracle;
use support::types::{Bnum, SignedBnum, Value, each};

fn fuzz(mut u: Unstructured) -> Result<()> {
    let (seed, max_bits) = (u.arbitrary()?, *u.choose(&[256, 600, 8000])?);
    let case = input::case(u, max_bits)?;
    let (n, negative, places) = (&case.n, &-&case.n, input::places(seed, &case, 2000));
    input::with_roots!(case, |roots| {
        let expected = Expected::new(roots, n);
        each!([BigUint], n, |n| (expected.unsigned(&n), expected.scaled(&n, None, places)));
        each!([UBig], n, |n| (
            expected.unsigned(&AnyInt(n.clone())),
            expected.scaled(AnyInt(n), None, places)
        ));
        each!([U256], n, |n| expected.scaled(Vartime(n), n.width(), places));
    });

    let roots = support::root(case.base, case.k);
    let expected = Expected::new(roots, n);
    each!([Bnum], n, |n| (
        expected.unsigned(AnyInt(n)),
        expected.scaled(AnyInt(n), n.width(), places)
    ));
    let digits = oracle::digits(&oracle::root_rem(n, case.k).unwrap().0, case.base);
    assert!(roots.digits(n.magnitude()).eq(digits));
    each!([num_bigint_04::BigUint], n, |n| expected.unsigned(&n));
    each!([BoxedUint], n, |n| expected.scaled(Vartime(&n), n.width(), places));
    let expected = Expected::new(roots, negative);
    expected.signed(negative);
    each!([IBig, SignedBnum], negative, |n| expected.signed(&AnyInt(n)));

    if n.bits() <= 600 && seed % 4 == 0 {
        for n in [n, negative] {
            let expected = oracle::perfect_power(n);
            check::perfect_power(n, &expected);
            each!([IBig, SignedBnum], n, |n| check::perfect_power(AnyInt(n), &expected));
        }
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The only error is running out of bytes.
    _ = fuzz(Unstructured::new(bytes));
});
