"""The error of a product by the transform, in the four steps that `shape.rs` numbers."""

from fractions import Fraction

import sympy
import z3

from provers import check, lemma, proof, sollya, two, within
from source import read

FOLDER = "arith/fft/"
SHAPE, TWIDDLE, PASSES, COMPLEX = (FOLDER + f"{name}.rs" for name in ("shape", "twiddle", "passes", "complex"))
EPSILON = two(-53)


def root_2():
    return sollya("sqrt(2)")[0][1]


def twiddle_error():
    """In units of ε. A unit test tries every halving, and each product is cut in both of its parts."""
    read(TWIDDLE, "[a * c - b * d, a * d + b * c].map(|part| (part >> 62) as i64)")
    halving = read(FOLDER + "twiddle/tests.rs", "assert!(is_within(found, 1 << (64 - t), BigInt::from(#) << 138));")
    product, stated = Fraction("1.42"), Fraction("1.58")
    check(root_2() * (1 + two(-30)) < product, "a product of two roots")
    factors = read(SHAPE, "const MAX_DEPTH: u32 = #;") - 1
    cube = 3 * (factors * halving + (factors - 1) * product) + 2 * product
    check(cube * two(53 - 62) + root_2() / 2 < stated, "a twiddle")
    return stated


def product_error():
    """In units of ε: four real products round, and then two sums. A fused one only rounds less."""
    read(COMPLEX, "let re = self.re.mul_sub(other.re, self.im * other.im);")
    read(COMPLEX, "Self { re, im: self.im.mul_add(other.re, self.re * other.im) }")
    a, b, c, d = z3.Reals("a b c d")
    sizes = (a * c + b * d) ** 2 + (a * d + b * c) ** 2
    lemma("the parts of a product", [a >= 0, b >= 0, c >= 0, d >= 0], sizes <= 2 * (a * a + b * b) * (c * c + d * d))
    return root_2() + 1


def check_passes():
    """A split gives the four remainders and doubles the norm, and a join gives them back times 4."""
    read(COMPLEX, "let plus = Self { re: self.re - other.im, im: self.im + other.re };")
    read(PASSES, "let (b, c, d) = (b * w1, c * w2, d * w3); let (plus, minus) = (a - c).with_turned(b - d);")
    read(PASSES, "((a + c) + (b + d), (a + c) - (b + d), plus, minus)")
    read(PASSES, "let (plus, minus) = (a - b).with_turned(c - d);")
    read(PASSES, "((a + b) + (c + d), minus.over(w1), ((a + b) - (c + d)).over(w2), plus.over(w3))")
    read(PASSES, "if SPLITS { (a + b * w, a - b * w) } else { (a + b, (a - b).over(w)) };")
    i, w = sympy.I, sympy.exp(sympy.I * sympy.Symbol("angle", real=True))
    a, b, c, d = parts = sympy.symbols("a b c d")
    sums = [a + c * w**2, a - c * w**2, b * w + d * w**3, b * w - d * w**3]
    split = [sums[0] + sums[2], sums[0] - sums[2], sums[1] + i * sums[3], sums[1] - i * sums[3]]
    joins = [a + b + c + d, (a - b - i * (c - d)) / w, (a + b - (c + d)) / w**2, (a - b + i * (c - d)) / w**3]
    square = lambda vector: sum(x * sympy.conjugate(x) for x in vector)

    zeros = [x - (a + b * y + c * y**2 + d * y**3) for x, y in zip(split, [w, -w, i * w, -i * w])]
    zeros += [join.subs(zip(parts, split), simultaneous=True) - 4 * part for join, part in zip(joins, parts)]
    zeros += [square(sums) - 2 * square(parts), square(split) - 2 * square(sums)]
    zeros += [square([a + b * w, a - b * w]) - 2 * square([a, b])]
    check(all(sympy.expand(zero) == 0 for zero in zeros), "the algebra of a pass")


def check_norms():
    """The Cauchy-Schwarz and triangle inequalities, by induction on the length of two vectors."""
    x, y, a, b, longer_x, longer_y = sizes = z3.Reals("x y a b longer_x longer_y")
    given = [size >= 0 for size in sizes] + [longer_x**2 == x * x + a * a, longer_y**2 == y * y + b * b]
    lemma("one term more", given, x * y + a * b <= longer_x * longer_y)
    products = z3.Real("products")
    lemma("a sum of vectors", [products <= x * y], x * x + 2 * products + y * y <= (x + y) ** 2)

    # A size is a norm on the way down, and a sum of the leaves' sizes on the way up.
    size, error, so_far, more, added = z3.Reals("size error so_far more added")
    given = [size >= 0, more >= 0, within(error, 0, so_far * size), added <= more * (size + error)]
    lemma("one rounding more", given, error + added <= ((1 + so_far) * (1 + more) - 1) * size)


@proof
def transform():
    """Every rounding multiplies one plus the error by one plus its own, so the last check is of a product."""
    check_passes()
    check_norms()
    by_twiddle = (1 + twiddle_error() * EPSILON) * (1 + product_error() * EPSILON + 2 * EPSILON**2)
    by_pass = by_twiddle * (1 + EPSILON) ** 2

    read(PASSES, "by_re = window.scaled_onto(simd.splat_f64x4(factor.re[lane]), by_re);")
    read(PASSES, "*line = by_re.with_turned(by_im).0.line();")
    read(SHAPE, "let norms = (u128::from(x) * u128::from(y)).isqrt() + 1;")
    read(FOLDER + "packing.rs", "((len * W / self.digit_bits + 1) as u64) << (2 * self.digit_bits - 2)")
    read(FOLDER + "wrapped.rs", "let bound = plan.shape.exact_bound([x.squares, y.squares])?;")
    each, halves, wrap = read(SHAPE, "# * self.depth.div_ceil(2) as usize + (# * (self.leaf + 1)).div_ceil(2) + #;")
    for leaf in read(SHAPE, "const LEAVES: [usize; 2] = [#, #];"):
        # Each real product meets `leaf + 1` roundings. Their sizes are as in `product_error`.
        by_leaf = by_twiddle * (1 + root_2() * ((1 + EPSILON) ** (leaf + 1) - 1))
        for passes in range(1, read(SHAPE, "const MAX_DEPTH: u32 = #;") // 2 + 1):
            roundings = each * passes + halves * (leaf + 1) / two(1) + wrap
            check(by_pass ** (3 * passes) * by_leaf - 1 <= roundings * EPSILON, f"{passes} passes, leaves of {leaf}")
    check(two(read(SHAPE, "norms * (roundings as u128) < 1 << #")) * EPSILON <= two(-1), "a digit rounds rightly")


BALANCED, ITERATED = FOLDER + "balanced.rs", "rational/newton.rs"


def units():
    return 2 ** read(BALANCED, "const MIN_UNIT: u32 = 1 << #;"), 2 ** read(BALANCED, "const MAX_UNIT: u32 = 1 << #;")


def sizes():
    """A number of `len` digits is under `upper·radix^len` in size, and over `lower·radix^(len-1)`."""
    return Fraction("0.63"), Fraction("0.37")


@proof
def balanced():
    """Carrying ends within its rounds with every digit in bounds, and a number's length then bounds its size."""
    (least, most), (upper, lower) = units(), sizes()
    eighths, part = read(BALANCED, "while # * bound > # * unit {")
    slack = read(BALANCED, "(bound, rounds) = (unit / 2 + bound / unit + #, rounds + 1);")
    read(BALANCED, "let quotient = x.mul_add(self.inverse, ROUNDER) - ROUNDER;")
    # The inverse and its product each round once, and then the sum rounds to an integer. Both floors lose under 1.
    x, bound, unit, error, quotient, carried = z3.Reals("x bound unit error quotient carried")
    given = [within(unit, least, most), within(bound, 0, two(51)), within(x, -bound, bound), within(error, -two(-52) * 1.001, two(-52) * 1.001)]
    given += [within(quotient * unit - x * (1 + error), -unit / 2, unit / 2)]
    lemma("the remainder", given, within(x - quotient * unit, -unit / 2 - 0.51, unit / 2 + 0.51))
    lemma("the quotient", given, within(quotient * unit, -bound - unit * 0.51, bound + unit * 0.51))
    # Both are whole, so each is at most its floor and one more.
    check(slack >= 2, "a round")
    rounds = read(BALANCED, "const MAX_ROUNDS: usize = # * LANES;") * read(SHAPE, "const LANES: usize = #;")
    for unit in range(least, most + 1):
        bound = 2**51
        for _ in range(rounds):
            bound = unit // 2 + bound // unit + slack
        check(eighths * bound <= part * unit, f"the rounds in radix {unit}")
    check(part * most < eighths * 2**15, "a digit fits")
    tail = two(0) * part / eighths * least / (least - 1)
    check(tail < upper and lower < 1 - tail, "the sizes")


@proof
def iterated():
    """A step that passes its check has its precision. All errors are relative, in units of `unit^-precision`."""
    (least, _), (upper, lower) = units(), sizes()
    promised = 8  # y has precision h if its relative error is under promised·unit^-h.
    result = read(ITERATED, "const ERROR: u32 = #;")
    margin, spare = read(ITERATED, "(# * u32::from(self.short.k)).ilog(self.radix.unit) as usize + #")
    read(ITERATED, "if residual.len() + rough >= point + self.guard() {")
    # A start that keeps its promise passes: the residual's top digit is below the guard's last place but one.
    check(promised * (1 + two(-8)) / lower <= margin and spare >= 2, "the check")

    # The residual is under unit^(guard - 1 - rough), and twice that exponent is below -precision by this much.
    more = read(ITERATED, "let least = precision / 2 + # + self.guard();")
    own = 2 * upper**2 * two(0) / least ** (2 * (more + 1) - 1)
    # A cut to `len` digits loses `upper/lower·unit^(1-len)`. One at exponent j is raised k/j times, and divided by k.
    cut = upper / lower
    kept, top = read(ITERATED, "(precision + #, precision - rough + self.guard());"), read(ITERATED, "y.digits.len().min(correction_len + #)")
    in_power, in_y = 2 * 2 * cut / least ** (kept - 1), cut * upper / least**top
    losses = [own, in_power, upper / 2, 1, in_y, upper]
    check(all(loss <= 1 for loss in losses) and sum(losses) * (1 + two(-8)) < promised, "a step")

    # y is under unit^(1 - zeros) over the root of `lower`, and the last cut loses under `upper`.
    extra = read(ITERATED, "(point + a.len() + #).checked_sub(iteration.zeros)")
    check(promised * upper / lower * two(0) * least / least**extra + upper < result, "the root")
    bits, window = read(ITERATED, "short.estimate(2, bits + #)?;"), read(ITERATED, "shift::u64_at(&root, point - #)")
    check(2 * result * two(-bits) < two(-window), "the doubt in binary")
