"""The count of indeterminacy, and what symmetry says before any analysis."""

from exercises.analysis.force.counting import Count, count_of
from exercises.analysis.force.method import ForceMethod
from exercises.analysis.model import Structure
from exercises.analysis.symmetry import Symmetry
from exercises.drawing.primary import effect_in_words
from exercises.drawing.wording import listed
from exercises.language.dimensions import LENGTH
from exercises.language.prose import escape
from exercises.solutions.maths import Maths, signed, times
from exercises.solutions.precision import equals, multiplied
from exercises.solutions.steps import Block, Equation, Step, Text


def count_step(method: ForceMethod, maths: Maths) -> Step:
    degree = method.indeterminacy
    verdict = f"statically indeterminate to degree {degree}" if degree else "statically determinate"
    sentences = [f"The structure is {verdict}."]
    if method.omitted:
        forces = listed(f"the {effect_in_words(method.structure, e, maths.notation)}" for e in method.omitted)
        left = len(method.redundants)
        sentences.append(
            f"However, {escape(forces)} could only stretch members that carry no axial force, and so "
            f"{'are' if method.omitted[1:] else 'is'} zero. That leaves {counted(left, 'redundant')}."
        )
    blocks = (*_count(method.structure, count_of(method.structure), degree), Text(" ".join(sentences)))
    return Step("Degree of indeterminacy", blocks)


def stability_step(structure: Structure, loose: str) -> Step:
    """`loose` says what can move, if anything can."""
    count = count_of(structure)
    unknowns = 3 * count.beams + count.bars + count.reactions
    surplus = unknowns - 3 * count.joints - (2 + structure.space) * count.pins - count.conditions
    if loose:
        reason = "There are too few forces" if surplus < 0 else "There are enough forces, but they are badly arranged"
        verdict = f"{reason}: {escape(loose)}, with no member deforming. The structure is **unstable**."
    else:
        kind = f"**indeterminate**, to degree {surplus}" if surplus else "**determinate**"
        verdict = f"No part can move unless a member deforms, so the structure is stable. It is statically {kind}."
    return Step("Classification", (*_count(structure, count, surplus), Text(verdict)))


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _count(structure: Structure, count: Count, degree: int) -> list[Block]:
    r = (1, "r", count.reactions, "reaction component")
    c = (-1, "c", count.conditions, "equation of condition")
    bars = (1, "b", count.bars, "bar")
    if not count.joints:
        terms = [bars, r, (-2 - structure.space, "j", count.pins, "joint"), c]
    elif not count.bars and count.beams == count.joints - 1:
        terms = [r, (-3, "", 1, ""), c]
    else:
        joints, pins = (-3, "j", count.joints, "joint on them"), (-2, "p", count.pins, "joint of bars alone")
        terms = [(3, "m", count.beams, "member in bending"), bars, r, joints, pins, c]
    terms = [term for term in terms if term[2] or term is r]
    given = listed(f"${letter} = {n}$ {_plural(noun, n)}" for _, letter, n, noun in terms if letter)
    given = given.replace(" on them", " on the bending members" if count.bars else "")
    hinges = " A hinge or release gives one such equation; a pin through $k$ members gives $k - 1$." * (c in terms)
    formula = signed(times(str(weight), letter) for weight, letter, _, _ in terms)
    numbers = signed("-" * (w < 0) + " ".join(multiplied([str(abs(w)), str(n)])) for w, _, n, _ in terms)
    text = f"Count the unknown forces, less the equations of equilibrium. Here there are {given}.{hinges}"
    return [Text(text), Equation((*formula, *equals(numbers), f"= {degree}"))]


def _plural(noun: str, number: int) -> str:
    words = noun.split()
    words[noun.startswith("reaction")] += "s" * (number != 1)
    return " ".join(words)


def symmetry_step(structure: Structure, symmetry: Symmetry, maths: Maths) -> Step:
    left = min(structure.nodes, key=lambda node: float(node.x))
    distance = maths.quantity(symmetry.axis - left.x, LENGTH)
    even = symmetry.loading == "symmetric"
    equal, opposite = ("equal", "equal and opposite")[:: 1 if even else -1]
    sentences = [
        f"The structure is symmetric about the vertical line ${distance}$ to the right of {escape(left.name)}, "
        f"and the loading is {symmetry.loading}. So the internal forces are too:"
    ]
    if all(member.EI is None for member in structure.members):
        sentences.append(f"bars that mirror each other carry {equal} forces.")
    else:
        sentences.append(
            "the bending moment diagram is its own mirror image" + ("." if even else ", with its sides swapped.")
        )
    if symmetry.pairs:
        pairs = ", and at ".join(escape(f"{a} and {b}") for a, b in symmetry.pairs)
        sentences.append(f"At {pairs}, the vertical reactions are {equal}, and any others are {opposite}.")
    if symmetry.crossing:
        zero = "shear force is" if even else "bending moment and the axial force are"
        sentences.append(f"On the line itself, the {zero} zero in {escape(symmetry.crossing[0])}.")
    return Step("Symmetry", (Text(" ".join([*sentences, "Use this to check the results."])),))
