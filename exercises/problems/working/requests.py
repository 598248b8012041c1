"""What a draw asks of each hand method."""

from exercises.drawing.notation import Notation
from exercises.problems.draws import Draw
from exercises.problems.methods.declaration import Method, Request
from exercises.problems.methods.registry import methods_for, named_method
from exercises.problems.schema import ProblemSpec
from exercises.solutions.precision import Precise


def maths_of(spec: ProblemSpec, draw: Draw) -> Precise:
    return Precise(draw.study.notation if draw.study else Notation(draw.scope.units), fractions=bool(spec.symbols))


def requests_of(spec: ProblemSpec, draw: Draw) -> list[tuple[Method, Request]]:
    asks = [asked for answer in draw.answers.values() for asked in answer.needed]

    def request(method: Method) -> Request:
        name = str(spec.method) if method is named_method(spec) else ""
        return Request(name, draw.study, draw.scope.inputs, asks, maths_of(spec, draw))

    return [(method, request(method)) for method in methods_for(spec, asks)]
