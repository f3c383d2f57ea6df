//! A few roots through each kernel, for builds in which the whole suite would be too slow, such as
//! Miri's and an emulator's. Miri cannot run the assembly that other builds multiply with, whatever
//! the target's features promise.

use aryabhata::{DynRoot, Vartime, Words};
use num_bigint::BigUint;

/// With `fft`, these go through IFMA where the processor has it, and through its emulation under
/// Miri.
#[test]
fn long_roots_agree_with_num_bigint() {
    let n: [u32; 170] = std::array::from_fn(|i| !(i as u32).wrapping_pow(7));
    for k in [2, 3] {
        let (root, rem) = DynRoot::new(10, k).unwrap().root_rem(Vartime(Words(n)));
        assert_eq!(DynRoot::new(10, k).unwrap().floor(Vartime(Words(n))), root);
        let [big, root, rem] = [n, root, rem].map(|words| BigUint::from_slice(&words));
        assert!(root.pow(k) + rem == big && (root + 1u8).pow(k) > big, "degree {k}");
    }
}

#[test]
fn every_kernel_agrees_with_num_bigint() {
    for (len, k) in [2, 4, 9, 32].into_iter().flat_map(|len| [2, 3, 70].map(|k| (len, k))) {
        let n: [u32; 32] = std::array::from_fn(|i| if i < len { !(i as u32).pow(6) } else { 0 });
        let (roots, big) = (DynRoot::new(10, k).unwrap(), BigUint::from_slice(&n));
        let (root, rem) = roots.root_rem(Words(n));
        assert_eq!(roots.root_rem(Vartime(Words(n))), (root, rem));
        let [root, rem] = [root, rem].map(|words| BigUint::from_slice(&words));
        assert!(root.pow(k) + rem == big && (root + 1u8).pow(k) > big, "{len} words, degree {k}");
    }
}

/// With debug assertions, an FFT product that falls back to Karatsuba's is a panic.
#[cfg(all(feature = "alloc", not(miri)))]
#[test]
fn roots_through_the_fft_agree_with_num_bigint() {
    use aryabhata::Rounding::Floor;
    use crypto_bigint::BoxedUint;

    for (bits, k) in [8192, 100_000].into_iter().flat_map(|bits| [2, 3, 5].map(|k| (bits, k))) {
        let (roots, n) = (DynRoot::new(10, k).unwrap(), BigUint::from(7u8).pow(bits * 16 / 45));
        let boxed = BoxedUint::from_le_slice_vartime(&n.to_bytes_le());
        let (root, rem) = roots.root_rem(Vartime(&boxed));
        let [root, rem] = [root, rem].map(|n| BigUint::from_bytes_le(&n.to_le_bytes()));
        assert!(root.pow(k) + rem == n && (root + 1u8).pow(k) > n, "{bits} bits, degree {k}");

        let places = bits / 10;
        let text = roots.expansion(2u8, 1, places, Floor).unwrap().to_string();
        let root: BigUint = text.replace('.', "").parse().unwrap();
        let n = BigUint::from(10u8).pow(k * places) * 2u8;
        assert!(root.pow(k) < n && (root + 1u8).pow(k) > n, "{places} places, degree {k}");
    }
}
