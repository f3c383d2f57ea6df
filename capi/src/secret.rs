//! The constant-time root of a big-endian byte string.

use core::slice;

use aryabhata::{DynRoot, Words};

use crate::status::{ARYABHATA_NULL_POINTER, ARYABHATA_OK, ARYABHATA_TOO_LONG, Status};

/// The library's own word, so that it reads an array of them in place.
#[cfg(target_pointer_width = "64")]
type Word = u64;
#[cfg(not(target_pointer_width = "64"))]
type Word = u32;

const WORD_BYTES: usize = size_of::<Word>();

/// The most bytes of a number for aryabhata_root_secret, which is 4096 bits.
pub const ARYABHATA_MAX_SECRET_LEN: usize = 512;

/// `n^(1/degree)`, rounded down, in constant time. Both `n` and `root` are big-endian, of `len`
/// bytes, and they may overlap.
///
/// The instructions and the addresses depend on the pointers, `len` and `degree`, and not on the
/// bytes of `n`. The function clears the stack that it used, which is up to 12 KB on a 32-bit core.
/// Both promises need a release build. Registers are not cleared, and `n` and `root` are yours to
/// wipe.
///
/// Fails with ARYABHATA_ZERO_DEGREE if `degree` is 0, and ARYABHATA_TOO_LONG if `len` is over
/// ARYABHATA_MAX_SECRET_LEN.
///
/// # Safety
///
/// `n` must be null or point to `len` bytes, and `root` must be null or have room for as many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn aryabhata_root_secret(
    root: *mut u8,
    n: *const u8,
    len: usize,
    degree: u32,
) -> Status {
    if root.is_null() || n.is_null() {
        return ARYABHATA_NULL_POINTER;
    } else if len > ARYABHATA_MAX_SECRET_LEN {
        return ARYABHATA_TOO_LONG;
    }
    let roots = match DynRoot::new(2, degree) {
        Ok(roots) => roots,
        Err(error) => return error.into(),
    };
    // SAFETY: neither pointer is null, so the caller promises `len` bytes at each, and `copy_from`
    // allows them to overlap. The copy initialises the bytes at `root`. `n` is not read again, so the
    // slice is the only access to those bytes.
    let number = unsafe {
        root.copy_from(n, len);
        slice::from_raw_parts_mut(root, len)
    };
    // The library needs a width at compile time. The time and the stack grow with that width, so
    // `len` is rounded up only to the next power of two.
    macro_rules! in_width {
        ($bytes:expr) => {{
            replace_by_root::<{ $bytes / WORD_BYTES }>(number, roots);
            zeroize::zeroize_stack::<{ frame_bytes($bytes) }>();
        }};
    }
    match len {
        ..=32 => in_width!(32),
        33..=64 => in_width!(64),
        65..=128 => in_width!(128),
        129..=256 => in_width!(256),
        _ => in_width!(ARYABHATA_MAX_SECRET_LEN),
    }
    ARYABHATA_OK
}

/// Replaces a big-endian `number` of up to `WORDS` words by its floor root.
///
/// The library wipes the stack below this function's frame. The frame itself holds the radicand and
/// the root, so the function is never inlined, and its caller wipes the frame.
#[inline(never)]
fn replace_by_root<const WORDS: usize>(number: &mut [u8], roots: DynRoot) {
    let mut radicand = [0; WORDS];
    read_big_endian(&mut radicand, number);
    write_big_endian(number, &roots.floor(Words(&radicand)));
}

/// Inlined, this could leave a word of the secret in a callee-saved register. The `memset` that ends
/// the library's wipe would then push that register below the stack that it clears.
#[inline(never)]
fn read_big_endian(words: &mut [Word], number: &[u8]) {
    for (word, bytes) in words.iter_mut().zip(number.rchunks(WORD_BYTES)) {
        *word = bytes.iter().fold(0, |high, &byte| high << 8 | Word::from(byte));
    }
}

/// Writes as many low bytes of `words` as `number` holds. Every width shares this code.
#[inline(never)]
fn write_big_endian(number: &mut [u8], words: &[Word]) {
    for (word, bytes) in words.iter().zip(number.rchunks_mut(WORD_BYTES)) {
        bytes.iter_mut().rev().zip(word.to_le_bytes()).for_each(|(to, byte)| *to = byte);
    }
}

/// A bound on the frame of [`replace_by_root`] for a width in bytes: the radicand, the root, two
/// copies that moves may leave, and 64 words for registers and the small frames of its callees.
const fn frame_bytes(width: usize) -> usize {
    4 * width + 64 * WORD_BYTES
}
