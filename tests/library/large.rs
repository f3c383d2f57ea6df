//! Integers of many thousands of bits.

#[cfg(feature = "alloc")]
use crate::support::check::Expected;
use crate::support::inputs::{ones, pattern};
use crate::support::root;
use crate::support::types::{Value, each};
use aryabhata::AnyInt;
use dashu_int::UBig;
use num_bigint::BigInt;
use quickcheck::Gen;

/// Radicands of about `bits` bits that are built from their answers: `(k, n, root, remainder)`.
fn cases(bits: u64) -> impl Iterator<Item = (u32, BigInt, BigInt, BigInt)> {
    let mut g = Gen::from_size_and_seed(1, bits);
    let degrees = [2, 3, 4, 7, 64, 100, bits / 70, bits / 31, bits / 27, bits / 2];
    let roots = degrees
        .into_iter()
        .flat_map(move |k| [(k as u32, ones(bits / k)), (k as u32, pattern(&mut g, bits / k))]);
    roots.flat_map(|(k, r)| {
        let (power, next) = (r.pow(k), (&r + 1u8).pow(k));
        [power.clone(), (&power + &next) / 2, next - 1]
            .map(|n: BigInt| (k, n.clone(), r.clone(), n - &power))
    })
}

#[test]
fn growing_types_at_every_kind_of_degree() {
    for (k, n, r, rem) in [3000, 20_011, 90_000].into_iter().flat_map(cases) {
        each!([UBig], &n, |n| {
            let (found, floor) =
                (root(10, k).root_rem(AnyInt(n.clone())), root(10, k).floor(AnyInt(n)));
            assert!(floor == found.0, "degree {k}");
            assert!(found.0.to_big() == r && found.1.to_big() == rem, "degree {k}");
        });
        #[cfg(feature = "num-bigint")]
        {
            assert!(
                root(10, k).exact(&n) == (rem == BigInt::ZERO).then(|| r.clone()),
                "degree {k}"
            );
            assert!(root(10, k).floor(n.magnitude()) == *r.magnitude(), "degree {k}");
            assert!(root(10, k).checked_root_rem(&n) == Some((r, rem)), "degree {k}");
        }
    }
}

#[test]
fn degrees_around_the_length_of_a_long_number() {
    for (n, bits) in [(ones(70_000), 70_000), (ones(69_999) + 1, 70_000)] {
        for (k, r) in [(bits - 1, 2u8), (bits, 1), (bits + 1, 1), (u32::MAX, 1)] {
            let found = root(10, k).root_rem(AnyInt(UBig::from_big(&n).unwrap()));
            let rem = if r == 1 { &n - 1 } else { &n - ones(k.into()) - 1 };
            assert!(found.0 == r.into() && found.1.to_big() == rem, "degree {k}");
        }
    }
}

/// This radicand is too long for the estimate from tables. Its root falls below 1.5 when the degree
/// is 1.7095 times its bit length.
#[cfg(feature = "num-bigint")]
#[test]
fn nearest_at_degrees_beyond_the_length_of_a_long_number() {
    let n = num_bigint::BigUint::from(1u8) << 1_100_000;
    for (k, r) in [(1_880_000, 2u8), (1_881_000, 1), (2_200_002, 1), (u32::MAX, 1)] {
        assert_eq!(root(10, k).nearest(&n), r.into(), "degree {k}");
    }
}

/// At a degree of `W` or more, the power of the estimate is shifted by whole words. A root just
/// above a power of two maximises that shift, and one just below minimises it.
#[cfg(feature = "alloc")]
#[test]
fn roots_of_a_few_words_at_degrees_around_a_word() {
    for k in [31, 32, 33, 63, 64, 65, 66, 90, 127, 128, 129, 130, 200, 256] {
        for r in [27, 60, 130].into_iter().flat_map(|bits| [ones(bits), ones(bits) + 3]) {
            let (n, below) = (r.pow(k), (&r - 1u8).pow(k));
            let boxed = |n: &BigInt| crypto_bigint::BoxedUint::from_big(n).unwrap();
            assert!(root(10, k).floor(boxed(&n)).to_big() == r, "{r}^{k}");
            let rem = root(10, k).root_rem(aryabhata::Vartime(boxed(&(&n - 1)))).1;
            assert!(rem.to_big() == n - 1 - below, "{r}^{k} - 1");
        }
    }
}

/// Without optimisation, the frames alone would fill this stack.
#[cfg(all(feature = "alloc", optimised))]
#[test]
fn a_large_boxed_uint_needs_no_large_stack() {
    use aryabhata::Vartime;
    use crypto_bigint::BoxedUint;

    for (k, n, r, rem) in cases(100_000).step_by(2) {
        let n = BoxedUint::from_big(&n).unwrap();
        // One buffer of the kernel's would take 50 KiB, and one for `nearest` 280.
        let thread = std::thread::Builder::new().stack_size(32 << 10).spawn(move || {
            let roots = root(10, k);
            (
                roots.root_rem(&n),
                roots.root_rem(Vartime(&n)),
                roots.nearest(&n),
                roots.nearest(Vartime(&n)),
            )
        });
        let (secret, public, nearest, public_nearest) = thread.unwrap().join().unwrap();
        assert!(secret == public && nearest == public_nearest, "degree {k}");
        assert!(secret.0.to_big() == r && secret.1.to_big() == rem, "degree {k}");
    }
}

#[cfg(feature = "alloc")]
#[test]
fn boxed_results_keep_the_precision() {
    let n = crypto_bigint::BoxedUint::one_with_precision(320);
    let (r, rem) = root(10, 3).root_rem(&n);
    let public = root(10, 3).ceil(aryabhata::Vartime(&n));
    assert_eq!([r, rem, public].map(|value| value.bits_precision()), [320; 3]);
}

/// The kernels change at 300, 500 and 900 words, of either size, and at twice those in the level
/// below.
#[cfg(feature = "num-bigint")]
#[test]
fn both_sides_of_each_change_of_kernel() {
    let g = &mut Gen::from_size_and_seed(1, 1);
    for (k, words) in [(2, 300), (2, 500), (2, 920), (2, 1000), (3, 300), (3, 600), (17, 900)] {
        for bits in [32, 64].into_iter().flat_map(|w| [words * w, words * w + k]) {
            for r in [ones(bits / k), ones((bits - 1) / k) + 1u8, pattern(g, bits / k)] {
                let roots = root(10, k as u32);
                for n in crate::support::inputs::neighbours(&r, k as u32) {
                    Expected::new(roots, &n).unsigned(n.magnitude());
                }
            }
        }
    }
}

#[cfg(all(feature = "num-bigint", not(quick)))]
#[test]
fn both_sides_of_a_power_of_a_million_bits() {
    let g = &mut Gen::from_size_and_seed(1, 2);
    for k in [2, 3, 17] {
        for r in [ones(1_000_000 / k), pattern(g, 1_000_000 / k)] {
            let (roots, n) = (root(10, k as u32), r.pow(k as u32));
            let boxed = crypto_bigint::BoxedUint::from_big(&(&n + 5)).unwrap();
            let (found, rem) = roots.root_rem(aryabhata::Vartime(boxed));
            assert!(found.to_big() == r && rem.to_big() == 5.into(), "degree {k}");
            assert!(roots.floor(n.magnitude() - 1u8) == r.magnitude() - 1u8, "degree {k}");
        }
    }
}

#[cfg(feature = "alloc")]
#[test]
fn scaled_on_a_long_boxed_uint() {
    let n = pattern(&mut Gen::from_size_and_seed(1, 3), 12_800);
    let boxed = crypto_bigint::BoxedUint::from_big(&n).unwrap();
    for (base, k) in [(2, 1), (2, 2), (10, 3), (3, 5), (10, 40)] {
        let rate = f64::from(base).log2();
        // The last count of places at which the result fits, and at which the working does.
        for edge in [f64::from(12_800 - 12_800 / k) / rate, 38_400.0 / f64::from(k) / rate] {
            for places in (edge as u32).saturating_sub(1)..edge as u32 + 2 {
                Expected::new(root(base, k), &n).scaled(
                    aryabhata::Vartime(&boxed),
                    boxed.width(),
                    places,
                );
            }
        }
    }
}
