"""Reads numbers from the library's source, so that a proof is about the code as it stands.

Comments are removed first. So no proof can depend on a comment, and no control can change one.
"""

import re
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2] / "src"
NUMBER = r"(-?(?:0x[0-9a-f_]+|[0-9][0-9_]*(?:\.[0-9]+)?))"

# While a control runs, this maps the name of a file to its mutated code.
replaced = {}


class Changed(Exception):
    """The code no longer has a line that a proof models."""


def code(file):
    """The text of a file under `src/`, without its comments."""
    return replaced.get(file) or re.sub(r"//.*", "", (ROOT / file).read_text())


def number(literal):
    """The exact value of a Rust numeric literal."""
    literal = literal.replace("_", "")
    return Fraction(literal) if "." in literal else int(literal, 0)


def read(file, line):
    """Returns the numeric literals that match each `#` in the pattern `line`.

    The pattern must match exactly once in the file, so a pattern with no `#` just pins a line that
    a proof models. Whitespace and trailing commas are ignored.
    """
    squeezed = lambda text: re.sub(r"\s|,(?=\s*[)\]])", "", text)
    found = list(re.finditer(NUMBER.join(map(re.escape, squeezed(line).split("#"))), squeezed(code(file))))
    if len(found) != 1:
        raise Changed(f"{file} has {len(found)} of: {line}")
    numbers = [number(literal) for literal in found[0].groups()]
    return numbers[0] if len(numbers) == 1 else numbers


def array(file, name, length):
    """The elements of the constant array of `u64` called `name`."""
    return read(file, f"const {name}: [u64; {length}] = [{', '.join('#' * length)}];")
