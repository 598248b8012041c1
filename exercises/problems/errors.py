from collections.abc import Iterator
from contextlib import contextmanager

from exercises.analysis.errors import MisplacedError, NoSingleValueError, StructureError
from exercises.analysis.terms import FormulaError
from exercises.language.expressions import ExpressionError
from exercises.language.units import UnitError


class ProblemError(Exception):
    """A fault in a problem file, for its author to mend."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause, line)
        self.cause = cause
        self.line = line

    def __str__(self) -> str:
        return f"line {self.line}: {self.cause}" if self.line else self.cause


class Redraw(ProblemError):
    """These parameters will not do, though others may."""


class Misplaced(ProblemError):
    """A position is off its member, which other typical values for the symbols may mend."""


@contextmanager
def at_line(line: int | None) -> Iterator[None]:
    """Gives the lower layers' errors their place in the file."""
    try:
        yield
    except NoSingleValueError as error:
        raise Redraw(str(error), line) from None
    except MisplacedError as error:
        raise Misplaced(str(error), line) from None
    except (ExpressionError, UnitError, StructureError, FormulaError) as error:
        raise ProblemError(str(error), line) from None
