"""Index the affixes of one slot, so that they can be taken off a word."""

from collections.abc import Iterable

from tokeniser.language.rulebook import Affix
from tokeniser.matching.running import letters


def slot_of(affixes: Iterable[Affix], at_start: bool = False) -> letters.Edge:
    slot = letters.Edge(at_start)
    for affix in affixes:
        slot.add(*affix)
    return slot
