"""Take an affix off the start or the end of a word, undoing its sound change."""

from collections import defaultdict
from collections.abc import Iterable

from tokeniser.language.classes import Classes
from tokeniser.language.rulebook import Affix
from tokeniser.memo import Memo

EDGE_SIZE = 3  # letters


class Affixes:
    """The affixes of one slot. `at_edge` narrows them down by a word's outermost letters."""

    def __init__(self, affixes: Iterable[Affix], at_start: bool = False) -> None:
        self._at_start = at_start
        self._by_edge: dict[str, list[Affix]] = defaultdict(list)
        for affix in affixes:
            self._by_edge[self._edge(affix.written, EDGE_SIZE)].append(affix)
        self.at_edge = Memo(self._could_be_at, 20_000)

    def strip(self, word: str) -> list[tuple[str, Classes]]:
        """Each base that an affix could have made this word from, with the affix's classes."""
        bases = []
        at_start = self._at_start
        for written, replaced, classes, where in self.at_edge[
            word[:EDGE_SIZE] if at_start else word[-EDGE_SIZE:]
        ]:
            if at_start:
                base = word.startswith(written) and replaced + word[len(written) :]
            else:
                base = word.endswith(written) and word[: -len(written)] + replaced
            if base and (where is None or where.search(base)):
                bases.append((base, classes))
        return bases

    def _edge(self, word: str, size: int) -> str:
        return word[:size] if self._at_start else word[-size:]

    def _could_be_at(self, edge: str) -> tuple[Affix, ...]:
        shorter = self.at_edge[self._edge(edge, len(edge) - 1)] if len(edge) > 1 else ()
        return (*shorter, *self._by_edge[edge]) if edge in self._by_edge else shorter
