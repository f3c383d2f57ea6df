"""Z3, Gappa and Sollya behind three calls, and the list of proofs."""

import re
import subprocess
from fractions import Fraction

import z3

WORD_SIZES = 32, 64
proofs = {}


class Unproved(Exception):
    """A claim is false, or the tool could not show it."""


def proof(function):
    proofs[function.__name__] = function
    return function


def check(claim, what):
    """For a claim about exact integers or rationals."""
    if not claim:
        raise Unproved(what)


def two(exponent):
    return Fraction(2) ** exponent


def q(value):
    """An exact constant for Z3."""
    return z3.RealVal(str(Fraction(value)))


def within(x, least, most):
    least, most = (bound if z3.is_expr(bound) else q(bound) for bound in (least, most))
    return z3.And(least <= x, x <= most)


def lemma(what, given, *goals):
    """Has Z3 show that the goals follow, and that what is given can hold at all."""
    for claim, wanted in [(z3.BoolVal(True), z3.sat)] + [(z3.Not(goal), z3.unsat) for goal in goals]:
        solver = z3.Solver()
        solver.add(*given, claim)
        outcome = solver.check()
        check(outcome == wanted, f"{what}: Z3 says {outcome}")


def gappa(what, script):
    """Has Gappa prove the script's formula. A warning may be of a wrong hint, so it fails too."""
    ran = subprocess.run(["gappa"], input=script, text=True, capture_output=True)
    check(ran.returncode == 0 and not ran.stderr, f"{what}: {ran.stderr}")


def sollya(*expressions):
    """The exact ends of the interval that Sollya certifies for each expression."""
    lines = [f"r = ({expression}) + [0; 0]; print(inf(r), sup(r));" for expression in expressions]
    script = "\n".join(["prec = 300!; display = dyadic!; verbosity = 0!;", *lines, "quit;"])
    ran = subprocess.run(["sollya", "--flush"], input=script, text=True, capture_output=True)
    ends = [re.fullmatch(r"(-?\d+)(?:b(-?\d+))?", end) for end in ran.stdout.split()]
    check(len(ends) == 2 * len(expressions) and all(ends), f"Sollya says {ran.stdout}")
    ends = [int(end[1]) * two(int(end[2] or 0)) for end in ends]
    return list(zip(ends[::2], ends[1::2]))


def span(least, most):
    """An interval for Sollya."""
    return f"[{least}; {most}]"


def polynomial(coefficients):
    return " + ".join(f"({Fraction(c)}) * x^{i}" for i, c in enumerate(coefficients))


def greatest_error(coefficients, function, domain, kind):
    """Sollya's expression for a certified bound on a polynomial's error."""
    return f"supnorm({polynomial(coefficients)}, {function}, {span(*domain)}, {kind}, 2^-16)"
