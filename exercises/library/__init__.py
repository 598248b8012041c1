"""The templates that come with Kingpost, in a folder for each topic."""

from dataclasses import dataclass
from pathlib import Path

FOLDER = Path(__file__).parent


@dataclass(frozen=True)
class Bundled:
    slug: str  # such as beams/propped-cantilever
    source: str


def bundled() -> tuple[Bundled, ...]:
    files = sorted(FOLDER.glob("*/*.yaml"))
    return tuple(Bundled(f"{file.parent.name}/{file.stem}", file.read_text(encoding="utf-8")) for file in files)
