"""`pivotlab solve` beside `glpsol --exact` and `esolver`, on a folder of MPS files."""

import json
import math
import re
import shutil
from fractions import Fraction
from pathlib import Path
from statistics import geometric_mean

from measure import Failure, best_seconds, output_of, print_row

PACKAGES = {"glpsol": "glpk-utils", "esolver": "qsopt-ex"}
# glpsol reads its numbers as doubles, and prints one.
GLPSOL_ERROR = Fraction(1, 10**7)


def glpsol_command(path, limit):
    try:
        output_of(["glpsol", "--check", "--mps", path], limit)
        return ["glpsol", "--exact", "--mps", path]
    except Failure:
        return ["glpsol", "--exact", "--freemps", path]


def objective_rhs(path):
    """What the file gives as the objective row's right-hand side."""
    text = path.read_text(errors="replace")
    row = re.search(r"^\s+N\s+(\S+)", text, re.M)
    section = re.search(r"^RHS.*\n((?:[ \t*].*\n)*)", text, re.M)
    found = row and section and re.search(rf"\s{re.escape(row[1])}\s+([-+.\d]\S*)", section[1])
    return Fraction(found[1]) if found else 0


def peer_optimum(command, option, pattern, solution, limit):
    """None if the peer finds no optimum."""
    solution.unlink(missing_ok=True)
    if output_of([command[0], option, solution, *command[1:]], limit) is None:
        raise Failure(f"{command[-1]}: {command[0]} gave no answer within {limit} s")
    found = solution.exists() and re.search(pattern, solution.read_text(), re.M)
    return Fraction(found[1]) if found else None


def check_optima(path, commands, seconds, scratch, limit):
    output = output_of([*commands[0], "--format", "json"], limit)
    if output is None:
        raise Failure(f"{path.name}: pivotlab gave no answer within {limit} s")
    result = json.loads(output)["result"]
    ours = Fraction(result["objective"]) if result["status"] == "optimal" else None
    peers = [("-w", r"^s bas \d+ \d+ f f (\S+)", GLPSOL_ERROR), ("-O", r"Value = (\S+)", 0)]
    for command, taken, (option, pattern, error) in zip(commands[1:], seconds[1:], peers):
        if taken == math.inf:
            continue
        theirs = peer_optimum(command, option, pattern, scratch / "solution", 2 * limit)
        if ours is None or theirs is None:
            agree = ours is theirs
        else:
            # Solvers subtract the objective's right-hand side, ignore it or add it.
            agree = any(abs(ours + k * objective_rhs(path) - theirs) <= error * (1 + abs(ours))
                        for k in range(3))
        if not agree:
            raise Failure(f"{path.name}: the optimum is {ours}, but {command[0]} says {theirs}")


def run(options, scratch):
    paths = sorted(path for path in Path(options.netlib).glob("*")
                   if path.suffix.lower() == ".mps") if options.netlib else []
    if not paths:
        raise Failure("no MPS files: write `make bench NETLIB=FOLDER`")
    for program, package in PACKAGES.items():
        if not shutil.which(program):
            raise Failure(f"{program} is missing (Debian: {package})")

    clock = "processor" if options.cpu else "wall-clock"
    print(f"Whole process, best of {options.runs}: {clock} ms, then each peer's time over ours")
    print(f"{'':<16}{'pivotlab':>12}{'glpsol':>12}{'esolver':>12}{'glpsol':>12}{'esolver':>12}")
    table = []
    for path in paths:
        commands = [[options.pivotlab, "solve", path], glpsol_command(path, options.limit),
                    ["esolver", path]]
        seconds = best_seconds(commands, options)
        check_optima(path, commands, seconds, scratch, options.limit)
        times = [1000 * min(taken, options.limit) for taken in seconds]
        table.append(times + [peer / times[0] for peer in times[1:]])
        late = "  (a peer was ended at the limit, unchecked)" if math.inf in seconds else ""
        print(f"{path.stem:<16}" + "".join(f"{cell:12.2f}" for cell in table[-1]) + late)
    means = [geometric_mean(column) for column in zip(*table)]
    print(f"{'geometric mean':<16}" + "".join(f"{cell:12.2f}" for cell in means), end="\n\n")

    least = min(row[3] for row in table)
    print_row("solve against glpsol --exact, geometric mean", f"{means[3]:.1f}x", "5x",
              means[3] >= 5)
    print_row("solve against glpsol --exact, worst problem", f"{least:.1f}x", "1x", least >= 1)
    print_row("solve against esolver, geometric mean", f"{means[4]:.1f}x", "1x", means[4] >= 1)
