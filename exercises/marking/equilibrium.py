"""Whether a student's own reactions are in equilibrium with the loads."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from exercises.marking.key import Balance, Key, Mark, Mistake
from exercises.marking.mistake_names import hint_for
from exercises.marking.tolerance import is_within

NAME = "not-in-equilibrium"
ROUNDING = Fraction(1, 100)  # of each reaction, that is put down to the student's rounding


def with_balance_hints(
    marks: Mapping[str, Mark], keys: Mapping[str, Key], numbers: Mapping[str, Fraction]
) -> dict[str, Mark]:
    """`numbers` are the answers given, by part. A mistake that is already named keeps its place in the statistics."""
    hinted = dict(marks)
    for name, found in _out_of_balance(keys, numbers).items():
        mark = marks[name]
        if mark.carried:  # it was worked rightly, and the fault is told where it began
            continue
        message, hint = (f"{text} {found.hint}".lstrip() for text in (mark.message, mark.hint))
        hinted[name] = replace(mark, message=message, hint=hint, mistake=mark.mistake or found.name)
    return hinted


def _out_of_balance(keys: Mapping[str, Key], numbers: Mapping[str, Fraction]) -> dict[str, Mistake]:
    """For each wrong reaction, the first sum with it that fails."""
    balances = [balance for key in keys.values() for balance in key.balances]
    reactions = {name for balance in balances for name, _ in balance.coefficients}
    if len(reactions & numbers.keys()) < 2:  # of one reaction, it would say no more than that it is wrong
        return {}
    found: dict[str, Mistake] = {}
    for balance in sorted(balances, key=lambda balance: ("moments" in balance.summed, balance.summed)):
        names = [name for name, _ in balance.coefficients]
        if all(name in numbers for name in names) and _fails(balance, keys, numbers):
            for name in names:
                if not is_within(numbers[name], keys[name]):
                    found.setdefault(name, Mistake(NAME, hint_for(NAME, balance.summed), numbers[name]))
    return found


def _fails(balance: Balance, keys: Mapping[str, Key], numbers: Mapping[str, Fraction]) -> bool:
    total, slack = Fraction(balance.loads), Fraction(0)
    for name, coefficient in balance.coefficients:
        number, key = numbers[name], keys[name]
        accepted = abs(number - (key.value or 0)) if is_within(number, key) else 0
        total += Fraction(coefficient) * number
        slack += abs(Fraction(coefficient)) * max(ROUNDING * abs(number), accepted)
    return abs(total) > slack + abs(Fraction(balance.loads)) / 10**9
