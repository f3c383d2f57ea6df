"""The error of a product by the transform, in the four steps that `shape.rs` numbers."""

import sympy
import z3

from provers import check, lemma, proof, sollya, two, within
from source import read

FOLDER = "arithmetic/long/transform/"
SHAPE, TWIDDLE, PASSES, COMPLEX = (FOLDER + f"{name}.rs" for name in ("shape", "twiddle", "passes", "complex"))
EPSILON = two(-53)


def root_2():
    return sollya("sqrt(2)")[0][1]


def twiddle_error():
    """In units of ε. A unit test tries every halving, and each product is cut in both of its parts."""
    read(TWIDDLE, "[a * c - b * d, a * d + b * c].map(|part| (part >> 62) as i64)")
    halving, product = read(TWIDDLE, "Each is within # units."), read(TWIDDLE, "rounds by under # units.")
    check(root_2() * (1 + two(-30)) < product, "a product of two roots")
    factors = read(SHAPE, "const MOST_DEPTH: u32 = #;") - 1
    cube = 3 * (factors * halving + (factors - 1) * product) + 2 * product
    stated = read(TWIDDLE, "each twiddle is within `#·2^-53`")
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
    read(SHAPE, "let [x, y] = factors.map(|len| (len * W / self.digit_bits + 1) as u128);")
    read(SHAPE, "let norms = ((x * y).isqrt() + 1) << (2 * self.digit_bits - 2);")
    each, halves, wrap = read(SHAPE, "# * self.depth.div_ceil(2) as usize + (# * (self.leaf + 1)).div_ceil(2) + #;")
    for leaf in read(SHAPE, "const LEAVES: [usize; 2] = [#, #];"):
        # Each real product meets `leaf + 1` roundings. Their sizes are as in `product_error`.
        by_leaf = by_twiddle * (1 + root_2() * ((1 + EPSILON) ** (leaf + 1) - 1))
        for passes in range(1, read(SHAPE, "const MOST_DEPTH: u32 = #;") // 2 + 1):
            roundings = each * passes + halves * (leaf + 1) / two(1) + wrap
            check(by_pass ** (3 * passes) * by_leaf - 1 <= roundings * EPSILON, f"{passes} passes, leaves of {leaf}")
    check(two(read(SHAPE, "norms * (roundings as u128) < 1 << #")) * EPSILON <= two(-1), "a digit rounds rightly")
