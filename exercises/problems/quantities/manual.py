"""The manual's table of quantities. `python -m exercises.problems.quantities.manual` prints it."""

from exercises.problems.quantities import TABLE


def quantity_table() -> str:
    rows = [
        f"| {', '.join(f'`{quantity.name}({form})`' for form in quantity.forms)} | {quantity.meaning} |"
        for quantity in TABLE.values()
    ]
    return "\n".join(["| quantity | meaning |", "| --- | --- |", *rows])


if __name__ == "__main__":
    print(quantity_table())
