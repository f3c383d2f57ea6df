//! The digits of a long number, which take longer to find than its root did.
//!
//! dashu prints by halving too. This does the top levels itself, to divide by the odd part of each
//! power alone, and to give the halves to other processors.

use std::num::NonZero;
use std::thread;

use dashu_int::UBig;
use dashu_int::ops::{BitTest, DivRem};

/// Up to this many digits, dashu does as well alone.
const SHORT: usize = 4000;

/// The digits of `n`, with zeros in front to make at least `least` of them.
pub fn digits(n: &UBig, base: u32, least: usize) -> String {
    // At least the true count: the quotient's rounding error is far below one digit.
    let len = (n.bit_len() as f64 / f64::from(base).log2()) as usize + 2;
    let mut text = if len <= SHORT || base.is_power_of_two() {
        n.in_radix(base as u8).to_string()
    } else {
        let mut bytes = vec![b'0'; len];
        let threads = thread::available_parallelism().map_or(1, NonZero::get);
        fill(&mut bytes, n.clone(), base, &divisors(base, len), threads);
        bytes.drain(..bytes.iter().take_while(|&&byte| byte == b'0').count());
        String::from_utf8(bytes).expect("digits are ASCII")
    };
    text.insert_str(0, &"0".repeat(least.saturating_sub(text.len())));
    text
}

/// For each level, how many digits are split off, and the odd part of the base to that power.
fn divisors(base: u32, len: usize) -> Vec<(usize, UBig)> {
    let odd = UBig::from(base >> base.trailing_zeros());
    let counts = (1..).map(|level| len >> level).take_while(|&count| count > SHORT / 2);
    counts.map(|count| (count, odd.pow(count))).collect()
}

/// Writes `n` at the end of `zeros`, which is long enough.
fn fill(zeros: &mut [u8], n: UBig, base: u32, divisors: &[(usize, UBig)], threads: usize) {
    let Some(((count, odd_power), divisors)) = divisors.split_first() else {
        let text = n.in_radix(base as u8).to_string();
        let start = zeros.len() - text.len();
        return zeros[start..].copy_from_slice(text.as_bytes());
    };
    let twos = count * base.trailing_zeros() as usize;
    let (lowest, rest) = n.split_bits(twos);
    let (high, middle) = rest.div_rem(odd_power);
    let (high_zeros, low_zeros) = zeros.split_at_mut(zeros.len() - count);
    let fill_high = || fill(high_zeros, high, base, divisors, threads / 2);
    let fill_low = || fill(low_zeros, middle << twos | lowest, base, divisors, threads.div_ceil(2));
    if threads < 2 {
        fill_high();
        return fill_low();
    }
    thread::scope(|scope| {
        scope.spawn(fill_high);
        fill_low();
    });
}
