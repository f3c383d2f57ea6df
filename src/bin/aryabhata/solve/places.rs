//! The digits after the point, in the text of a number.

/// Moves the point of `text` left by `shift` digits, which divides its value by `base^shift`.
/// Leading zeros are added as needed.
pub fn move_point_left(mut text: String, shift: u64) -> String {
    let old_places = text.find('.').map_or(0, |point| text.len() - point - 1);
    text.retain(|c| c != '.');
    let (start, places) = (usize::from(text.starts_with('-')), old_places + shift as usize);
    if places > 0 {
        text.insert_str(start, &"0".repeat((start + places + 1).saturating_sub(text.len())));
        text.insert(text.len() - places, '.');
    }
    text
}

/// The places of `x^exponent`, with no trailing zeros, where `text` is all of `x` in `base`. The
/// count saturates.
///
/// Let `x` have `m` places, of which the last is the digit `d`. A prime that divides `base` `e`
/// times and `d` only `v < e` times is left `m·e - v` times in the denominator of `x`. In the power
/// it is left `exponent` times as often, and each place cancels it `e` times. No other prime needs
/// as many places.
pub fn places_of_power(text: &str, base: u32, exponent: u64) -> u64 {
    let fraction = text.split_once('.').map_or("", |(_, fraction)| fraction.trim_end_matches('0'));
    let Some(last) = fraction.chars().next_back().and_then(|digit| digit.to_digit(base)) else {
        return 0;
    };
    let multiplicity =
        |n: u32, prime: u32| (1..).take_while(|&i| n.is_multiple_of(prime.pow(i))).count() as u128;
    let primes = (2..=base).filter(|&n| (2..n).all(|divisor| !n.is_multiple_of(divisor)));
    let places = primes.filter_map(|prime| {
        let (e, v) = (multiplicity(base, prime), multiplicity(last, prime));
        (v < e).then(|| (u128::from(exponent) * (fraction.len() as u128 * e - v)).div_ceil(e))
    });
    places.max().unwrap_or(0).try_into().unwrap_or(u64::MAX)
}
