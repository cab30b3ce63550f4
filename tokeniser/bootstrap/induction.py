"""Revise one rule so that it makes a new junction and still makes the old ones."""

from collections.abc import Collection, Iterator
from itertools import product
from typing import NamedTuple

from tokeniser.bootstrap.alignment import halves
from tokeniser.bootstrap.contexts import post_modifiers, pre_modifiers
from tokeniser.bootstrap.grammar import Entry, Modifier, Rule
from tokeniser.bootstrap.modifiers import apply_rule, modify

_Change = tuple[tuple[str, str], tuple[str, str]]  # two elements, and what they become
_LAST_RESORT = 100  # an entry that mends the output of the others is hard to read


class Case(NamedTuple):
    left: str
    right: str
    surface: str


class Revision(NamedTuple):
    size: int
    narrowness: int  # of its contexts: among revisions of one size, the most general is best
    rule: Rule


def revisions(
    rule: Rule, wanted: Case, settled: Collection[Case], morphs: Collection[str], vowels: str
) -> Iterator[Rule]:
    """Smallest first. `morphs` are the grammar's, on which a widened entry must lose nothing."""
    options = [*_new_contexts(rule, wanted, settled, morphs, vowels)]
    options += _new_entries(rule, wanted, vowels)
    for option in sorted(options, key=lambda option: option[:2]):
        if all(_makes(option.rule, case) for case in (wanted, *settled)):
            yield option.rule


def _makes(rule: Rule, case: Case) -> bool:
    return "".join(apply_rule(rule, case.left, case.right)) == case.surface


def _new_entries(rule: Rule, wanted: Case, vowels: str) -> Iterator[Revision]:
    for place in dict.fromkeys([0, len(rule)]):
        left, right = apply_rule(rule[:place], wanted.left, wanted.right)
        needed = halves(left, right, wanted.surface)
        if needed is None or needed == (left, right):
            continue
        for narrowness, entry in _entries(*_modifiers([((left, right), needed)], vowels)):
            revised = (*rule[:place], entry, *rule[place:])
            yield Revision(4, narrowness + (_LAST_RESORT if place else 0), revised)


def _new_contexts(
    rule: Rule, wanted: Case, settled: Collection[Case], morphs: Collection[str], vowels: str
) -> Iterator[Revision]:
    """Narrow an entry that applies and should not, or widen one that should and does not."""
    inputs = {(case.left, case.right) for case in settled}
    pair = wanted.left, wanted.right
    for place, entry in enumerate(rule):
        outputs = {each: apply_rule((entry,), *each) for each in inputs}
        served = [(old, new) for old, new in outputs.items() if old != new]
        output = apply_rule((entry,), *pair)
        if output != pair:
            pres, posts = _modifiers(served, vowels) if served else ([], [])
            if served and pair[1][:1] in set(vowels) and len(vowels) > 1:
                # Before giving up every vowel that no example shows, give up just this one.
                posts[:0] = _modifiers(served, vowels.replace(pair[1][0], ""))[1][:1]
            revised = [*_entries(pres, [entry.post]), *_entries([entry.pre], posts)]
        elif needed := halves(*pair, wanted.surface):
            served = served or _within_reach(entry, morphs)
            revised = _wider(entry, served, (pair, needed), morphs, vowels)
        else:
            revised = []
        for narrowness, each in revised:
            if size := entry.distance(each):
                yield Revision(size, narrowness, (*rule[:place], each, *rule[place + 1 :]))
        inputs, pair = set(outputs.values()), output


def _wider(
    entry: Entry, served: list[_Change], change: _Change, morphs: Collection[str], vowels: str
) -> list[tuple[int, Entry]]:
    sides = []
    for side, candidates in enumerate(_modifiers([*served, change], vowels)):
        modifier, old, new = entry[side], change[0][side], change[1][side]
        if modify(modifier, old) == new:
            sides.append([modifier])
        else:  # the user's entry may serve words that no example shows
            sides.append([each for each in candidates if _covers(each, modifier, morphs)])
    return _entries(*sides)


def _within_reach(entry: Entry, morphs: Collection[str]) -> list[_Change]:
    """What the user's entry would do to the listed morphs, for want of examples of it."""
    lefts, rights = ([m for m in morphs if modify(each, m) is not None] for each in entry)
    pairs = [*product(lefts, rights[:1]), *product(lefts[:1], rights)]
    return [(pair, apply_rule((entry,), *pair)) for pair in pairs]


def _covers(wider: Modifier, narrower: Modifier, morphs: Collection[str]) -> bool:
    met = [morph for morph in morphs if modify(narrower, morph) is not None]
    return all(modify(wider, morph) == modify(narrower, morph) for morph in met)


def _modifiers(changes: list[_Change], vowels: str) -> tuple[list[Modifier], list[Modifier]]:
    lefts, rights = ([(old[side], new[side]) for old, new in changes] for side in (0, 1))
    return pre_modifiers(lefts, vowels), post_modifiers(rights, lefts, vowels)


def _entries(pres: list[Modifier], posts: list[Modifier]) -> list[tuple[int, Entry]]:
    """With their narrowness. Affixes are few and stems many, so a narrow left forgoes less."""
    return [
        (2 * pre_rung + 3 * post_rung, Entry(pre, post))
        for pre_rung, pre in enumerate(pres)
        for post_rung, post in enumerate(posts)
    ]
