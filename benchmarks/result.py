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
