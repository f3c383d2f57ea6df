"""Roots of primitive integers: floating-point estimates, and sign tests in wrapping arithmetic.

The code is in `integer/primitive/`.
"""

import z3

from logarithms import accuracy
from provers import check, gappa, supnorm, lemma, proof, sollya, two, within
from source import read

SQRT, CBRT = "integer/primitive/float/sqrt.rs", "integer/primitive/float/cbrt.rs"
DOUBLE = "@rnd = float<ieee_64,ne>;\n"
WIDTHS = 32, 64, 128


@proof
def float_sqrt_u64():
    """The `f64` square root of a `u64`, rounded to the integer `c`, needs only one correction."""
    read(SQRT, "let c = round(sqrt_f64(n as f64)) as u64;")
    gappa("the estimate's error", DOUBLE + "{ n in [1,1b64] -> |rnd(sqrt(rnd(n))) - sqrt(n)| <= 1b-20 }")

    # So `c` is `⌊√n⌋` or one more. The Z3 variable `difference` is `n - c²`, which is at most 2c <=
    # 2^33 in absolute value, and is negative exactly when `c` is too large.
    shift = read(SQRT, "n.isqrt()) <= 1); c - (n.wrapping_sub(c.wrapping_mul(c)) >> #) }")
    difference = z3.Int("difference")
    correction = difference % 2**64 / 2**shift
    lemma("the correction", [within(difference, -(2**33), 2**33)], correction == z3.If(difference < 0, 1, 0))


@proof
def float_sqrt_u128():
    """For a `u128`, one Newton step from the `f64` square root `x` lands within 1/2 of `√n`.

    The step starts from `s`, which is `x` rounded to a multiple of `2^shift`. Z3 variables:
    - `root`: `√n`.
    - `d`: `s - √n`.
    - `trunc`: the value of the low bits that are shifted out of `n - s²`.
    - `g`: the ratio of the computed `1/(2x)` to `1/(2·root)`.
    """
    read(SQRT, "let x = sqrt_f64(high as f64 * TWO_64 + (low >> 1) as i64 as f64 * 2.0);")
    divisor, s_bits, shift = read(SQRT, "let s = (round(x / #).min((1 << #) - 1) as u64) << #;")
    dropped, factor = read(SQRT, "round((difference >> #) as i64 as f64 * (# / x))")
    check(divisor == 2**shift and s_bits + shift == 64 and 2 * factor == 2**dropped, "the scales agree")

    # The two halves of `n` are converted separately. Both are positive, so the relative error of
    # their sum is no greater than theirs: one rounding, and a dropped bit that is under 2^-64 of
    # `n`.
    script = "{ n in [1b64,1b128] /\\ sum -/ n in [-1025b-63,1025b-63] -> |rnd(sqrt(rnd(sum))) -/ sqrt(n)| <= 1b-51 }"
    gappa("the first estimate's error", DOUBLE + script)
    distance = two(64 - 51) + 2**shift

    # `g` has the error of `x` and three roundings. `scaled_step` is the step, and `scaled_error`
    # the error after it, each times `2·root`.
    root, d, trunc, g = z3.Reals("root d trunc g")
    scaled_step = (root * root - (root + d) * (root + d) - trunc) * g
    given = [within(root, 2**32, 2**64), within(d, -distance, distance), within(trunc, 0, 2**dropped)]
    scaled_error = 2 * root * d + scaled_step
    lemma("the Newton step is within 1/2", given + [within(g, 1 - two(-49), 1 + two(-49))], scaled_error < root,
          -scaled_error < root)
    check((2**65 * distance + distance**2) / 2**dropped < 2**63, "the difference fits an i64")


def series_error(thirds, terms, residual):
    """A bound on the relative error of the binomial series for `(1 - e)^(-thirds/3)`.

    The series has `terms` terms and is evaluated in `f64`, for `|e| <= residual`.
    """
    read(CBRT, "coefficients[i - 1] * (THIRDS as usize + 3 * i - 3) as f64 / (3 * i) as f64;")
    read(CBRT, "pairs.rev().reduce(|sum, pair| pair + sum * (e * e))")
    coefficients = [1.0]
    for i in range(1, terms):
        coefficients.append(coefficients[-1] * (thirds + 3 * i - 3) / (3 * i))

    def evaluated(rnd, cs):
        pair = f"{rnd}({cs[0].hex()} + {rnd}({cs[1].hex()} * e))" if cs[1:] else cs[0].hex()
        return f"{rnd}({pair} + {rnd}({evaluated(rnd, cs[2:])} * {rnd}(e * e)))" if cs[2:] else pair

    rounding = f"|{evaluated('rnd', coefficients)} - {evaluated('', coefficients)}| <= 1b-51"
    gappa("the series' rounding error", DOUBLE + f"{{ e in [-0.11,0.11] -> {rounding} }}")
    function = f"exp(-{thirds} / 3 * log(1 - x))"
    # The computed `e` has three roundings, which move it by under 2^-51, and move the function by
    # no more than that.
    domain = -residual - two(-51), residual + two(-51)
    return sollya(supnorm(coefficients, function, domain, "relative"))[0][1] + two(-49)


@proof
def float_cbrt():
    """Each floating-point estimate of a cube root is within 1/4 of the true root.

    A unit test bounds the residual `1 - x·y³` of the first guess `y` for every input, and this
    proof starts from that bound. For 128 bits, a first series refines `y`.
    """
    residual = read("integer/primitive/float/cbrt/tests.rs", "assert!((1.0 - x * guess(x).powi(3)).abs() < #")
    read(CBRT, "first_root * y * series::<2, TERMS>(1.0 - first_root * square)")
    first_terms, last_terms = read(CBRT, "let refined = y * series::<1, #>(1.0 - (x * y) * (y * y)); (cbrt_by_series::<#>(x, refined), refined)")
    check(residual < 0.11, "the residual is in the range that Gappa covers")
    refined_error = series_error(1, first_terms, residual) + two(-52)
    refined_residual = (1 + refined_error) ** 3 - 1
    for bits, terms, residual in [
        (32, read(CBRT, "cbrt_by_series::<#>(n.into(), guess(n.into()))"), residual),
        (64, read(CBRT, "; cbrt_by_series::<#>(x, guess(x))"), residual),
        (75, read(CBRT, "round(cbrt_by_series::<#>(x, guess(x)))"), residual),
        (128, last_terms, refined_residual),
    ]:
        # The conversion to `f64` and three products also round.
        error = series_error(2, terms, residual) + two(-50)
        check(error**3 * 2**bits < two(-2) ** 3, f"a root of {bits} bits is within 1/4")

    # The mantissa of an `f64`, whose root ρ is from 2^53 to 2^54. The estimate s is within
    # `distance` of it, and n - s³ = (ρ - s)·3ρ²·(1 ± curvature).
    dropped, third = read(CBRT, "round((difference(s) >> #) as i64 as f64 * (y * y * (TWO_64 / #)))")
    check((dropped, third) == (64, 3), "the step is Newton's")
    distance = (series_error(2, last_terms, refined_residual) + two(-50)) * 2**54 + 1
    curvature = 2 * distance * two(-53)
    relative = (1 + refined_error) ** 2 * (1 + curvature) * (1 + two(-53)) ** 5 - 1
    check(distance * relative + two(dropped - 106) < two(-2), "Newton's step is within 1/4")
    check(3 * (2**54 + distance) ** 2 * distance < 2**127, "the difference fits 128 bits")


def root_above(bits, k):
    """An integer above `2^(bits/k)`, and so above the `k`-th root of any number of `bits` bits."""
    return int(sollya(f"2^({bits} / {k})")[0][1]) + 1


@proof
def wrapping_signs():
    """A difference that is computed modulo `2^bits` and then tested for its sign is under
    `2^(bits-1)`.

    For a candidate root `c`, the differences are `n - c^k` and, for rounding to nearest,
    `(2c + 1)^k - n·2^k`. The hard cases are those in which the estimate's error interval holds an
    integer.
    """
    file = "integer/primitive/floor.rs"
    cutoff, offset = read(file, "is_hard_to_round || T::BITS > # * degree.get()"), read(
        "integer/primitive/nearest.rs", "k.saturating_mul(k + #)"
    )
    for bits in WIDTHS:
        excess = two(1 - accuracy("COARSE" if bits == 32 else "FINE")[1])
        for k in range(3, bits):
            # `excess` bounds the estimate's relative error. In a hard case, the candidate is within
            # a relative `2·excess` of the root.
            check((1 + 2 * excess) ** k - 1 < two(-1), f"a hard case at degree {k}")
            if bits > cutoff * k or k == 3:
                check(k * (root_above(bits, k) + 1) ** (k - 1) < 2 ** (bits - 1), f"any root at degree {k}")
        for k in range(1, bits):
            if k * (k + offset) <= bits:
                check(2 * k * (2 * root_above(bits, k) + 3) ** (k - 1) < 2 ** (bits - 1), f"nearest at degree {k}")

    # Newton's iteration from above serves the degrees at which a root can have more bits than the
    # table gives.
    bits, kept = accuracy("FINE")[1], read(file, "log.saturating_sub(#) as usize % 64")
    check(((1 + two(1 - bits)) ** (127 // (bits - 1)) - 1) * two(kept + 1) < 2**64, "x^k - n fits 64 bits once shifted")
    max_degree = 2 ** read("integer/words/small_root.rs", ".min(1 << #)")
    check(sollya(f"(1 + 2^{1 - bits})^{max_degree}")[0][1] < 2, "the power of a small root's candidate is under 2n")


@proof
def karatsuba_sqrt_digit():
    """In one step of the Karatsuba square root, the trial digit is exact or one too large.

    Z3 variables:
    - `d`: the base of the digits. The radicand has four digits, and the root two.
    - `r`: the integer square root of the radicand's upper half.
    - `rem`: the remainder of that root, with the next digit of the radicand appended.
    - `digit`: the trial digit, `⌊rem / 2r⌋`.
    """
    d, r, rem, digit = z3.Reals("d r rem digit")
    # Normalisation leaves at most `zeros` leading zeros, so `r >= d / ratio`.
    lines = ["if core.counts_leading_zeros { return n.leading_zeros() & !#;",
             "!core.is_small => n.leading_zeros() & !#,"]
    zeros = max(read("integer/primitive/no_float/sqrt.rs", line) for line in [*lines, "upper.leading_zeros() & !#,"])
    ratio = 2 ** (zeros // 2 + 1)
    given = [d >= 2, ratio * r >= d, within(rem, 0, 2 * r * d + d - 1), digit >= 0, 2 * r * digit <= rem]
    lemma("the digit is at most the base", given, digit < d + 1)
    lemma("one correction is enough", given + [within(digit, 1, d)], digit * digit <= 2 * (r * d + digit) - 1)
