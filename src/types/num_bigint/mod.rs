//! num-bigint's `BigUint` and `BigInt`, in each version that has a feature.

mod magnitude;

use core::borrow::Borrow;

use super::radicand::{Integer, UnsignedRadicand, its_own_magnitude};
use super::timing::Variable;

macro_rules! version {
    ($version:ident) => {
        its_own_magnitude!([] $version::BigUint, Variable);

        impl Integer for $version::BigInt {
            type __Plain = Self;
            type __Magnitude = $version::BigUint;
            type __Timing = Variable;

            fn __split(n: &Self) -> (impl Borrow<Self::__Magnitude>, bool) {
                (n.magnitude(), n.sign() == $version::Sign::Minus)
            }
            fn __join(magnitude: Self::__Magnitude, is_negative: bool) -> Self {
                if is_negative { -Self::from(magnitude) } else { magnitude.into() }
            }
        }
    };
}

#[cfg(feature = "num-bigint")]
version!(num_bigint);
#[cfg(feature = "num-bigint-04")]
version!(num_bigint_04);
