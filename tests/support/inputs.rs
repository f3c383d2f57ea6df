//! Inputs that reach the correction steps, which uniform random numbers almost never do.

use num_bigint::BigInt;
use num_traits::One;
use quickcheck::{Arbitrary, Gen, QuickCheck, Testable};

use super::oracle;

/// A long sweep tries one in every `STRIDE` of its inputs. Mutation testing builds with
/// `--cfg quick`, since it runs the tests a thousand times.
pub const STRIDE: usize = if cfg!(quick) { 7 } else { 1 };

/// Runs a property on `cases` inputs of up to `bits` bits, the same ones every time.
pub fn property(cases: u64, bits: usize, property: impl Testable) {
    let cases = cases / STRIDE as u64;
    let generator = Gen::from_size_and_seed(bits, 0x0a12_7ab4_a7a0_0476);
    QuickCheck::new().rng(generator).tests(cases).max_tests(cases).quickcheck(property);
}

pub fn ones(bits: u64) -> BigInt {
    (BigInt::one() << bits) - 1
}

/// `r^k` and `(r + 1/2)^k`, rounded down, each with its two neighbours.
pub fn neighbours(r: &BigInt, k: u32) -> impl Iterator<Item = BigInt> + use<> {
    let halfway: BigInt = (r * 2u8 + 1u8).pow(k) >> k;
    [r.pow(k), halfway]
        .into_iter()
        .flat_map(|n| [&n - 1, n.clone(), n + 1])
        .filter(|n| *n >= BigInt::ZERO)
}

/// A number from 0 to `bound - 1`. quickcheck's own integers favour their limits.
pub fn below(g: &mut Gen, bound: u64) -> u64 {
    let bytes: [u8; 256] = std::array::from_fn(|i| i as u8);
    (0..8).fold(0, |n, _| n << 8 | u64::from(*g.choose(&bytes).unwrap())) % bound
}

/// Exactly `bits` bits: noise, or long runs of ones and zeros.
pub fn pattern(g: &mut Gen, bits: u64) -> BigInt {
    let (mut n, is_noise) = (BigInt::one(), below(g, 3) == 0);
    while n.bits() < bits {
        let len = 1 + below(g, if is_noise { 60 } else { bits });
        let run = if is_noise { below(g, 1 << len).into() } else { ones(len) * below(g, 2) };
        n = (n << len) + run;
    }
    &n >> (n.bits() - bits)
}

/// A base, a degree, and a natural number that is hard for that degree.
#[derive(Clone, Debug)]
pub struct Case {
    pub base: u32,
    pub k: u32,
    pub n: BigInt,
}

impl Arbitrary for Case {
    fn arbitrary(g: &mut Gen) -> Self {
        let max_bits = g.size() as u64;
        let widths =
            [7, 8, 16, 31, 32, 63, 64, 127, 128, 192, 255, 256, 448, 1024, 2112, 4096, max_bits];
        let width = max_bits.min(*g.choose(&widths).unwrap());
        let bits = if below(g, 2) == 0 { width } else { 1 + below(g, width) };
        let k = match below(g, 8) {
            0 | 1 => 2,
            2 => 3,
            3 | 4 => 1 + below(g, 20),
            5 | 6 => 1 + below(g, bits / 8 + 1),
            _ => 1 + below(g, 2 * bits + 2),
        } as u32;
        let any_base = 2 + below(g, u64::from(u32::MAX) - 1) as u32;
        let base =
            *g.choose(&[2, 3, 10, 10, 16, 36, 37, 256, 1000, 65_537, any_base, u32::MAX]).unwrap();

        let n = match below(g, 8) {
            0 => ones(bits),
            1 | 2 => pattern(g, bits),
            shape => {
                let r = match shape {
                    3 => oracle::root_rem(&pattern(g, bits), k).unwrap().0,
                    _ => pattern(g, (bits / u64::from(k)).max(1)),
                };
                let near: Vec<_> = neighbours(&r, k).collect();
                g.choose(&near).unwrap().clone()
            }
        };
        Self { base, k, n }
    }
}
