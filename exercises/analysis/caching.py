"""functools.cached_property takes a lock on Python 3.11, which costs a twentieth of solving a small beam."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

T = TypeVar("T")


class cached(Generic[T]):
    """A property that is worked out once. Two threads may both work it out, with the same result."""

    def __init__(self, find: Callable[[Any], T]) -> None:
        self._find = find
        self.__doc__ = find.__doc__

    def __get__(self, instance: Any, owner: type | None = None) -> T:
        value = instance.__dict__[self._find.__name__] = self._find(instance)
        return value
