"""Fixed-point `log2` and `exp2`, and the estimates of a root as `2^(log2(n) / k)`.

The code is in `integer/logarithm.rs` and `integer/primitive/table.rs`. `Qn` is fixed point with `n`
fraction bits.
"""

from fractions import Fraction

from provers import check, gappa, supnorm, polynomial, proof, sollya, span, two
from source import array, read

FILE, TABLE = "integer/logarithm.rs", "integer/primitive/table.rs"

# The maximum error of evaluating either polynomial in fixed point. `check_evaluation` proves it.
TRUNCATION = two(-57)


def log_parts():
    """The constant, odd and even coefficients of `log2`, in Q62. The even ones are subtracted."""
    read(FILE, "let odd = mul_high(horner(&ODD, square), t); let even = mul_high(horner(&EVEN, square), square);")
    read(FILE, "CONSTANT.wrapping_add(odd).wrapping_sub(even) << 2")
    return read(FILE, "const CONSTANT: u64 = #;"), array(FILE, "ODD", 6), array(FILE, "EVEN", 6)


def exp_parts():
    """The even and odd coefficients of `exp2`, in Q63."""
    read(FILE, "horner(&EVEN, square).wrapping_add(mul_high(horner(&ODD, square), t))")
    return array(FILE, "EVEN", 4), array(FILE, "ODD", 4)


def log_coefficients():
    constant, odd, even = log_parts()
    return [constant] + [c for pair in zip(odd, even) for c in (pair[0], -pair[1])]


def exp_coefficients():
    return [c for pair in zip(*exp_parts()) for c in pair]


def log_error():
    """The bound on the absolute error of `log2`."""
    return sollya("2^(-34.7)")[0][0]


def exp_error():
    """The bound on the relative error of `exp2`."""
    return two(-34)


def check_evaluation(point, formula, parts):
    """Has Gappa bound the difference between `formula` in fixed point and in real arithmetic.

    In `formula`, `{trunc}` truncates to `point` fraction bits, `{square}` is `t²`, and `{name}` is
    Horner's rule in `t²` on the coefficients `parts[name]`.
    """

    def expression(trunc, square):
        horner = lambda cs: f"{cs[0]}b-{point}" + (f" + {trunc}(({horner(cs[1:])}) * {square})" if cs[1:] else "")
        return formula.format(trunc=trunc, square=square, **{name: f"({horner(cs)})" for name, cs in parts.items()})

    fixed, real = expression(f"fixed<-{point},dn>", "fixed<-64,dn>(t * t)"), expression("", "(t * t)")
    gappa("the truncation error", f"{{ t in [0,1] -> |({fixed}) - ({real})| <= 1b-57 }}")
    check(all(sum(part) < 2**64 for part in parts.values()), "Horner's rule does not overflow 64 bits")


def check_range(coefficients, low, high):
    """The polynomial is monotonic on `[0, 1]` and stays in `[low, high)`, so it cannot wrap."""
    [(extrema, _)] = sollya(f"numberroots(diff({polynomial(coefficients)}), [0; 1])")
    check(extrema == 0 and low <= coefficients[0] and sum(coefficients) + TRUNCATION < high, "the polynomial's range")


@proof
def log2():
    """The computed `log2(1 + t)` has an absolute error below `log_error()`, and does not wrap."""
    constant, odd, even = log_parts()
    check_evaluation(62, "{trunc}({odd} * t) - {trunc}({even} * {square})", {"odd": odd, "even": even})
    coefficients = [c * two(-62) for c in log_coefficients()]
    [(_, error)] = sollya(supnorm(coefficients, "log2(1 + x)", (0, 1), "absolute"))
    check(error + TRUNCATION < log_error(), "the polynomial's error")
    check_range(coefficients, TRUNCATION, 1)


@proof
def exp2():
    """The computed `2^t` has a relative error below `exp_error()`, and does not wrap."""
    even, odd = exp_parts()
    check_evaluation(63, "{even} + {trunc}({odd} * t)", {"odd": odd, "even": even})
    coefficients = [c * two(-63) for c in exp_coefficients()]
    [(_, error)] = sollya(supnorm(coefficients, "2^x", (0, 1), "relative"))
    check(error + TRUNCATION < exp_error(), "the polynomial's error")
    check_range(coefficients, 0, 2)


@proof
def seed():
    """At every degree `k`, the ratio of the seed to the true root is in `(1 - 2^-SEED_BITS, 1]`.

    Two callers increase the seed to get an upper bound on the root: the one for roots of up to
    `SHORT_BITS` bits, and the `const fn`. Both bounds are checked too.
    """
    down_shift, bits = read(FILE, "power.wrapping_sub(power >> #)"), read(FILE, "SEED_BITS: u32 = #;")
    read(FILE, "exp2_below(whole.wrapping_add(mul_high(log, degree.reciprocal())))")
    # The error in `log2(n) / k`. Beyond that of `log2`, the reciprocal of `k` is up to 2^-64 too
    # small and is multiplied by a number below k < 2^32, and one product is truncated.
    log_span = span(-log_error() - two(-32) - two(-64), log_error())
    factor = f"(1 + {span(-exp_error(), exp_error())}) * (1 - 2^-{down_shift} + [0; 2^-62])"
    [(min_ratio, max_ratio)] = sollya(f"2^{log_span} * {factor}")
    check(1 - two(-bits) < min_ratio and max_ratio <= 1, "the seed's relative error")

    up_shift = bits - read(FILE, "(below + (below >> (SEED_BITS - #))) >> (62 - root_log)")
    check((min_ratio - two(-62)) * (1 + two(-up_shift)) - two(-62) >= 1, "the increased seed is at least the root")
    check(two(read(FILE, "SHORT_BITS: u64 = #;") - up_shift) < 1, "it exceeds a SHORT_BITS root by under 1")

    # The `const fn` truncates the seed to 30 bits, and may have computed it from only the top 32
    # bits of the radicand.
    shift, added_ulps = read("types/crypto_bigint/compile_time.rs", "(seed(j, log, degree) >> (# - SEED_BITS)) as u32 + #;")
    check(2 ** (64 - shift + bits) * (1 - min_ratio + two(-32)) + 1 <= added_ulps,
          "the `const fn` starts at or above the root")


def horner(coefficients, t):
    """Horner's rule for a Q64 argument `t`, bit for bit as in the source."""
    return coefficients[0] + (horner(coefficients[1:], t) * t >> 64 if coefficients[1:] else 0)


def fixed_log2(t):
    (constant, odd, even), square = log_parts(), t * t >> 64
    return (constant + (horner(odd, square) * t >> 64) - (horner(even, square) * square >> 64)) << 2


def fixed_exp2(t):
    (even, odd), square = exp_parts(), t * t >> 64
    return horner(even, square) + (horner(odd, square) * t >> 64)


def parabolas(count, function, offset):
    """The coefficients of a table of `count` quadratic pieces, as the compiler computes them."""
    read(TABLE, "slope: ((4 * half_rise - rise) >> 32) as i32, bend: ((2 * rise - 4 * half_rise) >> 32) as i32")
    half = (2**64 - 1) // (2 * count)
    values = [function(half * i) for i in range(2 * count + 1)]
    for start, middle, end in zip(values[::2], values[1::2], values[2::2]):
        half_rise, rise = middle - start, end - start
        parts = max(start - offset, 0), 4 * half_rise - rise, 2 * rise - 4 * half_rise
        yield [Fraction(part >> 32, 2**31) for part in parts]


def accuracy(table):
    """The number of pieces in `table`, and its `ACCURACY` in bits."""
    count = read(TABLE, f"static {table}: Tables<#>")
    slope, start = read(TABLE, "const ACCURACY: u32 = # * N.ilog2() + #;")
    return count, slope * (count.bit_length() - 1) + start


@proof
def tables():
    """The ratio of the tables' estimate to the true root is in `[1, 1 + 2^(1 - ACCURACY))`.

    This holds for every degree from 2 and radicands of up to 2^20 bits. `log` is the maximum
    absolute error of a piece of `log2`, and `power` the maximum relative error of a piece of
    `exp2`.
    """
    read(TABLE, "mantissa: mantissa + (mantissa >> Self::ACCURACY)")
    read(TABLE, "let z = u64::from(log) * (degree.reciprocal() >> 8) + (fraction >> 7);")
    max_bits = two(read("integer/words/small_root.rs", ".min(1 << #)"))
    for count, bits in map(accuracy, ["COARSE", "FINE"]):
        logs = enumerate(parabolas(count, lambda t: fixed_log2(t) // 2, 0))
        logs = (supnorm(p, f"log2(1 + ({i} + x) / {count})", (0, 1), "absolute") for i, p in logs)
        powers = enumerate(parabolas(count, fixed_exp2, 2**63))
        powers = (supnorm([1 + p[0], *p[1:]], f"2^(({i} + x) / {count})", (0, 1), "relative") for i, p in powers)
        log, power = (max(high for _, high in sollya(*errors)) for errors in (logs, powers))
        # Evaluating a parabola loses two ulps of Q31 to truncation. Ignoring the radicand's bits
        # after the first 32 costs its logarithm under 1.5 more. The reciprocal of the degree is
        # truncated twice, and so is the quotient `log2(n) / k`.
        ulp = two(-31)
        truncation = two(-32) + (max_bits + 1) * two(-56) + max_bits * two(-64) + two(-32)
        exponent = span((-log - ulp * 7 / 2) / 2 - truncation, log / 2)
        [(low, high)] = sollya(f"2^{exponent} * (1 + {span(-power - 2 * ulp, power)}) * (1 + 2^-{bits})")
        check(low - ulp >= 1 and high < 1 + two(1 - bits), f"the estimate from {count} pieces")
