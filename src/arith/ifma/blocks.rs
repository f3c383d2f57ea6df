//! From words to blocks of eight digits, and back. Both are little-endian.

use fearless_simd::Simd;

use super::vector::{Block, DIGIT_BITS, LANES, Vector};

pub(crate) const BLOCK_BYTES: usize = LANES * DIGIT_BITS / 8;

/// The scratch as blocks that start at lines of the cache. That costs less than one of them.
#[inline(always)]
pub(crate) fn aligned(scratch: &mut [u64]) -> &mut [Block] {
    let skipped = scratch.as_ptr().align_offset(size_of::<Block>()) % LANES;
    scratch[skipped..].as_chunks_mut().0
}

/// Cuts from `blocks` the digits of a number of at least eight words, raised by so many bytes.
#[inline(always)]
pub(crate) fn spread<'a, S: Simd>(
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

/// Carries lanes into words, until those run out.
pub(crate) struct Writer<'a> {
    out: &'a mut [u64],
    /// What has not been written, which is under `2^64` times the place of the next lane.
    pending: u128,
    /// A block is six words and a half, so every other one starts in the middle of a word.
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
