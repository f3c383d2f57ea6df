"""Derives each constant that is written as a bare number. A mismatch prints the right value."""

from mpmath import mp
from sympy import is_primitive_root, isprime

import logarithms
from provers import check, proof
from source import read

mp.prec = 300


def through_chebyshev_nodes(function, degree, end):
    """The coefficients, lowest first, of the polynomial that meets the function there on `[0, end]`."""
    count = degree + 1
    nodes = [end * (1 + mp.cos(mp.pi * (2 * i + 1) / (2 * count))) / 2 for i in range(count)]
    powers = mp.matrix([[node**j for j in range(count)] for node in nodes])
    return list(mp.lu_solve(powers, mp.matrix([function(node) for node in nodes])))


def rounded(coefficients, point):
    return [int(mp.nint(c * 2**point)) for c in coefficients]


def cube_bias():
    """The multiple of 2^9 whose guesses have the least greatest residual, on a sample of the inputs."""
    as_float = lambda high: (1 + high % 2**20 / 2**20) * 2.0 ** ((high >> 20) - 1023)
    inputs = [*range(1023 << 20, 1026 << 20, 257), 1024 << 20, 1025 << 20]
    residual = lambda bias: max(abs(1 - as_float(high) * as_float(bias - high // 3) ** 3) for high in inputs)
    # With 4/3 of the exponent's bias, the guess is exact at 1 and too large between powers of 8.
    least, most = ((1364 << 20) - (1 << 17)) >> 9, 1364 << 11
    while least < most:
        middle = (least + most) // 2
        least, most = (least, middle) if residual(middle << 9) <= residual(middle + 1 << 9) else (middle + 1, most)
    return least << 9


def prime_below(limit):
    """How far below the limit lies the greatest prime that has 2 as a primitive root."""
    return next(gap for gap in range(limit) if isprime(limit - gap) and is_primitive_root(2, limit - gap))


@proof
def constants():
    leading = "integer/words/sqrt_seed.rs"
    rough = rounded(through_chebyshev_nodes(lambda t: 1 / (2 * mp.sqrt(1 - t)), 5, mp.mpf(3) / 4), 14)
    # This keeps the polynomial below the function, as a unit test shows for every input.
    rough[0] -= 12
    upper = read(leading, "line(line(#, #, t), line(#, #, t), square);")
    primes = read("arith/fft/words.rs", "MAX_FAST - if W == 64 { # } else { # }")
    for name, derived, written in [
        ("log2", rounded(through_chebyshev_nodes(lambda t: mp.log(1 + t, 2), 12, 1), 62), logarithms.log_coefficients()),
        ("exp2", rounded(through_chebyshev_nodes(lambda t: 2**t, 7, 1), 63), logarithms.exp_coefficients()),
        ("rough_reciprocal", rough, read(leading, "line(line(#, #, t), upper, square)") + upper),
        ("BIAS", [cube_bias()], [read("integer/primitive/float/cbrt.rs", "const BIAS: u32 = #;")]),
        ("PRIME", [prime_below(2**61 - 1), prime_below(2**29 - 1)], primes),
    ]:
        check(derived == written, f"{name} should be {[hex(c) if abs(c) > 2**20 else c for c in derived]}")
