"""Runs every comparison, prints a table and writes build/bench.json."""

import json
from pathlib import Path

from rich.console import Console
from rich.table import Column, Table

from benchmarks import marking, memory, printed, speed, variants
from benchmarks.result import Result, Share

# A comparison is a module with a function that yields Results.
COMPARISONS = (speed.compare, variants.compare, variants.hand_methods, memory.compare, marking.compare)
OUTPUT = Path("build/bench.json")


def table(results: list[Result]) -> Table:
    numbers = (Column(head, justify="right") for head in ("Kingpost", "Baseline", "Ratio", "Target"))
    rows = Table("Benchmark", *numbers, "Met", "Against", box=None)
    for result in results:
        rows.add_row(
            result.name,
            f"{result.ours:.3f} {result.unit}",
            f"{result.baseline:.3f} {result.unit}",
            f"{result.ratio:.2f}",
            f"{result.target:g}",
            "yes" if result.met else "[bold red]MISSED[/]",
            result.against,
        )
    return rows


def report(share: Share) -> str:
    verdict = "met" if share.met else "MISSED"
    count = f"{share.cases - len(share.misses)} of {share.cases}"
    head = f"{share.name}: {count}, {share.ratio:.1%}; target {share.target:.0%} {verdict} ({share.against})"
    return "\n    ".join((head, *share.misses))


def main() -> None:
    results = [result for compare in COMPARISONS for result in compare()]
    Console(width=160).print(table(results))
    shares = list(printed.compare())
    print(*map(report, shares), sep="\n")
    records = [result.record() for result in results] + [share.record() for share in shares]
    OUTPUT.parent.mkdir(exist_ok=True)
    OUTPUT.write_text(json.dumps(records, indent=2) + "\n")
    print(f"Written to {OUTPUT}")


if __name__ == "__main__":
    main()
