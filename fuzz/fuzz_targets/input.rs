//! Turning the fuzzer's bytes into a base, a degree and a number that is hard for that degree.

use arbitrary::{Result, Unstructured};
use num_bigint::{BigInt, Sign};

use crate::support::inputs::{Case, neighbours, ones};
use crate::support::oracle;

/// Evaluates `$body` with `$roots` as the `Root<BASE, K>` of the case if it is one of
/// [`CONSTANTS`], and otherwise as a `DynRoot`.
macro_rules! with_roots {
    ($case:expr, |$roots:ident| $body:expr) => {
        $crate::input::with_roots!($case, $roots, $body, (10, 2), (10, 3), (16, 5), (2, 17), (4294967295, 200))
    };
    ($case:expr, $roots:ident, $body:expr, $(($base:literal, $k:literal)),*) => {
        match ($case.base, $case.k) {
            $(($base, $k) => {
                let $roots = aryabhata::Root::<$base, $k>;
                $body
            })*
            (base, k) => {
                let $roots = $crate::support::root(base, k);
                $body
            }
        }
    };
}
pub(crate) use with_roots;

const CONSTANTS: [(u32, u32); 5] = [(10, 2), (10, 3), (16, 5), (2, 17), (u32::MAX, 200)];

/// A case of up to `max_bits` bits, from all the bytes that are left.
pub fn case(mut u: Unstructured, max_bits: u64) -> Result<Case> {
    let (base, k) = match u.int_in_range(0..=3)? {
        0 => *u.choose(&CONSTANTS)?,
        1 => (u.int_in_range(2..=40)?, u.int_in_range(1..=12)?),
        2 => (u.int_in_range(2..=u32::MAX)?, u.int_in_range(1..=2 * max_bits as u32 + 2)?),
        _ => (u.int_in_range(2..=u32::MAX)?, u.int_in_range(1..=u32::MAX)?),
    };
    let (shape, bits) = (u.int_in_range(0..=8)?, u.int_in_range(0..=max_bits)?);

    // The remaining bytes are the number's top bits, and a run of zeros or ones pads it to its
    // length.
    let is_filled_with_ones: bool = u.arbitrary()?;
    let lead = BigInt::from_bytes_be(Sign::Plus, u.take_rest());
    let fit = |bits: u64| match bits.checked_sub(lead.bits()) {
        Some(run) => (&lead << run) + ones(run) * u8::from(is_filled_with_ones),
        None => &lead >> (lead.bits() - bits),
    };
    let n = match shape {
        _ if u64::from(k) > bits => fit(bits),
        0 | 1 => fit(bits),
        2 => oracle::root_rem(&fit(bits), k).unwrap().0.pow(k),
        _ => neighbours(&fit(bits / u64::from(k)), k).take(shape - 2).last().unwrap(),
    };
    Ok(Case { base, k, n })
}

/// A count of places that keeps `base^(k·places)` under `max_bits` bits.
pub fn places(seed: u16, case: &Case, max_bits: u64) -> u32 {
    let group_bits = u64::from(case.k) * u64::from(case.base.ilog2() + 1);
    (u64::from(seed) % (max_bits / group_bits + 1)) as u32
}
