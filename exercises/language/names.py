"""Helping with a name that is not known."""

from collections.abc import Iterable
from difflib import get_close_matches

NAMES_LISTED = 12


def unknown(what: str, name: str, known: Iterable[str]) -> str:
    """Such as "unknown key 'hindges'; did you mean 'hinges'?"."""
    names = list(known)
    message = f"unknown {what} '{name[:60]}'"
    by_lower_case = {candidate.lower(): candidate for candidate in reversed(names)}
    # Member BA for member AB is the commonest slip, and no measure of likeness sees it.
    close = [name[::-1]] if name[::-1] in names else []
    longer = [candidate for candidate in names if candidate.startswith(f"{name}_")]
    if len(longer) > 1:
        return f"{message}; use one of: {', '.join(longer[:NAMES_LISTED])}"
    close += [by_lower_case[match] for match in get_close_matches(name[:60].lower(), by_lower_case, n=1)]
    if close:
        return f"{message}; did you mean '{close[0]}'?"
    return f"{message}; use one of: {', '.join(names)}" if 0 < len(names) <= NAMES_LISTED else message
