//! Chooses the algorithm for the root of a number that is held in words.
//!
//! A [`Plan`] holds one [`Algorithm`], which decides both how much scratch the caller must supply
//! and which kernel then runs.

use super::degree::Degree;
use super::long::newton::MAX_DEGREE;
use super::words::{nth_root, root_scratch, small_root, sqrt};
use super::{long, primitive};
use crate::arith::arena::{Arena, Memory};
use crate::arith::mul::short::MAX_ROWS;
use crate::arith::thresholds::{LONG_CHECK, NEWTON, SQRT_ESTIMATE, SQRT_REMAINDER};
use crate::arith::word::{self, W, Word};
use crate::arith::{Fits, Scratch, mpn, mpn_vartime, shift};
use crate::target::{IS_16_BIT, IS_64_BIT};

/// Whether [`Algorithm::Primitive`] and [`Algorithm::SmallRoot`] are used for a floor root. On a
/// 16-bit target their code would take a fifth of the largest flash memory.
const HAS_SHORTCUTS: bool = !IS_16_BIT;

/// What the caller asks of the root.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wanted {
    Floor,
    FloorAndRemainder,
    /// The nearest integer, for a public radicand and a degree of at least 3.
    Nearest,
}

impl Wanted {
    /// The floor root, with its remainder unless the output slice `rem` is empty.
    #[inline(always)]
    pub(crate) fn floor_into(rem: &[Word]) -> Self {
        if rem.is_empty() { Self::Floor } else { Self::FloorAndRemainder }
    }
}

/// The order matters. The variants that a square root can take are adjacent, and so are those that
/// a secret can take. The compiler tracks the range of the discriminant, and so links only the
/// kernels that a call can reach.
#[derive(Clone, Copy)]
enum Algorithm {
    /// A public radicand that [`is_long`] accepts: Newton's iteration with short products, in
    /// [`long`].
    Long,
    /// A public radicand of up to 128 bits, in [`primitive`].
    Primitive,
    /// The schoolbook square root, a word at a time, in [`sqrt`].
    Sqrt,
    /// `n < 2^k`, so the root is 0 or 1.
    ZeroOrOne,
    /// Degree 1.
    Identity,
    /// Newton's iteration with basecase products, in [`nth_root`].
    NthRoot,
    /// A public root of a few bits, from its logarithm, in [`small_root`].
    SmallRoot,
}

/// A root whose algorithm has been chosen. With `SECRET`, the choice depends on the width and the
/// degree alone.
pub(crate) struct Plan<'a, const SECRET: bool> {
    /// The radicand. A public one has no leading zero words.
    n: &'a [Word],
    degree: Degree,
    memory: Memory,
    algorithm: Algorithm,
    /// The words of scratch that the algorithm needs. If `memory` allows the heap,
    /// [`Algorithm::Long`] allocates whatever it needs beyond this.
    pub(crate) scratch_len: usize,
}

impl<'a, const SECRET: bool> Plan<'a, SECRET> {
    #[inline(always)]
    pub(crate) fn new(n: &'a [Word], degree: Degree, wanted: Wanted, memory: Memory) -> Self {
        // Where the width is a constant, this bound lets the compiler drop the larger buffers.
        let max_scratch_len = root_scratch(n.len());
        let n = if SECRET { n } else { mpn::trim(n) };
        let algorithm = Algorithm::choose::<SECRET>(n, degree, wanted, memory);
        let scratch_len = match algorithm {
            Algorithm::Primitive | Algorithm::ZeroOrOne | Algorithm::Identity => 0,
            Algorithm::Long if memory.may_allocate() => long::scratch(n.len(), degree),
            Algorithm::Long | Algorithm::NthRoot => root_scratch(n.len()),
            Algorithm::Sqrt if !HAS_SHORTCUTS => sqrt::scratch::<true>(n.len()),
            Algorithm::Sqrt => sqrt::scratch::<SECRET>(n.len()),
            Algorithm::SmallRoot if wanted == Wanted::Nearest => 0,
            Algorithm::SmallRoot => small_root::scratch(n.len()),
        };
        Self { n, degree, memory, algorithm, scratch_len: scratch_len.min(max_scratch_len) }
    }

    /// Writes `r = ⌊n^(1/k)⌋` to `root` and, unless `rem` is empty, `n - r^k` to `rem`.
    ///
    /// `root` and `rem` must be zero on entry, and long enough for their values.
    #[inline(always)]
    pub(crate) fn floor_root(
        self,
        (root, rem): (&mut [Word], &mut [Word]),
        scratch: Scratch,
    ) -> Fits {
        let Self { n, degree, memory, .. } = self;
        match self.algorithm {
            Algorithm::Identity => mpn::copy(root, n),
            Algorithm::ZeroOrOne => {
                let one =
                    if SECRET { word::nonzero(mpn::or_all(n)) } else { (!n.is_empty()).into() };
                mpn::copy(root, &[one]);
                mpn::copy(rem, n);
                if SECRET { mpn::sub_1(rem, one) } else { mpn_vartime::sub_1(rem, one) }
            }
            // Without the shortcuts a radicand of under three words can get here, and only the
            // constant-time kernel accepts one.
            Algorithm::Sqrt if !HAS_SHORTCUTS => {
                sqrt::sqrt_rem::<true>(n, degree, root, rem, scratch)?
            }
            Algorithm::Sqrt => sqrt::sqrt_rem::<SECRET>(n, degree, root, rem, scratch)?,
            Algorithm::NthRoot => nth_root::nth_root_rem::<SECRET>(n, degree, root, rem, scratch)?,
            // The remaining algorithms take variable time. They are never chosen for a secret, and
            // this arm keeps their code out of the constant-time function.
            _ if SECRET => return None,
            Algorithm::Long => {
                long::long_root_rem(n, degree, (root, rem), Arena::dirty(scratch, memory))?
            }
            _ if !HAS_SHORTCUTS => return None,
            Algorithm::Primitive => primitive_root_rem(word::to_u128(n)?, degree, (root, rem)),
            Algorithm::SmallRoot => {
                small_root::small_root_rem(
                    n,
                    small_root::estimate(n, degree),
                    degree,
                    (root, rem),
                    scratch,
                )?;
            }
        }
        Some(())
    }
}

impl Plan<'_, false> {
    /// Writes the integer nearest to the root to `out`, which is zero on entry, if the algorithm's
    /// estimate passes the rounding test. It passes at least 30 times in 32. On `None`, the caller
    /// must make an exact comparison.
    #[inline(always)]
    pub(crate) fn nearest_root(self, out: &mut [Word], scratch: Scratch) -> Option<()> {
        let Self { n, degree, memory, .. } = self;
        match self.algorithm {
            Algorithm::Primitive => {
                let n = word::to_u128(n)?;
                let nearest = match u64::try_from(n) {
                    Ok(n) => primitive::nearest_root(n, degree)?.into(),
                    Err(_) => primitive::nearest_root(n, degree)?,
                };
                mpn::copy(out, &word::from_u128(nearest));
                Some(())
            }
            Algorithm::SmallRoot => {
                let (candidate, is_hard_to_round) =
                    small_root::estimate(n, degree).nearest_candidate();
                (!is_hard_to_round).then(|| mpn::copy(out, &[candidate.into()]))
            }
            Algorithm::Long => {
                long::nearest_long_root(n, degree, out, Arena::dirty(scratch, memory))
            }
            Algorithm::NthRoot => nth_root::nearest_nth_root(n, degree, out, scratch),
            Algorithm::Identity | Algorithm::ZeroOrOne | Algorithm::Sqrt => None,
        }
    }
}

impl Algorithm {
    /// A public `n` has no leading zero words.
    #[inline(always)]
    fn choose<const SECRET: bool>(
        n: &[Word],
        degree: Degree,
        wanted: Wanted,
        memory: Memory,
    ) -> Self {
        let has_shortcuts = !SECRET && (HAS_SHORTCUTS || wanted == Wanted::Nearest);
        if has_shortcuts && n.len() <= 128 / W {
            return Self::Primitive;
        }
        let max_bits = if SECRET { n.len() * W } else { shift::bits(n) };
        let is_small = || has_shortcuts && small_root::is_small(max_bits, degree);
        match degree.get() {
            1 => Self::Identity,
            // The nearest integer needs no power of the root, and so gains nothing from the faster
            // products of `Long`.
            _ if wanted == Wanted::Nearest && is_small() => Self::SmallRoot,
            k if u64::from(k) >= max_bits as u64 => Self::ZeroOrOne,
            _ if !SECRET && is_long(n.len(), degree, wanted, memory) => Self::Long,
            2 => Self::Sqrt,
            _ if is_small() => Self::SmallRoot,
            _ => Self::NthRoot,
        }
    }
}

/// A length in words that holds the root of a number of `len` words, even if the root is then
/// incremented.
#[inline(always)]
pub(crate) fn root_len(len: usize, degree: Degree) -> usize {
    (len >> degree.log2()) + 2
}

/// [`Plan::floor_root`], for a public radicand and with scratch from an arena.
#[inline(never)]
pub(crate) fn floor_root_vartime(
    n: &[Word],
    degree: Degree,
    out: (&mut [Word], &mut [Word]),
    mut arena: Arena,
) -> Fits {
    let plan = Plan::<false>::new(n, degree, Wanted::floor_into(out.1), arena.memory());
    let scratch = &mut *arena.take(plan.scratch_len)?;
    plan.floor_root(out, scratch)
}

#[inline(always)]
fn primitive_root_rem(n: u128, degree: Degree, (root, rem): (&mut [Word], &mut [Word])) {
    let found = match Word::try_from(n) {
        Ok(n) if W == 64 => {
            let (root, rem) = primitive::root_rem(n, degree);
            (root.into(), rem.into())
        }
        _ => primitive::root_rem(n, degree),
    };
    mpn::copy(root, &word::from_u128(found.0));
    mpn::copy(rem, &word::from_u128(found.1));
}

/// Whether [`long`] is faster than the quadratic kernels of [`words`](super::words), for a public
/// radicand of `len` words.
#[inline(always)]
fn is_long(len: usize, degree: Degree, wanted: Wanted, memory: Memory) -> bool {
    // Without a heap, `long` is omitted on targets of under 64 bits, to save flash.
    let has_heap = memory.may_allocate();
    if len < SQRT_ESTIMATE || !(has_heap || IS_64_BIT && len <= MAX_ROWS) {
        return false;
    }
    match degree.get() {
        2 => wanted != Wanted::FloorAndRemainder || len >= SQRT_REMAINDER.get(),
        _ if has_heap && len >= LONG_CHECK => true,
        k => k <= MAX_DEGREE && len > k as usize * NEWTON.get(),
    }
}

#[cfg(test)]
mod tests;
