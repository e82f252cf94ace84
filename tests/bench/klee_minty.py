"""The Klee-Minty cube, on which Dantzig's rule visits every corner."""

import json

from measure import Failure, best_seconds, output_of, peak_mib_of, print_row

SIZE = 20


def write_cube(scratch):
    def terms(count):
        return [f"{2 ** (count - j)} x{j}" for j in range(1, count + 1)]

    rows = [" + ".join(terms(i + 1)[:i - 1] + [f"x{i}"]) + f" <= {5 ** i}"
            for i in range(1, SIZE + 1)]
    path = scratch / "klee-minty.lp"
    path.write_text("\n".join(["maximize " + " + ".join(terms(SIZE)), "subject to", *rows, ""]))
    return path


def run_solve(options, scratch):
    command = [options.pivotlab, "solve", write_cube(scratch)]
    output = output_of([*command, "--format", "json"], options.limit)
    if output is None:
        raise Failure(f"no answer within {options.limit} s")
    if json.loads(output)["result"].get("objective") != str(5 ** SIZE):
        raise Failure(f"the optimum is not 5^{SIZE}")
    [seconds] = best_seconds([command], options)
    print_row(f"Klee-Minty cube, n = {SIZE}: solve", f"{seconds:.2f} s", "5 s", seconds < 5)


def run_transcript(options, scratch):
    peak = peak_mib_of([options.pivotlab, "transcript", write_cube(scratch)])
    print_row(f"Klee-Minty cube, n = {SIZE}: peak memory of the transcript", f"{peak:.1f} MiB",
              "50 MiB", peak <= 50)
