"""A bounded cache whose hits cost one dictionary look-up."""

from collections.abc import Callable
from typing import TypeVar

Value = TypeVar("Value")

_LONGEST_KEY = 100


class Memo(dict[str, Value]):
    """`memo[key]` is `compute(key)`. Emptying it when full is far cheaper than tracking use."""

    __slots__ = ("_compute", "_limit")

    def __init__(self, compute: Callable[[str], Value], limit: int) -> None:
        self._compute = compute
        self._limit = limit

    def __missing__(self, key: str) -> Value:
        value = self._compute(key)
        if len(key) <= _LONGEST_KEY:
            if len(self) >= self._limit:
                self.clear()
            self[key] = value
        return value
