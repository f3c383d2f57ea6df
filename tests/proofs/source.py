"""Reads numbers from the library's source, so that a proof is about the code as it stands.

Comments are removed first. So no proof can depend on a comment, and no control can change one.
"""

import re
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2] / "src"
NUMBER = r"(-?(?:0x[0-9a-f_]+|[0-9][0-9_]*(?:\.[0-9]+)?))"

# For a control: a file's name, and the text that stands in for it.
replaced = {}


class Changed(Exception):
    """The code no longer has a line that a proof models."""


def code(file):
    return replaced.get(file) or re.sub(r"//.*", "", (ROOT / file).read_text())


def number(written):
    written = written.replace("_", "")
    return Fraction(written) if "." in written else int(written, 0)


def read(file, line):
    """The numbers that stand at each `#` of a line, which the file must have just once.

    Blanks, line breaks and trailing commas do not count.
    """
    squeezed = lambda text: re.sub(r"\s|,(?=\s*[)\]])", "", text)
    found = list(re.finditer(NUMBER.join(map(re.escape, squeezed(line).split("#"))), squeezed(code(file))))
    if len(found) != 1:
        raise Changed(f"{file} has {len(found)} of: {line}")
    numbers = [number(written) for written in found[0].groups()]
    return numbers[0] if len(numbers) == 1 else numbers


def array(file, name, length):
    return read(file, f"const {name}: [u64; {length}] = [{', '.join('#' * length)}];")
