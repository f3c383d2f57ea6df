"""The algorithms on slices of words, for words of `w` = 32 and 64 bits.

`B` is `2^w`, and `ulp` is `1/B` unless a proof says otherwise. A truncation error is the amount
that rounding down drops, so it is never negative. Most of the code is in `integer/words/`, whose
symbols these proofs share.
"""

import math

import z3

from provers import WORD_SIZES, check, gappa, lemma, proof, q, sollya, two, within
from source import read

SQRT_SEED, NEWTON = "integer/words/sqrt_seed.rs", "integer/words/newton.rs"

# The square root's two approximations of Y = 1/(2·√A) are both too small. The one-word one has a
# relative error under RECIPROCAL_ULPS/B, and the two-word one an absolute error under
# WIDE_RECIPROCAL_ULPS/B².
RECIPROCAL_ULPS, WIDE_RECIPROCAL_ULPS = 20, 2**13

# A Newton step for a k-th root subtracts a safety margin, so that its result is never too large.
# With the truncation errors, the result is then too small by under this many margins.
MARGINS_LOST = 2 + two(-2)


def slack():
    """The bias that is added to a trial digit so that it is never too small, in units of `1/B`."""
    return 2 ** read(SQRT_SEED, "const SLACK: WideWord = 1 << #;")


def newton_loss():
    """A Newton step takes `b` correct bits to `2b - ⌈log2 k⌉ - newton_loss()`."""
    return read(NEWTON, "let loss = n.degree.ceil_log2() as usize + #;")


def newton_margin():
    """The safety margin of a step to `bits` correct bits, as a multiple of `2^-bits`."""
    return two(-read(NEWTON, "let margin_bit = len * W - (self.bits + #);"))


def newton_guard_bits():
    """A step to `bits` correct bits works with at least `bits + k + newton_guard_bits()` bits."""
    return read(NEWTON, "let bits = bits + # + degree.get() as usize;")


def float_seed_error(w):
    """A bound on the relative error of the `f64` seed for `Y`. The seed is never too large."""
    bias = read(SQRT_SEED, "const BIAS: f64 = 1.0 - # / (1u64 << (W / 2)) as f64;") * two(-w // 2)
    read(SQRT_SEED, "const SCALE: f64 = (1u128 << (3 * W / 2 - 3)) as f64 * core::f64::consts::SQRT_2 * BIAS;")
    read(SQRT_SEED, "((sqrt_f64(a) * (SCALE / a)) as i64 as Word) << 1")
    # `exact` is the real value of `SCALE`, and `scale` has two roundings. `full` is `A·B/2`, and
    # `top` is what the top word gives for it: the omitted words are under 2/B, and `A >= 1/4`.
    script = f"""@rnd = float<ieee_64,ne>; a = rnd(top);
        {{ full in [1b{w - 3},1b{w - 1}] /\\ top -/ full in [-1b{3 - w},0] /\\ scale -/ exact in [-1b-51,1b-51]
           /\\ exact in [1,1b100] -> |rnd(rnd(sqrt(a)) * rnd(scale / a)) -/ (sqrt(full) * (exact / full))| <= 1b-{w // 2 + 4} }}"""
    gappa("the float seed's rounding error", script)
    roundoff = two(-w // 2 - 4)
    check((1 - bias) * (1 + roundoff) <= 1, "the float seed is not too large")
    return bias + roundoff + two(2 - w)


@proof
def reciprocal():
    """Newton's iteration for `Y = 1/(2·√A)` stays below `Y`, and ends within `RECIPROCAL_ULPS`.

    This holds from the polynomial seed and from the `f64` seed. Z3 variables:
    - `a`: the normalised radicand `A`, in `[1/4, 1]`.
    - `square`: `y²`, for the iterate `y`.
    - `t1`, `t2`, `t3`: the truncation errors of `A`, of `y²` and of their product. In the lemma on
      a step, `t1` is that of the correction.
    - `target`: `Y`.
    - `e`: the relative error of the iterate, so that `y = Y·(1 - e)`.
    - `excess`: the amount by which the computed residual `1/4 - A·y²` is too large.
    """
    bias = read(SQRT_SEED, "y = y.wrapping_sub(#).wrapping_add(high(mul(y, residual << 1)));")
    read(SQRT_SEED, "let residual = QUARTER.wrapping_sub(high(mul(top, high(mul(y, y)))));")
    [(_, seed_error)] = sollya(f"2^(-{read('integer/words/sqrt_seed/tests.rs', 'ratio(a) > 1.0 - (-#f64).exp2()')})")
    seed_error = math.ceil(seed_error * 2**32) * two(-32)
    for w in WORD_SIZES:
        ulp = two(-w)
        a, square, t1, t2, t3, target, e, excess = z3.Reals("a square t1 t2 t3 target e excess")
        truncations = [within(t, 0, ulp) for t in (t1, t2, t3)]
        given = truncations + [within(a, two(-2), 1), within(square, two(-3), 1)]
        lemma("the residual's truncation error", given,
              within(a * square - ((a - t1) * (square - t2) - t3), 0, 3 * ulp))

        steps = w.bit_length() - 1 - read(SQRT_SEED, "<< (W - 14), W.ilog2() - #)")
        for error, steps in [(seed_error, steps), (float_seed_error(w), read(SQRT_SEED, "(float_reciprocal(top), #)"))]:
            for _ in range(steps):
                y = target * (1 - e)
                after = y - q(bias * ulp) + 2 * y * ((1 - (1 - e) * (1 - e)) / 4 + excess) - t1
                given = [within(target, two(-1), 1), within(e, 0, error), within(excess, 0, 3 * ulp), truncations[0]]
                error = error * error * 3 / 2 + 16 * ulp
                lemma("a Newton step", given, within(after, target * q(1 - error), target))
            check(error < RECIPROCAL_ULPS * ulp, f"the final error, for {w}-bit words")


@proof
def sqrt_seed():
    """The first two words of a square root `ρ = √A`, and the two-word reciprocal `Y = 1/(2ρ)`.

    The code takes `2·A·y` as a one-word root, applies two Newton steps `root += (A - root²)·y`, and
    refines `y` by one Newton step for `1/(2·root)`. Z3 variables:
    - `rho`: `ρ`.
    - `y`, `e`: the one-word reciprocal and its relative error, so that `y = (1 - e)/(2ρ)`.
    - `deficit`: `ρ - root`, for the root that goes into a step.
    - `t1`, `t2`: the errors of the first and of the second truncation in a formula.
    """
    read(SQRT_SEED, "let first_root = high(mul(a3, y)) << 1;")
    read(SQRT_SEED, "let root = join(first_root, 0).wrapping_add(mul_wide(residual, y));")
    read(SQRT_SEED, "let step = mul_wide(residual, y).wrapping_add(SLACK);")
    # The root is too small by at most `ulps1/B` in one word, and `ulps2/B²` in two.
    ulps1, ulps2 = 24, 1100
    bias = 2 ** read(SQRT_SEED, ".wrapping_add(mul_wide(residual, y) << 1).wrapping_sub(1 << #)")
    rho, y, e, deficit, t1, t2 = z3.Reals("rho y e deficit t1 t2")
    one_word = 2 * ((rho * rho - t1) * y - t2)
    stepped = rho - deficit + (rho * rho - t1 - (rho - deficit) * (rho - deficit)) * y - t2
    refined = y + 2 * ((q(two(-1)) - ((rho - deficit) * y - t1)) * y - t2)
    # The errors of those three formulas, rewritten without `ρ²`: `ρ - one_word`, `ρ - stepped`, and
    # `surplus = refined - y·(1 + e)`.
    shortfalls = [rho * e + 2 * t1 * y + 2 * t2, deficit * e + deficit * deficit * y + t1 * y + t2]
    surplus = 2 * y * (deficit * y + t1) - 2 * t2
    identities = [rho - one_word - shortfalls[0], rho - stepped - shortfalls[1], refined - y * (1 + e) - surplus]
    lemma("the identities for the errors", [],
          *(z3.simplify(z3.substitute(s, (e, 1 - 2 * rho * y)), som=True) == 0 for s in identities))

    for w in WORD_SIZES:
        ulp = two(-w)
        known = [within(rho, two(-1), 1), within(y, 0, 1), within(e, 0, RECIPROCAL_ULPS * ulp)]
        truncated = lambda unit: [within(t1, 0, unit), within(t2, 0, unit)]
        lemma("the one-word root", known + truncated(ulp), within(shortfalls[0], 0, ulps1 * ulp))
        given = known + truncated(ulp**2) + [within(deficit, 0, ulps1 * ulp)]
        lemma("the two-word root", given, within(shortfalls[1], 0, ulps2 * ulp**2))
        # The last residual is the difference of two truncated numbers, so `t1` has either sign.
        given = known + [within(t1, -(ulp**3), ulp**3), within(t2, 0, ulp**3), within(deficit, 0, ulps2 * ulp**2)]
        lemma("the trial root is exact or one too large", given,
              within(q(slack() * ulp**3) - shortfalls[1], 0, ulp**2 - ulp**3))
        # y·(1 + e) is Y·(1 - e²), and Y is at most 1.
        given = known + truncated(ulp**2) + [within(deficit, 0, ulps2 * ulp**2)]
        biased = surplus - q(bias * ulp**2)
        lemma("the two-word reciprocal", given, biased <= 0, biased - e * e > q(-WIDE_RECIPROCAL_ULPS * ulp**2))


@proof
def trial_digit():
    """The estimate of a square root's next word exceeds the real-valued digit by 0 to under 1.

    The digit is `X / (B·(R + √·))`, for the remainder `X`, of either sign, the root so far `R`, and
    the real root `√·`. Z3 variables, with the roots scaled to `[1/2, 1]`:
    - `rho`, `target`: the root `ρ` of the radicand's top four words, and `1/(2ρ)`.
    - `mean`, `true`: the mean of `R` and the real root, and `1/(2·mean)`.
    - `x`: `X`, scaled so that the digit is `x·true`.
    - `deficit`: `true` minus the reciprocal that the code multiplies by.
    - `trunc`: the sum of the estimate's truncation errors.
    """
    file = "integer/words/sqrt_digits.rs"
    # The code guesses the carry into the top words of `X`. The guess omits a low word and the carry
    # into that word, so it is up to 2 too small.
    read(file, "let guess = high(mul(q, d0));")
    uncarried = 2
    read(file, "let half = mul_wide(join(v1, v0), x1).wrapping_add(WideWord::from(high(mul(x0, v1))).wrapping_add(SLACK / 2))")
    rho, mean, target, true, x, deficit, trunc = z3.Reals("rho mean target true x deficit trunc")
    for w in WORD_SIZES:
        ulp = two(-w)
        # `mean` is within `1/B²` of `ρ`.
        given = [within(rho, two(-1), 1), within(mean - rho, -(ulp**2), ulp**2), 2 * rho * target == 1,
                 2 * mean * true == 1]
        lemma("1/(2ρ) is close to the true reciprocal", given, within(true - target, -3 * ulp**2, 3 * ulp**2))
        # Halving the reciprocal drops one more ulp of it. Three truncations are of half the
        # estimate, and so count double, and one is of `X`.
        given = [within(deficit, -3 * ulp**2, (WIDE_RECIPROCAL_ULPS + 4) * ulp**2), within(x, -1, 2 / ulp + 2),
                 within(trunc, 0, (7 + uncarried) * ulp)]
        lemma("the estimate's error", given, within(q(slack() * ulp) - x * deficit - trunc, 0, 1 - ulp))


@proof
def truncated_sqrt():
    """The square root without a remainder may truncate each `addmul_1`, as a short product does.

    For a root of `m` words, each `addmul_1` stops at word `m - guard_words` of the radicand. The
    error of one is far below a trial digit's `SLACK`, and all of them together move the root by at
    most an ulp. `moved` bounds the effect of one, in ulps of the root.
    """
    guard_words = read("integer/words/sqrt_digits.rs", "if TRUNCATES { (m - #).max(2 * j) }")
    # The root is too small by under this many ulps.
    ulps = 3
    read("integer/long/sqrt.rs", "mpn_vartime::sub_1(out, 1);")
    for w in WORD_SIZES:
        # One `addmul_1` drops a digit times less than one unit of the lowest word that it keeps.
        # The error in the root is that amount over twice the root, which is at least `B^m`.
        moved = two(w * (1 - guard_words))
        check(moved * 2**w < 1, "one addmul_1 moves a digit by under 1/B")
        # There is one `addmul_1` for each word, and no number has as many as `B` words.
        check(moved * 2**w <= min(1, ulps - 2), "the total error")


@proof
def word_quotient():
    """Möller and Granlund's division of two words by one needs only its two adjustments.

    The candidate remainder `rem` lies in a range of length `B`, and comparing it with the low word
    of the estimate tells whether it has wrapped. Z3 variables, each divided by `B`:
    - `d`: the normalised divisor.
    - `high`, `low`: the words of the dividend.
    - `deficit`: `B² - (B + reciprocal)·divisor`.
    - `fraction`: the low word of the estimated quotient.
    """
    file = "arith/div/word_divisor.rs"
    increment = read(file, "let mut quotient = word::high(estimate).wrapping_add(#);")
    read(file, "let estimate = word::mul(word::high(n), self.reciprocal).wrapping_add(n);")

    d, high, low, deficit, fraction = z3.Reals("d high low deficit fraction")
    given = [2 * d >= 1, d < 1, high >= 0, high < d, low >= 0, low < 1, deficit > 0, deficit <= d, fraction >= 0,
             fraction < 1]
    rem = high * deficit + low * (1 - d) + fraction * d - increment * d
    lemma("a negative remainder", given + [rem < 0], rem + 1 > fraction, rem + d >= 0)
    lemma("a remainder above the estimate's low word", given + [rem > fraction], rem + d < 1)
    lemma("every remainder", given, rem < 1, rem < 2 * d)


@proof
def truncated_product():
    """The columns that a high short product of `p` words omits sum to at most `p - 1` ulps.

    The proof is by induction on `p`. Z3 variables:
    - `ulp`: `1/B`.
    - `p`: the length of the operands, in words.
    - `omitted`: the sum of the omitted columns at that length, in ulps of the product.
    """
    read("arith/mul/basecase.rs", "*scalar = kernel.addmul_1(sum, b.get(p - i..)?, *scalar, 0);")
    # Row `i` of the partial products multiplies by a word of weight `B^(i-1)` ulps. So skipping the
    # first `skipped` rows would lose up to `B^skipped - 1` ulps.
    skipped = read("arith/mul/basecase.rs", "t[0] = 0; for i in #..p + 1 {") - 1
    check(all(2 ** (w * skipped) - 1 <= 0 for w in WORD_SIZES), "the base case: one word omits nothing")
    ulp, p, omitted = z3.Reals("ulp p omitted")
    given = [ulp > 0, ulp <= q(two(-32)), p >= 1, within(omitted, 0, p - 1)]
    lemma("the induction step", given, omitted * ulp + p * (1 - ulp) * (1 - ulp) <= p)


@proof
def newton_step():
    """The coupled Newton iteration for a `k`-th root keeps its invariant, for `k >= 3` at any
    length.

    The invariant is that `root = ρ·(1 - e)` and `inverse = (1 - omega)/(k·mantissa)`, with
    `0 <= e <= 2^-b` and `0 <= omega <= k·2^-b`. Z3 variables:
    - `k`: the degree.
    - `e`, `omega`: the two relative errors before the step.
    - `power`: `(1 - e)^k`.
    - `d`: `(1 - power)/k`. The step multiplies the root by `1 + (1 - omega)·d`.
    - `h`: `2^-b`, for the `b` correct bits before the step.
    - `loss`: the number of bits by which a step falls short of doubling.
    - `beyond`: the correct bits that are wanted after the step, minus `loss + 1`.
    """
    k, e, omega, d, power, h = z3.Reals("k e omega d power h")
    bounds = lambda power, k: within(power, 1 - k * e, 1 - k * e + k * (k - 1) * e * e / 2)
    lemma("the binomial bounds, by induction on k", [k >= 1, within(e, 0, 1), bounds(power, k)],
          bounds(power * (1 - e), k + 1))
    after = 1 - (1 - e) * (1 + (1 - omega) * d)
    given = [k >= 3, within(e, 0, 1), within(omega, 0, 1), d >= 0, within(d, e - e * e * (k - 1) / 2, e)]
    lemma("the error after an exact step", given, within(after, 0, e * e * (k + 1) / 2 + e * omega))

    # `allowed` is the root's error budget after the step. By `newton_ulps`, truncation costs under
    # `rounding` times the budget in absolute terms, and so twice that relative to a root of 1/2.
    margin = newton_margin()
    rounding = margin * MARGINS_LOST
    allowed = 2 ** newton_loss() * k * h * h
    lemma("the root's error budget", [k >= 3, h > 0], h * h * (3 * k + 1) / 2 <= allowed * q(1 - 2 * rounding))
    # The inverse is at least 1/k, and its truncation error is no greater than the root's.
    lemma("the inverse's error budget", [k >= 3, h > 0], k * k * h * h <= k * allowed * q(1 - rounding))
    read(NEWTON, "((bits - loss - 1) >> steps_left) + 1 + loss")
    beyond, loss = z3.Ints("beyond loss")
    lemma("the schedule of precisions", [beyond >= 0], beyond + 1 + loss <= 2 * (beyond / 2 + 1 + loss) - loss)

    # The inverse's seed has the errors of `exp2_below`, of the reciprocal of `k` and of one
    # truncation.
    seed_bits = read("integer/logarithm.rs", "SEED_BITS: u32 = #;")
    lemma("the inverse's seed", [within(k, 3, 2**32)],
          q(two(-seed_bits)) + 3 * k * q(two(-64)) <= k * q(two(-seed_bits)))

    guard_bits, max_log_len = newton_guard_bits(), read(NEWTON, "((bits - 1) / W).min(#)).div_ceil(W)")
    for w in WORD_SIZES:
        # Beyond these precisions the guard bits for `len` stay at `max_log_len`, and no width has
        # 2^32 bits.
        for bits in [*range(1, w * (max_log_len + 3)), 2**32 - w]:
            words = max(-(-(bits + min((bits - 1) // w, max_log_len)) // w), 64 // w)
            spare = words * w - bits + guard_bits + 1
            check(two(spare) * margin >= words, f"the margin is len·2^(k-1) ulps, in {words} words")


@proof
def newton_ulps():
    """The truncation errors of one step of the iteration in `newton_step`, in `len` words.

    In every lemma, `ulp` is `B^-len`, `mul_error` is the error bound of one short product, which is
    `len` ulps, `k` is the degree and `margin` is the safety margin.
    """
    # `a` and `b` are `root^m` and `root^n`, `low_a` and `low_b` are their computed values, and
    # `trunc` is the truncation error of multiplying those.
    a, b, low_a, low_b, m, n, trunc, mul_error = z3.Reals("a b low_a low_b m n trunc mul_error")
    is_power = lambda low, true, exponent: within(low, true - (exponent - 1) * mul_error, true)
    given = [low_a >= 0, a <= 1, low_b >= 0, b <= 1, is_power(low_a, a, m), is_power(low_b, b, n),
             within(trunc, 0, mul_error)]
    lemma("root^k is low by at most k - 1 product errors", given, is_power(low_a * low_b - trunc, a * b, m + n))

    # `root·inverse·2^shift` is at most `1/(k·ρ^(k-1))`. `rho` is the true root `ρ`, `rho_power` is
    # `ρ^(k-1)`, and `scale` is `2^(k-1)`, which is at least 4.
    read(NEWTON, "mpn::rsubmul_1(residual.get_mut(1..)?, mantissa, word::power_of_two(shift));")
    read(NEWTON, "multiply::<UNROLLED>(residual, inverse)?; multiply::<UNROLLED>(residual, root)?;")
    read(NEWTON, "mpn::add_n_sub_bit(root, residual.get(1..)?, margin_bit);")
    rho, rho_power, scale, k, ulp, margin = z3.Reals("rho rho_power scale k ulp margin")
    lemma("(2ρ)^(k-1) >= 1, by induction", [rho >= q(two(-1)), scale > 0, rho_power * scale >= 1],
          rho_power * rho * 2 * scale >= 1)
    # The working length makes an ulp at most `2^-(bits + guard + k) / len`, and the margin is
    # `newton_margin()·2^-bits`.
    min_margin = mul_error * scale * q(two(newton_guard_bits() + 1) * newton_margin())
    known = [k >= 3, scale >= 4, ulp > 0, mul_error >= ulp, margin >= min_margin]
    # `weight` is `root·inverse·2^shift`. `power_error` and `mantissa_error` are the amounts by
    # which the computed `root^k` and the truncated mantissa are too small. `t1` and `t2` are the
    # errors of multiplying the residual by `inverse` and then by `root`.
    weight, power_error, mantissa_error, t1, t2 = z3.Reals("weight power_error mantissa_error t1 t2")
    given = known + [within(weight, 0, scale / k), within(power_error, 0, (k - 1) * mul_error),
                     within(mantissa_error, 0, ulp)]
    # The residual has fewer than `len` words, so a product with it also truncates its other
    # operand, which costs one more ulp.
    given += [within(t1, 0, mul_error + ulp), within(t2, 0, mul_error + ulp)]
    lemma("the root's truncation error", given,
          within(weight * power_error - mantissa_error - t1 - t2 - margin, -q(MARGINS_LOST) * margin, 0))

    # For the inverse, `weight` is `k·inverse`, `t1` is the error of `mantissa·inverse`, and `t2` is
    # that of multiplying the residual by `inverse`.
    read(NEWTON, "mpn::rsubmul_1(residual.get_mut(1..)?, &[], k as Word);")
    read(NEWTON, "mpn::add_n_sub_bit(inverse, residual.get(1..)?, margin_bit);")
    given = known + [within(weight, 0, 2), within(t1, 0, mul_error + ulp), within(t2, 0, mul_error + ulp)]
    lemma("the inverse's truncation error", given, within(weight * t1 - t2 - margin, -q(MARGINS_LOST) * margin, 0))

    # Both residuals fit the low words that the code computes. `h` is `2^-b`, for the `b` correct
    # bits before the step.
    read(NEWTON, "step.long(len, len - (bits_needed(steps_left + 1) - loss) / W, scratch)")
    allowed, h = 2 ** newton_loss() * k, z3.Real("h")
    given = known + [margin <= h * q(newton_margin())]
    lemma("the residuals fit their words", given, k * h + k * mul_error * scale < allowed * h,
          k * h + k * (mul_error + ulp) < allowed * h)


@proof
def candidate():
    """Adding the margin makes an estimate at least the root, and the remainder has words enough for
    it.

    The estimate has `bits` correct fraction bits. Its integer part `c` may then exceed the real
    root by `excess`, and the length of `n - c^k` comes from a bound on `log2 c` in Q16.
    """
    bits = read("integer/words/nth_root.rs", "const FRACTION_BITS: usize = #;")
    check(read("integer/long/mod.rs", "const FRACTION_BITS: usize = #;") >= bits, "the estimate in integer/long is at least as precise")
    ulps = read("integer/words/candidate.rs", "(1 << (W - fraction_bits)) + #")
    check(ulps >= 1, "the margin covers the truncation")
    allowance = two(read("integer/words/remainder.rs", "degree.reciprocal()) + (1 << #);") - 16)
    excess = two(-bits) + ulps * two(-32)
    # The bound on the root, `2^(N/k)` for a radicand of `N` bits, is at least 2. Computing `N/k`
    # truncates twice.
    check(sollya(f"log2(1 + {excess} / 2)")[0][1] + 2 * two(-16) <= allowance, "the bound on log2 c")


@proof
def division_digit():
    """In Knuth's Algorithm D, three words divided by two give the quotient digit or one more.

    Z3 variables:
    - `base`: `B`.
    - `top`: the divisor's top `words_read` words, as an integer. Its top bit is set.
    - `divisor`: the full divisor on the same scale, so that its other words are a fraction.
    - `digit`: a quotient digit.
    """
    read("arith/div/basecase.rs", "word::mul(digit as Word, second(divisor)) > word::join(left as Word, second(low))")
    base, divisor, top, digit = z3.Reals("base divisor top digit")

    words_read = read("arith/div/basecase.rs", "let second = |words: &[Word]| mpn::at(words, words.len().wrapping_sub(#));")
    given = [base >= 2**32, 2 * top >= base**words_read, within(divisor, top, top + 1), within(digit, 0, base)]
    lemma("the trial digit is at most one too large", given, digit * divisor < (digit + 1) * top)
