"""Times `accltl check` as a whole process, and measures its peak memory. Run it through tests/bench/run."""
import argparse
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from families import GROWING, HARD, Family

MOST_GROWTH = 30
MOST_MEGABYTES = 500
RUNS = 5


@dataclass
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{1000 * self.seconds:8.1f} ms {self.megabytes:6.1f} MB"


def measure(program: Path, file: Path, runs: int = RUNS) -> Cost:
    """The best time of some runs. The exit code says whether every verdict is decided, and as expected."""
    command = [str(program), "check", str(file), "--json", "--timeout", "10"]
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
        times.append(time.perf_counter() - start)
    # A child of this process would be charged with the interpreter's own memory.
    report = subprocess.run(["time", "--format=%M", *command], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    return Cost(min(times), int(report.stderr.split()[-1]) / 1024)


def measure_family(program: Path, family: Family, size: int) -> Cost:
    with tempfile.NamedTemporaryFile("w", suffix=".accltl") as file:
        print(*family(size), sep="\n", file=file, flush=True)
        cost = measure(program, Path(file.name))
    print(f"{family.__name__ + ' ' + str(size):24}{cost}")
    return cost


def measure_families(program: Path) -> bool:
    held = True
    for family, size in GROWING:
        small, large = measure_family(program, family, size), measure_family(program, family, 10 * size)
        ratios = large.seconds / small.seconds, large.megabytes / small.megabytes
        print(f"{'  ten times the size':24}{ratios[0]:8.1f} x  {ratios[1]:6.1f} x")
        held &= max(ratios) <= MOST_GROWTH and large.megabytes <= MOST_MEGABYTES
    for family, size in HARD:
        held &= measure_family(program, family, size).megabytes <= MOST_MEGABYTES
    return held


def measure_folder(program: Path, folder: Path) -> bool:
    costs = {file: measure(program, file, runs=1) for file in sorted(folder.glob("*.accltl"))}
    ranked = sorted(costs, key=lambda file: costs[file].seconds)
    # One run each picks the suspects, and more runs tell a slow case from a busy machine.
    slowest, name = max((measure(program, file).seconds, file.name) for file in ranked[-10:])
    megabytes = max(cost.megabytes for cost in costs.values())
    print(f"{folder.name:14}{len(costs):5} files, slowest {1000 * slowest:.1f} ms ({name}), at most {megabytes:.1f} MB")
    return megabytes <= MOST_MEGABYTES


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("folders", type=Path, nargs="*", help="time the files in these instead of the families")
    options = parser.parse_args()
    if options.folders:
        return 0 if all([measure_folder(options.program, folder) for folder in options.folders]) else 1
    measure_folder(options.program, Path(__file__).parents[2] / "resources" / "examples")
    return 0 if measure_families(options.program) else 1


if __name__ == "__main__":
    sys.exit(main())
