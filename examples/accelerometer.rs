//! The direction of gravity and the noise of an accelerometer at rest, with no heap and no floats.
//!
//! `cargo run --example accelerometer --no-default-features`

use aryabhata::{Error, Rounding::Nearest, binary};

/// One reading of the three axes, at 4096 counts for 1 g.
type Reading = [i16; 3];

/// The reading as a unit vector in Q14. Q15 would not do, because it has no 1.
fn direction(reading: Reading) -> Result<[i16; 3], Error> {
    binary::Sqrt::normalize(reading, 14, Nearest)
}

/// The sample standard deviation of one axis, in sixteenths of a count.
fn noise(readings: &[Reading], axis: usize) -> Result<i16, Error> {
    binary::Sqrt::std_dev(readings.iter().map(|reading| reading[axis]), 1, 4, Nearest)
}

// Only this part needs `std`, to print.
fn main() -> Result<(), Error> {
    let readings = [[750, -1000, 3900], [751, -1002, 3897], [750, -999, 3904], [750, -1001, 3895]];
    let gravity = direction(readings[0])?;
    println!("direction of gravity, in Q14: {gravity:?}");
    assert_eq!(gravity, [3000, -4001, 15_602]);

    // The noise on the first axis is half a count, which a whole number would lose.
    let noise = [noise(&readings, 0)?, noise(&readings, 1)?, noise(&readings, 2)?];
    println!("noise, in sixteenths of a count: {noise:?}");
    assert_eq!(noise, [8, 21, 63]);

    // A sensor in free fall has no direction.
    assert_eq!(direction([0; 3]), Err(Error::DivisionByZero));
    Ok(())
}
