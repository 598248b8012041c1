"""Each mistake's stable name, its title for the instructor, and its hint for the student.

A match is evidence and not proof, so a hint says what gives the answer, and never what the student did.
"""

from typing import NamedTuple


class Kind(NamedTuple):
    title: str
    hint: str
    anything: str = ""  # fills the hint's gap when it is not known which load or support is meant


_FROM = "This is the answer that comes from"
KINDS = {
    "sign-reversed": Kind("Sign reversed", "Check the sign: which direction is positive here?"),
    "unit-slip-1000": Kind("Unit slip of 1,000", "Check your units: this looks like a slip of a factor of 1,000."),
    "unit-slip-12": Kind("Feet and inches mixed", "Check your units: feet and inches differ by a factor of 12."),
    "degrees-for-radians": Kind("Degrees and radians mixed", "Check whether your angle is in degrees or in radians."),
    "primary-as-final": Kind(
        "Primary structure's value given as final",
        "This is the value in the primary structure. Add the effect of each redundant.",
    ),
    "fixed-as-pinned": Kind(
        "Fixed end taken as pinned", f"{_FROM} taking {{}} as pinned. A fixed end cannot rotate.", "a fixed support"
    ),
    "equal-ei": Kind("Differing EI taken as equal", f"{_FROM} taking EI as the same throughout. Here it differs."),
    "settlement-ignored": Kind(
        "Settlement ignored", f"{_FROM} ignoring the settlement or other movement of a support."
    ),
    "spring-ignored": Kind("Spring ignored", f"{_FROM} {{}}.", "ignoring a spring"),
    "misfit-ignored": Kind("Misfit ignored", f"{_FROM} ignoring the misfit: a member was made too long or too short."),
    "temperature-ignored": Kind("Temperature ignored", f"{_FROM} ignoring the change of temperature."),
    "load-left-out": Kind("One load left out", f"{_FROM} leaving out {{}}.", "one of the loads"),
    "intensity-as-total": Kind(
        "Intensity taken as total load",
        f"{_FROM} taking the intensity of {{}} as its total. The total is the area under the load.",
        "a distributed load",
    ),
    "triangle-resultant": Kind(
        "Triangular load's resultant misplaced",
        f"{_FROM} misplacing the resultant of {{}}. It acts a third of the way from the heavy end.",
        "a triangular load",
    ),
    "axial-redundants-left-out": Kind(
        "Axial redundants left out", "Count the axial redundants too, even where the loads leave them unstressed."
    ),
    "rounded-early": Kind(
        "Rounded too early", "You may have rounded too early. Keep at least four figures in your working and answer."
    ),
    "not-in-equilibrium": Kind(
        "Reactions not in equilibrium", "Your reactions are not in equilibrium with the loads: {} do not sum to zero."
    ),
}


def hint_for(name: str, subject: str = "") -> str:
    return KINDS[name].hint.format(subject or KINDS[name].anything)


def mistake_title(name: str) -> str:
    """An author's own mistake is titled by its name."""
    if name in KINDS:
        return KINDS[name].title
    words = name.replace("-", " ")
    return words[:1].upper() + words[1:]
