//! Exhaustive tests. Together they take about an hour of one core, so they run only when asked for:
//!
//! ```text
//! cargo test --release --test exhaustive -- --ignored
//! cargo test --release --test exhaustive --no-default-features -- --ignored
//! ```

use std::cmp::Ordering;
use std::num::NonZero;
use std::thread;

use aryabhata::{DynRoot, Root, Rounding};
use cores::{CORES, cbrt, sqrt};

#[allow(dead_code, reason = "this test takes a part")]
#[path = "support/cores.rs"]
mod cores;

/// Splits `0..end` into one range for each processor, and checks the ranges in parallel.
fn in_parallel(end: u64, check: impl Fn(std::ops::Range<u64>) + Sync) {
    let threads = thread::available_parallelism().map_or(1, NonZero::get) as u64;
    let (block, check) = (end.div_ceil(threads), &check);
    thread::scope(|scope| {
        for start in (0..end).step_by(block as usize) {
            scope.spawn(move || check(start..end.min(start + block)));
        }
    });
}

fn power(r: u64, k: u32) -> u128 {
    u128::from(r).saturating_pow(k)
}

/// Checks a root of degree `k` against its definition, for every `u32`.
fn every_u32(k: u32, floor: impl Fn(u32) -> u32 + Sync) {
    in_parallel(1 << 32, |range| {
        let mut r = if k == 1 { range.start } else { 0 };
        while power(r, k) < u128::from(range.end) {
            let run =
                range.start.max(power(r, k) as u64)..power(r + 1, k).min(range.end.into()) as u64;
            let wrong = run.into_iter().find(|&n| floor(n as u32) != r as u32);
            assert_eq!(wrong, None, "degree {k}");
            r += 1;
        }
    });
}

#[test]
#[ignore = "this file takes about an hour of one core"]
fn every_u32_at_every_degree() {
    for k in 1..=32 {
        let roots = DynRoot::new(2, k).unwrap();
        every_u32(k, |n| roots.floor(n));
    }
}

#[test]
#[ignore = "this file takes about an hour of one core"]
fn both_sides_of_every_square_of_a_half() {
    in_parallel(1 << 32, |range| {
        for r in range.skip_while(|&r| r == 0) {
            let found =
                [r * r - r + 1, r * r + r].map(|n| Root::<2, 2>::fixed(n, 0, Rounding::Nearest));
            assert_eq!(found, [Ok(r); 2]);
            let root = u64::from(Root::<2, 2>::fixed(r as u32, 0, Rounding::Nearest).unwrap());
            assert!(root * root - root < r && r <= root * root + root);
        }
    });
}

#[test]
#[ignore = "this file takes about an hour of one core"]
fn every_u32_on_every_core() {
    every_u32(3, cbrt::cbrt_u32);
    for core in CORES {
        every_u32(2, |n| sqrt::sqrt_u32(n, core));
    }
}

#[test]
#[ignore = "this file takes about an hour of one core"]
fn both_sides_of_every_square_in_u64_on_every_core() {
    for core in CORES {
        in_parallel(1 << 32, |range| {
            for r in range {
                let found = [r * r, r * r + 2 * r].map(|n| sqrt::sqrt_u64(n, core));
                assert_eq!(found, [r; 2], "{core:?}");
            }
        });
    }
}

/// Degree 1 is left out: every number is a first power, and is returned as it is.
#[test]
#[ignore = "this file takes about an hour of one core"]
fn both_sides_of_every_perfect_power_in_u64() {
    for k in 2..=64 {
        let roots = DynRoot::new(2, k).unwrap();
        let last = roots.floor(u64::MAX);
        assert!(power(last, k) < 1 << 64 && power(last + 1, k) >= 1 << 64);
        in_parallel(last, |range| {
            for r in range {
                let (below, n) = (r.pow(k), (r + 1).pow(k));
                let found = [n - 1, n, n + 1].map(|n| roots.root_rem(n));
                assert_eq!(found, [(r, n - 1 - below), (r + 1, 0), (r + 1, 1)], "degree {k}");
            }
        });
    }
}

/// Compares `root^k` with `x` exactly, for `k` = 2 or 3 and a positive `root` of up to 25
/// significant bits.
fn order_of_power(root: f64, k: u32, x: f32) -> Ordering {
    // The square is exact in an `f64`, and rounding the fused multiply-add keeps its sign.
    let square = root * root;
    let excess = if k == 2 { square - f64::from(x) } else { square.mul_add(root, -f64::from(x)) };
    excess.partial_cmp(&0.0).unwrap()
}

fn every_f32<const K: u32>() {
    let root = |x: f32, rounding| Root::<2, K>::checked(x, rounding).map(f32::to_bits);
    let roots = |x| {
        [Rounding::Zero, Rounding::Floor, Rounding::Ceil, Rounding::Nearest]
            .map(|mode| root(x, mode))
    };
    in_parallel(1 << 31, |range| {
        for x in range.map(|bits| f32::from_bits(bits as u32)) {
            let found = roots(x);
            let expected = if x.is_nan() {
                [None; 4]
            } else if x == 0.0 || x.is_infinite() {
                [Some(x.to_bits()); 4]
            } else {
                let floor = found[0].unwrap();
                let [low, high] = [floor, floor + 1].map(|bits| f64::from(f32::from_bits(bits)));
                let [below, middle, above] =
                    [low, (low + high) / 2.0, high].map(|r| order_of_power(r, K, x));
                assert!(below.is_le() && middle.is_ne() && above.is_gt(), "{x:e}");
                [false, false, below.is_lt(), middle.is_lt()]
                    .map(|rounds_up| Some(floor + u32::from(rounds_up)))
            };
            assert_eq!(found, expected, "{x:e}");
            let negated = [0, 2, 1, 3].map(|mode| match K {
                2 => expected[mode].filter(|_| x == 0.0),
                _ => expected[mode].map(|bits| bits | 1 << 31),
            });
            assert_eq!(roots(-x), negated, "-{x:e}");
        }
    });
}

#[test]
#[ignore = "this file takes about an hour of one core"]
fn every_f32_at_degrees_2_and_3() {
    every_f32::<2>();
    every_f32::<3>();
}

#[test]
#[ignore = "takes gigabytes"]
fn a_perfect_power_with_more_trailing_zeros_than_an_exponent_can_count() {
    let shifted = |odd: u32, shift: usize| dashu_int::UBig::from(odd) << shift;
    let found = aryabhata::perfect_power(aryabhata::AnyInt(shifted(3u32.pow(6), 1 << 32)));
    assert!(found == Some((shifted(27, 1 << 31), 2)));
}
