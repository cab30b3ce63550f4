"""What a grammar's examples show: which analyses are likely, and what an unlisted word may be.

A score is the logarithm of a chance. It adds up the prefixes, the stem and the suffixes.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from math import inf, log

from tokeniser.bootstrap.affixes import LETTER_CREDIT, Affixes, Chain, Half
from tokeniser.bootstrap.alignment import Seam, align
from tokeniser.bootstrap.contexts import vowels_of
from tokeniser.bootstrap.examples import Example
from tokeniser.bootstrap.grammar import Grammar, Morphs
from tokeniser.bootstrap.roles import STEM, Roles, lists_by_role
from tokeniser.bootstrap.shapes import Shapes, sound
from tokeniser.bootstrap.specimens import specimens
from tokeniser.bootstrap.tally import Tally

# Any stem pays for its length, as short ones make more words. An unlisted one pays for its shape
# too, and the more so the more complete the user's list seems.
_PER_LISTED_STEM, _PER_LISTED_LETTER, _PER_UNLISTED_LETTER = 2.6, 0.7, 1.1
_SYLLABLE_WEIGHT = 0.7
_LEAST_SHAPE_WEIGHT = 0.4
_HALF_COMPLETE_LIST = 100  # stems
_MISSES_OF_A_POOR_LIST = 0.5  # of the examples' stems
_MOST_SYLLABLES = 5
_PER_UNSHOWN_AFFIX = 1.5
_MARGIN = 5.0  # below the best guess


class Evidence:
    def __init__(self, grammar: Grammar) -> None:
        taught = grammar.taught()
        self._shown_morphs = {morph for example in taught for morph in example.morphs}
        made_up = specimens(grammar)
        self._vowels = vowels_of(grammar, [])
        self._roles = Roles(grammar, [example.morphs for example in taught])
        words = [self._halves(each) for each in [*taught, *(each[0] for each in made_up)]]
        spellings = [self._halves(each) for group in made_up for each in group[1:]]
        self._sides = [
            Affixes([each[side] for each in words], [e[side] for e in spellings], self._vowels)
            for side in (0, 1)
            if words
        ]
        stems = {prefixes.morphs[-1]: prefixes.kind for prefixes, _ in words}
        self._shapes = {
            kind: Shapes([stem for stem in stems if stems[stem] == kind], self._vowels)
            for kind in sorted(set(stems.values()))
        }
        self._kinds, self._syllables = Tally(0.5, 1), Tally(0.6, 3)
        for prefixes, _ in words:
            self._kinds.add([""], prefixes.kind)
            self._syllables.add(["", prefixes.kind], self._syllables_in(prefixes.morphs[-1]))
        shown = {prefixes.morphs[-1] for prefixes, _ in words[: len(taught)]}
        self._listed = self._roles.listed[STEM] | shown
        self._shape_weight = 1 - _doubt_of_list(grammar, shown) * (1 - _LEAST_SHAPE_WEIGHT)
        self._has_bare_stems = any(len(each.morphs) == len(e.morphs) == 1 for each, e in words)
        self._stem = lru_cache(1 << 16)(self._score_of_stem)

    def score(self, word: str, morphs: Morphs) -> float:
        halves = self._halves(Example(word, morphs))
        return self._stem(halves[0].morphs[-1]) + sum(map(Affixes.score, self._sides, halves))

    def support(self, word: str, morphs: Morphs) -> float:
        """To choose among the tables' analyses, where a listed affix may never have been shown."""
        stem = self._roles.stem_place(morphs)
        unshown = {*morphs[:stem], *morphs[stem + 1 :]} - self._shown_morphs
        return self.score(word, morphs) - _PER_UNSHOWN_AFFIX * len(unshown)

    def guesses(self, word: str) -> dict[Morphs, float]:
        """The likeliest analyses and their scores, whether or not the tables make them."""
        found: dict[Morphs, float] = {}
        best, least_cost = -inf, _PER_UNLISTED_LETTER + self._shape_weight
        for kind in self._shapes:
            for before, stem, after in self._divisions(word, kind):
                credit = LETTER_CREDIT * (before.read + after.read)
                score = before.promise + after.promise - credit
                if stem not in self._listed and score - least_cost * len(stem) < best - _MARGIN:
                    continue
                score += self._stem(stem)
                if score > best - _MARGIN and self._has_support(before, stem, after):
                    morphs = (*before.affixes, stem, *_backwards(after.affixes))
                    found[morphs] = max(score, found.get(morphs, score))
                    best = max(best, score)
        return {morphs: score for morphs, score in found.items() if score > best - _MARGIN}

    def _divisions(self, word: str, kind: str) -> Iterator[tuple[Chain, str, Chain]]:
        prefixes, suffixes = self._sides
        openings = prefixes.chains(word, kind)
        for after in suffixes.chains(word[::-1], kind):
            end, hidden = len(word) - after.read, after.hidden[::-1]
            if sound((word[:end] + hidden)[-1], self._vowels) == kind:
                for before in openings:
                    if before.read < end:
                        yield before, before.hidden + word[before.read : end] + hidden, after

    def _has_support(self, before: Chain, stem: str, after: Chain) -> bool:
        """A guess needs at least one known morph, unless words of one morph have been taught."""
        affixes = len(before.affixes) + len(after.affixes)
        new = before.has_new_affix + after.has_new_affix
        return stem in self._listed or affixes > new or (not affixes and self._has_bare_stems)

    def _score_of_stem(self, stem: str) -> float:
        kind = sound(stem[-1], self._vowels)
        syllables = self._syllables.chance(["", kind], self._syllables_in(stem), 1 / 6)
        score = log(self._kinds.chance([""], kind, 0.5)) + _SYLLABLE_WEIGHT * log(syllables)
        if stem in self._listed:
            return score - _PER_LISTED_STEM - _PER_LISTED_LETTER * len(stem)
        shapes = self._shapes.get(kind) or Shapes([], self._vowels)
        return (
            score - _PER_UNLISTED_LETTER * len(stem) + self._shape_weight * shapes.log_chance(stem)
        )

    def _syllables_in(self, stem: str) -> int:
        return min(sum(map(stem.lower().count, self._vowels)), _MOST_SYLLABLES)

    def _halves(self, example: Example) -> tuple[Half, Half]:
        """A stem's kind is its last sound, which mostly tells a verb's root from a noun's stem."""
        word, morphs = example
        stem = self._roles.stem_place(morphs)
        kind = sound(morphs[stem][-1], self._vowels)
        # A rule that was written by hand may reach further than an alignment does.
        seams = align(morphs, word) or (Seam(0, "", 0),) * (len(morphs) - 1)
        mirrored = [Seam(right, inserted[::-1], left) for left, inserted, right in seams[stem:]]
        return (
            Half(morphs[: stem + 1], seams[:stem], kind),
            Half(_backwards(morphs[stem:]), tuple(reversed(mirrored)), kind),
        )


def _doubt_of_list(grammar: Grammar, shown: set[str]) -> float:
    """From 0 to 1: high if the user listed few stems, or if the examples' stems were not there."""
    lists = [grammar.lists[name] for name in lists_by_role(grammar)[STEM]]
    unshown = {stem for stems in lists for stem in stems} - shown
    # The learner adds a stem at the end of its list.
    added = {stem for stems in lists for stem in takewhile(shown.__contains__, reversed(stems))}
    by_size = _HALF_COMPLETE_LIST / (_HALF_COMPLETE_LIST + len(unshown))
    return max(by_size, min(1, len(added) / (len(shown) + 1) / _MISSES_OF_A_POOR_LIST))


def _backwards(morphs: Morphs) -> Morphs:
    return tuple(morph[::-1] for morph in reversed(morphs))
