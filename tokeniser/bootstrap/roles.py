"""Tell stems from affixes: by their place in the tables, and in an example, which marks none."""

from collections import Counter
from collections.abc import Iterable
from math import log

import regex

from tokeniser.bootstrap.contexts import vowels_of
from tokeniser.bootstrap.grammar import VOWEL_LIST, Grammar, Morphs, is_exception
from tokeniser.bootstrap.shapes import sound

PREFIX, STEM, SUFFIX = -1, 0, 1

_STEM_LIST_NAME = regex.compile(r"(?:^|_)(?:stem|root)")
_SHORTEST_USUAL_STEM = 3
# Rough odds, beside 1 for each use of a morph as an affix.
_NEW_AFFIX_PER_LETTER = 0.35
_NEW_STEM, _LISTED_STEM = 0.02, 0.3
_STEM_FIRST = 0.03  # until examples show such words


def stem_slot(grammar: Grammar, slots: list[str]) -> int:
    return max(range(len(slots)), key=lambda at: (_stem_likeness(grammar, slots[at]), at))


def lists_by_role(grammar: Grammar) -> dict[int, list[str]]:
    """A list that no table uses holds stems if it is named so, or if no other list does."""
    found: dict[int, dict[str, None]] = {PREFIX: {}, STEM: {}, SUFFIX: {}}
    for table in grammar.tables:
        slots = list(grammar.slots(table))
        stem = stem_slot(grammar, slots)
        for place, name in enumerate(slots):
            found[_role(place, stem)][name] = None
    used = {name for names in found.values() for name in names} | {VOWEL_LIST}
    spare = [name for name in grammar.lists if name not in used]
    stems = [*found[STEM], *filter(_STEM_LIST_NAME.search, spare)]
    stems = stems or sorted(spare, key=lambda name: -len(grammar.lists[name]))[:1]
    return {PREFIX: list(found[PREFIX]), STEM: stems, SUFFIX: list(found[SUFFIX])}


def stem_list(grammar: Grammar, stem: str) -> str | None:
    """The list of stems that has this one, or else the main one."""
    general, special = set[str](), set[str]()
    for table in grammar.tables:
        (special if is_exception(table) else general).update(grammar.slots(table))
    return max(
        (name for name in lists_by_role(grammar)[STEM] if name not in special - general),
        key=lambda name: (stem in grammar.lists[name], _stem_likeness(grammar, name)),
        default=None,
    )


class Roles:
    """The stem of an example is the morph that leaves the likeliest affixes around it."""

    def __init__(self, grammar: Grammar, examples: Iterable[Morphs]) -> None:
        self.listed = {
            role: {morph for name in names for morph in grammar.lists[name]}
            for role, names in lists_by_role(grammar).items()
        }
        self._uses: Counter[tuple[str, int]] = Counter()
        self._edges: dict[int, Counter[str]] = {role: Counter() for role in self.listed}
        self._vowels = vowels_of(grammar, [])
        self._stems_first = 0
        self._places: dict[Morphs, int] = {}
        for morphs in dict.fromkeys(examples):
            lengths = [len(morph) + 1.5 * (morph in self.listed[STEM]) for morph in morphs]
            self._count(morphs, max(range(len(morphs)), key=lambda at: (lengths[at], at)), 1)
        for morphs in 2 * list(self._places):  # each in the light of all the others
            self._count(morphs, self._places[morphs], -1)
            self._count(morphs, self._likeliest(morphs), 1)

    def stem_place(self, morphs: Morphs, remember: bool = False) -> int:
        if morphs in self._places:
            return self._places[morphs]
        place = self._likeliest(morphs)
        if remember:
            self._count(morphs, place, 1)
        return place

    def _count(self, morphs: Morphs, stem: int, times: int) -> None:
        self._places[morphs] = stem
        self._stems_first += times * (stem == 0 and len(morphs) > 1)
        for place, morph in enumerate(morphs):
            self._uses[morph, _role(place, stem)] += times
            self._edges[_role(place, stem)][self._edges_of(morph)] += times

    def _likeliest(self, morphs: Morphs) -> int:
        def odds(stem: int) -> float:
            total = sum(log(self._odds(each, _role(at, stem))) for at, each in enumerate(morphs))
            if stem == 0:
                total += log((self._stems_first + _STEM_FIRST) / (len(self._places) + 1))
            return total

        return max(reversed(range(len(morphs))), key=odds)

    def _odds(self, morph: str, role: int) -> float:
        """A new morph is judged by its length, and by whether it opens and ends as others do."""
        uses, is_listed = self._uses[morph, role], morph in self.listed[role]
        edges = self._edges[role]
        likeness = (4 * edges[self._edges_of(morph)] + 2) / (edges.total() + 2)  # 1 by chance
        if role != STEM:
            return uses + is_listed + likeness * _NEW_AFFIX_PER_LETTER ** len(morph)
        too_short = max(0, _SHORTEST_USUAL_STEM - len(morph))
        new = likeness * _NEW_STEM * _NEW_AFFIX_PER_LETTER**too_short
        return _LISTED_STEM * is_listed + new * (1 + uses)

    def _edges_of(self, morph: str) -> str:
        return sound(morph[0], self._vowels) + sound(morph[-1], self._vowels)


def _role(place: int, stem: int) -> int:
    return (place > stem) - (place < stem)


def _stem_likeness(grammar: Grammar, name: str) -> tuple[bool, int]:
    return bool(_STEM_LIST_NAME.search(name)), len(grammar.lists[name])
