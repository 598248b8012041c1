"""From an answer to what it is marked against: a number, a number over EI, or a formula."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction

from exercises.analysis.exact import Exact
from exercises.analysis.model import DistributedLoad, PointLoad
from exercises.analysis.numbers import rounded
from exercises.language.arithmetic import to_exact
from exercises.language.evaluation import Scope
from exercises.language.formulas import sounds_like_a_length, written
from exercises.language.units import Unit, compose
from exercises.marking.key import Samples
from exercises.marking.sampling import Sampler, angles_in
from exercises.problems.answers import Answer
from exercises.problems.schema import ProblemSpec
from exercises.problems.study import Study
from exercises.problems.symbols import STIFFNESS_SYMBOLS, symbols_in


@dataclass(frozen=True)
class Form:
    number: Fraction | None  # in `unit`; None for a formula
    unit: Unit
    over: str = ""  # the symbol that divides the number
    formula: Exact | None = None
    samples: Samples | None = None


def forms_of(spec: ProblemSpec, answers: Mapping[str, Answer], study: Study | None, scope: Scope) -> dict[str, Form]:
    """In a problem with symbols every box takes a formula, so that no box shows its key to be a plain number."""
    formulas = {name: to_exact(answer.value) for name, answer in answers.items() if _takes_formula(answer, spec, study)}
    used = {symbol for formula in formulas.values() for symbol in formula.symbols} | _stiffness_symbols(study)
    symbols = {name: typical for name, typical in symbols_in(scope).items() if name in used or name in spec.symbols}
    sampler = _sampler(symbols, formulas.values(), _positions(study, answers) if formulas else [])
    forms = {name: Form(rounded(answer.value), answer.unit) for name, answer in answers.items()}
    for name, formula in formulas.items():
        answer = answers[name]
        over_stiffness = spec.symbols.keys() <= STIFFNESS_SYMBOLS.keys() and (formula or _moves(answer, study))
        samples = sampler.samples(formula, answer.unit.text)
        forms[name] = _form(formula, answer, samples, _divisor(formula, study) if over_stiffness else "", scope)
    return forms


def text_of(form: Form) -> str | None:
    return written(form.formula, "code") if form.formula is not None and form.formula.symbols else None


def _takes_formula(answer: Answer, spec: ProblemSpec, study: Study | None) -> bool:
    if answer.kind in ("count", "choice"):
        return False
    has_symbols = isinstance(answer.value, Exact) and bool(answer.value.symbols)
    return bool(spec.symbols) or _moves(answer, study) or has_symbols


def _moves(answer: Answer, study: Study | None) -> bool:
    return answer.asked is not None and answer.asked.elastic and bool(_stiffness_symbols(study))


def _sampler(symbols: Mapping[str, float], formulas: Iterable[Exact], orders: list[list[Exact]]) -> Sampler:
    """With no structure, only its name says that a symbol is a length."""
    if not orders:
        orders = [[Exact.symbol(name, typical) for name, typical in symbols.items() if sounds_like_a_length(name)]]
    positions = [position for order in orders for position in order]
    lengths = {symbol for position in positions for symbol in position.symbols}
    angles = {symbol for formula in (*formulas, *positions) for symbol in angles_in(formula)}
    return Sampler(symbols, lengths, angles, orders)


def _form(formula: Exact, answer: Answer, samples: Samples, over: str, scope: Scope) -> Form:
    if over:
        stiffness = STIFFNESS_SYMBOLS[over]
        assert stiffness.dimension
        unit = compose((*scope.units.unit(stiffness.dimension).terms, *answer.unit.without_radians().terms))
        return Form(rounded(formula * to_exact(stiffness.value)), unit, over, formula, samples)
    return Form(None if formula.symbols else rounded(formula), answer.unit, "", formula, samples)


def _divisor(formula: Exact, study: Study | None) -> str:
    """EI or EA, where the formula is a number over it. A zero takes the structure's, so as to look like any other."""
    names = formula.symbols if formula else _stiffness_symbols(study)
    return next((name for name in names if names == {name} and not (formula * Exact.symbol(name, 1)).symbols), "")


def _stiffness_symbols(study: Study | None) -> set[str]:
    if study is None:
        return set()
    values = [value for member in study.structure.members for value in (member.EI, member.EA)] + [study.stiffness]
    return {name for value in values if isinstance(value, Exact) for name in value.symbols}


def _positions(study: Study | None, answers: Mapping[str, Answer]) -> list[list[Exact]]:
    """The coordinates along each axis, and the places along each member: a formula holds while each keeps its order."""
    if study is None or not study.structure.exact:
        return []
    structure = study.structure
    orders = [[getattr(node, axis) for node in structure.nodes] for axis in "xyz"]
    orders += [[0, support.angle] for support in structure.supports]
    if moving := study.moving:
        orders.append([0, moving.path.length, *moving.gaps, *([moving.patch.length] if moving.patch else [])])
    sections = [section for answer in answers.values() for asked in answer.quantities for section in asked.sections]
    for member in structure.members:
        loads = structure.loads_on[member.name]
        places = [0, member.length, *(s for name, s in sections if name == member.name)]
        places += [load.at for load in loads if isinstance(load, PointLoad)]
        orders.append(
            places + [s for load in loads if isinstance(load, DistributedLoad) for s in (load.start, load.end)]
        )
    return [[Exact.of(position) for position in order] for order in orders]
