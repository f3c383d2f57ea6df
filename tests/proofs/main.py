"""Runs the proofs, checks that the source names each of them, and runs the controls."""

import re
import sys

import constants, fft, logarithms, long_numbers, primitives, rational, words  # Each registers its proofs.
import source
from controls import CONTROLS
from provers import Unproved, proofs


def fault(name):
    try:
        proofs[name]()
    except (Unproved, source.Changed) as error:
        return error


def misnamed():
    """The proofs that no comment names, and the names in comments that no proof has."""
    lines = [line for path in source.ROOT.rglob("*.rs") for line in re.findall(r"Proofs?: (.*)", path.read_text())]
    return set(re.findall(r"`(\w+)`", " ".join(lines))) ^ set(proofs)


def is_noticed(name, file, old, new):
    source.replaced[file] = source.code(file).replace(old, new)
    error = fault(name)
    source.replaced.clear()
    return isinstance(error, Unproved)


names = sys.argv[1:] or list(proofs)
faults = [f"{name}: {error}" for name in names if (error := fault(name))]
faults += [f"{name}: the source and the proofs disagree on this name" for name in misnamed()]
faults += [f"{name}: it has no control" for name in set(proofs) - {control[0] for control in CONTROLS}]
controls = [control for control in CONTROLS if control[0] in names]
faults += [f"{control[0]}: it did not refuse {control[3]}" for control in controls if not is_noticed(*control)]
if faults:
    sys.exit("\n".join(f"error: {fault}" for fault in faults))
print(f"proofs: {len(names)} hold, and {len(controls)} controls fail as they should")
