"""The kernels on words, for both sizes of word. `u` is `1/B`, and a cut is what rounding down drops."""

import math

import z3

from provers import WORD_SIZES, check, gappa, lemma, proof, q, sollya, two, within
from source import read

LEADING, NEWTON = "integer/words/sqrt_seed.rs", "integer/words/newton.rs"

# The one-word reciprocal is low by under this many ulps of itself, and the two-word one by under this many ulps.
RECIPROCAL_ULPS, LONG_RECIPROCAL_ULPS = 20, 2**13

# After one of Newton's steps, truncation leaves the root low by under this many margins.
MARGINS_LOST = 2 + two(-2)


def slack():
    return 2 ** read(LEADING, "const SLACK: WideWord = 1 << #;")


def newton_loss():
    return read(NEWTON, "let loss = n.degree.ceil_log2() as usize + #;")


def newton_margin():
    return two(-read(NEWTON, "let margin_bit = len * W - (self.bits + #);"))


def newton_guard_bits():
    return read(NEWTON, "let bits = bits + # + degree.get() as usize;")


def float_start(w):
    """A bound on the relative error of `float_reciprocal`, which is never too large."""
    lowering = read(LEADING, "const LOWERED: f64 = 1.0 - # / (1u64 << (W / 2)) as f64;") * two(-w // 2)
    read(LEADING, "const SCALE: f64 = (1u128 << (3 * W / 2 - 3)) as f64 * core::f64::consts::SQRT_2 * LOWERED;")
    read(LEADING, "((sqrt_f64(a) * (SCALE / a)) as i64 as Word) << 1")
    # The scale has two roundings. The words of A that are left out are under 2/B of a quarter.
    script = f"""@rnd = float<ieee_64,ne>; a = rnd(cut);
        {{ whole in [1b{w - 3},1b{w - 1}] /\\ cut -/ whole in [-1b{3 - w},0] /\\ scale -/ exact in [-1b-51,1b-51]
           /\\ exact in [1,1b100] -> |rnd(rnd(sqrt(a)) * rnd(scale / a)) -/ (sqrt(whole) * (exact / whole))| <= 1b-{w // 2 + 4} }}"""
    gappa("the float's roundings", script)
    noise = two(-w // 2 - 4)
    check((1 - lowering) * (1 + noise) <= 1, "the float is not too large")
    return lowering + noise + two(2 - w)


@proof
def reciprocal():
    """From either start, the rounds stay below Y and reach their bound."""
    lowering = read(LEADING, "y = y.wrapping_sub(#).wrapping_add(high(mul(y, residual << 1)));")
    read(LEADING, "let residual = QUARTER.wrapping_sub(high(mul(top, high(mul(y, y)))));")
    [(_, rough)] = sollya(f"2^(-{read('integer/words/sqrt_seed/tests.rs', 'ratio(a) > 1.0 - (-#f64).exp2()')})")
    rough = math.ceil(rough * 2**32) * two(-32)
    for w in WORD_SIZES:
        u = two(-w)
        a, square, c1, c2, c3, target, e, excess = z3.Reals("a square c1 c2 c3 target e excess")
        cuts = [within(c, 0, u) for c in (c1, c2, c3)]
        given = cuts + [within(a, two(-2), 1), within(square, two(-3), 1)]
        lemma("the residual", given, within(a * square - ((a - c1) * (square - c2) - c3), 0, 3 * u))

        rounds = w.bit_length() - 1 - read(LEADING, "<< (W - 14), W.ilog2() - #)")
        for error, rounds in [(rough, rounds), (float_start(w), read(LEADING, "(float_reciprocal(top), #)"))]:
            for _ in range(rounds):
                y = target * (1 - e)
                after = y - q(lowering * u) + 2 * y * ((1 - (1 - e) * (1 - e)) / 4 + excess) - c1
                given = [within(target, two(-1), 1), within(e, 0, error), within(excess, 0, 3 * u), cuts[0]]
                error = error * error * 3 / 2 + 16 * u
                lemma("a round", given, within(after, target * q(1 - error), target))
            check(error < RECIPROCAL_ULPS * u, f"the last round, in {w} bits")


@proof
def leading():
    """`y` is `(1 - e)/(2ρ)`. Each root is `ρ` less what it `lacks`."""
    read(LEADING, "let rough = high(mul(a3, y)) << 1;")
    read(LEADING, "let root = join(rough, 0).wrapping_add(mul_wide(residual, y));")
    read(LEADING, "let step = mul_wide(residual, y).wrapping_add(SLACK);")
    first, second = 24, 1100  # The ulps by which the root is low, in one word and in two.
    lowering = 2 ** read(LEADING, ".wrapping_add(mul_wide(residual, y) << 1).wrapping_sub(1 << #)")
    rho, y, e, lacks, c1, c2 = z3.Reals("rho y e lacks c1 c2")
    rough = 2 * ((rho * rho - c1) * y - c2)
    stepped = rho - lacks + (rho * rho - c1 - (rho - lacks) * (rho - lacks)) * y - c2
    refined = y + 2 * ((q(two(-1)) - ((rho - lacks) * y - c1)) * y - c2)
    # What each of those three is short by, in a form without ρ's square.
    shortfalls = [rho * e + 2 * c1 * y + 2 * c2, lacks * e + lacks * lacks * y + c1 * y + c2]
    surplus = 2 * y * (lacks * y + c1) - 2 * c2
    same = [rho - rough - shortfalls[0], rho - stepped - shortfalls[1], refined - y * (1 + e) - surplus]
    lemma("the algebra", [], *(z3.simplify(z3.substitute(s, (e, 1 - 2 * rho * y)), som=True) == 0 for s in same))

    for w in WORD_SIZES:
        u = two(-w)
        known = [within(rho, two(-1), 1), within(y, 0, 1), within(e, 0, RECIPROCAL_ULPS * u)]
        cuts = lambda unit: [within(c1, 0, unit), within(c2, 0, unit)]
        lemma("one word", known + cuts(u), within(shortfalls[0], 0, first * u))
        given = known + cuts(u**2) + [within(lacks, 0, first * u)]
        lemma("two words", given, within(shortfalls[1], 0, second * u**2))
        # The last residual is the difference of two numbers that are both cut.
        given = known + [within(c1, -(u**3), u**3), within(c2, 0, u**3), within(lacks, 0, second * u**2)]
        lemma("the trial", given, within(q(slack() * u**3) - shortfalls[1], 0, u**2 - u**3))
        # y·(1 + e) is Y·(1 - e²), and Y is at most 1.
        given = known + cuts(u**2) + [within(lacks, 0, second * u**2)]
        lowered = surplus - q(lowering * u**2)
        lemma("the reciprocal", given, lowered <= 0, lowered - e * e > q(-LONG_RECIPROCAL_ULPS * u**2))


@proof
def trial_digit():
    """The estimate is from the real digit to under 1 above it, for a remainder of either sign."""
    file = "integer/words/sqrt_digits.rs"
    # The guess leaves out a low word and the carry into it, so it is up to 2 too small.
    read(file, "let guess = high(mul(q, d0));")
    uncarried = 2
    read(file, "let half = mul_wide(join(v1, v0), x1).wrapping_add(WideWord::from(high(mul(x0, v1))).wrapping_add(SLACK / 2))")
    rho, mean, target, true, x, low, cuts = z3.Reals("rho mean target true x low cuts")
    for w in WORD_SIZES:
        u = two(-w)
        # The mean of R and the real root is within a unit of the root of the first four words.
        given = [within(rho, two(-1), 1), within(mean - rho, -(u**2), u**2), 2 * rho * target == 1, 2 * mean * true == 1]
        lemma("the divisor", given, within(true - target, -3 * u**2, 3 * u**2))
        # Halving drops one more unit of the reciprocal. Three cuts are of halves, and one is of X.
        given = [within(low, -3 * u**2, (LONG_RECIPROCAL_ULPS + 4) * u**2), within(x, -1, 2 / u + 2), within(cuts, 0, (7 + uncarried) * u)]
        lemma("the estimate", given, within(q(slack() * u) - x * low - cuts, 0, 1 - u))


@proof
def cut_rows():
    """What the cut rows leave out is far within a trial digit's slack, and in all within an ulp of the root."""
    below = read("integer/words/sqrt_digits.rs", "if CUTS { (m - #).max(2 * j) }")
    ulps = 3  # The root is low by under this many.
    read("integer/long/sqrt.rs", "mpn_vartime::sub_1(out, 1);")
    for w in WORD_SIZES:
        # A row drops a digit times less than a unit of its lowest word. Twice the root is at least `B^m`.
        moved = two(w * (1 - below))
        check(moved * 2**w < 1, "a row, in units of the word after a digit's point")
        # No length has as many as `B` words.
        check(moved * 2**w <= min(1, ulps - 2), "all of the rows")


@proof
def word_quotient():
    """The first remainder lies within a word's range, whose place the estimate's fraction tells."""
    file = "arith/div/word_divisor.rs"
    more = read(file, "let mut quotient = word::high(estimate).wrapping_add(#);")
    read(file, "let estimate = word::mul(word::high(n), self.reciprocal).wrapping_add(n);")
    # Each is over B, and `lack` is what the reciprocal times the divisor falls short of B².
    d, high, low, lack, fraction = z3.Reals("d high low lack fraction")
    given = [2 * d >= 1, d < 1, high >= 0, high < d, low >= 0, low < 1, lack > 0, lack <= d, fraction >= 0, fraction < 1]
    rem = high * lack + low * (1 - d) + fraction * d - more * d
    lemma("a negative one", given + [rem < 0], rem + 1 > fraction, rem + d >= 0)
    lemma("one above the fraction", given + [rem > fraction], rem + d < 1)
    lemma("any other", given, rem < 1, rem < 2 * d)


@proof
def truncated_product():
    """By induction on the length, the columns that are left out come to at most `p - 1` ulps."""
    read("arith/mul/basecase.rs", "*factor = multiplier.addmul_1(sum, b.get(p - i..)?, *factor, 0);")
    # Row i multiplies by a word of weight B^(i-1) ulps. So rows that are skipped lose up to B^skipped - 1.
    skipped = read("arith/mul/basecase.rs", "t[0] = 0; for i in #..p + 1 {") - 1
    check(all(2 ** (w * skipped) - 1 <= 0 for w in WORD_SIZES), "one word leaves out nothing")
    u, p, lost = z3.Reals("u p lost")
    given = [u > 0, u <= q(two(-32)), p >= 1, within(lost, 0, p - 1)]
    lemma("one word more", given, lost * u + p * (1 - u) * (1 - u) <= p)


@proof
def newton_step():
    """The invariant of `newton`, at any degree from 3 and any length."""
    k, e, omega, d, power, h = z3.Reals("k e omega d power h")
    bounds = lambda power, k: within(power, 1 - k * e, 1 - k * e + k * (k - 1) * e * e / 2)
    lemma("the binomial bounds", [k >= 1, within(e, 0, 1), bounds(power, k)], bounds(power * (1 - e), k + 1))
    after = 1 - (1 - e) * (1 + (1 - omega) * d)
    given = [k >= 3, within(e, 0, 1), within(omega, 0, 1), d >= 0, within(d, e - e * e * (k - 1) / 2, e)]
    lemma("the step", given, within(after, 0, e * e * (k + 1) / 2 + e * omega))

    # By `newton_ulps`, rounding may take this part of the allowance, on a root of 1/2.
    margin = newton_margin()
    rounding = margin * MARGINS_LOST
    allowed = 2 ** newton_loss() * k * h * h
    lemma("the root's allowance", [k >= 3, h > 0], h * h * (3 * k + 1) / 2 <= allowed * q(1 - 2 * rounding))
    # The inverse is at least 1/k, and loses no more than the root.
    lemma("the inverse's allowance", [k >= 3, h > 0], k * k * h * h <= k * allowed * q(1 - rounding))
    read(NEWTON, "((bits - loss - 1) >> steps_left) + 1 + loss")
    beyond, lost = z3.Ints("beyond lost")
    lemma("the schedule", [beyond >= 0], beyond + 1 + lost <= 2 * (beyond / 2 + 1 + lost) - lost)

    # The inverse's seed has the errors of `exp2_below`, of the degree's reciprocal and of one cut.
    seed_bits = read("integer/logarithm.rs", "SEED_BITS: u32 = #;")
    lemma("the seed", [within(k, 3, 2**32)], q(two(-seed_bits)) + 3 * k * q(two(-64)) <= k * q(two(-seed_bits)))

    extra, most = newton_guard_bits(), read(NEWTON, "((bits - 1) / W).min(#)).div_ceil(W)")
    for w in WORD_SIZES:
        # Past these lengths the last term is constant, and no width has 2^32 bits.
        for bits in [*range(1, w * (most + 3)), 2**32 - w]:
            words = max(-(-(bits + min((bits - 1) // w, most)) // w), 64 // w)
            spare = words * w - bits + extra + 1
            check(two(spare) * margin >= words, f"the margin is len·2^(k-1) ulps, in {words} words")


@proof
def newton_ulps():
    """What truncation does to one step. `lost` is the `len` ulps of one product, and `u` is an ulp."""
    a, b, low_a, low_b, m, n, cut, lost = z3.Reals("a b low_a low_b m n cut lost")
    is_power = lambda low, true, exponent: within(low, true - (exponent - 1) * lost, true)
    given = [low_a >= 0, a <= 1, low_b >= 0, b <= 1, is_power(low_a, a, m), is_power(low_b, b, n), within(cut, 0, lost)]
    lemma("the power", given, is_power(low_a * low_b - cut, a * b, m + n))

    # root·inverse·2^shift is at most 1/(k·ρ^(k-1)). `scale` is 2^(k-1), which is at least 4.
    read(NEWTON, "mpn::rsubmul_1(residual.get_mut(1..)?, mantissa, word::power_of_two(shift));")
    read(NEWTON, "multiply::<SHORT>(residual, inverse)?; multiply::<SHORT>(residual, root)?;")
    read(NEWTON, "mpn::add_n_sub_bit(root, residual.get(1..)?, margin_bit);")
    rho, lower, scale, k, u, margin = z3.Reals("rho lower scale k u margin")
    lemma("a power of ρ", [rho >= q(two(-1)), scale > 0, lower * scale >= 1], lower * rho * 2 * scale >= 1)
    # `words_for` makes an ulp at most 2^-(bits + guard + k) / len, and the margin is a part of 2^-bits.
    min_margin = lost * scale * q(two(newton_guard_bits() + 1) * newton_margin())
    sizes = [k >= 3, scale >= 4, u > 0, lost >= u, margin >= min_margin]
    weight, power_low, mantissa_low, first, second = z3.Reals("weight power_low mantissa_low first second")
    given = sizes + [within(weight, 0, scale / k), within(power_low, 0, (k - 1) * lost), within(mantissa_low, 0, u)]
    # A product with a short residual also cuts its factor, which costs one more ulp.
    given += [within(first, 0, lost + u), within(second, 0, lost + u)]
    lemma("the root", given, within(weight * power_low - mantissa_low - first - second - margin, -q(MARGINS_LOST) * margin, 0))

    read(NEWTON, "mpn::rsubmul_1(residual.get_mut(1..)?, &[], k as Word);")
    read(NEWTON, "mpn::add_n_sub_bit(inverse, residual.get(1..)?, margin_bit);")
    given = sizes + [within(weight, 0, 2), within(first, 0, lost + u), within(second, 0, lost + u)]
    lemma("the inverse", given, within(weight * first - second - margin, -q(MARGINS_LOST) * margin, 0))

    # Both residuals fit the words that are worked. `h` is 2^-b, for the bits before the step.
    read(NEWTON, "step.long(len, len - (bits_needed(steps_left + 1) - loss) / W, scratch)")
    allowed, h = 2 ** newton_loss() * k, z3.Real("h")
    given = sizes + [margin <= h * q(newton_margin())]
    lemma("the residuals", given, k * h + k * lost * scale < allowed * h, k * h + k * (lost + u) < allowed * h)


@proof
def candidate():
    """The margin lifts the estimate over the root, and the remainder's length allows for that."""
    bits = read("integer/words/nth_root.rs", "const FRACTION_BITS: usize = #;")
    check(read("integer/long/mod.rs", "const FRACTION_BITS: usize = #;") >= bits, "a long estimate is no worse")
    ulps = read("integer/words/candidate.rs", "(1 << (W - fraction_bits)) + #")
    check(ulps >= 1, "the margin covers the cut")
    allowance = two(read("integer/words/remainder.rs", "degree.reciprocal()) + (1 << #);") - 16)
    excess = two(-bits) + ulps * two(-32)
    # The root's bound is at least 2. The rate itself is cut twice.
    check(sollya(f"log2(1 + {excess} / 2)")[0][1] + 2 * two(-16) <= allowance, "the rate")


@proof
def division_digit():
    """Three words over two give the digit or one more."""
    read("arith/div/basecase.rs", "word::mul(digit as Word, second(divisor)) > word::join(left as Word, second(low))")
    base, divisor, cut, digit = z3.Reals("base divisor cut digit")
    # `cut` is the divisor without the words below those that are read. Its top bit is set.
    words_read = read("arith/div/basecase.rs", "let second = |words: &[Word]| mpn::at(words, words.len().wrapping_sub(#));")
    given = [base >= 2**32, 2 * cut >= base**words_read, within(divisor, cut, cut + 1), within(digit, 0, base)]
    lemma("the digit", given, digit * divisor < (digit + 1) * cut)
