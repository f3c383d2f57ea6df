"""Roots of fractions. A slip is the relative error that one operation on a `Float` may make."""

from math import prod

import sympy
import z3

from logarithms import log_error
from provers import WORD_SIZES, check, lemma, proof, q, sollya, two, within
from source import read

FLOAT, INVERSE = "arith/float.rs", "integer/long/reciprocal_root.rs"
BASE, DOUBT = "rational/base.rs", "rational/hard_case.rs"
FACTORED, SIDES = "rational/factored.rs", "rational/sides.rs"

# A slip is a relative error of ROUNDOFF_FACTOR·(len + 1) ulps, in a mantissa of `len` words.
ROUNDOFF_FACTOR = 4


@proof
def roundings():
    """A product has the slips of its factors and one more, so a power has fewer than its exponent."""
    read(FLOAT, "_ => basecase::mul_high(self.words, factor.mantissa())?")
    a, b, lost, ulps = z3.Reals("a b lost ulps")
    given = [within(a, two(-1), 1), within(b, two(-1), 1), within(lost, 0, ulps)]
    lemma("one product", given, lost <= ROUNDOFF_FACTOR * ulps * a * b)

    read(FLOAT, "spare.copy_from(self); self.multiply(&spare)?; if is_set { self.multiply(base)?; }")
    slip, m, n, kept = z3.Reals("slip m n kept")
    is_power = lambda ratio, exponent: z3.And(ratio >= 0, within(ratio, 1 - (exponent - 1) * slip, 1))
    given = [within(slip, 0, 1), is_power(a, m), is_power(b, n), within(kept, 1 - slip, 1), m >= 1, n >= 1]
    lemma("a power", given, is_power(a * b * kept, m + n))

    # A base with `own` slips has that many in its power for each unit of the exponent, besides the power's own.
    each, more = read(FACTORED, "self.repeats as WideCount * (# * self.factors.count as WideCount + #);")
    cut, last = read(FACTORED, "|roundings, (_, exponent)| roundings + # * exponent) + #")
    count, raised = z3.Real("count"), lambda own, exponent: own * exponent + exponent - 1
    lemma("the factors", [count >= 0, m >= 1], raised(2 * count, m) < m * (each * count + more))
    lemma("the base, which is not cut", [m >= 1], raised(0, m) + 1 <= m)
    lemma("another power", [m >= 1], raised(1, m) + 1 <= cut * m, z3.BoolVal(last > 0))


@proof
def reciprocal_root():
    """The step that ends the loop leaves `ROUNDINGS`, at any degree of up to 64 bits."""
    k, j, c, d = z3.Reals("k j c d")
    lemma("the series' coefficients fall", [k >= 1, j >= 1, c >= 0, c * k <= 1], c * (1 / k + j) / (j + 1) <= c)
    lemma("its tail", [within(d, 0, two(-1))], d * d <= 2 * d * d * (1 - d))

    # The residual that is found is at most `h`, whose square is at most `k` ulps. It is `d` but for the slips of
    # the power, which are `k·each`, and one cut. At the least length they are far smaller than `h`.
    read(INVERSE, "let enough = (y.len() * W - k.checked_ilog2()? as usize).div_ceil(2);")
    read(INVERSE, "if step(y, s, k, arena.reborrow())? >= enough {")
    bits, most = read(INVERSE, "const MIN_LEN: usize = # / W;"), read(INVERSE, "const ROUNDINGS: u32 = #;")
    margin = two(-27)
    check(all(2**32 * ROUNDOFF_FACTOR * (bits // w + 1) * two(-bits // 2) <= margin for w in WORD_SIZES), "the length")
    h, lost, cut = z3.Reals("h lost cut")
    given = [within(h, 0, two((64 - bits) // 2)), within(lost, 0, h * q(margin)), within(cut, 0, h * q(two(-64)))]
    lemma("the true residual", given + [within(1 - (1 - d) * (1 - lost) + cut, -h, h)], d * d <= 2 * h * h)
    ulp = z3.Real("ulp")
    lemma("the series' tail", [k >= 1, ulp > 0, d * d <= 2 * k * ulp], 2 * d * d / k <= 4 * ulp, (d / k) ** 2 <= 2 * ulp)
    # Over the true factor `1 + x + tail`, with x = d/k. An ulp is at most a twelfth of a slip.
    slip, x, tail, each, cuts, kept = z3.Reals("slip x tail each cuts kept")
    given = [within(slip, 0, two(-64)), within(x, -two(-60), two(-60)), within(tail, -slip / 3, slip / 3)]
    given += [within(each, 0, slip * q(1 + two(-30))), within(cuts, -slip / 12, slip / 12), within(kept, 1 - 2 * slip, 1)]
    found, true = (1 + x + each + cuts) * kept, 1 + x + tail
    lemma("the step", given, within(found - true, -most * slip * true, most * slip * true))

    # The seed is low by under 2^-31, so a power of it has a binary logarithm of under 2^34 in size.
    point = read(INVERSE, "(power.exponent.unsigned_abs() as u64) << # | log_fraction(&power)? >> #;")
    up, one = read(INVERSE, "u128::from(word::mul_high(log, LN_2)) << #);"), read(INVERSE, "power.set(&factor, -#);")
    check(sum(point) == 64 and 34 + point[0] <= 64 and point[0] + up == one and 34 + one < 127, "the far step")
    [(low, high)] = sollya("log(2) * 2^64")
    check(low - 1 <= read(INVERSE, "const LN_2: u64 = #;") <= high, "ln 2")


def error_spare():
    return read(FLOAT, "(WideCount::BITS - roundings.leading_zeros()) as usize + #")


@proof
def error_bits():
    """However many slips a radicand has, its root is within the bounds."""
    read("rational/interval.rs", "problem.numerator.roundings() + problem.denominator.roundings() + 1 + 2 * WideCount::from(ROUNDINGS)")
    # By Bernoulli's inequality, which is this step of induction, a root has less than its radicand's error,
    # and errors that add up to `total` leave a factor between `1 - total` and its inverse.
    k, x, power, total, unit = z3.Reals("k x power total unit")
    lemma("Bernoulli", [k >= 1, x >= -1, power >= 1 + k * x], power * (1 + x) >= 1 + (k + 1) * x)
    # `unit` is the bound as a part of the mantissa, which has two bits more. A slip is at most 2^34 ulps.
    given = [within(unit, 0, two(-2)), within(total, 0, unit * q(ROUNDOFF_FACTOR * two(32 - error_spare())))]
    lemma("the bounds", given, total <= unit * (1 - total))
    check(read("rational/interval.rs", "const FRACTION_BITS: usize = #;") > 2, "the mantissa's bits")


@proof
def logarithm_bounds():
    """The rate of an odd base has the error of the polynomial, and is cut to 32 bits."""
    read(BASE, "logarithm::log2((value as u64) << 1 << (32 + value.leading_zeros())); Some(Self { value, log_fraction: (log >> 32) as u32 })")
    below, above = read(BASE, "times(rate - #)"), read(BASE, "times(rate + #)")
    check(log_error() <= below * two(-32) and log_error() + two(-32) <= above * two(-32), "the rate")

    # A count is split at 32 bits, and each part is multiplied by the inverse. The sum is the product's floor.
    read(BASE, "(bits >> 32) * inverse as WideCount + ((u64::from(bits as u32) * inverse) >> 32) as WideCount")
    more = read(BASE, "[u64::MAX / most + u64::from(most.is_power_of_two()), u64::MAX / least + #]")
    for rate in [whole * 2**32 + part for whole in range(1, 32) for part in (0, 1, 2**31, 2**32 - 1)]:
        low, high = (2**64 - 1) // rate + (rate & (rate - 1) == 0), (2**64 - 1) // rate + more
        check(low * rate <= 2**64 <= high * rate, "the inverse")


@proof
def short_sides():
    """Equal sides have `p`-th roots, which are no longer than the operands together. It goes prime by prime."""
    read(SIDES, "let is_power = primes.iter().all(|prime| div_wide_count(prime.1, p).1 == 0) && take_exact_root(u, p, arena.reborrow())?;")
    check(prod(sympy.prime(i + 2) for i in range(read(SIDES, "const MAX_PRIMES: usize = #;"))) >= 2**32, "the primes")
    # The exponent is in lowest terms, so a·p + b·degree = 1 for some integers.
    p, degree, a, b, in_u, above, below = z3.Reals("p degree a b in_u above below")
    given = [a * p + b * degree == 1, degree * in_u + p * below == p * above]
    lemma("a prime of u", given, in_u == p * (a * in_u + b * (above - below)))
    left, right = z3.Reals("left right")
    given = [above >= 0, below >= 0, left >= 0, right >= 0, left * right == 0, left + below == right + above]
    lemma("the roots", given, left + below <= above + below)


@proof
def eight_factors():
    """Both stages of the exact comparison fit the room of a type of `w` words."""
    widths, medium = read("rational/solver.rs", "RATIONAL_WIDTHS: usize = #;"), read("arith/stack.rs", "MIN_CAPACITY: usize = #;")
    read(DOUBT, "words[i - dropped] = core::mem::take(&mut words[i])")
    # Only a root of at least 3/2 is doubled, so the degree is at most the product's bits over log2(3/2).
    [(_, longest)] = sollya("1 + 1 / log2(3/2) + 2^-20")
    w, product, root = z3.Reals("w product root")
    room = z3.If(widths * w < medium, medium, widths * w)
    given = [z3.Or(w <= 5, w >= 6), w >= 1, within(product, 0, read(FACTORED, "const FEW_FACTORS: u64 = #;") * w), within(root, 0, w)]
    # The root and `u` have a word to spare each, and each side has two.
    held = 2 * (root + 1)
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

    spare, more = read(DOUBT, "((len * W) as u64 - #).checked_sub((bits.ilog2() + #).into())")
    first_offset = read(DOUBT, "for offset in #..=bits.div_ceil(bits_of_each) {")
    check(first_offset <= 1, "the count of moduli")
    # The greatest modulus has `size` bits. Both sides of this scale alike with it, so the least sizes stand for all.
    for size in (2 * w for w in WORD_SIZES):
        for log in range(min(64, size - spare - more)):
            check(2**size - first_offset >= 2 ** (log + 1) * 2 ** (size - spare - log - more), f"M/t, for 2^{log} bits")

    # Floats that cannot tell the sides apart have far more bits than their error.
    read(DOUBT, "len = (2 * len).min(max_len);")
    error, bits = 128 + error_spare(), 2 * read(INVERSE, "const MIN_LEN: usize = # / W;")
    check(two(error + 3 - bits) < two(-1), "the sides differ by less than either")


@proof
def rounding():
    """`raises` rounds rightly in each direction, from the integer part and whether that is all."""
    file = "rational/rounding.rs"
    read(file, "Self::Down => false, Self::Up => !is_whole,")
    odd, tie = read(file, "Self::Nearest => last_bits % 2 == # && !(is_whole && last_bits % 4 == #),")
    x, twice = z3.Real("x"), z3.Int("twice")
    is_raised = z3.And(twice % 2 == odd, z3.Not(z3.And(2 * x == twice, twice % 4 == tie)))
    rounded = twice / 2 + z3.If(is_raised, 1, 0)
    gap = 2 * (z3.ToReal(rounded) - x)
    given = [x >= 0, twice <= 2 * x, 2 * x < twice + 1]
    lemma("nearest", given, within(gap, -1, 1), z3.Implies(z3.Or(gap == 1, gap == -1), rounded % 2 == 0))


@proof
def rough_sum():
    """A rough sum is low by under one slip of the floats that judge it, and of those that first bound its root."""
    file = "rational/sum/power_sum.rs"
    fine, guard = read(file, "const FINE_BITS: usize = #;"), read(file, "const GUARD_BITS: usize = #;")
    read(file, "2 * bits + self.fine_bits + GUARD_BITS")
    read(file, "(2 * shift::bits(greatest) + self.fine_bits).div_ceil(W)")
    read(file, "let shift = (power.exponent - kept as WideCount).max(0);")
    # In binary logarithms, a value's power has an exponent of at most k·log + 1, and keeps 2·log + fine + guard
    # bits or more. So no value's unit is over twice what that gives for the greatest.
    k, log, greatest = z3.Reals("k log greatest")
    lemma("the unit", [k >= 2, within(log, 0, greatest)], (k - 2) * log <= (k - 2) * greatest)
    # There are under 2^64 values, each of which loses three units. The greatest has under log + 1 bits.
    for w in WORD_SIZES:
        check(3 * two(64) * two(1 - guard) <= ROUNDOFF_FACTOR * two(-2 - w), "the error")
    # The first bounds have the root's bits, a few of them spare, and those for slips of 33 bits.
    first = 8 + read("rational/interval.rs", "const FRACTION_BITS: usize = #;") + 33 + error_spare()
    check(first <= fine and read(INVERSE, "const MIN_LEN: usize = # / W;") <= fine, "the first bounds")
