"""Derives each magic number in the source from its definition. A mismatch prints the right value.
"""

from mpmath import mp
from sympy import is_primitive_root, isprime

import logarithms
from provers import check, proof
from source import read

mp.prec = 300


def chebyshev_interpolant(function, degree, end):
    """The polynomial that interpolates `function` at the Chebyshev nodes of `[0, end]`.

    Returns its coefficients, lowest degree first.
    """
    count = degree + 1
    nodes = [end * (1 + mp.cos(mp.pi * (2 * i + 1) / (2 * count))) / 2 for i in range(count)]
    vandermonde = mp.matrix([[node**j for j in range(count)] for node in nodes])
    return list(mp.lu_solve(vandermonde, mp.matrix([function(node) for node in nodes])))


def rounded(coefficients, fraction_bits):
    """The coefficients in fixed point, rounded to nearest."""
    return [int(mp.nint(c * 2**fraction_bits)) for c in coefficients]


def cbrt_bias():
    """The magic constant of the first guess `y` at `x^(-1/3)`.

    It is the multiple of 2^9 that minimises the maximum of the residual `|1 - x·y³|` over a sample
    of inputs. Each input is given by `high`, the high 32 bits of its `f64`.
    """
    as_float = lambda high: (1 + high % 2**20 / 2**20) * 2.0 ** ((high >> 20) - 1023)
    inputs = [*range(1023 << 20, 1026 << 20, 257), 1024 << 20, 1025 << 20]
    residual = lambda bias: max(abs(1 - as_float(high) * as_float(bias - high // 3) ** 3) for high in inputs)
    # With 4/3 of the exponent's bias, the guess is exact at 1 and too large between powers of 8. So
    # the binary search is among the constants just below that one.
    lo, hi = ((1364 << 20) - (1 << 17)) >> 9, 1364 << 11
    while lo < hi:
        middle = (lo + hi) // 2
        lo, hi = (lo, middle) if residual(middle << 9) <= residual(middle + 1 << 9) else (middle + 1, hi)
    return lo << 9


def gap_to_prime(limit):
    """`limit - p`, for the greatest prime `p <= limit` that has 2 as a primitive root."""
    return next(gap for gap in range(limit) if isprime(limit - gap) and is_primitive_root(2, limit - gap))


@proof
def constants():
    """The polynomials' coefficients, the cube root's magic constant and the FFT's check primes."""
    sqrt_seed = "integer/words/sqrt_seed.rs"
    rsqrt = rounded(chebyshev_interpolant(lambda t: 1 / (2 * mp.sqrt(1 - t)), 5, mp.mpf(3) / 4), 14)
    # This offset keeps the polynomial below the function, as a unit test shows for every input.
    rsqrt[0] -= 12
    upper = read(sqrt_seed, "line(line(#, #, t), line(#, #, t), square);")
    primes = read("arith/fft/words.rs", "MAX_FAST - if W == 64 { # } else { # }")
    for name, derived, in_source in [
        ("log2", rounded(chebyshev_interpolant(lambda t: mp.log(1 + t, 2), 12, 1), 62), logarithms.log_coefficients()),
        ("exp2", rounded(chebyshev_interpolant(lambda t: 2**t, 7, 1), 63), logarithms.exp_coefficients()),
        ("the reciprocal square root's polynomial", rsqrt, read(sqrt_seed, "line(line(#, #, t), upper, square)") + upper),
        ("BIAS", [cbrt_bias()], [read("integer/primitive/float/cbrt.rs", "const BIAS: u32 = #;")]),
        ("PRIME", [gap_to_prime(2**61 - 1), gap_to_prime(2**29 - 1)], primes),
    ]:
        check(derived == in_source, f"{name} should be {[hex(c) if abs(c) > 2**20 else c for c in derived]}")
