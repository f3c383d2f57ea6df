//! Integers of many thousands of bits.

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

/// From a degree of a word's bits up, the estimate's power is shifted by whole words. A root just
/// above a power of two makes that shift longest, and one just below makes it shortest.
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

#[cfg(all(feature = "alloc", not(quick)))]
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
