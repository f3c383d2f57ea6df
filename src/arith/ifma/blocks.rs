//! Conversion from 64-bit words to blocks of eight 52-bit digits, and back. Both formats are
//! little-endian.

use fearless_simd::Simd;

use super::vector::{Block, DIGIT_BITS, LANES, Vector};

pub(crate) const BLOCK_BYTES: usize = LANES * DIGIT_BITS / 8;

/// Views `scratch` as blocks that are aligned to cache lines. The alignment skips less than one
/// block.
#[inline(always)]
pub(crate) fn aligned(scratch: &mut [u64]) -> &mut [Block] {
    let skipped = scratch.as_ptr().align_offset(size_of::<Block>()) % LANES;
    scratch[skipped..].as_chunks_mut().0
}

/// Converts `n`, shifted left by `shift` bytes, to 52-bit digits. The blocks that hold them are
/// split off the front of `blocks`, and returned. `n` must have at least eight words.
#[inline(always)]
pub(crate) fn to_blocks<'a, S: Simd>(
    simd: S,
    n: &[u64],
    shift: usize,
    blocks: &mut &'a mut [Block],
) -> &'a mut [Block] {
    let count = (8 * n.len() + shift).div_ceil(BLOCK_BYTES);
    let blocks = blocks.split_off_mut(..count).expect("the scratch holds the digits");
    for (i, block) in blocks.iter_mut().enumerate() {
        let byte = (i * BLOCK_BYTES) as isize - shift as isize;
        let start = (byte.max(0) as usize / 8).min(n.len() - LANES);
        let words = n[start..].first_chunk().expect("eight words are left");
        *block = Vector::load(simd, words).digits((byte - 8 * start as isize) as i8).block();
    }
    blocks
}

/// Converts blocks of uncarried lanes, lowest first, to words. Lanes are 52 bits apart in weight
/// but may fill 64 bits, so this is where carries are propagated. Whatever does not fit in the
/// output is dropped.
pub(crate) struct Writer<'a> {
    out: &'a mut [u64],
    /// The part of the sum that has not been written, in units of the next output word. It is under
    /// `2^64` times the weight of the next lane.
    pending: u128,
    /// Whether the next block starts at bit 32 of a word. Every other block does, because a block's
    /// digits fill six words and a half.
    is_at_half: bool,
}

impl<'a> Writer<'a> {
    #[inline(always)]
    pub(crate) fn new(out: &'a mut [u64]) -> Self {
        Self { out, pending: 0, is_at_half: false }
    }

    #[inline(always)]
    pub(crate) fn is_full(&self) -> bool {
        self.out.is_empty()
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, lanes: Block) {
        if self.is_at_half {
            self.push_at(lanes, 32)
        } else {
            self.push_at(lanes, 0)
        }
        self.is_at_half = !self.is_at_half;
    }

    #[inline(always)]
    fn push_at(&mut self, lanes: Block, mut bit: usize) {
        for lane in lanes {
            (self.pending, bit) = (self.pending + (u128::from(lane) << bit), bit + DIGIT_BITS);
            if bit >= 64 {
                let Some(word) = self.out.split_off_first_mut() else { return };
                (*word, self.pending, bit) = (self.pending as u64, self.pending >> 64, bit - 64);
            }
        }
    }
}
