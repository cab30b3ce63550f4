"""Index the affixes of one slot, so that they can be taken off a word."""

from collections.abc import Iterable
from typing import Any

from tokeniser.language.rulebook import Affix


class Edge:
    """A trie of what may stand at one end of a word, read from that end inwards."""

    __slots__ = ("affixes", "at_start", "classes", "inner")

    def __init__(self, at_start: bool) -> None:
        self.at_start = at_start
        self.inner: dict[str, Edge] = {}
        self.classes = 0
        self.affixes: list[tuple[str, int, Any]] = []

    def add(self, written: str, replaced: str, classes: int, where: Any) -> None:
        """`written` takes the place of the letters `replaced`, in a base that `where` matches."""
        node = self
        for letter in written if self.at_start else reversed(written):
            node = node.inner.setdefault(letter, Edge(self.at_start))
        node.classes |= classes
        node.affixes.append((replaced, classes, where))

    def classes_of(self, word: str) -> int:
        """Those of all that stands at this end of the word."""
        classes = 0
        node: Edge | None = self
        size = len(word)
        for depth in range(size):
            assert node is not None
            node = node.inner.get(word[depth if self.at_start else size - 1 - depth])
            if node is None:
                break
            if node.classes:
                classes = classes | node.classes if classes else node.classes
        return classes

    def strip(self, word: str) -> list[tuple[str, int]]:
        """Each base that an affix could have made this word from, with the affix's classes."""
        bases = []
        node: Edge | None = self
        size = len(word)
        for depth in range(1, size + 1):
            assert node is not None
            node = node.inner.get(word[depth - 1 if self.at_start else size - depth])
            if node is None:
                break
            for replaced, classes, where in node.affixes:
                base = replaced + word[depth:] if self.at_start else word[: size - depth] + replaced
                if base and (where is None or where.search(base)):
                    bases.append((base, classes))
        return bases


def slot_of(affixes: Iterable[Affix], at_start: bool = False) -> Edge:
    slot = Edge(at_start)
    for affix in affixes:
        slot.add(*affix)
    return slot
