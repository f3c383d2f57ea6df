"""Long numbers: their roots, quotients and digits."""

import z3

from provers import WORD_SIZES, check, lemma, proof, q, two, within
from source import read

DOUBLING, QUOTIENT = "kernel/doubling.rs", "arithmetic/long/quotient.rs"


@proof
def doubling_step():
    """Newton's step from `R·2^h` overshoots by at most `k·2^h / R`."""
    k, t, power = z3.Reals("k t power")
    bounds = lambda power, k: within(power, 1 + k * t, 1 + k * t + k * k * t * t)
    lemma("the binomial bounds", [k >= 1, t >= 0, (k + 1) * t <= 1, bounds(power, k)], bounds(power * (1 + t), k + 1))

    spare = read(DOUBLING, "let h = (root_bits.saturating_sub(degree.ceil_log2() as usize + #) / 2).max(1);")
    part = read(DOUBLING, "That is 1/# with this h.")
    root_bits, log = z3.Ints("root_bits log")
    h = (root_bits - log - spare) / 2
    lemma("the length of R", [log >= 1, h >= 1], (root_bits - h - 1) - h - log >= part.bit_length() - 1)

    # The divisor keeps enough bits that cutting it adds under 2^-60 to a digit of h + 1 bits.
    kept = read(DOUBLING, "((k - 1) * (root_bits - h - 1)).saturating_sub(h + #);")
    rough = read(QUOTIENT, "An integer within # of the quotient")
    least, most = read(DOUBLING, "const SURE: core::ops::Range<u64> = #..(1 << FRACTION_BITS) - #;")
    check(rough + two(2 - kept) + two(1 - part.bit_length()) <= least and rough + 1 <= most, "a sure fraction")


@proof
def long_reciprocal():
    """Errors are relative, and `unit` is `B^-p`. The bound holds by induction on `p`."""
    bound = read(QUOTIENT, "its relative error is under `#·B^-p`")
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
def rough_quotient():
    """To drop the low words of both terms moves a quotient by under `2/B`, and a last block may be 2 low."""
    kept = read(QUOTIENT, "let dropped = divisor.len().saturating_sub(len + #);")
    u, most = two(-32), read(QUOTIENT, "An integer within # of the quotient")
    quotient, divisor, of_n, of_divisor = z3.Reals("quotient divisor of_n of_divisor")
    given = [quotient >= 0, divisor >= (quotient + 1) * q(u ** (1 - kept)), within(of_n, 0, 1), within(of_divisor, 0, 1)]
    lemma("one cut", given, within((quotient * divisor - of_n) / (divisor - of_divisor) - quotient, -2 * u, 2 * u))
    check(1 + read(QUOTIENT, "debug_assert!(correction < #);") <= most, "the sum")


@proof
def residue_sums():
    """Neither loop's sum outgrows two words."""
    file = "arithmetic/modulus.rs"
    part = read(file, "const MOST_FAST: Word = Word::MAX / #;")
    read(file, "word::mul(word::high(sum), place2) + word::mul(sum as Word, place1) + WideWord::from(word)")
    for top in (2**w - 1 for w in WORD_SIZES):
        for products, modulus in [(5, top // part), (2, top // 2)]:
            check(products * top * (modulus - 1) + top < (top + 1) ** 2, f"{products} products")


@proof
def group_digits():
    """A group's fraction is rounded up, and so lies between those of the group and of the next."""
    spare = read("forms/digits.rs", "(word::join(group, unit - #) / WideWord::from(unit)) as Word")
    group, unit, base, fraction = z3.Ints("group unit base fraction")
    dividend = group * base + unit - spare
    given = [unit >= 2, unit < base, fraction * unit <= dividend, dividend < (fraction + 1) * unit]
    lemma("the fraction", given, group * base <= fraction * unit, fraction * unit < (group + 1) * base)
