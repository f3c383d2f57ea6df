"""The logarithm, the power of two, and the estimates that are made of them."""

from fractions import Fraction

from provers import check, gappa, greatest_error, polynomial, proof, sollya, span, two
from source import array, read

FILE, TABLE = "integer/logarithm.rs", "integer/primitive/table.rs"

# Gappa shows that fixed point moves either polynomial by no more than this.
TRUNCATION = two(-57)


def log_parts():
    read(FILE, "let odd = mul_high(horner(&ODD, square), t); let even = mul_high(horner(&EVEN, square), square);")
    read(FILE, "CONSTANT.wrapping_add(odd).wrapping_sub(even) << 2")
    return read(FILE, "const CONSTANT: u64 = #;"), array(FILE, "ODD", 6), array(FILE, "EVEN", 6)


def exp_parts():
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
    """Gappa bounds the truncations of a formula in which `{name}` is Horner's rule on that part."""

    def written(cut, square):
        horner = lambda cs: f"{cs[0]}b-{point}" + (f" + {cut}(({horner(cs[1:])}) * {square})" if cs[1:] else "")
        return formula.format(cut=cut, square=square, **{name: f"({horner(cs)})" for name, cs in parts.items()})

    fixed, real = written(f"fixed<-{point},dn>", "fixed<-64,dn>(t * t)"), written("", "(t * t)")
    gappa("truncation", f"{{ t in [0,1] -> |({fixed}) - ({real})| <= 1b-57 }}")
    check(all(sum(part) < 2**64 for part in parts.values()), "Horner's rule stays in a word")


def check_range(coefficients, least, most):
    """A polynomial that only rises, from `least` to under `most`, cannot wrap."""
    [(turns, _)] = sollya(f"numberroots(diff({polynomial(coefficients)}), [0; 1])")
    check(turns == 0 and least <= coefficients[0] and sum(coefficients) + TRUNCATION < most, "its range")


@proof
def log2():
    constant, odd, even = log_parts()
    check_evaluation(62, "{cut}({odd} * t) - {cut}({even} * {square})", {"odd": odd, "even": even})
    coefficients = [c * two(-62) for c in log_coefficients()]
    [(_, error)] = sollya(greatest_error(coefficients, "log2(1 + x)", (0, 1), "absolute"))
    check(error + TRUNCATION < log_error(), "the polynomial's error")
    check_range(coefficients, TRUNCATION, 1)


@proof
def exp2():
    even, odd = exp_parts()
    check_evaluation(63, "{even} + {cut}({odd} * t)", {"odd": odd, "even": even})
    coefficients = [c * two(-63) for c in exp_coefficients()]
    [(_, error)] = sollya(greatest_error(coefficients, "2^x", (0, 1), "relative"))
    check(error + TRUNCATION < exp_error(), "the polynomial's error")
    check_range(coefficients, 0, 2)


@proof
def seed():
    """The seed over the root, for every degree, and the same once `short_root` has raised it."""
    lowering, bits = read(FILE, "power.wrapping_sub(power >> #)"), read(FILE, "SEED_BITS: u32 = #;")
    read(FILE, "exp2_below(whole.wrapping_add(mul_high(log, degree.reciprocal())))")
    # The reciprocal is up to 2^-64 low, times a number below k < 2^32, and one product is cut.
    exponent = span(-log_error() - two(-32) - two(-64), log_error())
    factor = f"(1 + {span(-exp_error(), exp_error())}) * (1 - 2^-{lowering} + [0; 2^-62])"
    [(least, most)] = sollya(f"2^{exponent} * {factor}")
    check(1 - two(-bits) < least and most <= 1, "the seed")

    raising = bits - read(FILE, "(below + (below >> (SEED_BITS - #))) >> (62 - root_log)")
    check((least - two(-62)) * (1 + two(-raising)) - two(-62) >= 1, "a short root is not low")
    check(two(read(FILE, "SHORT_BITS: u64 = #;") - raising) < 1, "a short root is under 1 high")

    # A `const fn` cuts the seed to 30 bits, and may have taken it from a top word of 32.
    cut, units = read("types/crypto_bigint/compile_time.rs", "(seed(j, log, degree) >> (# - SEED_BITS)) as u32 + #;")
    check(2 ** (64 - cut + bits) * (1 - least + two(-32)) + 1 <= units, "the start of a `const fn` is not low")


def horner(coefficients, t):
    return coefficients[0] + (horner(coefficients[1:], t) * t >> 64 if coefficients[1:] else 0)


def fixed_log2(t):
    (constant, odd, even), square = log_parts(), t * t >> 64
    return (constant + (horner(odd, square) * t >> 64) - (horner(even, square) * square >> 64)) << 2


def fixed_exp2(t):
    (even, odd), square = exp_parts(), t * t >> 64
    return horner(even, square) + (horner(odd, square) * t >> 64)


def parabolas(count, function, offset):
    """The table as the compiler builds it."""
    read(TABLE, "slope: ((4 * half_rise - rise) >> 32) as i32, bend: ((2 * rise - 4 * half_rise) >> 32) as i32")
    half = (2**64 - 1) // (2 * count)
    values = [function(half * i) for i in range(2 * count + 1)]
    for start, middle, end in zip(values[::2], values[1::2], values[2::2]):
        half_rise, rise = middle - start, end - start
        parts = max(start - offset, 0), 4 * half_rise - rise, 2 * rise - 4 * half_rise
        yield [Fraction(part >> 32, 2**31) for part in parts]


def accuracy(table):
    count = read(TABLE, f"static {table}: Tables<#>")
    slope, start = read(TABLE, "const ACCURACY: u32 = # * N.ilog2() + #;")
    return count, slope * (count.bit_length() - 1) + start


@proof
def tables():
    """The estimate over the root, for every degree from 2 and a radicand of up to 2^20 bits."""
    read(TABLE, "mantissa: mantissa + (mantissa >> Self::ACCURACY)")
    read(TABLE, "let z = u64::from(log) * (degree.reciprocal() >> 8) + (fraction >> 7);")
    longest = two(read("integer/words/small_root.rs", ".min(1 << #)"))
    for count, bits in map(accuracy, ["COARSE", "FINE"]):
        logs = enumerate(parabolas(count, lambda t: fixed_log2(t) // 2, 0))
        logs = (greatest_error(p, f"log2(1 + ({i} + x) / {count})", (0, 1), "absolute") for i, p in logs)
        powers = enumerate(parabolas(count, fixed_exp2, 2**63))
        powers = (greatest_error([1 + p[0], *p[1:]], f"2^(({i} + x) / {count})", (0, 1), "relative") for i, p in powers)
        log, power = (max(most for _, most in sollya(*errors)) for errors in (logs, powers))
        # Evaluating a parabola cuts two units. The radicand's own bits after the first 32 add under
        # 1.5 more to its logarithm. The degree's reciprocal is cut twice, and so is the quotient.
        unit = two(-31)
        cuts = two(-32) + (longest + 1) * two(-56) + longest * two(-64) + two(-32)
        exponent = span((-log - unit * 7 / 2) / 2 - cuts, log / 2)
        [(least, most)] = sollya(f"2^{exponent} * (1 + {span(-power - 2 * unit, power)}) * (1 + 2^-{bits})")
        check(least - unit >= 1 and most < 1 + two(1 - bits), f"the estimate from {count} pieces")
