//! Every operation on primitives of both signs.

#![no_main]

#[allow(dead_code, reason = "each target takes a part")]
mod input;
#[path = "../../tests/support/mod.rs"]
mod support;

use arbitrary::{Result, Unstructured};
use support::check::{self, Expected};
use support::oracle;
use support::types::{Value, each};

fn fuzz(mut u: Unstructured) -> Result<()> {
    let (seed, is_negative) = u.arbitrary()?;
    let case = input::case(u, 128)?;
    let (n, places) = (&case.n, input::places(seed, &case, 520));
    let signed = &if is_negative { -n } else { n.clone() };
    input::with_roots!(case, |roots| {
        let expected = Expected::new(roots, n);
        each!([u8, u16, u32, u64, u128, usize], n, |n| {
            expected.unsigned(n);
            expected.scaled(n, n.width(), places);
        });
        let expected = Expected::new(roots, signed);
        each!([i8, i16, i32, i64, i128, isize, u128], signed, |n| expected.signed(n));
    });
    each!([u128], n, |narrow| {
        support::cores::check(narrow);
        let (r, rem) = support::root(case.base, case.k).const_root_rem_u128(narrow);
        assert_eq!(Some((r.into(), rem.into())), oracle::root_rem(n, case.k));
    });
    if seed % 8 == 0 {
        let expected = oracle::perfect_power(signed);
        each!([i16, i64, u128], signed, |n| check::perfect_power(n, &expected));
    }
    Ok(())
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The only error is running out of bytes.
    _ = fuzz(Unstructured::new(bytes));
});
