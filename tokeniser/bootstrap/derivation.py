"""Follow one sequence of morphs through a table, junction by junction."""

from typing import NamedTuple

from tokeniser.bootstrap.grammar import Grammar, Morphs
from tokeniser.bootstrap.modifiers import apply_rule


class Junction(NamedTuple):
    rule: str
    start: int  # the morphs that it spans
    end: int
    left: str
    right: str
    surface: str


def derive(grammar: Grammar, table: str, morphs: Morphs) -> tuple[str, list[Junction]]:
    """The surface form, and the junctions in the order in which they were made."""
    junctions = []

    def spell(name: str, start: int) -> tuple[str, int]:
        if name in grammar.lists:
            return morphs[start], start + 1
        first, *rest = grammar.tables[name]
        surface, end = spell(first, start)
        for rule, element in zip(rest[::2], rest[1::2], strict=True):
            left, (right, end) = surface, spell(element, end)
            surface = "".join(apply_rule(grammar.rules[rule], left, right))
            junctions.append(Junction(rule, start, end, left, right, surface))
        return surface, end

    return spell(table, 0)[0], junctions
