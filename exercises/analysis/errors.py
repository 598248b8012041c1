from typing import Literal

Culprit = tuple[Literal["nodes", "members", "supports", "loads", "hinges"], str | int]


class StructureError(ValueError):
    """The structure cannot be analysed, or has no such value. `culprit` holds a name, or a load's index."""

    def __init__(self, message: str, culprit: Culprit | None = None) -> None:
        super().__init__(message)
        self.culprit = culprit


class MechanismError(StructureError):
    def __init__(self, movement: str, culprit: Culprit | None = None) -> None:
        super().__init__(f"the structure is a mechanism: {movement}", culprit)
        self.movement = movement


class NoSingleValueError(StructureError):
    """With these numbers the value is tied or absent. Other numbers in the same structure may give one."""


class MisplacedError(StructureError):
    """A position that is not on its member."""


class ChoiceError(StructureError):
    """Redundants that will not do. `loose` counts from 0 to the one that makes a mechanism, if any does."""

    def __init__(self, message: str, loose: int | None = None) -> None:
        super().__init__(message)
        self.loose = loose
