"""Roots and powers of rationals: the error bounds of `Float`, and the hard cases of rounding.

The unit roundoff `u` bounds the relative error of one operation on a `Float`. A value with `n`
roundings has a relative error of at most `n·u`. The Z3 variable for `u` is `roundoff`.
"""

from math import prod

import sympy
import z3

from provers import WORD_SIZES, check, lemma, proof, q, sollya, two, within
from source import read
from words import RECIPROCAL_ULPS, WIDE_RECIPROCAL_ULPS

FLOAT, RECIPROCAL_ROOT = "arith/float.rs", "integer/long/reciprocal_root.rs"
BASE, HARD_CASE = "rational/base.rs", "rational/hard_case.rs"
FACTORED, SIDES = "rational/factored.rs", "rational/sides.rs"

# The unit roundoff is ROUNDOFF_FACTOR·(len + 1) ulps, for a mantissa of `len` words.
ROUNDOFF_FACTOR = 4


@proof
def roundings():
    """A product has its operands' roundings and one more, so an `m`-th power adds at most `m - 1`.
    """
    read(FLOAT, "_ => basecase::mul_high(self.words, factor.mantissa())?")
    # `a` and `b` are the mantissas, `error` is the absolute error of their product, and `ulps` is
    # `len + 1` ulps.
    a, b, error, ulps = z3.Reals("a b error ulps")
    given = [within(a, two(-1), 1), within(b, two(-1), 1), within(error, 0, ulps)]
    lemma("a product has one rounding", given, error <= ROUNDOFF_FACTOR * ulps * a * b)

    # Here `a` and `b` are the ratios of the computed `m`-th and `n`-th powers to the true ones, and
    # `rounding` is the factor by which rounding changes their product.
    read(FLOAT, "spare.copy_from(self); self.multiply(&spare)?; if is_set { self.multiply(base)?; }")
    roundoff, m, n, rounding = z3.Reals("roundoff m n rounding")
    is_power = lambda ratio, exponent: z3.And(ratio >= 0, within(ratio, 1 - (exponent - 1) * roundoff, 1))
    given = [within(roundoff, 0, 1), is_power(a, m), is_power(b, n), within(rounding, 1 - roundoff, 1), m >= 1, n >= 1]
    lemma("a power, by induction on the exponent", given, is_power(a * b * rounding, m + n))

    # The `m`-th power of a number with `in_base` roundings has `in_base·m` of them, besides the
    # `m - 1` of the powering. `count` is the number of factors, each of which has two roundings.
    per_factor, extra = read(FACTORED, "self.factor_exponent as WideCount * (# * self.factors.count as WideCount + #);")
    per_exponent, last = read(FACTORED, "|roundings, (_, exponent)| roundings + # * exponent) + #")
    count, in_power = z3.Real("count"), lambda in_base, exponent: in_base * exponent + exponent - 1
    lemma("the power of the factors' product", [count >= 0, m >= 1],
          in_power(2 * count, m) < m * (per_factor * count + extra))
    lemma("the power of the base, which is not truncated", [m >= 1], in_power(0, m) + 1 <= m)
    lemma("the power of a truncated number", [m >= 1], in_power(1, m) + 1 <= per_exponent * m, z3.BoolVal(last > 0))


@proof
def reciprocal_root():
    """The last Newton step for `y = s^(-1/k)` leaves at most `ROUNDINGS` roundings, for any
    `k < 2^64`.

    With the true residual `d = 1 - s·y^k`, the true root is `y·(1 - d)^(-1/k)`. The step keeps only
    `1 + d/k` of that binomial series.
    """
    # `c` is the coefficient of `d^j` in the series.
    k, j, c, d = z3.Reals("k j c d")
    lemma("the series' coefficients decrease", [k >= 1, j >= 1, c >= 0, c * k <= 1], c * (1 / k + j) / (j + 1) <= c)
    lemma("the geometric tail is at most 2d²", [within(d, 0, two(-1))], d * d <= 2 * d * d * (1 - d))

    # The loop ends when the computed residual is at most `h` in absolute value, where `h²` is at
    # most `k` ulps. That residual differs from `d` by `power_error`, the relative error of `s·y^k`,
    # and by one truncation, `trunc`. Even at `MIN_LEN` both are far smaller than `h`.
    read(RECIPROCAL_ROOT, "let needed_bits = (y.len() * W - k.checked_ilog2()? as usize).div_ceil(2);")
    read(RECIPROCAL_ROOT, "if step(y, s, k, arena.reborrow())? >= needed_bits {")
    bits, roundings = read(RECIPROCAL_ROOT, "const MIN_LEN: usize = # / W;"), read(RECIPROCAL_ROOT, "const ROUNDINGS: u32 = #;")
    margin = two(-27)
    check(all(2**32 * ROUNDOFF_FACTOR * (bits // w + 1) * two(-bits // 2) <= margin for w in WORD_SIZES),
          "MIN_LEN makes the power's error negligible")
    h, power_error, trunc = z3.Reals("h power_error trunc")
    given = [within(h, 0, two((64 - bits) // 2)), within(power_error, 0, h * q(margin)),
             within(trunc, 0, h * q(two(-64)))]
    lemma("the true residual", given + [within(1 - (1 - d) * (1 - power_error) + trunc, -h, h)], d * d <= 2 * h * h)
    ulp = z3.Real("ulp")
    lemma("the series' tail", [k >= 1, ulp > 0, d * d <= 2 * k * ulp], 2 * d * d / k <= 4 * ulp,
          (d / k) ** 2 <= 2 * ulp)
    # The true correction factor is `1 + x + tail`, with `x = d/k`. The computed one has the errors
    # `per_k`, which is `power_error/k`, and `truncs`, from truncation. `rounding` is the factor
    # from two more roundings. An ulp is at most `u/12`.
    roundoff, x, tail, per_k, truncs, rounding = z3.Reals("roundoff x tail per_k truncs rounding")
    given = [within(roundoff, 0, two(-64)), within(x, -two(-60), two(-60)), within(tail, -roundoff / 3, roundoff / 3)]
    given += [within(per_k, 0, roundoff * q(1 + two(-30))), within(truncs, -roundoff / 12, roundoff / 12),
              within(rounding, 1 - 2 * roundoff, 1)]
    computed, true = (1 + x + per_k + truncs) * rounding, 1 + x + tail
    lemma("the error after the step", given,
          within(computed - true, -roundings * roundoff * true, roundings * roundoff * true))

    # While `s·y^k < 1/2`, a step uses its logarithm instead of the residual. The seed is too small
    # by under 2^-31, so the binary logarithm of its power is under 2^34 in absolute value.
    point = read(RECIPROCAL_ROOT, "(power.exponent.unsigned_abs() as u64) << # | log_fraction(&power)? >> #;")
    up, one = read(RECIPROCAL_ROOT, "u128::from(word::mul_high(log, LN_2)) << #);"), read(RECIPROCAL_ROOT, "power.set(&factor, -#);")
    check(sum(point) == 64 and 34 + point[0] <= 64 and point[0] + up == one and 34 + one < 127,
          "the fixed-point formats of the logarithmic step")
    [(low, high)] = sollya("log(2) * 2^64")
    check(low - 1 <= read(RECIPROCAL_ROOT, "const LN_2: u64 = #;") <= high, "ln 2")


def extra_error_bits():
    """The constant that `float::error_bits` adds to the bit length of a count of roundings."""
    return read(FLOAT, "(WideCount::BITS - roundings.leading_zeros()) as usize + #")


@proof
def error_bits():
    """The interval of `±2^error_bits` ulps encloses the true root, for any count of roundings."""
    read("rational/interval.rs", "problem.numerator.roundings() + problem.denominator.roundings() + 1 + 2 * WideCount::from(ROUNDINGS)")
    # This lemma is the induction step of Bernoulli's inequality, with `power = (1 + x)^k`. By that
    # inequality, a root has a smaller relative error than its radicand, and relative errors that
    # sum to `total` leave a factor between `1 - total` and `1/(1 - total)`.
    k, x, power, total, radius = z3.Reals("k x power total radius")
    lemma("Bernoulli's inequality", [k >= 1, x >= -1, power >= 1 + k * x], power * (1 + x) >= 1 + (k + 1) * x)
    # `radius` is `2^error_bits` ulps. The mantissa has at least two more bits than that, so the
    # radius is at most 1/4. The unit roundoff is at most 2^34 ulps.
    given = [within(radius, 0, two(-2)), within(total, 0, radius * q(ROUNDOFF_FACTOR * two(32 - extra_error_bits())))]
    lemma("the interval encloses the root", given, total <= radius * (1 - total))
    check(read("rational/interval.rs", "const FRACTION_BITS: usize = #;") > 2, "the mantissa has over error_bits + 2 bits")


@proof
def logarithm_bounds():
    """The bounds on `log2(base)` in Q32, and on its reciprocal, enclose the true values.

    The logarithm of an odd base has the error of `log_exp::log2`, and is truncated to 32 fraction
    bits.
    """
    read(BASE, "log_fraction: (log_exp::log2(value as u128).fraction >> 32) as u32")
    error = read("arith/log_exp/mod.rs", "const LOG_ERROR: u64 = #;") * two(-64)
    below, above = read(BASE, "times(rate - #)"), read(BASE, "times(rate + #)")
    check(error <= below * two(-32) and error + two(-32) <= above * two(-32), "the bounds on the logarithm")

    # A bit count is split at bit 32, and each half is multiplied by the reciprocal. The sum is the
    # floor of the full product.
    read(BASE, "(bits >> 32) * inverse as WideCount + ((u64::from(bits as u32) * inverse) >> 32) as WideCount")
    increment = read(BASE, "[u64::MAX / most + u64::from(most.is_power_of_two()), u64::MAX / least + #]")
    for log in [integer * 2**32 + fraction for integer in range(1, 32) for fraction in (0, 1, 2**31, 2**32 - 1)]:
        low, high = (2**64 - 1) // log + (log & (log - 1) == 0), (2**64 - 1) // log + increment
        check(low * log <= 2**64 <= high * log, "the bounds on its reciprocal")


@proof
def reduced_sides():
    """If the two sides of the exact comparison are equal, they have `p`-th roots that are short.

    For the exponent `p/degree`, the sides are `u^degree·below^p` and `above^p`, each times powers
    of 2 and of the base's primes. Here `u` is the candidate root without those primes. The `p`-th
    roots are no longer than the operands `above` and `below` together. The proof takes one prime at
    a time, and its Z3 variables are:
    - `p`, `degree`, `a`, `b`: the exponent's terms, and their Bézout coefficients.
    - `in_u`, `above`, `below`: the prime's multiplicities in `u` and in the two operands.
    - `left`, `right`: its multiplicities in the coprime cofactors of `below` and of `above`, once
      the `p`-th roots are taken.
    """
    read(SIDES, "let is_power = primes.iter().all(|prime| div_wide_count(prime.1, p).1 == 0) && take_exact_root(u, p, arena.reborrow())?;")
    check(prod(sympy.prime(i + 2) for i in range(read(SIDES, "const MAX_PRIMES: usize = #;"))) >= 2**32, "MAX_PRIMES is enough for a 32-bit base")
    # The exponent is in lowest terms, so a·p + b·degree = 1 for some integers.
    p, degree, a, b, in_u, above, below = z3.Reals("p degree a b in_u above below")
    given = [a * p + b * degree == 1, degree * in_u + p * below == p * above]
    lemma("p divides each multiplicity in u", given, in_u == p * (a * in_u + b * (above - below)))
    left, right = z3.Reals("left right")
    given = [above >= 0, below >= 0, left >= 0, right >= 0, left * right == 0, left + below == right + above]
    lemma("a side divides the product of the operands", given, left + below <= above + below)


@proof
def comparison_capacity():
    """The exact comparison of a product of up to `FEW_FACTORS` factors fits the stack capacity.

    The comparison computes one side, drops the words of it that lie below the other side's power of
    two, and then computes the other. The Z3 variables are lengths in words: `w` of the type,
    `product` of the product of the factors, and `root` of the candidate root.
    """
    widths, min_capacity = read("rational/solver.rs", "RATIONAL_WIDTHS: usize = #;"), read("arith/stack.rs", "MIN_CAPACITY: usize = #;")
    read(HARD_CASE, "words[i - dropped] = core::mem::take(&mut words[i])")
    # Rounding to nearest doubles the root, but only a root of at least 3/2. So the degree is at
    # most the product's bit length divided by log2(3/2).
    [(_, max_growth)] = sollya("1 + 1 / log2(3/2) + 2^-20")
    w, product, root = z3.Reals("w product root")
    capacity = z3.If(widths * w < min_capacity, min_capacity, widths * w)
    given = [z3.Or(w <= 5, w >= 6), w >= 1, within(product, 0, read("rational/factors.rs", "const FEW_FACTORS: u64 = #;") * w), within(root, 0, w)]
    # The root and `u`, its cofactor in `reduced_sides`, have one spare word each. Each side has two.
    reserved = 2 * (root + 1)
    # If the root has more than one word, the degree is below the product's length in words, so
    # doubling the root adds almost nothing to that length.
    first = z3.If(root <= 1, product * q(max_growth), product * q(1 + two(-4)))
    lemma("the first side fits", given, first + 2 + reserved <= capacity)
    lemma("both sides fit", given, 2 * (product + 2) + reserved <= capacity)


@proof
def residues():
    """Two sides that are congruent modulo each of the moduli are equal.

    The moduli are `t` consecutive integers up to `M`. Their least common multiple `L` is a multiple
    of `C(M, t) >= (M/t)^t`, which exceeds the difference of the sides. Z3 variables:
    - `t`, `M`: as above.
    - `inner`: the product of the integers strictly between `M - t` and `M`.
    - `factorial`: `(t - 1)!`.
    - `i`: the index of a factor `(M - i)/(t - i)` of `C(M, t)`.
    """
    # Let `f = 1/(t·C(M, t))`. By induction on `t`, `L·f` is an integer. It is for one modulus. For
    # `t + 1` moduli, `f` is the difference of its values for the same moduli without the first and
    # without the last.
    t, M, inner, factorial, i = z3.Reals("t M inner factorial i")
    given = [t >= 1, M > t, inner > 0]
    difference = factorial / (inner * (M - t)) - factorial / (M * inner)
    lemma("the induction step", given, difference == t * factorial / (M * inner * (M - t)))
    lemma("each factor of C(M, t) is at least M/t", [M >= t, i >= 0, i < t], (M - i) / (t - i) >= M / t)

    spare, extra = read(HARD_CASE, "((len * W) as u64 - #).checked_sub((bits.ilog2() + #).into())")
    first_offset = read(HARD_CASE, "for offset in #..=bits.div_ceil(bits_of_each) {")
    check(first_offset <= 1, "the count of moduli")
    # The greatest modulus has `length` bits. Both sides of this inequality scale alike with
    # `2^length`, so the minimum lengths stand for all.
    for length in (2 * w for w in WORD_SIZES):
        for log in range(min(64, length - spare - extra)):
            check(2**length - first_offset >= 2 ** (log + 1) * 2 ** (length - spare - log - extra),
                  f"M/t, for 2^{log} bits")

    # Residues are used only after floats have failed to separate the sides. Those floats have far
    # more bits than their error, so the sides are close.
    read(HARD_CASE, "len = (2 * len).min(max_len);")
    error, bits = 128 + extra_error_bits(), 2 * read(RECIPROCAL_ROOT, "const MIN_LEN: usize = # / W;")
    check(two(error + 3 - bits) < two(-1), "the sides differ by less than either")


@proof
def rounding():
    """The rule for incrementing a floor rounds to nearest, with ties to even.

    The Z3 variable `x` is the real root, and `twice` is `⌊2x⌋`. The rules for rounding down and up
    are only pinned.
    """
    file = "rational/rounding.rs"
    read(file, "(false, false) => Self::Zero, (false, true) => Self::BelowHalf, (true, false) => Self::Half, (true, true) => Self::AboveHalf,")
    read(file, "(Self::Down, _) | (_, Rest::Zero) | (Self::Nearest, Rest::BelowHalf) => false, (Self::Nearest, Rest::Half) => is_floor_odd, "
               "(Self::Up, _) | (Self::Nearest, Rest::AboveHalf) => true,")
    odd = read("rational/problem.rs", "direction.rounds_up(self.rest, mpn::at(&self.floor, 0) % 2 == #)")
    x, twice = z3.Real("x"), z3.Int("twice")
    round_bit, sticky_bit = twice % 2 == 1, 2 * x != twice
    rounds_up = z3.And(round_bit, z3.Or(sticky_bit, (twice / 2) % 2 == odd))
    rounded = twice / 2 + z3.If(rounds_up, 1, 0)
    twice_error = 2 * (z3.ToReal(rounded) - x)
    given = [x >= 0, twice <= 2 * x, 2 * x < twice + 1]
    lemma("nearest, with ties to even", given, within(twice_error, -1, 1),
          z3.Implies(z3.Or(twice_error == 1, twice_error == -1), rounded % 2 == 0))


@proof
def approximate_sum():
    """An approximate sum of `k`-th powers is too small by less than one rounding.

    That holds at the precision of the floats in the rounding test, and of the first interval for
    the root. The Z3 variables `log` and `greatest` are the binary logarithms of any one value and
    of the greatest value, and `k` is the degree.
    """
    file = "rational/sum/power_sum.rs"
    fine, guard = read(file, "const FINE_BITS: usize = #;"), read(file, "const GUARD_BITS: usize = #;")
    read(file, "2 * bits + self.fine_bits + GUARD_BITS")
    read(file, "(2 * shift::bits(greatest) + self.fine_bits).div_ceil(W)")
    read(file, "let shift = (power.exponent - kept as WideCount).max(0);")
    # A value's power has an exponent of at most `k·log + 1`, and keeps at least
    # `2·log + fine + guard` bits. So no power's ulp is over twice what those formulas give for the
    # greatest value.
    k, log, greatest = z3.Reals("k log greatest")
    lemma("the greatest value has the greatest ulp", [k >= 2, within(log, 0, greatest)],
          (k - 2) * log <= (k - 2) * greatest)
    # There are under 2^64 values, each of which loses three ulps of the sum. The greatest value has
    # at most `greatest + 1` bits.
    for w in WORD_SIZES:
        check(3 * two(64) * two(1 - guard) <= ROUNDOFF_FACTOR * two(-2 - w), "the sum's relative error")
    # Beyond the bits of the root, the first interval has a few spare bits, its fraction bits, and
    # the error bits for a 33-bit count of roundings.
    first = 8 + read("rational/interval.rs", "const FRACTION_BITS: usize = #;") + 33 + extra_error_bits()
    check(first <= fine and read(RECIPROCAL_ROOT, "const MIN_LEN: usize = # / W;") <= fine, "the first interval's precision is within FINE_BITS")


@proof
def unit_vector():
    """A component of a unit vector, in one word, is estimated within its error bound, and a hard
    case is compared without loss of its sign.

    The bounds on `Y` are those of `reciprocal` and `sqrt_seed`. Z3 variables, in units of `1/B`
    where they are errors:
    - `scale`: `base^places`.
    - `v`: the component over `2^e`, which is under 1.
    - `y_error`: the error of `Y·scale`.
    - `t1`, `t2`: the truncation errors of the factor's shift, and of its product with `v`.
    """
    file = "rational/sum/unit_vector/one_word.rs"
    read(file, "let estimate = word::mul_wide(self.factor, v << self.shift) << 1;")
    per_scale = read(file, "(word::mul(reciprocal::<false>(top[0]), scale), # * scale)")
    long_error = 2 ** read(file, "reciprocal, scale), 1 << #)")
    scale, v, y_error, t1, t2 = z3.Reals("scale v y_error t1 t2")
    given = [scale >= 1, within(v, 0, 1), within(t1, 0, 1), within(t2, 0, 1)]
    lost = 2 * ((y_error + t1) * v + t2)
    lemma("with one word of Y", given + [within(y_error, 0, RECIPROCAL_ULPS * scale)], lost < per_scale * scale)
    lemma("with two words of Y", given + [within(y_error, 0, WIDE_RECIPROCAL_ULPS + 1)], lost < long_error)

    max_len = 2 ** read(file, "const MAX_LEN: u64 = 1 << #;")
    short_bits = read(file, "const MAX_SHORT_SCALE: Word = 1 << (W - #);")
    for w in WORD_SIZES:
        base = 2**w
        check(max(per_scale * 2 ** (w - short_bits), long_error) < base // 4, "the bound is near one boundary at most")
        check(max_len * 4 * base**3 <= base**4 // 2, "the sign of the comparison")
