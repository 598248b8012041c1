"""The kinematic method: count the mechanisms, write each one's work equation, and combine them."""

from collections.abc import Iterator

from exercises.analysis.plastic.mechanisms import Combination, Mechanism, Mechanisms, rotations
from exercises.analysis.plastic.movement import load_works
from exercises.drawing.wording import listed
from exercises.language.prose import escape
from exercises.solutions.maths import bracketed, signed, times
from exercises.solutions.plastic.static import hinge_search
from exercises.solutions.plastic.words import THETA, Words
from exercises.solutions.precision import equals
from exercises.solutions.steps import Block, Equation, Step, Table, Text

MOST_WORKED, MOST_COLUMNS = 10, 6


def kinematic_steps(words: Words, found: Mechanisms, combination: Combination) -> Iterator[Step]:
    yield Step("Independent mechanisms", tuple(_count(words, found)))
    if len(found.independent) <= MOST_WORKED:
        for k, mechanism in enumerate(found.independent, 1):
            yield Step(f"Mechanism {k}: {words.title(mechanism)}", tuple(_independent(words, mechanism, k)))
    yield Step("The governing mechanism", tuple(_governing(words, found, combination)))


def _count(words: Words, found: Mechanisms) -> Iterator[Block]:
    p, D = len(found.positions), found.redundancy
    places = "; ".join(escape(words.place(section)) for section in found.positions)
    yield Text(
        "A hinge may form at a fixed support, a rigid joint or a point load, and once within each distributed load. "
        "Where just two members meet, it forms in the weaker. "
        f"Here that gives $p = {p}$ position{'s' * (p > 1)}: {places}."
    )
    yield Text(f"The degree of indeterminacy in bending is $D = {D}$, so the number of independent mechanisms is")
    yield Equation(("p - D", f"= {p} - {D}", f"= {p - D}"))
    yield Text(
        "In each, the work absorbed at the hinges (plastic moment × rotation) equals the work of the loads "
        "(load × movement along it; for a distributed load, its total × its mean movement). Real pins do no work."
    )


def _independent(words: Words, mechanism: Mechanism, number: int) -> Iterator[Block]:
    if not mechanism.external:
        turns = listed(
            f"${words.turn(abs(turn))}$ at {escape(words.place(section))}" for section, turn in mechanism.hinges
        )
        yield Text(
            f"The rotation is {turns}, which absorbs ${words.strength(mechanism.internal, ' ' + THETA)}$. "
            "The loads do no work, so this mechanism matters only in a combination."
        )
        return
    yield from hinge_search(words, mechanism)
    yield from words.picture(mechanism, f"Mechanism {number}")
    yield from _work_equation(words, mechanism)


def _work_equation(words: Words, mechanism: Mechanism) -> Iterator[Block]:
    works = load_works(words.moments, mechanism.hinges)
    maths = words.maths.for_sum([size * move for size, move in works], mechanism.external)
    absorbed = signed(
        rf"{words.strength(words.moments.strength(at))} \times {words.turn(abs(turn))}" for at, turn in mechanism.hinges
    )
    done = signed(
        rf"{'-' * (move < 0)}{words.load(size)} \times {times(maths.number(abs(move)), THETA)}" for size, move in works
    )
    yield Equation((*absorbed, *equals(done)))
    internal, external = words.strength(mechanism.internal, f" {THETA}"), words.load(mechanism.external, f" {THETA}")
    yield Equation((f"{internal} = {external}", rf"\quad\Rightarrow\quad {words.result(mechanism.factor)}"))


def _governing(words: Words, found: Mechanisms, combination: Combination) -> Iterator[Block]:
    governing = combination.mechanism
    if found.independent[1:]:
        rows = [
            (f"{k}: {escape(words.title(one))}", f"${words.value(one.factor)}$" if one.external else "no work")
            for k, one in enumerate(found.independent, 1)
        ]
        yield Text(f"Of all mechanisms, the one with the {words.best} governs.")
        yield Table(("Mechanism", f"${words.unknown}$"), tuple(rows))
    alone = [k for k, one in enumerate(found.independent, 1) if one.factor <= governing.factor * (1 + 1e-9)]
    if alone:
        which = f"Mechanisms {listed(map(str, alone))} tie" if alone[1:] else f"Mechanism {alone[0]} governs"
        yield Text(f"{which}, with ${words.result(governing.factor)}$. The check below shows that none is worse.")
        if len(found.independent) > MOST_WORKED:
            yield from _independent(words, found.independent[alone[0] - 1], alone[0])
        return
    yield from _combining(words, found, combination)
    yield from words.picture(governing, "Collapse mechanism")
    yield from _work_equation(words, governing)


def _combining(words: Words, found: Mechanisms, combination: Combination) -> Iterator[Block]:
    basis, governing, number = combination.basis, combination.mechanism, words.maths.number
    used = [
        (k, c, one) for k, (c, one) in enumerate(zip(combination.multiples, basis.independent, strict=True), 1) if c
    ]
    shifted = [at for at, _ in governing.hinges if words.moments.is_smooth(at)]
    sentences = ["A combination is worse still, where opposite rotations cancel at a hinge and save its work."]
    if shifted:
        sentences.append(
            f"The hinge under a distributed load is placed afresh, where the combination has the {words.best}, "
            f"which is where the shear at collapse is zero: at {listed(escape(words.place(at)) for at in shifted)}."
        )
    if len(used) > MOST_COLUMNS or len(basis.positions) != len(found.positions):
        yield Text(" ".join(sentences))
        return
    sentences.append(f"Rotations are multiples of ${THETA}$, with the sign of the moment at the hinge.")
    yield Text(" ".join(sentences))
    columns = [[c * turn for turn in rotations(one, basis.positions)] for _, c, one in used]
    columns.append(rotations(governing, basis.positions))
    rows = [
        (escape(words.place(at)), *(f"${number(turn)}$" if turn else "" for turn in turns), f"${number(total)}$")
        for at, *turns, total in zip(basis.positions, *columns, strict=True)
        if any(turns)
    ]
    external = [*(c * one.external for _, c, one in used), governing.external]
    internal = [abs(c) * one.internal for _, c, one in used]
    saved = sum(internal) - governing.internal
    rows.append(("Work of loads", *(f"${words.load(work) if work else 0}$" for work in external)))
    rows.append(("Work at hinges", *(f"${words.strength(work)}$" for work in (*internal, sum(internal)))))
    rows.append(("Less, cancelled", *[""] * len(used), f"${words.strength(saved if saved > 1e-9 else 0)}$"))
    head = ("Hinge", *(f"${times(number(c), bracketed(str(k)))}$" for k, c, _ in used), "Sum")
    yield Table(head, tuple(rows), ("Net work at hinges", *[""] * len(used), f"${words.strength(governing.internal)}$"))
