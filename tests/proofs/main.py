"""Runs the proofs and their controls, and checks that a comment in the source cites each proof."""

import re
import sys

import constants, fft, logarithms, long_numbers, primitives, rational, two_stage, words  # Each registers its proofs.
import source
from controls import CONTROLS
from provers import Unproved, proofs


def failure_of(name):
    """Runs one proof. Returns its exception, or `None` if it holds."""
    try:
        proofs[name]()
    except (Unproved, source.Changed) as error:
        return error


def unmatched_names():
    """The proofs that no `Proof:` comment cites, and the cited names that are not proofs."""
    lines = [line for path in source.ROOT.rglob("*.rs") for line in re.findall(r"Proofs?: (.*)", path.read_text())]
    return set(re.findall(r"`(\w+)`", " ".join(lines))) ^ set(proofs)


def control_fails(name, file, old, new):
    """Whether the proof is refuted once `new` replaces `old` in the code of `file`."""
    source.replaced[file] = source.code(file).replace(old, new)
    error = failure_of(name)
    source.replaced.clear()
    return isinstance(error, Unproved)


names = sys.argv[1:] or list(proofs)
failures = [f"{name}: {error}" for name in names if (error := failure_of(name))]
failures += [f"{name}: the source and the proofs disagree on this name" for name in unmatched_names()]
failures += [f"{name}: it has no control" for name in set(proofs) - {control[0] for control in CONTROLS}]
controls = [control for control in CONTROLS if control[0] in names]
failures += [f"{control[0]}: it did not refuse {control[3]}" for control in controls if not control_fails(*control)]
if failures:
    sys.exit("\n".join(f"error: {failure}" for failure in failures))
print(f"proofs: {len(names)} hold, and {len(controls)} controls fail as they should")
