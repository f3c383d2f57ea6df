"""Roots of fractions. A slip is the relative error that one operation on a `Float` may make."""

import z3

from logarithms import log_error
from provers import WORD_SIZES, check, lemma, proof, q, sollya, two, within
from source import read

FLOAT, INVERSE = "arithmetic/float.rs", "kernel/inverse_root.rs"
BASE, DOUBT = "kernel/base.rs", "kernel/fraction/doubt.rs"


def slip_factor():
    return read(FLOAT, "a relative error of `#·(len + 1)` ulps")


@proof
def slips():
    """A product has the slips of its factors and one more, so a power has fewer than its exponent."""
    read(FLOAT, "_ => product::high(self.words, factor.mantissa())?")
    a, b, lost, ulps = z3.Reals("a b lost ulps")
    given = [within(a, two(-1), 1), within(b, two(-1), 1), within(lost, 0, ulps)]
    lemma("one product", given, lost <= slip_factor() * ulps * a * b)

    read(FLOAT, "spare.copy_from(self); self.multiply(&spare)?; if exponent >> bit & 1 == 1 { self.multiply(base)?; }")
    slip, m, n, kept = z3.Reals("slip m n kept")
    is_power = lambda ratio, exponent: z3.And(ratio >= 0, within(ratio, 1 - (exponent - 1) * slip, 1))
    given = [within(slip, 0, 1), is_power(a, m), is_power(b, n), within(kept, 1 - slip, 1), m >= 1, n >= 1]
    lemma("a power", given, is_power(a * b * kept, m + n))


@proof
def inverse_root():
    """The step that ends the loop leaves `SLIPS`, and all of a fraction's slips fit its bounds."""
    k, j, c, d = z3.Reals("k j c d")
    lemma("the series' coefficients fall", [k >= 1, j >= 1, c >= 0, c * k <= 1], c * (1 / k + j) / (j + 1) <= c)
    lemma("its tail", [within(d, 0, two(-1))], d * d <= 2 * d * d * (1 - d))

    # The defect that is found is at most `h`, whose square is an ulp. It is `d` but for the slips of
    # the power, which are `k·each`, and one cut. At the least length they are far smaller than `h`.
    read(INVERSE, "if step(y, s, degree, scratch)? >= y.len() * W / 2 {")
    bits, most = read(INVERSE, "const LEAST_LEN: usize = # / W;"), read(INVERSE, "const SLIPS: u32 = #;")
    check(all(2**32 * slip_factor() * (bits // w + 1) * two(-bits) <= two(-bits // 2 - 20) for w in WORD_SIZES), "the length")
    h, lost, cut = z3.Reals("h lost cut")
    given = [within(h, 0, two(-bits // 2)), within(lost, 0, h * q(two(-20))), within(cut, 0, h * h)]
    lemma("the true defect", given + [within(1 - (1 - d) * (1 - lost) + cut, -h, h)], d * d <= 2 * h * h)
    # Over the true factor `1 + x + tail`, with x = d/k. An ulp is at most a twelfth of a slip.
    slip, x, tail, each, cuts, kept = z3.Reals("slip x tail each cuts kept")
    given = [within(slip, 0, two(-64)), within(x, -two(-60), two(-60)), within(tail, -slip / 3, slip / 3)]
    given += [within(each, 0, slip * q(1 + two(-60))), within(cuts, -slip / 12, slip / 12), within(kept, 1 - 2 * slip, 1)]
    found, true = (1 + x + each + cuts) * kept, 1 + x + tail
    lemma("the step", given, within(found - true, -most * slip * true, most * slip * true))

    # By Bernoulli's inequality, which is this step of induction, a root has 1/k of its radicand's error.
    power = z3.Real("power")
    lemma("Bernoulli", [k >= 1, x >= -1, power >= 1 + k * x], power * (1 + x) >= 1 + (k + 1) * x)
    count, size = read(FLOAT, "const ERROR_BITS: usize = # + #;")
    # A root has two counts of places, two for each factor, the divisor and both powers, one product and
    # two inverse roots. A side in doubt has the point, twice the degree, and two for each factor and power.
    total = max(2 * 2**32 + 2 * (2**32 + 3) + 1 + 2 * most, 3 * 2**32 + 2 * (2**32 + 2))
    # At the least length all of them together are a tiny part, so their products add next to nothing.
    check(total * slip_factor() * 2**32 * (1 + two(-50)) < 2 ** (count + size), "the bounds")


@proof
def logarithm_bounds():
    """The rate of an odd base has the error of the polynomial, and is cut to 32 bits."""
    read(BASE, "logarithm::log2((value as u64) << 1 << (32 + value.leading_zeros())); Some(Self { value, log_fraction: (log >> 32) as u32 })")
    below, above = read(BASE, "times(rate - #)"), read(BASE, "times(rate + #)")
    check(log_error() <= below * two(-32) and log_error() + two(-32) <= above * two(-32), "the rate")


@proof
def lowest_terms():
    """Each prime comes `in_u` times in `u`, and `in_odd` times in each of the `places` that are left."""
    read(DOUBT, "let common = remainder(u, odd).gcd(&odd);")
    read(DOUBT, "v.multiply_by_power(&[odd / common], count)?; places -= count;")
    last = read(DOUBT, "while places > # {")
    in_u, in_odd, in_v, places, count = z3.Reals("in_u in_odd in_v places count")
    least = lambda a, b: z3.If(a < b, a, b)
    common = least(in_u, in_odd)
    # A prime that has entered `v` is gone from `u`. A count is 1 or more, so that holds of the first place.
    is_reduced = lambda in_u, in_v: z3.And(in_u >= 0, in_v >= 0, least(in_u, in_v) == 0)
    given = [is_reduced(in_u, in_v), in_odd >= 0, within(count, 1, places), count * common <= in_u]
    after = in_u - count * common, in_v + count * (in_odd - common)
    lemma("a round", given, is_reduced(*after), after[0] - after[1] - (places - count) * in_odd == in_u - in_v - places * in_odd)
    lemma("no place is left", [within(places, 0, last)], places == 0)


@proof
def eight_factors():
    """Both stages of the exact comparison fit the room of a type of `w` words."""
    widths, medium = read("kernel/fraction/mod.rs", "FRACTION_WIDTHS: usize = #;"), read("arithmetic/stack.rs", "MEDIUM: usize = #;")
    read(DOUBT, "words[i - dropped] = core::mem::take(&mut words[i])")
    # Only a root of at least 3/2 is doubled, so the degree is at most the product's bits over log2(3/2).
    [(_, longest)] = sollya("1 + 1 / log2(3/2) + 2^-20")
    w, product, root = z3.Reals("w product root")
    room = z3.If(widths * w < medium, medium, widths * w)
    given = [z3.Or(w <= 5, w >= 6), w >= 1, within(product, 0, 8 * w), within(root, 0, w)]
    # The root and `u` have a word to spare each, `v` has two, and so has each side.
    held = 2 * (root + 1) + 2
    # A root of over a word has a degree below the product's words, and so adds next to nothing to them.
    first = z3.If(root <= 1, product * q(longest), product * q(1 + two(-4)))
    lemma("the first side", given, first + 2 + held <= room)
    lemma("both sides", given, 2 * (product + 2) + held <= room)


@proof
def residues():
    """The least common multiple of the moduli is greater than the difference that they test."""
    # Let f be 1/(t·C(M, t)). For one modulus, the multiple times f is whole. For one more, f is the
    # difference of two such, of the same moduli without the first and without the last.
    t, first, inner, factorial, i = z3.Reals("t first inner factorial i")
    given = [t >= 1, first > t, inner > 0]
    difference = factorial / (inner * (first - t)) - factorial / (first * inner)
    lemma("one modulus more", given, difference == t * factorial / (first * inner * (first - t)))
    lemma("a factor of C(M, t)", [first >= t, i >= 0, i < t], (first - i) / (t - i) >= first / t)

    spare, more = read(DOUBT, "(W as u32 - #).checked_sub(bits.ilog2() + #)")
    read(DOUBT, "for below in 0..bits.div_ceil(bits_of_each.into()) {")
    part = read(DOUBT, "const GREATEST: Word = Word::MAX / #;")
    for w in WORD_SIZES:
        for log in range(w - spare - more):
            check((2**w - 1) // part >= 2 ** (log + 1) * 2 ** (w - spare - log - more), f"M/t, for 2^{log} bits")

    # Floats that cannot tell the sides apart have far more bits than their error.
    error, bits = sum(read(FLOAT, "const ERROR_BITS: usize = # + #;")), read(INVERSE, "const LEAST_LEN: usize = # / W;")
    check(two(error + 3 - bits) < two(-1), "the sides differ by less than either")


@proof
def rounding():
    """`raises` rounds rightly in each direction, from the integer part and whether that is all."""
    file = "kernel/fraction/problem.rs"
    read(file, "Self::Down => false, Self::Up => !is_whole,")
    odd, tie = read(file, "Self::Nearest => last_bits % 2 == # && !(is_whole && last_bits % 4 == #),")
    x, twice = z3.Real("x"), z3.Int("twice")
    is_raised = z3.And(twice % 2 == odd, z3.Not(z3.And(2 * x == twice, twice % 4 == tie)))
    rounded = twice / 2 + z3.If(is_raised, 1, 0)
    gap = 2 * (z3.ToReal(rounded) - x)
    given = [x >= 0, twice <= 2 * x, 2 * x < twice + 1]
    lemma("nearest", given, within(gap, -1, 1), z3.Implies(z3.Or(gap == 1, gap == -1), rounded % 2 == 0))
