//! The working: replaying the steps rebuilds the input, and agrees with `digits` and `floor`.

#![no_main]

#[allow(dead_code, reason = "each target takes a part")]
mod input;
#[path = "../../tests/support/mod.rs"]
mod support;

use arbitrary::{Result, Unstructured};
use aryabhata::{AnyInt, Vartime};
use crypto_bigint::Uint;
use support::check::Expected;
use support::types::{Value, each};

fn fuzz(mut u: Unstructured) -> Result<()> {
    let seed = u.arbitrary()?;
    let case = input::case(u, 192)?;
    let (n, places) = (&case.n, input::places(seed, &case, 100));
    input::with_roots!(case, |roots| {
        let expected = Expected::new(roots, n);
        each!([u8, u64], n, |n| expected.working(n, n.width(), places));
        each!([Uint<3>], n, |n| expected.working(Vartime(n), n.width(), places));
    });
    let roots = support::root(case.base, case.k);
    each!([u16], n, |narrow| Expected::new(roots, n).working(AnyInt(narrow), Some(16), places));
    each!([u64], n, |n| {
        let tableau = roots.tableau(n).with_fraction(places).with_point((case.k < 9).into());
        assert!(tableau.to_string().contains("\n\nroot "));
        assert!(roots.cost(n).divisions < roots.digits(n).len() as u64);
    });
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The only error is running out of bytes.
    _ = fuzz(Unstructured::new(bytes));
});
