"""Structural-analysis exercises: templates in; figures, keys and marks out."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from exercises.marking.key import Mark
    from exercises.problems.errors import ProblemError
    from exercises.problems.template import Template, read_template
    from exercises.problems.variant import Variant

__all__ = ["Mark", "ProblemError", "Template", "Variant", "read_template"]

_HOMES = {
    "Mark": "marking.key",
    "ProblemError": "problems.errors",
    "Template": "problems.template",
    "Variant": "problems.variant",
    "read_template": "problems.template",
}


def __getattr__(name: str) -> Any:
    """Imports on first use, so that one layer can be used without loading them all."""
    if name not in _HOMES:
        raise AttributeError(f"module 'exercises' has no attribute {name!r}")
    return getattr(import_module(f"exercises.{_HOMES[name]}"), name)
