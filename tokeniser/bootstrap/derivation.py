"""Follow one sequence of morphs through a table, junction by junction."""

from typing import NamedTuple

from tokeniser.bootstrap.grammar import Grammar, Morphs
from tokeniser.bootstrap.modifiers import apply_rule


class Junction(NamedTuple):
    rule: str
    start: int  # the morphs of its table, up to the end of its right element
    end: int
    before: str  # the surface of that table's earlier elements, which the rule does not see
    left: str
    right: str
    surface: str  # of left and right together


def derive(grammar: Grammar, table: str, morphs: Morphs) -> tuple[str, list[Junction]]:
    """The surface form, and the junctions in the order in which they were made."""
    junctions = []

    def spell(name: str, start: int) -> tuple[str, int]:
        if name in grammar.lists:
            return morphs[start], start + 1
        first, *rest = grammar.tables[name]
        before, (left, end) = "", spell(first, start)
        for rule, element in zip(rest[::2], rest[1::2], strict=True):
            right, end = spell(element, end)
            new_left, new_right = apply_rule(grammar.rules[rule], left, right)
            junctions.append(Junction(rule, start, end, before, left, right, new_left + new_right))
            before, left = before + new_left, new_right
        return before + left, end

    return spell(table, 0)[0], junctions
