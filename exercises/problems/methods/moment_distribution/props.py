"""The forces in the props, and the factors that cancel them."""

from collections.abc import Iterator

from exercises.analysis.effects import Effect
from exercises.language.dimensions import FORCE, NUMBER
from exercises.language.prose import escape
from exercises.problems.methods.moment_distribution.tables import assumed_in_words, column_recipe, distribution_in
from exercises.problems.methods.rigid_joints import call, ends_at, held_in, sway_number, weighted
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
    return _in_prop(study, i, "under the loads", distribution_in(study).prop_forces[i], weighted(terms, -held.works[i]))


def _sway_force(study: Study, prop: int | None = None, sway: int | None = None) -> Asked:
    i, j = sway_number(study, prop), sway_number(study, sway)
    chords = held_in(study).freedoms.modes[i].chords
    recipe = weighted((-chord, call("sway_moment", end, j + 1)) for end, chord in chords.items())
    return _in_prop(
        study, i, f"to hold {assumed_in_words(study, j)}", distribution_in(study).sways[j].forces[i], recipe
    )


def _sway_correction(study: Study, number: int | None = None) -> Asked:
    i, sways = sway_number(study, number), distribution_in(study).sways
    rest = "".join(
        f" + sway_force({i + 1}, {j}) * sway_correction({j})" for j in range(1, len(sways) + 1) if j != i + 1
    )
    recipes = [f"-(prop_force({i + 1}){rest}) / sway_force({i + 1}, {i + 1})"]
    if len(sways) == 2:
        a, b = i + 1, 2 - i
        top = f"prop_force({b}) * sway_force({a}, {b}) - prop_force({a}) * sway_force({b}, {b})"
        recipes.append(f"({top}) / (sway_force(1, 1) * sway_force(2, 2) - sway_force(1, 2) * sway_force(2, 1))")
    noun = f"sway factor: the multiple to be added of {assumed_in_words(study, i)}"
    value = sways[i].factor
    return Asked(
        noun, NUMBER, lambda _: value, kind="sway factor", of_state=False, linear=False, recipes=lambda: recipes
    )


def force_recipes(study: Study, effect: Effect) -> Iterator[str]:
    count = len(held_in(study).swayed)
    for end, sign in ends_at(study, effect):
        sways = "".join(f" + sway_correction({i}) * {call('sway_moment', end, i)}" for i in range(1, count + 1))
        yield f"{sign} * ({call('no_sway_moment', end)}{sways})"
        if not count:
            yield f"{sign} * ({column_recipe(study, end)})"


QUANTITIES = (
    Quantity("prop_force", ("", "i"), "what prop i exerts on the loaded frame, to the right or upwards", _prop_force),
    Quantity("sway_force", ("", "i, j"), "the force in prop i that holds the assumed sway j", _sway_force),
    Quantity("sway_correction", ("", "i"), "the multiple of the assumed sway i that is added: −P/P′", _sway_correction),
)
