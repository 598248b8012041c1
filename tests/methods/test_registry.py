from collections import Counter

from exercises.problems.methods.registry import METHODS
from exercises.problems.quantities import CORE
from exercises.problems.schema import ProblemSpec


def repeated(names):
    return [name for name, count in Counter(names).items() if count > 1]


def test_no_method_takes_a_name_that_is_in_use():
    assert repeated([*CORE, *(quantity.name for method in METHODS for quantity in method.quantities)]) == []
    assert repeated([*ProblemSpec.model_fields, *(key for method in METHODS for key in method.inputs)]) == []
    assert repeated(name for method in METHODS for name in method.names) == []
