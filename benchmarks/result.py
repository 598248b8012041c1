from dataclasses import dataclass


@dataclass(frozen=True)
class Result:
    """Our cost against a baseline. Less is better."""

    name: str
    ours: float
    baseline: float
    unit: str
    target: float  # the greatest acceptable ratio
    against: str  # what the baseline is

    @property
    def ratio(self) -> float:
        return self.ours / self.baseline

    @property
    def met(self) -> bool:
        return self.ratio <= self.target

    def record(self) -> dict[str, object]:
        return {key: getattr(self, key) for key in ("name", "ours", "baseline", "ratio", "target", "met")}


@dataclass(frozen=True)
class Share:
    """How many of a number of cases come out as they should. More is better."""

    name: str
    cases: int
    misses: tuple[str, ...]
    target: float  # the least acceptable share
    against: str  # what the cases are

    @property
    def ratio(self) -> float:
        return 1 - len(self.misses) / self.cases

    @property
    def met(self) -> bool:
        return self.ratio >= self.target

    def record(self) -> dict[str, object]:
        counts = {"name": self.name, "ours": self.cases - len(self.misses), "baseline": self.cases}
        return counts | {"ratio": self.ratio, "target": self.target, "met": self.met}
