//! Multiple-precision arithmetic on little-endian slices of machine words, the counterpart of GMP's
//! `mpn` layer. It knows nothing of roots.
//!
//! `W` is the word size in bits and `B = 2^W`. A slice is read either as an integer or as a
//! *mantissa*: a fixed-point number in [0, 1), with the point above the top word. The *ulp* of a
//! mantissa is the weight of its lowest bit.
//!
//! These functions may see secrets. None branches, indexes or divides by a value, unless it or its
//! module says that the value is public or that it takes variable time.
//!
//! | Modules | Hold |
//! |---|---|
//! | [`word`], [`mpn`], [`mpn_vartime`], [`shift`] | operations on words, and linear-time ones on slices |
//! | [`mul`], `fft`, [`ifma`] | multiplication |
//! | [`div`], [`modulus`], [`pseudo_mersenne`] | division and remainders |
//! | [`power`], [`accumulator`], [`float`] | powers and running products, exact or in floating point |
//! | [`const_mpn`], [`log_exp`] | `const fn`s on public values: a few words, and logarithms |
//! | [`digit_stream`], `radix` | radix conversion |
//! | [`magnitude`] | the traits through which an integer type gives its words |
//! | [`stack`], [`arena`], `natural`, [`wipe`](mod@wipe) | memory: on the stack, on the heap, and clearing it |
//! | [`thresholds`], [`primes`] | the lengths at which algorithms change, and small primes |

/// Evaluates `$body` with `$len` as a compile-time constant if it is one of `$small`, so that loops
/// over `$len` unroll. The unrolled copies are omitted on targets of under 64 bits, to save flash.
macro_rules! unrolled {
    ($len:ident in $small:tt => $body:expr) => {
        unrolled!($len in $small => $body, else $body)
    };
    ($len:ident in [$($small:literal)*] => $body:expr, else $otherwise:expr) => {
        match $len {
            $($small if $crate::target::IS_64_BIT => {
                let $len: usize = $small;
                $body
            })*
            _ => $otherwise,
        }
    };
}

/// A closure that is always inlined into its caller, so that constant lengths stay constant in it.
///
/// Pass it directly as an argument. A closure that is first bound to a name is called through a
/// shim, and the shim is not always inlined.
macro_rules! inlined {
    ($($closure:tt)*) => {
        #[inline(always)] $($closure)*
    };
}
pub(crate) use {inlined, unrolled};

pub(crate) mod accumulator;
pub(crate) mod arena;
pub(crate) mod const_mpn;
pub(crate) mod digit_stream;
pub(crate) mod div;
#[cfg(feature = "alloc")]
#[cfg_attr(not(has = "fft"), path = "no_fft.rs")]
pub(crate) mod fft;
pub(crate) mod float;
#[cfg_attr(not(has = "ifma"), path = "no_ifma.rs")]
pub(crate) mod ifma;
pub(crate) mod log_exp;
pub(crate) mod magnitude;
pub(crate) mod modulus;
pub(crate) mod mpn;
pub(crate) mod mpn_vartime;
pub(crate) mod mul;
#[cfg(feature = "alloc")]
pub(crate) mod natural;
pub(crate) mod power;
pub(crate) mod primes;
pub(crate) mod pseudo_mersenne;
#[cfg(feature = "alloc")]
pub(crate) mod radix;
pub(crate) mod shift;
pub(crate) mod stack;
#[cfg(all(test, feature = "alloc"))]
mod tests;
#[cfg_attr(not(has = "fft"), allow(dead_code, reason = "some methods are left out"))]
pub(crate) mod thresholds;
pub(crate) mod wipe;
pub(crate) mod word;

use crate::target::word_size::Word;

/// `None` if a buffer is too short.
///
/// This type replaces panicking bounds checks, because firmware must link no panic. For an integer
/// root, every buffer's length is shown to be enough, so `None` would be a bug, and the caller
/// passes it to [`assert_fits`]. In `rational`, `None` means that the arena is full.
pub(crate) type Fits = Option<()>;

/// Stops the program if a buffer was too short, so that such a bug can never give a wrong root.
///
/// With `std`, or with debug assertions, it panics. Otherwise it halts in a loop, which links no
/// panic code.
#[inline(always)]
pub(crate) fn assert_fits(fits: Fits) {
    if fits.is_none() {
        if cfg!(any(feature = "std", debug_assertions)) {
            panic!("a bug in aryabhata left a root with too little scratch");
        }
        loop {
            core::hint::spin_loop();
        }
    }
}

/// Temporary space that the caller supplies. Each function splits off what it needs with [`cut`].
pub(crate) type Scratch<'a> = &'a mut [Word];

/// Splits `len` words, of any content, off the front of the scratch.
#[inline]
pub(crate) fn cut<'a>(scratch: &mut Scratch<'a>, len: usize) -> Option<&'a mut [Word]> {
    scratch.split_off_mut(..len)
}
