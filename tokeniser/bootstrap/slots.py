"""Compile each table to a row of slots, and find the ways in which a word fills them.

A slot has a tree of every spelling that its neighbours can give its forms. The search takes
candidates from the trees and checks each junction against its rule. So the work grows with the
sum of the lists, not with their product.
"""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from math import prod
from typing import NamedTuple, TypeVar, cast

from tokeniser.bootstrap.forms import Form, Forms, Node
from tokeniser.bootstrap.grammar import Grammar, Modifier, Morphs, Rule
from tokeniser.bootstrap.modifiers import apply_and_count, modify_all

MAX_FORMS = 500_000  # of a table inside another, whose rules must see each form spelt out
_MAX_STEPS = 100_000  # in the search for one word
_Built = TypeVar("_Built")


class Filling(NamedTuple):
    table: str
    morphs: Morphs
    alternations: int  # rule entries that applied


class _Step(NamedTuple):
    rule: Rule
    forms: Forms
    is_optional: bool


@dataclass(eq=False)
class _Slot:
    table: str
    join: Callable[[str, str], tuple[str, str, int]]  # to the element before it
    spellings: list[Forms]
    sequels: "list[_Slot]"
    may_end: bool


class Slots:
    def __init__(self, grammar: Grammar, earlier: "Slots | None" = None) -> None:
        """What `earlier` built is used again where the grammar has not changed."""
        self._grammar = grammar
        self._earlier = earlier._built if earlier else {}
        self._built: dict[Hashable, object] = {}
        self._results: dict[Modifier, dict[str, str | None]] = earlier._results if earlier else {}
        self._root = Node(
            [
                (letters, (slot, form))
                for table in grammar.tables
                for slot in self._openings(table)
                for forms in slot.spellings
                for letters, form in forms.spelt
            ]
        )
        self._earlier = {}

    def fillings(self, word: str) -> Iterator[Filling]:
        # A state's last element must come out as word[start:end]; so far it has become `left`.
        stack = [
            (slot, 0, end, form.surface, form.morphs, form.alternations)
            for end, (slot, form) in self._root.path(word, 0)
        ]
        visited = set()  # optional lists that share a morph lead to one place in several ways
        candidates: dict[tuple[_Slot, int], list[tuple[int, Form]]] = {}
        while stack:
            if (state := stack.pop()) in visited:
                continue
            visited.add(state)
            slot, start, end, left, morphs, applied = state
            shown = word[start:end]
            if slot.may_end and end == len(word) and left == shown:
                yield Filling(slot.table, morphs, applied)
            for sequel in slot.sequels:
                if (found := candidates.get((sequel, end))) is None:
                    found = [each for f in sequel.spellings for each in f.tree.path(word, end)]
                    candidates[sequel, end] = found
                for further, form in found:
                    new_left, right, count = sequel.join(left, form.surface)
                    if new_left == shown:
                        count += applied + form.alternations
                        stack.append((sequel, end, further, right, morphs + form.morphs, count))
            if len(visited) > _MAX_STEPS:
                cause = f"table {slot.table} divides {word} in too many ways"
                raise self._grammar.mistake(slot.table, cause)

    def _openings(self, table: str) -> list[_Slot]:
        steps = self._steps(table)
        slots: list[_Slot] = []
        for place, changed in reversed(list(enumerate(self._changed_spellings(steps)))):
            rule, forms, _ = steps[place]
            later = steps[place + 1 :]
            spellings = [each for each in (forms, changed) if each.spelt]
            may_end = all(step.is_optional for step in later)
            sequels = slots[: _within_reach(later)]
            slots.insert(0, _Slot(table, self._joiner(rule), spellings, sequels, may_end))
        return slots[: _within_reach(steps)]

    def _changed_spellings(self, steps: Sequence[_Step]) -> Iterator[Forms]:
        """For each step, what the rules on its left and then on its right can make of its forms."""
        as_right: list[list[Forms]] = [[] for _ in steps]
        for place, step in enumerate(steps):
            arrived = self._changed_among(as_right[place])
            as_left = [arrived]
            for later in range(place + 1, place + 1 + _within_reach(steps[place + 1 :])):
                for forms in step.forms, arrived:
                    for left, right in self._blocks(forms, steps[later].rule, steps[later].forms):
                        as_left.append(left)
                        as_right[later].append(right)
            yield self._changed_among(as_left)

    def _changed_among(self, groups: list[Forms]) -> Forms:
        key = tuple(forms for forms in dict.fromkeys(groups) if forms.changed)
        spelt = (each for forms in key for each in forms.changed)
        return self._once(("changed", key), lambda: Forms(list(dict.fromkeys(spelt))))

    def _blocks(self, lefts: Forms, rule: Rule, rights: Forms) -> list[tuple[Forms, Forms]]:
        """The rule's output, in pairs of groups: any form of one may precede any of the other."""
        blocks = [(lefts, rights)]
        for pre, post in rule:
            before, blocks = blocks, []
            for left, right in before:
                left_met, left_modified, left_unmet = self._split(left, pre)
                if not left_met.spelt:
                    blocks.append((left, right))
                    continue
                _, right_modified, right_unmet = self._split(right, post)
                blocks += (left_modified, right_modified), (left_met, right_unmet)
                blocks.append((left_unmet, right))
            blocks = [(left, right) for left, right in blocks if left.spelt and right.spelt]
        return blocks

    def _split(self, forms: Forms, modifier: Modifier) -> tuple[Forms, Forms, Forms]:
        """The forms that meet the context, the same forms modified, and the others."""

        def build() -> tuple[Forms, Forms, Forms]:
            results = self._results.setdefault(modifier, {})
            untried = {letters: None for letters, _ in forms.spelt if letters not in results}
            results |= untried | modify_all(modifier, untried)
            met, modified, unmet = [], [], []
            for each in forms.spelt:
                if (new := results[each[0]]) is None:
                    unmet.append(each)
                else:
                    met.append(each)
                    modified.append((new, each[1]))
            # A group that stays the same keeps its identity, and so what is built from it.
            meeting = Forms(met) if unmet else forms
            return (
                meeting,
                meeting if modified == met else Forms(modified),
                Forms(unmet) if met else forms,
            )

        return self._once((forms, modifier), build)

    def _steps(self, table: str) -> tuple[_Step, ...]:
        return tuple(
            _Step(self._grammar.rules.get(rule, ()), self._element(element), is_optional)
            for rule, element, is_optional in self._grammar.steps(table)
        )

    def _element(self, name: str) -> Forms:
        if name in self._grammar.lists:
            morphs = self._grammar.lists[name]
            spelt = ((morph, Form(morph, (morph,), 0)) for morph in dict.fromkeys(morphs))
            return self._once(("list", morphs), lambda: Forms(list(spelt)))
        steps = self._steps(name)
        size = prod(len(step.forms.spelt) + step.is_optional for step in steps)
        if size > MAX_FORMS:
            cause = f"table {name} has {size:,} forms, and the limit inside another table is "
            raise self._grammar.mistake(name, f"{cause}{MAX_FORMS:,}; name its lists there instead")
        return self._once(steps, lambda: _spelt_out(steps))

    def _joiner(self, rule: Rule) -> Callable[[str, str], tuple[str, str, int]]:
        return self._once(
            ("rule", rule), lambda: lru_cache(1 << 16)(partial(apply_and_count, rule))
        )

    def _once(self, key: Hashable, build: Callable[[], _Built]) -> _Built:
        if key not in self._built:
            self._built[key] = self._earlier[key] if key in self._earlier else build()
        return cast(_Built, self._built[key])


def _within_reach(steps: Sequence[_Step]) -> int:
    """How many of the steps can come first: the optional ones, and one more."""
    return next((at for at, step in enumerate(steps, 1) if not step.is_optional), len(steps))


def _spelt_out(steps: Sequence[_Step]) -> Forms:
    rows: list[tuple[str, str, Morphs, int]] = [("", "", (), 0)]  # the last element stands apart
    for rule, forms, is_optional in steps:
        shorter, rows = rows, list(rows) if is_optional else []
        for before, last, morphs, applied in shorter:
            for _, form in forms.spelt:
                left, right, count = apply_and_count(rule if morphs else (), last, form.surface)
                count += applied + form.alternations
                rows.append((before + left, right, morphs + form.morphs, count))
    whole = (Form(before + last, morphs, applied) for before, last, morphs, applied in rows)
    return Forms([(form.surface, form) for form in whole])
