//! The three forms in which the operations hold a natural number.
//!
//! | Form | Is | Serves |
//! |---|---|---|
//! | an unsigned primitive | itself | the primitives |
//! | a [`Store`] | words of a fixed width | every type that shows its limbs and cannot grow |
//! | a [`Foreign`] | another crate's integer, with its own arithmetic | num-bigint and `AnyInt` |

mod double;
pub(crate) mod fixed;
mod foreign;
mod growing;
mod limbs;
#[cfg(feature = "alloc")]
mod long;
mod primitive;
mod store;

use super::rounding::Rounding;
use crate::arithmetic::Scratch;
use crate::arithmetic::modulus::Modulus;
use crate::arithmetic::word::Word;
use crate::error::Error;
use crate::kernel::degree::Degree;
use crate::method::arithmetic::Arithmetic;
pub(crate) use foreign::{Access, Foreign, ones};
pub(crate) use limbs::{Limb, StoreOf};
#[cfg(all(feature = "alloc", not(target_pointer_width = "16")))]
pub(crate) use store::RepackedOnHeap;
pub(crate) use store::Store;
#[cfg(feature = "ruint")]
pub(crate) use store::Within;
#[cfg(not(target_pointer_width = "16"))]
pub(crate) use {limbs::Limbs, store::Repacked};

/// A natural number with a kernel. Everything here takes variable time.
pub trait Natural: Arithmetic {
    const IS_PRIMITIVE: bool = false;
    /// Whether the type may be one that grows as needed, which only its [`capacity`](Self::capacity) tells.
    const MAY_GROW: bool = false;

    /// Zero, in the narrowest width if the type has several.
    fn nil() -> Self;
    /// The bits that a [`bounded`](Self::bounded) number may have, unless its type grows as needed.
    fn capacity(&self) -> Option<usize>;
    /// Whether a [`bounded`](Self::bounded) number keeps its words on the heap, so that work on it may
    /// allocate.
    #[inline(always)]
    fn has_heap(&self) -> bool {
        false
    }
    /// Fills `words`, which are zero and just as many as the number needs.
    fn write_words(&self, words: &mut [Word]);
    /// The number that `words` spell, in the width of a bounded number, if it fits.
    fn with_words(&self, words: &[Word]) -> Option<Self>;
    /// Lends `len` words for the root of a fraction, if the type has room for them.
    fn lend(len: usize, work: &mut dyn FnMut(Scratch));

    /// The 64 bits from this position up. The position is 0 or less than the bit length.
    fn window(&self, position: u64) -> u64;
    /// For a number that is not zero.
    fn trailing_zeros(&self) -> u64;
    /// For fewer bits than the number has.
    fn shifted_down(&self, bits: u64) -> Self;
    /// For a result that fits the type.
    fn shifted_up(self, bits: u64) -> Self;
    fn residue(&self, modulus: Modulus) -> Word;

    fn floor(&self, degree: Degree) -> Self;
    fn root_rem(&self, degree: Degree) -> (Self, Self);
    fn scaled(&self, degree: Degree, base: u32, places: u32) -> Result<Self, Error>;

    /// The integer nearest to a root of degree 3 or more, where an estimate decides it.
    fn quick_nearest(&self, degree: Degree) -> Option<Self>;

    /// A number that is congruent to this one modulo `2^16 - 1`.
    #[inline]
    fn folded(&self) -> u32 {
        self.residue(const { Modulus::new(0xffff) }) as u32
    }

    /// `⌊2·root⌋`, for a number of at least 4 and a degree from 3 to twice its bits.
    ///
    /// That is less than the number, and is the root of `n·2^k`, which has at most three times its
    /// bits. So it cannot fail.
    #[inline]
    fn twice_root(&self, degree: Degree) -> Self {
        self.scaled(degree, 2, 1).expect("the root and the working both fit")
    }

    /// The rounded root of `±a·b·2^twos`, if the type is a primitive that holds it. `b·2^twos` is at
    /// most one more than it can hold, so twice its width holds the product.
    #[inline(always)]
    fn round_product(
        (_a, _b, _twos): (&Self, &Self, u32),
        _is_negative: bool,
        _degree: Degree,
        _rounding: Rounding,
    ) -> Option<Self> {
        None
    }

    /// A copy whose arithmetic reports every overflow of the type, as the method needs.
    #[inline]
    fn bounded(&self) -> Self {
        self.clone()
    }

    /// The first 64 bits of a number that is not zero and has `bits` bits.
    #[inline]
    fn top(&self, bits: u64) -> u64 {
        self.window(bits.saturating_sub(64)) << 64u64.saturating_sub(bits)
    }
}
