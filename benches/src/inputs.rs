//! Seeded inputs, and their conversion to each library's type.

use rug::Integer;
use rug::integer::{Order, UnsignedPrimitive};
use rug::ops::Pow;
use rug::rand::RandState;

#[derive(Clone, Copy)]
pub enum Length {
    Bits(u32),
    /// A length of `10^n` decimal digits.
    Digits(u32),
}

impl Length {
    pub fn bits(self) -> u32 {
        match self {
            Self::Bits(bits) => bits,
            Self::Digits(power) => (f64::from(10u32.pow(power)) * 10f64.log2()) as u32,
        }
    }
}

impl std::fmt::Display for Length {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Bits(bits) => write!(f, "{bits} bits"),
            Self::Digits(power) => write!(f, "10^{power} digits"),
        }
    }
}

/// Numbers of up to `bits` bits: too many for a branch predictor to learn, where time allows.
fn generate(bits: u32, mut next: impl FnMut(&mut RandState) -> Integer) -> Vec<Integer> {
    let mut state = RandState::new();
    let count = if bits > 50_000 { 1 } else { (1 << 19) / bits.max(64) };
    (0..count).map(|_| next(&mut state)).collect()
}

pub fn uniform(bits: u32) -> Vec<Integer> {
    generate(bits, |state| Integer::random_bits(bits, state).into())
}

pub fn of_random_length(bits: u32) -> Vec<Integer> {
    generate(bits, |state| Integer::random_bits(1 + state.below(bits), state).into())
}

/// `r^k` plus one of the offsets, at random.
pub fn near_powers(bits: u32, k: u32, offsets: &[i32]) -> Vec<Integer> {
    generate(bits, |state| {
        let root = Integer::from(Integer::random_bits(bits, state)).root(k).max(2.into());
        root.pow(k) + offsets[state.below(offsets.len() as u32) as usize]
    })
}

pub trait Convert {
    fn from_gmp(n: &Integer) -> Self;
    fn to_gmp(&self) -> Integer;
}

macro_rules! through_hex {
    ($([$($generics:tt)*] $type:ty: |$hex:ident| $parse:expr;)*) => {$(
        impl<$($generics)*> Convert for $type {
            fn from_gmp(n: &Integer) -> Self {
                let $hex = &n.to_string_radix(16);
                $parse.expect("the type holds the input")
            }
            fn to_gmp(&self) -> Integer {
                Integer::from_str_radix(&format!("{self:x}"), 16).expect("hexadecimal")
            }
        }
    )*};
}

through_hex! {
    [] u8: |hex| u8::from_str_radix(hex, 16);
    [] i16: |hex| i16::from_str_radix(hex, 16);
    [] u16: |hex| u16::from_str_radix(hex, 16);
    [] u32: |hex| u32::from_str_radix(hex, 16);
    [] u64: |hex| u64::from_str_radix(hex, 16);
    [] u128: |hex| u128::from_str_radix(hex, 16);
    [] Integer: |hex| Integer::from_str_radix(hex, 16);
    [] dashu_int::UBig: |hex| dashu_int::UBig::from_str_radix(hex, 16);
    [] num_bigint::BigUint: |hex| num_bigint::BigUint::parse_bytes(hex.as_bytes(), 16);
    [] num_bigint_04::BigUint: |hex| num_bigint_04::BigUint::parse_bytes(hex.as_bytes(), 16);
    [] bnum::types::U256: |hex| Self::from_str_radix(hex, 16);
    [] malachite::Natural: |hex| malachite::base::num::conversion::traits::FromStringBase::from_string_base(16, hex);
    [const BITS: usize, const LIMBS: usize] ruint::Uint<BITS, LIMBS>: |hex| Self::from_str_radix(hex, 16);
}

impl<const LIMBS: usize> Convert for crypto_bigint::Uint<LIMBS> {
    fn from_gmp(n: &Integer) -> Self {
        Self::from_words(Convert::from_gmp(n))
    }

    fn to_gmp(&self) -> Integer {
        self.as_words().to_gmp()
    }
}

impl Convert for crypto_bigint::BoxedUint {
    fn from_gmp(n: &Integer) -> Self {
        Self::from_words(n.to_digits(Order::Lsf))
    }

    fn to_gmp(&self) -> Integer {
        Integer::from_digits(self.as_words(), Order::Lsf)
    }
}

impl<Limb: UnsignedPrimitive + Default + Copy, const N: usize> Convert for [Limb; N] {
    fn from_gmp(n: &Integer) -> Self {
        let mut limbs = [Limb::default(); N];
        n.write_digits(&mut limbs, Order::Lsf);
        limbs
    }

    fn to_gmp(&self) -> Integer {
        Integer::from_digits(self, Order::Lsf)
    }
}
