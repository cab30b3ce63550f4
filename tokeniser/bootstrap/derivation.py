"""Follow one sequence of morphs through a table, junction by junction."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from tokeniser.bootstrap.grammar import Grammar, Morphs, Step
from tokeniser.bootstrap.modifiers import apply_rule

_MOST_WAYS = 20  # optional lists that share morphs can hold a word in very many


class Junction(NamedTuple):
    rule: str
    start: int  # the morphs of its table, up to the end of its right element
    end: int
    before: str  # the surface of that table's earlier elements, which the rule does not see
    left: str
    right: str
    surface: str  # of left and right together


class Derivation(NamedTuple):
    surface: str
    junctions: tuple[Junction, ...]  # in the order in which they were made


def derivations(grammar: Grammar, table: str, morphs: Morphs) -> Iterator[Derivation]:
    """One for each way in which the table's lists hold the morphs."""
    for slots in islice(_fillings(grammar, grammar.leaves(table), morphs), _MOST_WAYS):
        yield _derive(grammar, table, morphs, slots)


def derive(grammar: Grammar, table: str, morphs: Morphs) -> Derivation:
    return next(derivations(grammar, table, morphs))


def _fillings(grammar: Grammar, leaves: list[Step], morphs: Morphs) -> Iterator[tuple[bool, ...]]:
    """Whether each list is used."""
    dead_ends = set()

    def onwards(slot: int, place: int) -> Iterator[tuple[bool, ...]]:
        if len(leaves) - slot < len(morphs) - place or (slot, place) in dead_ends:
            return
        if slot == len(leaves):
            yield ()
            return
        dead_ends.add((slot, place))
        fits = place < len(morphs) and morphs[place] in grammar.lists[leaves[slot].element]
        for used in [True] * fits + [False] * leaves[slot].is_optional:
            for rest in onwards(slot + 1, place + used):
                dead_ends.discard((slot, place))
                yield used, *rest

    return onwards(0, 0)


def _derive(grammar: Grammar, table: str, morphs: Morphs, slots: tuple[bool, ...]) -> Derivation:
    junctions = []
    is_used = iter(slots)

    def spell(name: str, start: int) -> tuple[str, int]:
        if name in grammar.lists:
            return (morphs[start], start + 1) if next(is_used) else ("", start)
        before, left, end = "", "", start
        for rule, element, _ in grammar.steps(name):
            previous_end = end
            right, end = spell(element, end)
            if end == previous_end:
                continue
            if previous_end > start:
                new_left, new_right = apply_rule(grammar.rules[rule], left, right)
                surface = new_left + new_right
                junctions.append(Junction(rule, start, end, before, left, right, surface))
                before, right = before + new_left, new_right
            left = right
        return before + left, end

    return Derivation(spell(table, 0)[0], tuple(junctions))
