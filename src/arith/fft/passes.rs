//! Splitting a polynomial into its remainders by ever smaller moduli, and joining them again.
//!
//! Modulo `x^(4m) - w⁴` a polynomial is known by its remainders modulo `x^m - w`, `x^m + w`,
//! `x^m - iw` and `x^m + iw`. The splitting stops at *leaves* of a few vectors, which are multiplied
//! as they stand. So no pass moves a number from one lane of a vector to another.

use alloc::vec::Vec;
use core::ops::Range;

use fearless_simd::{Level, Simd, dispatch};

use super::complex::{Complex, Line};
use super::shape::{LANES, Shape};
use super::twiddle::{self, Twiddle};

/// A tile of up to so many leaves stays in the nearest cache through all of its passes.
const TILE_DEPTH: u32 = 6;

/// The twiddles of each pass that splits in four, from the top down. At an odd depth a pass that
/// splits in two comes before them.
pub(super) struct Plan {
    pub(super) shape: Shape,
    passes: Vec<Vec<[Twiddle; 3]>>,
}

/// What is done to the leaves of a spectrum.
#[derive(Clone, Copy)]
pub(super) enum Work<'a> {
    /// Nothing, and they are not joined again.
    ForwardOnly,
    Square,
    /// They are taken from this spectrum, so nothing is split, and squared.
    SquareOf(&'a [Line]),
    MultiplyBy(&'a [Line]),
}

impl Plan {
    pub(super) fn new(shape: Shape) -> Self {
        let depths = (shape.depth % 2..shape.depth).step_by(2);
        Self { shape, passes: depths.map(twiddle::of_depth).collect() }
    }

    /// Splits the lines, works on the leaves, and joins them. That leaves a factor of `2^depth`.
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
            // A node that is longer than a tile is split before its first, and joined after its last.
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

/// Splits or joins the whole polynomial.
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

/// Splits or joins each node of one depth that lies in the range.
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

/// Multiplies each leaf of `LINES` lines by the same leaf of `other`, or else by itself.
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

        // Terms that pass the leaf's degree come round times `wrap`. With those in front, each line of
        // the product is a sum over windows of one row.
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
