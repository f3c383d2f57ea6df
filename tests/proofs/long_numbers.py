"""Long numbers and fractions."""

import z3

from provers import check, lemma, proof, q, sollya, two, within
from source import read

DOUBLING, QUOTIENT = "kernel/doubling.rs", "arithmetic/long/quotient.rs"


@proof
def doubling_step():
    """Newton's step from `R·2^h` overshoots by at most `k·2^h / R`."""
    k, t, power = z3.Reals("k t power")
    bounds = lambda power, k: within(power, 1 + k * t, 1 + k * t + k * k * t * t)
    lemma("the binomial bounds", [k >= 1, t >= 0, (k + 1) * t <= 1, bounds(power, k)], bounds(power * (1 + t), k + 1))

    spare = read(DOUBLING, "let h = (root_bits.saturating_sub(degree.ceil_log2() as usize + #) / 2).max(1);")
    part = read(DOUBLING, "That is 1/# with this h.")
    root_bits, log = z3.Ints("root_bits log")
    h = (root_bits - log - spare) / 2
    lemma("the length of R", [log >= 1, h >= 1], (root_bits - h - 1) - h - log >= part.bit_length() - 1)

    # The divisor keeps enough bits that cutting it adds under 2^-60 to a digit of h + 1 bits.
    kept = read(DOUBLING, "((k - 1) * (root_bits - h - 1)).saturating_sub(h + #);")
    rough = read("kernel/arbitrary.rs", "An integer within # of the quotient.")
    least, most = read(DOUBLING, "const SURE: core::ops::Range<u64> = #..(1 << FRACTION_BITS) - #;")
    check(rough + two(2 - kept) + two(1 - part.bit_length()) <= least and rough + 1 <= most, "a sure fraction")


@proof
def long_reciprocal():
    """Errors are relative, and `unit` is `B^-p`. The bound holds by induction on `p`."""
    bound = read(QUOTIENT, "its relative error is under `#·B^-p`")
    extra = read(QUOTIENT, "let h = p / 2 + #;")
    read(QUOTIENT, "let dropped = divisor.len().saturating_sub(p + 1);")
    read(QUOTIENT, "let ignored = (len + h).saturating_sub(p + 1);")
    p = z3.Int("p")
    lemma("the rough length", [p >= 3], 2 * (p / 2 + extra) > p, p / 2 + extra < p)
    unit, rough_unit, e, cut, lost = z3.Reals("unit rough_unit e cut lost")
    given = [within(rough_unit, 0, two(-32)), within(unit, 0, two(-32)), rough_unit * rough_unit <= unit * q(two(-32))]
    given += [within(e, 0, bound * rough_unit), within(cut, 0, unit), within(lost, 0, 2 * unit)]
    lemma("the step", given, within((1 - cut) * (1 - e) * (1 + e) - lost, 1 - bound * unit, 1))

    # A block's quotient is under B^(p - 1), and the dividend's cut is under one divisor.
    guard = read(QUOTIENT, "reciprocal(divisor, divisor.len() + block + #);")
    corrections = read(QUOTIENT, "debug_assert!(correction < #);")
    check(2 + bound * two(-32 * guard) < corrections + 1, "the corrections of a block")


@proof
def transform():
    """The sums of the roundings that `shape.rs` counts. Its use of norms is argued there."""
    shape, twiddle = "arithmetic/long/transform/shape.rs", "arithmetic/long/transform/twiddle.rs"
    halving, product = read(twiddle, "Each is within # units."), read(twiddle, "rounds by under # units.")
    factors = read(shape, "const MOST_DEPTH: u32 = #;") - 1
    [(_, root_2), (_, root_5)] = sollya("sqrt(2)", "sqrt(5)")
    check(root_2 < product, "a product is cut in both parts")
    error = (3 * factors * (halving + product) + 2 * product) * two(53 - 62) + root_2 / 2
    stated = read(twiddle, "each twiddle is within `#·2^-53`")
    check(error < stated, "a twiddle")

    passes, leaves, wrap = read(shape, "# * self.depth.div_ceil(2) as usize + (# * (self.leaf + 1)).div_ceil(2) + #;")
    room = 1 + two(-30)
    check(3 * (stated + root_5 + 2) * room <= passes, "three transforms")
    check(2 * root_2 * room <= leaves and (stated + root_5) * room <= wrap, "a leaf")
    check(two(read(shape, "norms * (roundings as u128) < 1 << #") - 53) <= two(-1), "a digit rounds rightly")


@proof
def inverse_root():
    """`(1 - d)^(-1/k)` is `1 + d/k` but for `2·d²/k`, and the slips add up to under the bracket."""
    k, j, c, d = z3.Reals("k j c d")
    given = [k >= 1, j >= 1, c >= 0, c * k <= 1]
    lemma("the series' coefficients fall", given, c * (1 / k + j) / (j + 1) <= c)
    lemma("its tail", [within(d, 0, two(-1))], d * d <= 2 * d * d * (1 - d))

    slips = read("kernel/inverse_root.rs", "const SLIPS: u32 = #;")
    count, size = read("kernel/fraction/bracket.rs", "const ERROR_BITS: usize = # + #;")
    # Two counts of places, two for each factor and the divisor, one product and two inverse roots.
    total = 2 * 2**32 + 2 * (2**32 + 1) + 1 + 2 * slips
    # A slip is 4·(len + 1) ulps, and at the least length all of them together are a tiny part.
    check(total * 4 * 2**32 * (1 + two(-50)) < 2 ** (count + size), "the bracket")


@proof
def rounding():
    """`raises` rounds rightly in each direction, from the integer part and whether that is all."""
    file = "kernel/fraction/mod.rs"
    read(file, "Self::Down => false, Self::Up => !is_whole,")
    odd, tie = read(file, "Self::Nearest => last_bits % 2 == # && !(is_whole && last_bits % 4 == #),")
    x, twice = z3.Real("x"), z3.Int("twice")
    is_raised = z3.And(twice % 2 == odd, z3.Not(z3.And(2 * x == twice, twice % 4 == tie)))
    rounded = twice / 2 + z3.If(is_raised, 1, 0)
    gap = 2 * (z3.ToReal(rounded) - x)
    given = [x >= 0, twice <= 2 * x, 2 * x < twice + 1]
    lemma("nearest", given, within(gap, -1, 1), z3.Implies(z3.Or(gap == 1, gap == -1), rounded % 2 == 0))
