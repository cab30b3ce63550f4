"""The forms of a list or a table, in a tree of the letters that they show in a word."""

from collections.abc import Iterator
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

from tokeniser.bootstrap.grammar import Morphs

_Leaf = TypeVar("_Leaf")


class Form(NamedTuple):
    surface: str  # before a rule outside it has applied
    morphs: Morphs
    alternations: int  # rule entries that applied inside it


class Node(Generic[_Leaf]):
    """It grows its edges when first visited: a trainer searches a grammar for only a few words."""

    __slots__ = ("_below", "_depth", "_edges", "leaves")

    def __init__(self, spelt: list[tuple[str, _Leaf]], depth: int = 0) -> None:
        self.leaves = [leaf for letters, leaf in spelt if len(letters) == depth]
        self._below = spelt
        self._depth = depth
        self._edges: dict[str, Node[_Leaf]] = {}

    def path(self, word: str, start: int) -> Iterator[tuple[int, _Leaf]]:
        """The leaves on the way down, each with how far into the word it stands."""
        node: Node[_Leaf] | None = self
        while node:
            for leaf in node.leaves:
                yield start, leaf
            node = node._child(word[start]) if start < len(word) else None
            start += 1

    def _child(self, letter: str) -> "Node[_Leaf] | None":
        if self._below:
            branches: dict[str, list[tuple[str, _Leaf]]] = {}
            for each in self._below:
                if len(each[0]) > self._depth:
                    branches.setdefault(each[0][self._depth], []).append(each)
            self._edges = {edge: Node(below, self._depth + 1) for edge, below in branches.items()}
            self._below = []
        return self._edges.get(letter)


class Forms:
    """Hashed by identity, which makes it a cheap key for what is built from it."""

    def __init__(self, spelt: list[tuple[str, Form]]) -> None:
        """Each form comes after the letters that rules have made of it."""
        self.spelt = spelt

    @cached_property
    def changed(self) -> list[tuple[str, Form]]:
        return [(letters, form) for letters, form in self.spelt if letters != form.surface]

    @cached_property
    def tree(self) -> Node[Form]:
        return Node(self.spelt)
