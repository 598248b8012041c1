import re
from pathlib import Path

from tests.drawing.reading import labels


def test_the_example_in_the_manual_runs():
    page = (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    assert "−48" in labels(names["moment"])
