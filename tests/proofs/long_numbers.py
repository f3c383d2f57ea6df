"""Long numbers: their roots, quotients and digits."""

import z3

from provers import WORD_SIZES, check, lemma, proof, q, two, within
from source import read

DOUBLING, QUOTIENT = "integer/long/newton.rs", "arith/div/newton.rs"
VECTOR = "arith/ifma/vector.rs"


@proof
def doubling_step():
    """The invariant of `doubling`. `big` is `K`, and `h` and `a` are `2^-bits` before and after a step."""
    loss = 2 ** read(DOUBLING, "(bits + self.log_k() + #).div_ceil(2)")
    worst = 8  # The inverse is good to b bits when ω <= worst·K·2^-b.
    guard = read(DOUBLING, "(bits + # + degree.get() as usize + ERROR_BITS).div_ceil(W)")
    taken = two(-read(DOUBLING, "subtract_bit(root, len * W - (bits + #));"))
    lowered = 2 ** read(DOUBLING, "subtract_bit(inverse, shift::bits(inverse) + log_k + # - bits);")
    room = 2 ** read(DOUBLING, "len - (bits - self.log_k() - #) / W")
    k, big, h, a, e, omega, d, delta = z3.Reals("k big h a e omega d delta")
    degree = [k >= 2, k <= big, h > 0, big * h <= q(two(-16)), a >= loss * big * h * h, a <= h]

    # This part of `a` is 2^(k-1) slips. So it bounds k slips times the inverse, and twice a slip.
    margin = two(-guard - 1)
    low_divisor = 1 + margin
    # `newton_step` has the binomial bounds on `d`.
    step = degree + [within(e, 0, h), within(omega, 0, worst * big * h), d >= 0, within(d, e - e * e * (k - 1) / 2, e)]
    rounding = 2 * (taken + margin * (two(-1) + two(-5)))
    lemma("the root", step, within(e - (1 - omega) * d, 0, a * q(1 - rounding)))
    check(margin + low_divisor / loss <= taken, "the root is not high")

    # Two halves, like a better inverse, multiply by this.
    residual = 1 - (1 - omega) * (1 - delta)
    better = (1 - omega) * (1 + residual)
    step = degree + [within(omega, 0, worst * big * h), within(delta, 0, q(low_divisor) * big * a)]
    lemma("the inverse", step, better <= 1 + delta, 1 - better <= big * a * q(worst - 2 * lowered - 2 * margin))
    check(low_divisor + margin < lowered, "the inverse is not high")
    lemma("the residuals", step, residual <= q(room - 1) * big * h)


@proof
def short_product():
    """A window loses less than a slip, by rows or in lanes, and no lane overflows."""
    file, lanes = "arith/mul/short.rs", "arith/ifma/product.rs"
    slip = read(file, "const ERROR_BITS: usize = #;")
    check(2 * 2 ** (slip - read(file, "const MAX_ROWS: usize = 1 << (ERROR_BITS - #);")) <= 2**slip, "by rows")
    tiles, halves = read(lanes, "const MAX_BLOCKS: usize = #;"), 2 * read(VECTOR, "const LANES: usize = #;")
    digit = 2 ** read(VECTOR, "const DIGIT_BITS: usize = #;")
    check(tiles * halves * (digit - 1) < 2**64, "a lane")
    read(lanes, "for place in first.saturating_sub(1)..")
    check(tiles * (halves + 1) * (1 + two(-50)) < 2**slip, "in lanes")


@proof
def lane_digit():
    """A trial in lanes is never high. The units are those of the head."""
    file = "integer/long/ifma_sqrt.rs"
    beta = 2 ** read(VECTOR, "const DIGIT_BITS: usize = #;")
    last = 3 + read(file, "const MAX_BLOCKS: usize = #;") * read(VECTOR, "const LANES: usize = #;")
    check((2 * last + 2) * beta <= 2**64, "a lane")
    bias = 2 ** read(file, "const BIAS: u128 = 1 << #;")
    zeros = 39  # A trial is too small only where the true digit is followed by this many zero bits.
    rest, head, y, reciprocal, cuts, true = z3.Reals("rest head y reciprocal cuts true")
    given = [within(rest, 0, 3 * beta**2), within(head - rest, -1, (2 * last + 1) * (1 + two(-50))), head >= 0]
    given += [within(y, two(-1), 1), within(y - reciprocal, 0, two(13 - 128)), within(cuts, 0, 3)]
    # The root so far is within 2/β² of the root, which raises the true digit over `rest·y`.
    given += [within(true - rest * y, 0, 8)]
    lemma("the trial", given, within(true - (head * reciprocal - cuts - bias), 0, beta * two(-zeros)))
    check(3 * beta + 2 * beta + 2**12 < 2**56, "what the first product leaves")


@proof
def long_reciprocal():
    """Errors are relative, and `unit` is `B^-p`. The bound holds by induction on `p`."""
    bound = 4  # The reciprocal's relative error is under bound·B^-p.
    extra = read(QUOTIENT, "let h = p / 2 + #;")
    read(QUOTIENT, "let dropped = divisor.len().saturating_sub(p + 1);")
    read(QUOTIENT, "let ignored = (len + h).saturating_sub(p + 1);")
    p = z3.Int("p")
    lemma("the rough length", [p >= 3], 2 * (p / 2 + extra) > p, p / 2 + extra < p)
    unit, rough_unit, e, cut, lost = z3.Reals("unit rough_unit e cut lost")
    given = [within(rough_unit, 0, two(-32)), within(unit, 0, two(-32)), rough_unit * rough_unit <= unit * q(two(-32))]
    given += [within(e, 0, bound * rough_unit), within(cut, 0, unit), within(lost, 0, 2 * unit)]
    lemma("the step", given, within((1 - cut) * (1 - e) * (1 + e) - lost, 1 - bound * unit, 1))

    # A block's quotient is under B^(p - 1), and the dividend's cut is under one divisor.
    guard = read(QUOTIENT, "reciprocal(divisor, divisor.len() + block + #);")
    corrections = read(QUOTIENT, "debug_assert!(correction < #);")
    check(2 + bound * two(-32 * guard) < corrections + 1, "the corrections of a block")


@proof
def residue_sums():
    """Neither loop's sum outgrows two words."""
    file = "arith/modulus.rs"
    part = read(file, "const MAX_FAST: Word = Word::MAX / #;")
    read(file, "word::mul(word::high(sum), place2) + word::mul(sum as Word, place1) + WideWord::from(word)")
    for top in (2**w - 1 for w in WORD_SIZES):
        for products, modulus in [(5, top // part), (2, top // 2)]:
            check(products * top * (modulus - 1) + top < (top + 1) ** 2, f"{products} products")


@proof
def group_digits():
    """A group's fraction is rounded up, and so lies between those of the group and of the next."""
    spare = read("arith/digit_stream.rs", "unit.divide(group, unit.get() - #).0")
    group, unit, base, fraction = z3.Ints("group unit base fraction")
    dividend = group * base + unit - spare
    given = [unit >= 2, unit < base, fraction * unit <= dividend, dividend < (fraction + 1) * unit]
    lemma("the fraction", given, group * base <= fraction * unit, fraction * unit < (group + 1) * base)
