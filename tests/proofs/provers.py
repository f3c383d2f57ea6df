"""Wrappers for Z3, Gappa and Sollya, and the registry of proofs.

Each `what` is a label, which is printed if the claim fails.
"""

import re
import subprocess
from fractions import Fraction

import z3

WORD_SIZES = 32, 64
proofs = {}


class Unproved(Exception):
    """A claim is false, or the tool could not show it."""


def proof(function):
    """A decorator that registers a proof under the name of its function."""
    proofs[function.__name__] = function
    return function


def check(claim, what):
    """Checks a claim that Python has evaluated in exact integers or rationals."""
    if not claim:
        raise Unproved(what)


def two(exponent):
    """`2^exponent`, as an exact rational."""
    return Fraction(2) ** exponent


def q(value):
    """`value` as an exact rational constant of Z3."""
    return z3.RealVal(str(Fraction(value)))


def within(x, low, high):
    """The Z3 formula `low <= x <= high`."""
    low, high = (bound if z3.is_expr(bound) else q(bound) for bound in (low, high))
    return z3.And(low <= x, x <= high)


def lemma(what, given, *goals):
    """Has Z3 show that the hypotheses `given` are satisfiable, and that they imply each goal."""
    for claim, wanted in [(z3.BoolVal(True), z3.sat)] + [(z3.Not(goal), z3.unsat) for goal in goals]:
        solver = z3.Solver()
        solver.add(*given, claim)
        outcome = solver.check()
        check(outcome == wanted, f"{what}: Z3 says {outcome}")


def gappa(what, script):
    """Has Gappa prove the script's formula. A warning fails too, as it may mean a wrong hint."""
    ran = subprocess.run(["gappa"], input=script, text=True, capture_output=True)
    check(ran.returncode == 0 and not ran.stderr, f"{what}: {ran.stderr}")


def sollya(*expressions):
    """For each expression, the exact endpoints of the enclosure that Sollya certifies."""
    lines = [f"r = ({expression}) + [0; 0]; print(inf(r), sup(r));" for expression in expressions]
    script = "\n".join(["prec = 300!; display = dyadic!; verbosity = 0!;", *lines, "quit;"])
    ran = subprocess.run(["sollya", "--flush"], input=script, text=True, capture_output=True)
    ends = [re.fullmatch(r"(-?\d+)(?:b(-?\d+))?", end) for end in ran.stdout.split()]
    check(len(ends) == 2 * len(expressions) and all(ends), f"Sollya says {ran.stdout}")
    ends = [int(end[1]) * two(int(end[2] or 0)) for end in ends]
    return list(zip(ends[::2], ends[1::2]))


def span(low, high):
    """An interval in Sollya's syntax."""
    return f"[{low}; {high}]"


def polynomial(coefficients):
    """A polynomial in `x` in Sollya's syntax, from its coefficients, lowest degree first."""
    return " + ".join(f"({Fraction(c)}) * x^{i}" for i, c in enumerate(coefficients))


def supnorm(coefficients, function, domain, kind):
    """Sollya's expression for a certified bound on a polynomial's error against `function`.

    `kind` is `absolute` or `relative`.
    """
    return f"supnorm({polynomial(coefficients)}, {function}, {span(*domain)}, {kind}, 2^-16)"
