"""Clocks, seeded problems and tables for the benchmark."""

import random
import subprocess
import sys
import time

from tests.support.book import program, table


def best_time(work, budget=1.5, most=200):
    """The least of several runs, in seconds, and the work's result. Slow work runs once."""
    times = []
    while len(times) < most and sum(times) < budget:
        began = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - began)
    return min(times), result


def peak_megabytes(command, cwd=None):
    """Run a command, and give its peak memory. A child inherits its parent's peak, so a small process starts it."""
    starter = (
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL);"
        "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    peak = subprocess.run([sys.executable, "-c", starter, *command], cwd=cwd, check=True, stdout=subprocess.PIPE).stdout
    return round(int(peak) / (2**20 if sys.platform == "darwin" else 2**10))


def duration(seconds):
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def print_table(headings, rows):
    for row in (headings, ["---"] * len(headings)):
        print("| " + " | ".join(row) + " |")
    for row in rows:
        print("| " + " | ".join(map(str, row)) + " |", flush=True)
    print()


def dense(rows, columns=None, easy=False):
    """A maximum over <= rows, with no zero coefficient. It takes about a pivot for each row, unless it is `easy`."""
    rng, columns = random.Random(rows), columns or rows
    matrix = [[rng.randint(1, 99) for _ in range(columns)] for _ in range(rows)]
    if easy:
        return program(
            "max", rng.choices(range(1, 100), k=columns), *((a, "<=", rng.randint(1000, 9999)) for a in matrix)
        )
    costs = [sum(column) + rng.randint(-50, 50) for column in zip(*matrix, strict=True)]
    return program("max", costs, *((row, "<=", sum(row) + rng.randint(-50, 50)) for row in matrix))


def cost_table(size, transport):
    rng = random.Random(size)
    costs = [[rng.randint(1, 1000) for _ in range(size)] for _ in range(size)]
    supply = [rng.randint(10, 100) for _ in range(size)]
    return table(costs, supply, rng.sample(supply, size)) if transport else table(costs)
