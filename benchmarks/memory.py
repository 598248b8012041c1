"""The peak memory of a new process that imports Kingpost and solves the largest structures."""

import re
import resource
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.ours import kingpost
from benchmarks.result import Result
from benchmarks.structures import LARGE

BUDGET = 200  # MB


def compare() -> Iterator[Result]:
    peak = subprocess.run([sys.executable, "-m", __name__], stdout=subprocess.PIPE, check=True).stdout
    yield Result("peak memory at 200 members", int(peak) / 1e6, BUDGET, "MB", 1, "the budget")


def peak_bytes() -> int:
    if sys.platform == "darwin":
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    # On Linux getrusage would count the parent's peak as well.
    return 1024 * int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0])


if __name__ == "__main__":
    for case in LARGE:
        kingpost(case)
    print(peak_bytes())
