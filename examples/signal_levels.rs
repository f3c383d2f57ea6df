//! The magnitudes and the RMS of a buffer of samples, with no heap and no floats.
//!
//! `cargo run --example signal_levels --no-default-features`

use aryabhata::{Error, Rounding::Nearest, Sqrt};

/// A magnitude can be too large for an `i16`, but never for a `u16`.
fn magnitude([i, q]: [i16; 2]) -> Result<u16, Error> {
    Sqrt::norm([i.unsigned_abs(), q.unsigned_abs()], Nearest)
}

/// The squares are summed in full, so no bit is lost before the root.
fn rms(samples: &[i16]) -> Result<u16, Error> {
    Sqrt::power_mean(samples.iter().map(|sample| sample.unsigned_abs()), Nearest)
}

// Only this part needs `std`, to print.
fn main() -> Result<(), Error> {
    let pairs = [[300, -400], [1, 1], [i16::MIN, i16::MIN]];
    let magnitudes = pairs.map(magnitude);
    println!("magnitudes: {magnitudes:?}");
    assert_eq!(magnitudes, [Ok(500), Ok(1), Ok(46_341)]);

    // One cycle of a sine wave, whose RMS is its peak over √2.
    let wave = [0, 7071, 10_000, 7071, 0, -7071, -10_000, -7071];
    println!("RMS: {}", rms(&wave)?);
    assert_eq!(rms(&wave)?, 7071);
    assert_eq!(rms(&[400; 10])?, 400);
    Ok(())
}
