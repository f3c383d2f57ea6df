//! The forward and inverse transforms, as a radix-4 Cooley-Tukey FFT on polynomial remainders.
//!
//! A polynomial modulo `x^(4m) - w⁴` is determined by its remainders modulo `x^m - w`, `x^m + w`,
//! `x^m - iw` and `x^m + iw`. A forward pass *splits* it into those four, and an inverse pass
//! *joins* them by the Chinese remainder theorem. Each such polynomial is a *node* of the tree that
//! [`twiddle`] describes.
//!
//! The splitting stops at *leaves* of two or three SIMD vectors, which are multiplied by the
//! schoolbook method. So no pass has to move a number from one lane of a vector to another.

use alloc::vec::Vec;
use core::ops::Range;

use fearless_simd::{Level, Simd, dispatch};

use super::complex::{Complex, Line};
use super::shape::{LANES, Shape};
use super::twiddle::{self, Twiddle};

/// The transform works depth first, on *tiles* of up to `2^TILE_DEPTH` consecutive leaves. A tile
/// stays in the first-level cache through all of its passes.
const TILE_DEPTH: u32 = 6;

/// An FFT's shape, and the twiddle factors of each of its radix-4 passes, in forward order. If the
/// depth is odd, one radix-2 pass comes before them.
pub(super) struct Plan {
    pub(super) shape: Shape,
    passes: Vec<Vec<[Twiddle; 3]>>,
}

/// What [`Plan::run`] computes.
#[derive(Clone, Copy)]
pub(super) enum Work<'a> {
    /// Only the forward transform, which leaves the spectrum in the lines.
    ForwardOnly,
    /// The forward transform, the square of each leaf, and the inverse transform.
    Square,
    /// The square of each leaf of the given spectrum, and the inverse transform. There is no
    /// forward transform, and the lines are only written to.
    SquareOf(&'a [Line]),
    /// The forward transform, the product of each leaf with the same leaf of the given spectrum,
    /// and the inverse transform.
    MultiplyBy(&'a [Line]),
}

impl Plan {
    pub(super) fn new(shape: Shape) -> Self {
        let depths = (shape.depth % 2..shape.depth).step_by(2);
        Self { shape, passes: depths.map(twiddle::of_depth).collect() }
    }

    /// Does `work` on the coefficients in `lines`, in place. The inverse transform does not
    /// normalise, so a product comes out multiplied by `2^depth`.
    pub(super) fn run(&self, lines: &mut [Line], work: Work) {
        dispatch!(Level::new(), simd => self.run_with(simd, lines, work));
    }

    #[inline(always)]
    fn run_with<S: Simd>(&self, simd: S, lines: &mut [Line], work: Work) {
        let (Shape { leaf, depth }, len) = (self.shape, lines.len());
        let splits = !matches!(work, Work::SquareOf(_));
        if depth % 2 == 1 && splits {
            radix2_pass::<S, true>(simd, lines);
        }
        let tile_len = (leaf / LANES) << TILE_DEPTH.min(depth & !1);
        for start in (0..len).step_by(tile_len) {
            let end = start + tile_len;
            // A node that spans several tiles is split before its first tile, and joined after its
            // last tile.
            for twiddles in &self.passes {
                let span = (len / twiddles.len()).max(tile_len);
                if splits && start.is_multiple_of(span) {
                    radix4_pass::<S, true>(simd, lines, start..start + span, twiddles);
                }
            }
            let other = match work {
                Work::ForwardOnly => continue,
                Work::Square => None,
                Work::SquareOf(spectrum) => {
                    lines[start..end].copy_from_slice(&spectrum[start..end]);
                    None
                }
                Work::MultiplyBy(other) => Some(&other[start..end]),
            };
            let parents = &self.passes[self.passes.len() - 1][start / leaf..];
            match leaf / LANES {
                2 => multiply_leaves::<S, 2>(simd, &mut lines[start..end], other, parents),
                _ => multiply_leaves::<S, 3>(simd, &mut lines[start..end], other, parents),
            }
            for twiddles in self.passes.iter().rev() {
                let span = (len / twiddles.len()).max(tile_len);
                if end.is_multiple_of(span) {
                    radix4_pass::<S, false>(simd, lines, end - span..end, twiddles);
                }
            }
        }
        if depth % 2 == 1 && !matches!(work, Work::ForwardOnly) {
            radix2_pass::<S, false>(simd, lines);
        }
    }
}

/// The radix-2 pass over the whole polynomial: forward if `SPLITS`, and otherwise inverse.
#[inline(always)]
fn radix2_pass<S: Simd, const SPLITS: bool>(simd: S, lines: &mut [Line]) {
    let w = Complex::splat(simd, twiddle::square_root_of_i());
    let (low, high) = lines.split_at_mut(lines.len() / 2);
    for (low, high) in low.iter_mut().zip(high) {
        let (a, b) = (Complex::load(simd, low), Complex::load(simd, high));
        let (a, b) = if SPLITS { (a + b * w, a - b * w) } else { (a + b, (a - b).over(w)) };
        (*low, *high) = (a.line(), b.line());
    }
}

/// A radix-4 pass over the nodes in `lines[range]`: forward if `SPLITS`, and otherwise inverse.
/// `twiddles` has an entry for every node at the depth of this pass.
#[inline(always)]
fn radix4_pass<S: Simd, const SPLITS: bool>(
    simd: S,
    lines: &mut [Line],
    range: Range<usize>,
    twiddles: &[[Twiddle; 3]],
) {
    let node_len = lines.len() / twiddles.len();
    let twiddles = &twiddles[range.start / node_len..];
    for (node, &[w1, w2, w3]) in lines[range].chunks_exact_mut(node_len).zip(twiddles) {
        let (w1, w2, w3) =
            (Complex::splat(simd, w1), Complex::splat(simd, w2), Complex::splat(simd, w3));
        let (first, node) = node.split_at_mut(node_len / 4);
        let (second, node) = node.split_at_mut(node_len / 4);
        let (third, fourth) = node.split_at_mut(node_len / 4);
        for (((first, second), third), fourth) in
            first.iter_mut().zip(second).zip(third).zip(fourth)
        {
            let (a, b) = (Complex::load(simd, first), Complex::load(simd, second));
            let (c, d) = (Complex::load(simd, third), Complex::load(simd, fourth));
            let (a, b, c, d) = if SPLITS {
                let (b, c, d) = (b * w1, c * w2, d * w3);
                let (plus, minus) = (a - c).with_turned(b - d);
                ((a + c) + (b + d), (a + c) - (b + d), plus, minus)
            } else {
                let (plus, minus) = (a - b).with_turned(c - d);
                ((a + b) + (c + d), minus.over(w1), ((a + b) - (c + d)).over(w2), plus.over(w3))
            };
            (*first, *second, *third, *fourth) = (a.line(), b.line(), c.line(), d.line());
        }
    }
}

/// Multiplies each leaf of `LINES` lines by the same leaf of `other`, or squares it if `other` is
/// `None`.
///
/// The product is modulo `x^n - wrap`, for a leaf of `n` coefficients. `parents` holds the twiddle
/// factors of the last pass, and the four leaves of a parent with the factor `w` have `wrap = w`,
/// `-w`, `iw` and `-iw`.
#[inline(always)]
fn multiply_leaves<S: Simd, const LINES: usize>(
    simd: S,
    lines: &mut [Line],
    other: Option<&[Line]>,
    parents: &[[Twiddle; 3]],
) {
    let other = other.map(|other| other.as_chunks::<LINES>().0);
    for (index, leaf) in lines.as_chunks_mut::<LINES>().0.iter_mut().enumerate() {
        let [re, im] = parents[index / 4][0];
        let wrap = Complex::splat(simd, [[re, im], [-re, -im], [-im, re], [im, -re]][index % 4]);
        let factor = other.map_or(*leaf, |other| other[index]);

        // A term of degree `n + k` wraps around to degree `k`, multiplied by `wrap`. Let `e` be the
        // `n` coefficients of `wrap·leaf` followed by those of `leaf`. Then coefficient `k` of the
        // product is the sum of `factor[j]·e[n + k - j]` over `j`, counting in coefficients. So
        // each line of the product is a sum of multiples of `windows`, which are the slices of four
        // consecutive entries of `e`.
        let zero = Complex::splat(simd, [0.0; 2]);
        let (mut windows, mut below) = ([[[zero; LANES]; LINES]; 2], zero);
        for (half, windows) in windows.iter_mut().enumerate() {
            for (windows, line) in windows.iter_mut().zip(&*leaf) {
                let line = Complex::load(simd, line);
                let line = if half == 0 { line * wrap } else { line };
                (*windows, below) = (line.sliding_windows(below), line);
            }
        }
        for (i, line) in leaf.iter_mut().enumerate() {
            let (mut by_re, mut by_im) = (zero, zero);
            for (j, factor) in factor.iter().enumerate() {
                for (lane, &window) in windows.as_flattened()[LINES + i - j].iter().enumerate() {
                    by_re = window.scaled_onto(simd.splat_f64x4(factor.re[lane]), by_re);
                    by_im = window.scaled_onto(simd.splat_f64x4(factor.im[lane]), by_im);
                }
            }
            *line = by_re.with_turned(by_im).0.line();
        }
    }
}
