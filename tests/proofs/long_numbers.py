"""Numbers of many words: Newton's iteration, short products, residues and radix conversion.

`B` is `2^W`, for words of `W` bits.
"""

import z3

from provers import WORD_SIZES, check, lemma, proof, q, two, within
from source import read

NEWTON_ROOT, NEWTON_DIV = "integer/long/newton.rs", "arith/div/newton.rs"
VECTOR = "arith/ifma/vector.rs"


@proof
def long_newton_step():
    """The coupled Newton iteration of `integer/long/newton.rs` keeps its invariant, at any length.

    The invariant is that `root = ρ·(1 - e)` and `inverse = (1 - omega)/(k·ρ^(k-1))`. At `b` correct
    bits, `0 <= e <= 2^-b` and `0 <= omega <= 8K·2^-b`. Z3 variables:
    - `k`, `K`: the degree, and the degree rounded up to a power of two.
    - `h`, `a`: `2^-b` before and after the step.
    - `e`, `omega`: the two relative errors before the step.
    - `d`: `(1 - (1 - e)^k)/k`. The step multiplies the root by `1 + (1 - omega)·d`.
    - `delta`: the relative amount by which the computed divisor `k·root^(k-1)` is too small.
    """
    loss = 2 ** read(NEWTON_ROOT, "(bits + self.log_k() + #).div_ceil(2)")
    # The inverse has `b` correct bits when `omega <= worst·K·2^-b`.
    worst = 8
    guard = read(NEWTON_ROOT, "(bits + # + degree.get() as usize + ERROR_BITS).div_ceil(W)")
    # To keep the iterates from being too large, a step subtracts `root_bias·a` from the root, and a
    # relative `inverse_bias·K·a` to twice that from the inverse.
    root_bias = two(-read(NEWTON_ROOT, "subtract_bit(root, len * W - (bits + #));"))
    inverse_bias = 2 ** read(NEWTON_ROOT, "subtract_bit(inverse, shift::bits(inverse) + log_k + # - bits);")
    max_residual = 2 ** read(NEWTON_ROOT, "len - (bits - self.log_k() - #) / W")
    k, K, h, a, e, omega, d, delta = z3.Reals("k K h a e omega d delta")
    degree = [k >= 2, k <= K, h > 0, K * h <= q(two(-16)), a >= loss * K * h * h, a <= h]

    # `margin·a` is at least `2^(k-1)` times the error bound `E` of a short product. So it bounds
    # both `k·E·inverse` and `2E`.
    margin = two(-guard - 1)
    max_delta = 1 + margin
    # The proof `newton_step` establishes these binomial bounds on `d`.
    step = degree + [within(e, 0, h), within(omega, 0, worst * K * h), d >= 0, within(d, e - e * e * (k - 1) / 2, e)]
    rounding = 2 * (root_bias + margin * (two(-1) + two(-5)))
    lemma("the root's error budget", step, within(e - (1 - omega) * d, 0, a * q(1 - rounding)))
    check(margin + max_delta / loss <= root_bias, "the root is never too large")

    # `refined` is the ratio of the inverse to its true value after a Newton step. The last step of
    # the root divides in two halves instead, which multiplies by the same ratio.
    residual = 1 - (1 - omega) * (1 - delta)
    refined = (1 - omega) * (1 + residual)
    step = degree + [within(omega, 0, worst * K * h), within(delta, 0, q(max_delta) * K * a)]
    lemma("the inverse's error budget", step, refined <= 1 + delta,
          1 - refined <= K * a * q(worst - 2 * inverse_bias - 2 * margin))
    check(max_delta + margin < inverse_bias, "the inverse is never too large")
    lemma("the residuals fit their words", step, residual <= q(max_residual - 1) * K * h)


@proof
def short_product():
    """A short product is too small by under `2^ERROR_BITS` ulps, in schoolbook and in IFMA code.

    Also, no 64-bit lane overflows in the IFMA code. A tile is the product of two blocks of `LANES`
    digits. A lane accumulates up to `tiles` tiles, and from each `halves` low or high halves of
    products of two digits.
    """
    file, ifma = "arith/mul/short.rs", "arith/ifma/product.rs"
    error_bits = read(file, "const ERROR_BITS: usize = #;")
    check(2 * 2 ** (error_bits - read(file, "const MAX_ROWS: usize = 1 << (ERROR_BITS - #);")) <= 2**error_bits, "the schoolbook error")
    tiles, halves = read(ifma, "const MAX_BLOCKS: usize = #;"), 2 * read(VECTOR, "const LANES: usize = #;")
    radix = 2 ** read(VECTOR, "const DIGIT_BITS: usize = #;")
    check(tiles * halves * (radix - 1) < 2**64, "no lane overflows")
    read(ifma, "for k in first.saturating_sub(1)..")
    check(tiles * (halves + 1) * (1 + two(-50)) < 2**error_bits, "the IFMA error")


@proof
def block_sqrt():
    """In the square root in blocks, a trial digit is never too small, and at most one too large.

    Z3 variables:
    - `ulp`: `B^-PRECISION`.
    - `y`: the scaled remainder.
    - `first`: the root's first `PRECISION` words.
    - `total`: the root so far plus the true root, which is the true denominator.
    - `reciprocal`: the computed `1/(2·first)`.
    - `y_error`, `trunc`: what truncation takes from `y`, and from its product with `reciprocal`.
    - `true`: the real-valued digit, as a mantissa.
    """
    file = "integer/long/block_sqrt.rs"
    rows = read("arith/mul/blocked.rs", "const ROWS: usize = #;")
    precision = rows + read(file, "const PRECISION: usize = ROWS + #;")
    slack = read(file, "const SLACK: Word = #;")
    read(file, "mpn_vartime::add_1(&mut product, SLACK);")
    ulp, y, first, total, reciprocal, y_error, trunc, true = z3.Reals(
        "ulp y first total reciprocal y_error trunc true")
    # A schoolbook short product loses under 2 ulps for each row.
    given = [ulp > 0, ulp <= q(two(-64)), within(y, 0, 3), within(first, q(two(-1)), 1),
             within(y_error, 0, ulp), within(trunc, 0, 2 * precision * ulp), true * total == y]
    inverse = z3.Real("inverse")
    given += [inverse * 2 * first == 1, within(reciprocal, inverse - ulp, inverse),
              within(total, 2 * first, 2 * first + 3 * ulp)]
    lemma("the reciprocal of twice the first words", given, within(inverse, q(two(-1)), 1))
    lemma("the denominator's error", given, within(y * inverse, true, true + 9 * ulp))
    given = [ulp > 0, within(y, 0, 3), within(y_error, 0, ulp), within(trunc, 0, 2 * precision * ulp),
             within(inverse, q(two(-1)), 1), within(reciprocal, inverse - ulp, inverse), reciprocal >= 0,
             within(y * inverse, true, true + 9 * ulp)]
    # The guard word has 64 bits, so an excess of 2^6 ulps matters only before 58 ones.
    lemma("the trial digit", given,
          within((y - y_error) * reciprocal - trunc + slack * ulp, true, true + 2**6 * ulp))

    # Each product raises the radicand by under `rows + 1` units of word `m - guard_words`. That
    # raises the root by the same amount over twice the root, which is at least `B^m`. A number in
    # memory has under 2^61 words.
    guard_words = read(file, "&digit, (m - #).saturating_sub(2 * j))?;")
    products = 2**61 // rows
    check(products * (rows + 1) * two(-64 * guard_words) + two(6 - 64) < 1, "the total error")


@proof
def ifma_sqrt_digit():
    """In the IFMA square root, whose digits are in base `β = 2^52`, a trial digit is never too
    large.

    The head is the top of the remainder, which the code keeps in two words. Z3 variables, of which
    all but `y` and `reciprocal` are in units of the head's last bit:
    - `rem`, `head`: the true remainder, and the head that approximates it.
    - `y`, `reciprocal`: `1/(2·root)`, and its two-word approximation.
    - `trunc`: the truncation error of `head·reciprocal`.
    - `true`: `β` times the real-valued next digit.
    """
    file = "integer/long/ifma_sqrt.rs"
    beta = 2 ** read(VECTOR, "const DIGIT_BITS: usize = #;")
    last_lane = 3 + read(file, "const MAX_BLOCKS: usize = #;") * read(VECTOR, "const LANES: usize = #;")
    check((2 * last_lane + 2) * beta <= 2**64, "no lane overflows")
    bias = 2 ** read(file, "const BIAS: u128 = 1 << #;")
    # A trial digit is too small only where the true digit is followed by this many zero bits.
    zeros = 39
    rem, head, y, reciprocal, trunc, true = z3.Reals("rem head y reciprocal trunc true")
    given = [within(rem, 0, 3 * beta**2), within(head - rem, -1, (2 * last_lane + 1) * (1 + two(-50))), head >= 0]
    given += [within(y, two(-1), 1), within(y - reciprocal, 0, two(13 - 128)), within(trunc, 0, 3)]
    # The root so far is within `2/β²` of the true root, which makes `true` exceed `rem·y`.
    given += [within(true - rem * y, 0, 8)]
    lemma("the trial digit's error", given, within(true - (head * reciprocal - trunc - bias), 0, beta * two(-zeros)))
    check(3 * beta + 2 * beta + 2**12 < 2**56, "the head is under 2^56 after the first product")


@proof
def long_reciprocal():
    """Newton's reciprocal to `p` words is never too large, and has a relative error under `4·B^-p`.

    The proof is by induction on `p`, from the previous iterate, which has `h` words. Z3 variables,
    of which the errors are relative:
    - `p`: the precision, in words.
    - `ulp`, `previous_ulp`: `B^-p` and `B^-h`.
    - `e`: the error of the previous iterate.
    - `divisor_error`: the error of rounding the divisor up to `p + 1` words.
    - `trunc`: the error of truncating the residual and the correction.
    """
    # The reciprocal's relative error is under `bound·B^-p`.
    bound = 4
    extra = read(NEWTON_DIV, "let h = p / 2 + #;")
    read(NEWTON_DIV, "let dropped = divisor.len().saturating_sub(p + 1);")
    read(NEWTON_DIV, "let ignored = (len + h).saturating_sub(p + 1);")
    p = z3.Int("p")
    lemma("p/2 < h < p", [p >= 3], 2 * (p / 2 + extra) > p, p / 2 + extra < p)
    ulp, previous_ulp, e, divisor_error, trunc = z3.Reals("ulp previous_ulp e divisor_error trunc")
    given = [within(previous_ulp, 0, two(-32)), within(ulp, 0, two(-32)),
             previous_ulp * previous_ulp <= ulp * q(two(-32))]
    given += [within(e, 0, bound * previous_ulp), within(divisor_error, 0, ulp), within(trunc, 0, 2 * ulp)]
    lemma("the Newton step", given, within((1 - divisor_error) * (1 - e) * (1 + e) - trunc, 1 - bound * ulp, 1))

    # Division takes the quotient in blocks, each under `B^(p - 1)`. Truncating the dividend drops
    # less than one divisor.
    guard = read(NEWTON_DIV, "reciprocal(divisor, divisor.len() + block + #);")
    corrections = read(NEWTON_DIV, "debug_assert!(correction < #);")
    check(2 + bound * two(-32 * guard) < corrections + 1, "the corrections of a block's quotient")


@proof
def residue_sums():
    """The accumulator of a remainder by one word fits two words, in both of the code's loops.

    An iteration sums one word and either five or two products of a word and a residue.
    """
    file = "arith/modulus.rs"
    divisor = read(file, "const MAX_FAST: Word = Word::MAX / #;")
    read(file, "word::mul(word::high(sum), place2) + word::mul(sum as Word, place1) + WideWord::from(word)")
    for max_word in (2**w - 1 for w in WORD_SIZES):
        for products, modulus in [(5, max_word // divisor), (2, max_word // 2)]:
            check(products * max_word * (modulus - 1) + max_word < (max_word + 1) ** 2, f"a sum of {products} products")


@proof
def big_digit_fraction():
    """A big digit, converted to a one-word fraction and rounded up, keeps all of its digits.

    That is, `digit/radix <= fraction/B < (digit + 1)/radix`. Z3 variables:
    - `digit`: the big digit, which packs several digits of the output.
    - `radix`: the big digit's radix, a power of the output base.
    - `base`: `B`.
    - `fraction`: the computed `⌈digit·B / radix⌉`.
    """
    offset = read("arith/digit_stream.rs", "radix.divide(big_digit, radix.get() - #).0")
    digit, radix, base, fraction = z3.Ints("digit radix base fraction")
    dividend = digit * base + radix - offset
    given = [radix >= 2, radix < base, fraction * radix <= dividend, dividend < (fraction + 1) * radix]
    lemma("the fraction's bounds", given, digit * base <= fraction * radix, fraction * radix < (digit + 1) * base)
