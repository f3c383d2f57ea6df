//! Fixed widths, odd limb counts included: constant time and variable time against the oracle.

#![no_main]

#[allow(dead_code, reason = "each target takes a part")]
mod input;
#[path = "../../tests/support/mod.rs"]
mod support;

use arbitrary::{Result, Unstructured};
use aryabhata::{Vartime, Words};
use crypto_bigint::{BoxedUint, Int, U256, Uint};
use support::check::Expected;
use support::oracle;
use support::types::{Value, each};

fn fuzz(mut u: Unstructured) -> Result<()> {
    let max_bits = *u.choose(&[64, 192, 256, 448, 1088, 4096])?;
    let case = input::case(u, max_bits)?;
    let n = &case.n;
    input::with_roots!(case, |roots| {
        let expected = Expected::new(roots, n);
        each!([Uint<1>, Uint<3>, U256, Uint<7>, Uint<17>, BoxedUint], n, |n| {
            let n = &n;
            expected.unsigned(n);
            expected.unsigned(Vartime(n));
        });
    });
    let (roots, negative) = (support::root(case.base, case.k), -n);
    let expected = Expected::new(roots, n);
    each!([[u32; 7], [u64; 4]], n, |n| (
        expected.unsigned(Words(n)),
        expected.unsigned(Vartime(Words(n)))
    ));
    each!([ruint::Uint<200, 4>], n, |n| expected.unsigned(n));
    each!([Int<5>], &negative, |n| Expected::new(roots, &negative).signed(Vartime(n)));
    each!([Uint<5>], n, |wide| {
        let (r, rem) = roots.const_root_rem_uint(Vartime(wide));
        assert_eq!(Some((r.to_big(), rem.to_big())), oracle::root_rem(n, case.k));
    });
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The only error is running out of bytes.
    _ = fuzz(Unstructured::new(bytes));
});
