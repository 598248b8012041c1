"""The forces in the props, and the factors that cancel them."""

from collections.abc import Iterator
from functools import partial

from exercises.analysis.effects import Effect
from exercises.language.dimensions import FORCE, NUMBER
from exercises.language.prose import escape
from exercises.problems.methods.moment_distribution.tables import assumed_in_words, column_recipe, distribution_in
from exercises.problems.methods.rigid_joints import (
    call,
    ends_at,
    held_in,
    of_sway,
    sway_number,
    weighted,
    with_numbered_form,
)
from exercises.problems.quantities.declaration import SIGNS, Asked, Quantity
from exercises.problems.study import Study


def _in_prop(study: Study, i: int, case: str, value: float, recipe: str) -> Asked:
    props = held_in(study).freedoms.props
    line = "horizontal" if props[i].axis == "x" else "vertical"
    others = ", ".join(escape(prop.node) for k, prop in enumerate(props) if k != i)
    noun = f"force that a {line} prop at {escape(props[i].node)} exerts on the frame {case}"
    noun += f", with sway also prevented at {others}" if others else ""
    return Asked(noun, FORCE, lambda _: value, SIGNS[line], of_state=False, linear=False, recipes=lambda: [recipe])


def _prop_force(study: Study, number: int | None = None) -> Asked:
    i, held = sway_number(study, number), held_in(study)
    terms = [(-chord, call("no_sway_moment", end)) for end, chord in held.freedoms.modes[i].chords.items()]
    asked = _in_prop(
        study, i, "under the loads", distribution_in(study).prop_forces[i], weighted(terms, -held.works[i])
    )
    return with_numbered_form(asked, "prop_force(1)", number)


def _sway_force(study: Study, prop: int | None = None, sway: int | None = None) -> Asked:
    i, j = sway_number(study, prop), sway_number(study, sway)
    chords, value = held_in(study).freedoms.modes[i].chords, distribution_in(study).sways[j].forces[i]
    recipe = weighted((-chord, of_sway(study, "sway_moment", *end, j + 1)) for end, chord in chords.items())
    asked = _in_prop(study, i, f"to hold {assumed_in_words(study, j)}", value, recipe)
    return with_numbered_form(asked, "sway_force(1, 1)", prop)


def _factor_recipes(study: Study, a: int) -> Iterator[str]:
    """From the equation of its own prop; and for two sways, from both equations."""
    others = [b for b in range(1, len(held_in(study).swayed) + 1) if b != a]
    rest = "".join(f" + sway_force({a}, {b}) * sway_correction({b})" for b in others)
    yield f"-({of_sway(study, 'prop_force', a)}{rest}) / {of_sway(study, 'sway_force', a, a)}"
    if len(others) == 1:
        (b,) = others
        top = f"prop_force({b}) * sway_force({a}, {b}) - prop_force({a}) * sway_force({b}, {b})"
        yield f"({top}) / (sway_force(1, 1) * sway_force(2, 2) - sway_force(1, 2) * sway_force(2, 1))"


def _sway_correction(study: Study, number: int | None = None) -> Asked:
    i = sway_number(study, number)
    noun, value = f"sway correction factor for {assumed_in_words(study, i)}", distribution_in(study).sways[i].factor
    recipes = partial(_factor_recipes, study, i + 1)
    asked = Asked(noun, NUMBER, lambda _: value, kind="sway factor", of_state=False, linear=False, recipes=recipes)
    return with_numbered_form(asked, "sway_correction(1)", number)


def force_recipes(study: Study, effect: Effect) -> Iterator[str]:
    numbers = range(1, len(held_in(study).swayed) + 1)
    for end, sign in ends_at(study, effect):
        sways = [f"{of_sway(study, 'sway_correction', i)} * {of_sway(study, 'sway_moment', *end, i)}" for i in numbers]
        yield f"{sign} * ({' + '.join([call('no_sway_moment', end), *sways])})"
        if not sways:
            yield f"{sign} * ({column_recipe(study, end)})"


QUANTITIES = (
    Quantity("prop_force", ("", "i"), "what prop i exerts on the loaded frame, to the right or upwards", _prop_force),
    Quantity("sway_force", ("", "i, j"), "the force in prop i that holds the assumed sway j", _sway_force),
    Quantity("sway_correction", ("", "i"), "the multiple of the assumed sway i that is added: −P/P′", _sway_correction),
)
