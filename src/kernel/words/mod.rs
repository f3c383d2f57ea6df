//! Roots of little-endian slices of machine words, with no heap and no division.
//!
//! One body of code serves secrets and public values. With `SECRET`, every length comes from the
//! width and the degree, and every choice that depends on the value is made by a mask. Without it,
//! lengths come from the value and a rare correction is a branch.
//!
//! `W` is the word size and `B = 2^W`. A *fraction* is a slice read with the point above its top
//! word, and its *ulp* is the weight of its lowest bit.

/// Evaluates `$body` with `$len` known to the compiler where it is one of `$small`, so that loops
/// over it unroll. Narrower targets would rather keep the flash.
macro_rules! unrolled {
    ($len:ident in $small:tt => $body:expr) => {
        unrolled!($len in $small => $body, else $body)
    };
    ($len:ident in [$($small:literal)*] => $body:expr, else $otherwise:expr) => {
        match $len {
            $($small if cfg!(target_pointer_width = "64") => {
                let $len: usize = $small;
                $body
            })*
            _ => $otherwise,
        }
    };
}

crypto_bigint::cpubits! {
    32 => {}
    64 => {
        #[cfg(all(target_arch = "x86_64", target_pointer_width = "64"))]
        mod adx;
    }
}
mod higher;
mod leading;
mod multiplier;
mod newton;
mod power;
pub(crate) mod product;
pub(crate) mod row;
mod scaled;
pub(crate) mod shift;
mod square;
pub(crate) mod word;

use crypto_bigint::Word;

use super::degree::Degree;
use super::narrow;
pub(crate) use scaled::{scaled, scaled_scratch, secret_nearest};

/// `None` if a buffer is too short.
///
/// The lengths are argued, and `debug_assert`ed by the callers, so this never happens. It stands
/// where a bounds check would, because firmware must link no panic.
pub(crate) type Fits = Option<()>;

/// Room to work in, from which each function cuts what it needs.
pub(crate) type Scratch<'a> = &'a mut [Word];

/// The scratch that [`root`] needs for a radicand of `len` words.
pub(crate) const fn root_scratch(len: usize) -> usize {
    4 * len + 32
}

/// Cuts `len` words, of any content, from the scratch.
#[inline(always)]
fn cut<'a>(scratch: &mut Scratch<'a>, len: usize) -> Option<&'a mut [Word]> {
    scratch.split_off_mut(..len)
}

/// Writes `r = ⌊n^(1/k)⌋` to `root` and, unless `rem` is empty, `n - r^k` to `rem`.
///
/// Both must be zero on entry and long enough for their values. Without `SECRET`, the top word of
/// `n` must not be zero, and [`narrow_root`] must have declined it.
#[inline(always)]
pub(crate) fn root<const SECRET: bool>(
    n: &[Word],
    degree: Degree,
    root: &mut [Word],
    rem: &mut [Word],
    scratch: Scratch,
) -> Fits {
    let most_bits = if SECRET { n.len() * word::W } else { shift::bits(n) };
    match degree.get() {
        1 => row::copy(root, n),
        k if k as usize >= most_bits => {
            // n < 2^k, so the root is 0 or 1.
            let one = word::nonzero(row::union(n));
            *root.first_mut()? = one;
            row::copy(rem, n);
            row::subtract_word(rem, one);
        }
        2 => square::root::<SECRET>(n, degree, root, rem, scratch)?,
        _ => higher::root::<SECRET>(n, degree, root, rem, scratch)?,
    }
    Some(())
}

/// [`root`] in variable time for an `n` of up to 128 bits, which needs no scratch. Returns whether
/// `n` is that short.
#[inline(always)]
pub(crate) fn narrow_root(n: &[Word], degree: Degree, root: &mut [Word], rem: &mut [Word]) -> bool {
    let Some(n) = word::to_u128(n) else { return false };
    let (narrow_root, narrow_rem) = narrow::root_rem(n, degree);
    row::copy(root, &word::from_u128(narrow_root));
    row::copy(rem, &word::from_u128(narrow_rem));
    true
}
