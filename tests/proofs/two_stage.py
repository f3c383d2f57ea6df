"""The two stages of `rational/two_stage/`, and the logarithm and the exponential of the first.

`Qn` is fixed point with `n` fraction bits, and an ulp is `2^-64` unless a proof says otherwise.
"""

from fractions import Fraction
from math import factorial, floor

import z3

from provers import WORD_SIZES, check, lemma, proof, q, sollya, two
from source import read

LOG_EXP, TABLES = "arith/log_exp/mod.rs", "arith/log_exp/tables.rs"
ESTIMATE, BISECTION, FLOAT = (f"rational/two_stage/{name}.rs" for name in ("estimate", "bisection", "float"))
ULP = two(-64)


def table(name, length):
    return read(TABLES, f"static {name}: [u64; {length}] = [{', '.join('#' * length)}];")


def reciprocals():
    """The entries of `RECIPROCALS`, as exact rationals."""
    shift, first = read(TABLES, "reciprocals[i] = ((1 << #) / (# + i as u32)) as u16;")
    return [(2**shift // (first + i)) * two(-15) for i in range(32)]


def upper(expression):
    """A certified upper bound on a constant."""
    return sollya(expression)[0][1]


def series_error(coefficients, max_z):
    """By how much `series` may be below its polynomial, whose coefficients it has rounded down.

    It is never above. This also checks that no partial sum overflows.
    """
    read(LOG_EXP, "while let [lower @ .., coefficient] = coefficients { (coefficients, sum) = (lower, mul_high(sum + *coefficient, z)); }")
    total = error = 0
    for coefficient in reversed(coefficients):
        check(total + coefficient * ULP < 1, "Horner's rule does not overflow")
        total, error = (total + coefficient * ULP) * max_z, (error + ULP) * max_z + ULP
    return error


@proof
def log_exp_tables():
    """Each entry is the floor of its definition."""
    definitions = {
        "LOGS": [f"log2(2 * {r}) * 2^64" for r in reciprocals()],
        "LOG_SERIES": ["(1 / log(2) - 1) * 2^64"] + [f"2^64 / ({j} * log(2))" for j in range(2, 12)],
        "POWERS": [f"2^(63 + {i}/16)" for i in range(16)],
        "EXP_SERIES": [f"log(2)^{j} * 2^64 / {factorial(j)}" for j in range(1, 10)],
    }
    for name, expressions in definitions.items():
        for entry, (low, high) in zip(table(name, len(expressions)), sollya(*expressions)):
            check(floor(low) == entry == floor(high), f"an entry of {name} should be {floor(high):#x}")


@proof
def log2_1p():
    """`log2_1p` is within 3 ulps, and `log2` within `LOG_ERROR`."""
    read(LOG_EXP, "let piece = (t >> 59) as usize; let r = (RECIPROCALS[piece] as u64) << 49; let z = !(r + mul_high(t, r)) + 1;")
    read(LOG_EXP, "!LOGS[piece].saturating_add(z + series(&LOG_SERIES, z))")
    check(all((1 + Fraction(i + 1, 32)) * r <= 1 for i, r in enumerate(reciprocals())), "z is positive")
    max_z = max(1 - (1 + Fraction(i, 32)) * r for i, r in enumerate(reciprocals())) + ULP
    coefficients, log2_e = table("LOG_SERIES", 11), upper("1 / log(2)")
    # The computed sum may be too large only because z is rounded up, by under 1 ulp. The derivative
    # of -log2(1 - z) multiplies that error. The tail of the series is below a geometric series.
    excess = ULP * log2_e / (1 - max_z)
    first_left_out = len(coefficients) + 1
    tail = log2_e * max_z**first_left_out / first_left_out / (1 - max_z)
    shortfall = ULP + series_error(coefficients, max_z) + tail
    # The result is 1 - sum - 1 ulp.
    below, above = excess + ULP, shortfall - ULP
    check(max(below, above) < 3 * ULP, "the error of log2_1p")

    read(LOG_EXP, "let dropped = u64::BITS - ((n >> 64) as u64).leading_zeros();")
    read(LOG_EXP, "let t = n << zeros << 1; Log { whole: (63 - zeros) as i64, fraction: if t == 0 { 0 } else { log2_1p(t) } }")
    check(below + upper("log2(1 + 2^-63)") < read(LOG_EXP, "const LOG_ERROR: u64 = #;") * ULP, "the error of log2")


@proof
def exp2_q62():
    """`exp2` is too small by under `EXP_ERROR` units of `2^-62`.

    Every coefficient is positive and every rounding is downward, so it is never too large.
    """
    read(LOG_EXP, "let power = POWERS[(t >> 60) as usize]; (power + mul_high(power, series(&EXP_SERIES, t << 4 >> 4))) >> 1")
    coefficients, max_z = table("EXP_SERIES", 9), two(-4)
    first_left_out, growth = len(coefficients) + 1, upper("2^(1/16)")
    lagrange_remainder = growth * (upper("log(2)") * max_z) ** first_left_out / factorial(first_left_out)
    from_table, from_series = two(-63) * growth, 2 * (series_error(coefficients, max_z) + lagrange_remainder)
    from_product, from_shift = two(-63), two(-63)
    error = from_table + from_series + from_product + from_shift
    check(error < read(LOG_EXP, "const EXP_ERROR: u64 = #;") * two(-62), "the error of exp2")


@proof
def two_stage_estimate():
    """The bounds of the first stage enclose `y`, twice the power, and its rounding test is right."""
    check_log_bounds()

    # `exact` is 2^(log.fraction) in Q62. The upper bound on y is `exact·2^t`, where t is `span`
    # ulps, and 2^t <= 1 + t because 2^t is convex.
    divisor = read(ESTIMATE, "(log.whole as i32, exp2(log.fraction), span / # + EXP_ERROR);")
    exact, power, span, exp_error = z3.Reals("exact power span exp_error")
    given = [power <= exact, exact < power + exp_error, exact < 2**63, span >= 0]
    lemma("the upper bound", given, exact * (1 + span * q(ULP)) < power + span / divisor + exp_error)

    # `y` is now in units of the extended code, and `first` and `last` are the floors of its bounds.
    read(ESTIMATE, "let open = ((power + error) >> guard_bits) - (power >> guard_bits);")
    parity = read(ESTIMATE, "if open == 0 || open == 1 && low % 2 == # && matches!(direction, Direction::Nearest) { let code = low + open;")
    read(ESTIMATE, "floor: code / 2, rest: Rest::new(code % 2 == 1, true)")
    y, (first, last) = z3.Real("y"), z3.Ints("first last")
    given = [0 <= first, first < y, y < last + 1]
    lemma("one code", given + [last == first], last < y, y < last + 1)
    nearest = z3.ToReal(last / 2 + last % 2)
    lemma("two codes", given + [last == first + 1, first % 2 == parity], 2 * nearest - 1 < y, y < 2 * nearest + 1)


def check_log_bounds():
    """`log_bounds` encloses `log2 y`, and nothing in it overflows.

    The Z3 variables are `exponent`, which is |p/q|, and `log`, which is `log2 x` with the sign that
    makes its computed value positive. `fixed_exponent` and `fixed_log` are the computed values. The
    unit is the ulp, except in the integer parts `integer` and `whole`.
    """
    read(ESTIMATE, "log2(numerator).minus(log2(denominator)).minus(log_base.times(point));")
    read(ESTIMATE, "abs_log_x.times(integer as u32).plus(Log { whole: 0, fraction }.times(abs_log_x.whole as u32))"
                   ".plus(Log { whole: 0, fraction: mul_high(fraction, abs_log_x.fraction) });")
    read(ESTIMATE, "let mut unit_error = places as u64 * base_error;")
    read(ESTIMATE, "(log_unit, unit_error) = (log2(unit), LOG_ERROR);")
    logs = read(ESTIMATE, "let log_x_error = # * LOG_ERROR + point as u64 * base_error;")
    check(logs >= 2, "the numerator and the denominator each add an error")
    ceiling, slack = read(ESTIMATE, "let error = (integer + #) * log_x_error + abs_log_x.whole as u64 + # + unit_error;")
    read(ESTIMATE, "LogBounds { low: log_y.minus(Log { whole: 0, fraction: error }), span: 2 * error }")

    # Both sides are multiplied by 2^64, which `one` stands for.
    exponent, fixed_exponent, integer, log, fixed_log, whole, log_error, product, one = z3.Reals(
        "exponent fixed_exponent integer log fixed_log whole log_error product one")
    from_log, from_exponent = exponent * (log - fixed_log), (exponent - fixed_exponent) * fixed_log
    given = [0 <= exponent, exponent < (integer + 1) * one, one > 0, -log_error < log - fixed_log, log - fixed_log < log_error]
    bound = (integer + ceiling) * one * log_error
    lemma("the error from the logarithm", given, from_log < bound, -from_log < bound)
    given = [fixed_exponent <= exponent, exponent < fixed_exponent + 1, 0 <= fixed_log, fixed_log < (whole + 1) * one,
             product * one <= fixed_exponent * fixed_log, fixed_exponent * fixed_log < (product + 1) * one]
    error = from_exponent + fixed_exponent * fixed_log - product * one
    lemma("the error from the exponent and the product", given, 0 <= error, error < (whole + slack) * one)

    limit, log_error = 2 ** read(ESTIMATE, "const LIMIT: u64 = 1 << #;"), read(LOG_EXP, "const LOG_ERROR: u64 = #;")
    read(ESTIMATE, "if integer >= LIMIT || (point | places) as u64 >= LIMIT { return None; }")
    max_whole = 128 + 2**16 + 32 * limit
    max_error = limit * (logs + limit) * log_error + max_whole + slack + limit * log_error
    check(max_whole < 2**32 and max_error < 2**56 and limit * max_whole + 32 * limit < 2**62, "nothing overflows")


@proof
def two_stage_comparison():
    """`is_surely_below` is right for either side of the second stage's equation.

    An ulp is the last bit of a mantissa, which is an integer below `top = B^LEN`.
    """
    read(FLOAT, "let (word, first) = (a[i] as WideWord, LEN - i); let (mut carry, mut j) = ((word * b[(first - 1) % LEN] as WideWord) >> W, 0);")
    read(FLOAT, "let sum = word * b[(first + j) % LEN] as WideWord + a[j] as WideWord + carry;")
    slack_bits = read(FLOAT, "let mantissa = shifted(&[1], rounding_bits as i32 + #);")
    extra_bits = read(BISECTION, "64 - (p | q).leading_zeros() + 32 - (point | places).leading_zeros() + #;")

    # By induction on the bits of the exponent: `base` is the power `weight` of a number that had
    # `n` roundings, and `added` counts what the bits so far, whose value is `done`, have added.
    read(FLOAT, "if exponent % 2 == 1 { self.multiply(base); } exponent /= 2;")
    n, weight, done, in_base, added = z3.Reals("n weight done in_base added")
    given = [in_base + 1 <= weight * (n + 1), added <= done * (n + 1)]
    lemma("binary exponentiation", given, (2 * in_base + 1) + 1 <= 2 * weight * (n + 1), added + in_base + 1 <= (done + weight) * (n + 1))
    for exponent_bits in range(1, 65):
        for odds_bits in range(33):
            roundings = 2 * (2**exponent_bits - 1) * 2**odds_bits
            check(roundings < 2 ** (exponent_bits + odds_bits + extra_bits), "the roundings of a side")

    precisions = [*read(BISECTION, "..=32 => bisect::<{ # / W }, { # / W }>"), *read(BISECTION, "33..=64 => bisect::<{ # / W }, { # / W }>"),
                  *read(BISECTION, "_ => bisect::<{ # / W }, { # / W }>")]
    for word_bits in WORD_SIZES:
        for bits in precisions:
            length, top, radix = bits // word_bits, 2**bits, 2**word_bits
            # Row `i` drops the low word of one partial product, and all the products below that.
            dropped = sum((radix - 1) * radix ** (length - 1) + (radix - 1) * radix**i * (radix ** (length - i - 1) - 1) for i in range(length))
            roundoff = Fraction(dropped, top) / (top // 4)
            for rounding_bits in range(64 + 32 + extra_bits + 1):
                # By Bernoulli's inequality, a float is at least `1 - error` times its true value.
                error, slack = 2**rounding_bits * roundoff, 2 ** (rounding_bits + slack_bits)
                check(error < 1 and top * error / (1 - error) <= slack < top // 2, "the slack covers the roundings")
