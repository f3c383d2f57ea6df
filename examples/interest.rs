//! Compound interest by day count, with 18 decimals and no floats.
//!
//! `cargo run --example interest`

use aryabhata::{Error, Root, Rounding};

const PLACES: u32 = 18;
const ONE: u128 = 10u128.pow(PLACES);

/// `(1 + rate)^(days / 365)`, for a yearly rate in hundredths of a percent. Every digit is right.
fn growth(basis_points: u128, days: i64, rounding: Rounding) -> Result<u128, Error> {
    Root::<10, 365>::pow(days).ratio(10_000 + basis_points, 10_000, PLACES, rounding)
}

fn main() -> Result<(), Error> {
    let cents = 1_000_000;
    for days in [1, 91, 365, 730] {
        let balance = cents * growth(500, days, Rounding::Floor)? / ONE;
        println!("10,000 at 5% after {days:3} days: {}.{:02}", balance / 100, balance % 100);
    }

    // A contract can round what it pays down, and what it is owed up.
    assert_eq!(growth(500, 91, Rounding::Floor)?, 1_012238406961043725);
    assert_eq!(growth(500, 91, Rounding::Ceil)?, 1_012238406961043726);
    // Whole years are exact, so there the two agree.
    assert_eq!(growth(500, 730, Rounding::Floor)?, 1_102500000000000000);
    assert_eq!(growth(500, 730, Rounding::Ceil)?, 1_102500000000000000);
    Ok(())
}
