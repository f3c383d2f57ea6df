"""Roots of primitives: the estimates in floating point, and the checks that wrap."""

import z3

from logarithms import accuracy
from provers import check, gappa, greatest_error, lemma, proof, sollya, two, within
from source import read

SQUARE, CUBE = "integer/primitive/float/sqrt.rs", "integer/primitive/float/cbrt.rs"
DOUBLE = "@rnd = float<ieee_64,ne>;\n"
WIDTHS = 32, 64, 128


@proof
def float_square_u64():
    read(SQUARE, "let c = round(sqrt_f64(n as f64)) as u64;")
    gappa("the estimate", DOUBLE + "{ n in [1,1b64] -> |rnd(sqrt(rnd(n))) - sqrt(n)| <= 1b-20 }")

    # So c is the root or one more, and n - c² is at most 2c <= 2^33 in size. It is negative just if c is too large.
    shift = read(SQUARE, "n.isqrt()) <= 1); c - (n.wrapping_sub(c.wrapping_mul(c)) >> #) }")
    difference = z3.Int("difference")
    correction = difference % 2**64 / 2**shift
    lemma("the correction", [within(difference, -(2**33), 2**33)], correction == z3.If(difference < 0, 1, 0))


@proof
def float_square_u128():
    read(SQUARE, "let x = sqrt_f64(high as f64 * TWO_64 + (low >> 1) as i64 as f64 * 2.0);")
    divisor, most, shift = read(SQUARE, "let s = (round(x / #).min((1 << #) - 1) as u64) << #;")
    dropped, factor = read(SQUARE, "round((difference >> #) as i64 as f64 * (# / x))")
    check(divisor == 2**shift and most + shift == 64 and 2 * factor == 2**dropped, "the scales agree")

    # Both parts are positive, so their sum is off by no greater a part than they are: one rounding,
    # and a bit that is under 2^-64 of the whole.
    script = "{ n in [1b64,1b128] /\\ sum -/ n in [-1025b-63,1025b-63] -> |rnd(sqrt(rnd(sum))) -/ sqrt(n)| <= 1b-51 }"
    gappa("the first estimate", DOUBLE + script)
    distance = two(64 - 51) + 2**shift

    # The step multiplies by 1/(2·root) times `g`, which has the error of x and three roundings.
    root, d, cut, g = z3.Reals("root d cut g")
    step_by_2_root = (root * root - (root + d) * (root + d) - cut) * g
    given = [within(root, 2**32, 2**64), within(d, -distance, distance), within(cut, 0, 2**dropped)]
    miss = 2 * root * d + step_by_2_root
    lemma("the step", given + [within(g, 1 - two(-49), 1 + two(-49))], miss < root, -miss < root)
    check((2**65 * distance + distance**2) / 2**dropped < 2**63, "the difference fits an i64")


def series_error(thirds, terms, residual):
    """A bound on the relative error of `series` as it is evaluated, for a residual up to this size."""
    read(CUBE, "coefficients[i - 1] * (THIRDS as usize + 3 * i - 3) as f64 / (3 * i) as f64;")
    read(CUBE, "pairs.rev().reduce(|sum, pair| pair + sum * (e * e))")
    coefficients = [1.0]
    for i in range(1, terms):
        coefficients.append(coefficients[-1] * (thirds + 3 * i - 3) / (3 * i))

    def written(rnd, cs):
        pair = f"{rnd}({cs[0].hex()} + {rnd}({cs[1].hex()} * e))" if cs[1:] else cs[0].hex()
        return f"{rnd}({pair} + {rnd}({written(rnd, cs[2:])} * {rnd}(e * e)))" if cs[2:] else pair

    rounding = f"|{written('rnd', coefficients)} - {written('', coefficients)}| <= 1b-51"
    gappa("the series' roundings", DOUBLE + f"{{ e in [-0.11,0.11] -> {rounding} }}")
    function = f"exp(-{thirds} / 3 * log(1 - x))"
    # Three roundings move the residual by under 2^-51, and the function by no more than that.
    domain = -residual - two(-51), residual + two(-51)
    return sollya(greatest_error(coefficients, function, domain, "relative"))[0][1] + two(-49)


@proof
def float_cube():
    """The unit test tries every guess, and this carries its bound to each estimate."""
    residual = read("integer/primitive/float/cbrt/tests.rs", "assert!((1.0 - x * guess(x).powi(3)).abs() < #")
    read(CUBE, "rough * y * series::<2, TERMS>(1.0 - rough * square)")
    last, first = read(CUBE, "cbrt_by_series::<#>(x, y * series::<1, #>(1.0 - (x * y) * (y * y)))")
    check(residual < 0.11, "the range of Gappa's bound")
    better = (1 + series_error(1, first, residual) + two(-52)) ** 3 - 1
    for bits, terms, residual in [
        (32, read(CUBE, "cbrt_by_series::<#>(n.into(), guess(n.into()))"), residual),
        (64, read(CUBE, "cbrt_by_series::<#>(x, guess(x))"), residual),
        (128, last, better),
    ]:
        # The conversion and three products round too.
        error = series_error(2, terms, residual) + two(-50)
        check(error**3 * 2**bits < two(-2) ** 3, f"a root of {bits} bits is within 1/4")


def root_above(bits, k):
    return int(sollya(f"2^({bits} / {k})")[0][1]) + 1


@proof
def wrapping_signs():
    """Each difference that is tested by its sign is under half of its type's range."""
    file = "integer/primitive/floor.rs"
    always, gap = read(file, "is_hard_to_round || T::BITS > # * degree.get()"), read(
        "integer/primitive/nearest.rs", "k.saturating_mul(k + #)"
    )
    for bits in WIDTHS:
        excess = two(1 - accuracy("COARSE" if bits == 32 else "FINE")[1])
        for k in range(3, bits):
            # A candidate that is in doubt is within twice that part of the root.
            check((1 + 2 * excess) ** k - 1 < two(-1), f"a doubtful root of degree {k}")
            if bits > always * k or k == 3:
                check(k * (root_above(bits, k) + 1) ** (k - 1) < 2 ** (bits - 1), f"any root of degree {k}")
        for k in range(1, bits):
            if k * (k + gap) <= bits:
                check(2 * k * (2 * root_above(bits, k) + 3) ** (k - 1) < 2 ** (bits - 1), f"nearest at {k}")

    # `descend` serves the degrees whose roots can be too long for the table.
    bits, kept = accuracy("FINE")[1], read(file, "log.saturating_sub(#) as usize % 64")
    check(((1 + two(1 - bits)) ** (127 // (bits - 1)) - 1) * two(kept + 1) < 2**64, "the excess fits 64 bits")
    longest = 2 ** read("integer/words/small_root.rs", ".min(1 << #)")
    check(sollya(f"(1 + 2^{1 - bits})^{longest}")[0][1] < 2, "the power of a short root")


@proof
def half_as_digit():
    """With digits in base `d`, the square root's trial digit is right or one too large."""
    d, r, rest, digit = z3.Reals("d r rest digit")
    # Normalising leaves at most so many leading zeros, so the upper half's root is at least `d / part`.
    lines = ["if core.counts_leading_zeros { return n.leading_zeros() & !#;", "!core.is_small => n.leading_zeros() & !#,"]
    zeros = max(read("integer/primitive/no_float/sqrt.rs", line) for line in [*lines, "upper.leading_zeros() & !#,"])
    part = 2 ** (zeros // 2 + 1)
    given = [d >= 2, part * r >= d, within(rest, 0, 2 * r * d + d - 1), digit >= 0, 2 * r * digit <= rest]
    lemma("the digit is at most the base", given, digit < d + 1)
    lemma("one correction is enough", given + [within(digit, 1, d)], digit * digit <= 2 * (r * d + digit) - 1)
