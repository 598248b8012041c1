"""The manual's tables of quantities. `python -m exercises.problems.manual` prints them."""

from collections.abc import Iterable

from exercises.problems.methods.registry import METHODS
from exercises.problems.quantities import CORE
from exercises.problems.quantities.declaration import Quantity


def quantity_table() -> str:
    groups = {"Statics, deflections, the force method and influence lines": CORE.values()}
    return "\n\n".join(_table(*group) for group in (*groups.items(), *((m.title, m.quantities) for m in METHODS)))


def _table(title: str, quantities: Iterable[Quantity]) -> str:
    rows = [
        f"| {', '.join(f'`{quantity.name}({form})`' for form in quantity.forms)} | {quantity.meaning} |"
        for quantity in quantities
    ]
    return "\n".join([f"## {title}", "", "| quantity | meaning |", "| --- | --- |", *rows])


if __name__ == "__main__":
    print(quantity_table())
