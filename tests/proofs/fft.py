"""Multiplication by the floating-point FFT, and the arithmetic in balanced digits that uses it.

The FFT's error bound follows Percival's argument, in the four steps that `arith/fft/shape.rs`
numbers. `ε = 2^-53` is the unit roundoff of `f64`.
"""

from fractions import Fraction

import sympy
import z3

from provers import check, lemma, proof, sollya, two, within
from source import read

FOLDER = "arith/fft/"
SHAPE, TWIDDLE, PASSES, COMPLEX = (FOLDER + f"{name}.rs" for name in ("shape", "twiddle", "passes", "complex"))
EPSILON = two(-53)


def sqrt_2():
    """A rational upper bound on `√2`."""
    return sollya("sqrt(2)")[0][1]


def twiddle_error():
    """A bound on the error of a twiddle factor, in units of `ε`.

    A twiddle is a product of up to `factors` roots `e^(πi / 2^t)` with 62 fraction bits, or the
    square or cube of such a product. A unit test bounds the error of each of those roots. Each
    complex product truncates both its real and its imaginary part.
    """
    read(TWIDDLE, "[a * c - b * d, a * d + b * c].map(|part| (part >> 62) as i64)")
    root_error = read(FOLDER + "twiddle/tests.rs", "assert!(is_within(found, 1 << (64 - t), BigInt::from(#) << 138));")
    product, stated = Fraction("1.42"), Fraction("1.58")
    check(sqrt_2() * (1 + two(-30)) < product, "the truncation error of a complex product")
    factors = read(SHAPE, "const MAX_DEPTH: u32 = #;") - 1
    cube = 3 * (factors * root_error + (factors - 1) * product) + 2 * product
    check(cube * two(53 - 62) + sqrt_2() / 2 < stated, "a twiddle's error")
    return stated


def product_error():
    """A bound on the relative error of a complex product, in units of `ε`.

    Four real products round, and then two sums. A fused multiply-add only rounds less. The Z3
    variables are the absolute values of the parts of the operands, `a + bi` and `c + di`.
    """
    read(COMPLEX, "let re = self.re.mul_sub(other.re, self.im * other.im);")
    read(COMPLEX, "Self { re, im: self.im.mul_add(other.re, self.re * other.im) }")
    a, b, c, d = z3.Reals("a b c d")
    norm2 = (a * c + b * d) ** 2 + (a * d + b * c) ** 2
    lemma("the norm of the real products", [a >= 0, b >= 0, c >= 0, d >= 0],
          norm2 <= 2 * (a * a + b * b) * (c * c + d * d))
    return sqrt_2() + 1


def check_passes():
    """The algebra of the butterflies, with the twiddle `w` and the inputs `a`, `b`, `c` and `d`.

    A forward radix-4 butterfly evaluates `a + b·y + c·y² + d·y³` at `y = ±w` and `±iw`, and doubles
    the Euclidean norm. The inverse butterfly returns the inputs times 4.
    """
    read(COMPLEX, "let plus = Self { re: self.re - other.im, im: self.im + other.re };")
    read(PASSES, "let (b, c, d) = (b * w1, c * w2, d * w3); let (plus, minus) = (a - c).with_turned(b - d);")
    read(PASSES, "((a + c) + (b + d), (a + c) - (b + d), plus, minus)")
    read(PASSES, "let (plus, minus) = (a - b).with_turned(c - d);")
    read(PASSES, "((a + b) + (c + d), minus.over(w1), ((a + b) - (c + d)).over(w2), plus.over(w3))")
    read(PASSES, "if SPLITS { (a + b * w, a - b * w) } else { (a + b, (a - b).over(w)) };")
    i, w = sympy.I, sympy.exp(sympy.I * sympy.Symbol("angle", real=True))
    a, b, c, d = parts = sympy.symbols("a b c d")
    sums = [a + c * w**2, a - c * w**2, b * w + d * w**3, b * w - d * w**3]
    forward = [sums[0] + sums[2], sums[0] - sums[2], sums[1] + i * sums[3], sums[1] - i * sums[3]]
    inverse = [a + b + c + d, (a - b - i * (c - d)) / w, (a + b - (c + d)) / w**2, (a - b + i * (c - d)) / w**3]
    norm2 = lambda vector: sum(x * sympy.conjugate(x) for x in vector)

    zeros = [x - (a + b * y + c * y**2 + d * y**3) for x, y in zip(forward, [w, -w, i * w, -i * w])]
    zeros += [output.subs(zip(parts, forward), simultaneous=True) - 4 * part for output, part in zip(inverse, parts)]
    zeros += [norm2(sums) - 2 * norm2(parts), norm2(forward) - 2 * norm2(sums)]
    zeros += [norm2([a + b * w, a - b * w]) - 2 * norm2([a, b])]
    check(all(sympy.expand(zero) == 0 for zero in zeros), "the butterfly identities")


def check_norms():
    """The Cauchy-Schwarz and triangle inequalities, and how relative errors compound."""
    # The induction is on the length of two vectors. `x` and `y` are their norms, `a` and `b` the
    # absolute values of one more element of each, and `longer_x` and `longer_y` the new norms.
    # `dot` is the vectors' inner product.
    x, y, a, b, longer_x, longer_y = norms = z3.Reals("x y a b longer_x longer_y")
    given = [norm >= 0 for norm in norms] + [longer_x**2 == x * x + a * a, longer_y**2 == y * y + b * b]
    lemma("Cauchy-Schwarz, the induction step", given, x * y + a * b <= longer_x * longer_y)
    dot = z3.Real("dot")
    lemma("the triangle inequality", [dot <= x * y], x * x + 2 * dot + y * y <= (x + y) ** 2)

    # `norm` is the Euclidean norm in the forward transform, and a sum over the leaves in the
    # inverse. `error` is the absolute error before an operation, and `so_far` its relative bound.
    # The operation adds the absolute error `added`, and `relative` is its relative bound.
    norm, error, so_far, relative, added = z3.Reals("norm error so_far relative added")
    given = [norm >= 0, relative >= 0, within(error, 0, so_far * norm), added <= relative * (norm + error)]
    lemma("relative errors compound", given, error + added <= ((1 + so_far) * (1 + relative) - 1) * norm)


@proof
def fft_error():
    """Every coefficient of an FFT product is within 1/2 of the exact one, and so rounds to it.

    Relative errors compound as `(1 + e1)·(1 + e2)`, and each `by_` variable is such a factor. A
    product takes three transforms of `passes` radix-4 passes each. They stop at leaves, which are
    polynomials of `leaf` coefficients that are multiplied directly.
    """
    check_passes()
    check_norms()
    by_twiddle = (1 + twiddle_error() * EPSILON) * (1 + product_error() * EPSILON + 2 * EPSILON**2)
    by_pass = by_twiddle * (1 + EPSILON) ** 2

    read(PASSES, "by_re = window.scaled_onto(simd.splat_f64x4(factor.re[lane]), by_re);")
    read(PASSES, "*line = by_re.with_turned(by_im).0.line();")
    read(SHAPE, "let norms = (u128::from(x) * u128::from(y)).isqrt() + 1;")
    read(FOLDER + "packing.rs", "((len * W / self.digit_bits + 1) as u64) << (2 * self.digit_bits - 2)")
    read(FOLDER + "wrapped.rs", "let bound = plan.shape.exact_bound([x.squares, y.squares])?;")
    per_pass, halves, wrap = read(SHAPE, "# * self.depth.div_ceil(2) as usize + (# * (self.leaf + 1)).div_ceil(2) + #;")
    for leaf in read(SHAPE, "const LEAVES: [usize; 2] = [#, #];"):
        # Each real product in a leaf goes through `leaf + 1` roundings. The norm of the real
        # products is bounded as in `product_error`.
        by_leaf = by_twiddle * (1 + sqrt_2() * ((1 + EPSILON) ** (leaf + 1) - 1))
        for passes in range(1, read(SHAPE, "const MAX_DEPTH: u32 = #;") // 2 + 1):
            roundings = per_pass * passes + halves * (leaf + 1) / two(1) + wrap
            check(by_pass ** (3 * passes) * by_leaf - 1 <= roundings * EPSILON, f"{passes} passes, leaves of {leaf}")
    check(two(read(SHAPE, "norms * (roundings as u128) < 1 << #")) * EPSILON <= two(-1), "a coefficient rounds to the exact integer")


BALANCED, NEWTON = FOLDER + "balanced.rs", "rational/newton.rs"


def radix_range():
    """The minimum and the maximum radix of balanced digits."""
    return 2 ** read(BALANCED, "const MIN_RADIX: u32 = 1 << #;"), 2 ** read(BALANCED, "const MAX_RADIX: u32 = 1 << #;")


def value_bounds():
    """`(upper, lower)`, such that `lower·radix^(len-1) < |n| < upper·radix^len`.

    Here `n` is any number of `len` balanced digits whose top digit is not zero.
    """
    return Fraction("0.63"), Fraction("0.37")


@proof
def balanced():
    """`MAX_ROUNDS` rounds of carry propagation leave every digit at most
    `radix·numerator/denominator`.

    That bound is on the absolute value, and `value_bounds` follows from it. A round replaces each
    coefficient by its remainder, and carries the quotient to the next. Z3 variables:
    - `x`, `bound`: a coefficient, and the bound on `|x|` before the round.
    - `radix`: the radix.
    - `error`: the relative error of `x·(1/radix)` in `f64`.
    - `quotient`: that product, rounded to an integer.
    """
    (min_radix, max_radix), (upper, lower) = radix_range(), value_bounds()
    denominator, numerator = read(BALANCED, "while # * bound > # * radix {")
    slack = read(BALANCED, "(bound, rounds) = (radix / 2 + bound / radix + #, rounds + 1);")
    read(BALANCED, "let quotient = x.mul_add(self.inverse, ROUNDER) - ROUNDER;")
    # The reciprocal and the product each round once, and then adding `ROUNDER` rounds to an
    # integer.
    x, bound, radix, error, quotient = z3.Reals("x bound radix error quotient")
    given = [within(radix, min_radix, max_radix), within(bound, 0, two(51)), within(x, -bound, bound),
             within(error, -two(-52) * 1.001, two(-52) * 1.001)]
    given += [within(quotient * radix - x * (1 + error), -radix / 2, radix / 2)]
    lemma("the remainder", given, within(x - quotient * radix, -radix / 2 - 0.51, radix / 2 + 0.51))
    lemma("the quotient", given, within(quotient * radix, -bound - radix * 0.51, bound + radix * 0.51))
    # The remainder and the quotient are integers. So they are at most `⌊radix/2⌋ + 1` and
    # `⌊bound/radix⌋ + 1`, since each floor loses under 1.
    check(slack >= 2, "the bound after a round")
    rounds = read(BALANCED, "const MAX_ROUNDS: usize = # * LANES;") * read(SHAPE, "const LANES: usize = #;")
    for radix in range(min_radix, max_radix + 1):
        bound = 2**51
        for _ in range(rounds):
            bound = radix // 2 + bound // radix + slack
        check(denominator * bound <= numerator * radix, f"the rounds in radix {radix}")
    check(numerator * max_radix < denominator * 2**15, "a digit fits an i16")
    tail = two(0) * numerator / denominator * min_radix / (min_radix - 1)
    check(tail < upper and lower < 1 - tail, "the bounds on a value")


@proof
def balanced_newton():
    """Newton's iteration for `y = s^(-1/k)` in balanced digits reaches the precision that it
    claims.

    Each step checks that its residual is small, and a step that passes is accurate whatever its
    input was. The errors are relative, in units of `radix^-precision`. In the pinned code, `previous`
    is the precision of the previous iterate, and `guard` counts guard digits.
    """
    (min_radix, _), (upper, lower) = radix_range(), value_bounds()
    # `y` has precision `h` if its relative error is under `promised·radix^-h`.
    promised = 8
    max_error = read(NEWTON, "const ERROR: u32 = #;")
    margin, spare = read(NEWTON, "(# * u32::from(self.problem.k)).ilog(self.radix.value) as usize + #")
    read(NEWTON, "if residual.len() + previous >= point + self.guard() {")
    # If the previous iterate has its claimed precision, the check passes: the top digit of the
    # residual then has a weight below `radix^(guard - 1 - previous)`.
    check(promised * (1 + two(-8)) / lower <= margin and spare >= 2, "an accurate iterate passes the check")

    # The residual is under `radix^(guard - 1 - previous)`, and Newton's step leaves an error of the
    # order of its square. That square's exponent is below `-precision` by at least
    # `2·(extra_digits + 1) - 1`.
    extra_digits = read(NEWTON, "let least = precision / 2 + # + self.guard();")
    newton_error = 2 * upper**2 * two(0) / min_radix ** (2 * (extra_digits + 1) - 1)
    # Truncating to `len` digits costs a relative `upper/lower·radix^(1-len)`. A truncation of `y^j`
    # is multiplied by `k/j` in `y^k`, and the step then divides it by `k`.
    trunc = upper / lower
    kept, top = read(NEWTON, "(precision + #, precision - previous + self.guard());"), read(NEWTON, "y.digits.len().min(correction_len + #)")
    in_power, in_y = 2 * 2 * trunc / min_radix ** (kept - 1), trunc * upper / min_radix**top
    # The errors of Newton's step itself, of truncating the powers, of truncating the residual, of
    # dividing by `k`, of truncating `y` in the correction, and of truncating the sum.
    losses = [newton_error, in_power, upper / 2, 1, in_y, upper]
    check(all(loss <= 1 for loss in losses) and sum(losses) * (1 + two(-8)) < promised, "a step's six errors")

    # `y` is under `radix^(1 - zeros)` divided by the `k`-th root of `lower`, and the final
    # truncation of `a·y` loses under `upper`.
    extra = read(NEWTON, "(point + a.len() + #).checked_sub(iteration.zeros)")
    check(promised * upper / lower * two(0) * min_radix / min_radix**extra + upper < max_error,
          "the error of the root a·y")
    bits, window = read(NEWTON, "rewritten.estimate(2, bits + #)?;"), read(NEWTON, "shift::u64_at(&root, point - #)")
    check(2 * max_error * two(-bits) < two(-window), "the rounding test in binary")
