//! The components of a unit vector in registers, where each of them and the scale fit a word.
//!
//! The sum of the squares is `S = A·4^e`, with `1/4 <= A < 1`. The seed of the schoolbook square
//! root gives `Y = 1/(2√A)`, so a component `v` becomes `t = 2·(Y·scale)·(v/2^e)`.
//!
//! Proof: `unit_vector`.

use core::cmp::Ordering;

use super::ziv::rounding_test;
use crate::arith::mul::addmul::AddMulKernel;
use crate::arith::mul::basecase;
use crate::arith::word::{self, W, WideWord, Word, high};
use crate::arith::{mpn, shift};
use crate::integer::words::sqrt_seed::{leading_sqrt, reciprocal};
use crate::rational::rounding::{Direction, Rest};

/// The most components that a vector may have.
pub(super) const MAX_LEN: u64 = 1 << 24;

/// Up to this scale `Y` has one word, and at most one random component in 85 is hard to round.
/// Beyond it `Y` has two.
const MAX_SHORT_SCALE: Word = 1 << (W - 12);

/// The sum of the squares, `carries·B² + low`.
#[derive(Clone, Copy, Default)]
pub(super) struct Squares {
    low: WideWord,
    carries: Word,
}

impl Squares {
    #[inline(always)]
    pub(super) fn add(&mut self, v: Word) {
        let has_carried;
        (self.low, has_carried) = self.low.overflowing_add(word::mul(v, v));
        self.carries += Word::from(has_carried);
    }
}

/// What the components of one vector share.
pub(super) struct Normalizer {
    /// `S`.
    squares: [Word; 3],
    scale: Word,
    /// `Y·scale`, with a word after the point. If `e > W`, it is divided by `2^(e - W)` too.
    factor: WideWord,
    /// `W - e`, or 0 if that is negative.
    shift: u32,
    /// An estimate of `t` is never too large, and is too small by under this many units of `1/B`.
    error: Word,
}

impl Normalizer {
    /// `None` if the sum is zero.
    #[inline(always)]
    pub(super) fn new(squares: Squares, scale: Word) -> Option<Self> {
        let squares = [squares.low as Word, high(squares.low), squares.carries];
        let e = shift::bits(&squares).div_ceil(2);
        if e == 0 {
            return None;
        }
        // If Y·scale is E/B too small, t is under (2E + 4)/B too small, after the shift of `factor`
        // and the product with v have each been truncated. `error` is that bound, rounded up.
        let (factor, error) = if scale <= MAX_SHORT_SCALE {
            let mut top = [0];
            shift::scale_public(&mut top, &squares, 4 * W - 2 * e);
            // Y is under 20/B too small, so E = 20·scale.
            (word::mul(reciprocal::<false>(top[0]), scale), 48 * scale)
        } else {
            let mut mantissa = [0; 4];
            shift::scale_public(&mut mantissa, &squares, 7 * W - 2 * e);
            // Y is under 2^13/B² too small, and the product is truncated, so E = 2^13 + 1.
            (word::mul_wide(leading_sqrt::<false>(mantissa).reciprocal, scale), 1 << 15)
        };
        let (factor, shift) = (factor >> e.saturating_sub(W), W.saturating_sub(e) as u32);
        Some(Self { squares, scale, factor, shift, error })
    }

    /// The rounded `t`, which is at most the scale.
    #[inline(always)]
    pub(super) fn rounded(&self, v: Word, direction: Direction) -> Word {
        if v == 0 {
            return 0;
        }
        // v <= √S < 2^e, so the shifted v fits a word.
        let estimate = word::mul_wide(self.factor, v << self.shift) << 1;
        let upper_bound = estimate + WideWord::from(self.error);
        let (mut floor, is_halfway) = (high(upper_bound), direction == Direction::Nearest);
        let rest = match rounding_test(upper_bound as Word, self.error, direction) {
            Some(rest) => rest,
            None => match self.compare(v, floor, is_halfway) {
                Ordering::Less => {
                    floor -= Word::from(!is_halfway);
                    Rest::new(!is_halfway, true)
                }
                order => Rest::new(is_halfway, order.is_gt()),
            },
        };
        floor + Word::from(direction.rounds_up(rest, floor % 2 == 1))
    }

    /// Compares `t` with a boundary within 1/2 of it: `floor`, plus 1/2 if `is_halfway`.
    ///
    /// With `h` twice the boundary, the order is the sign of `(2·v·scale)² - h²·S`. That difference
    /// is `S·(2t - h)·(2t + h)`, which is under `MAX_LEN·4B³` in absolute value. So it has the
    /// right sign in four words, though its terms may wrap.
    #[cold]
    #[inline(never)]
    fn compare(&self, v: Word, floor: Word, is_halfway: bool) -> Ordering {
        let doubled = word::join(0, floor) << 1 | WideWord::from(is_halfway);
        let h = [doubled as Word, high(doubled)];
        let v_times_scale = product(&[v], &[self.scale]);
        let mut difference = product(&product(&h, &h), &self.squares);
        mpn::rsub_n(&mut difference, &product(&product(&v_times_scale, &v_times_scale), &[4]));
        match word::top_bit(difference[3]) {
            1 => Ordering::Less,
            _ => mpn::or_all(&difference).cmp(&0),
        }
    }
}

/// `a·b mod B^4`.
#[inline(never)]
fn product(a: &[Word], b: &[Word]) -> [Word; 4] {
    let mut product = [0; 4];
    crate::arith::assert_fits(basecase::mul_low_by(AddMulKernel::PORTABLE, &mut product, a, b));
    product
}
