"""The headword of an analysis. The analyser generates it, so its sound rules are stated once."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from tokeniser.analyser.notation import Analysis
from tokeniser.annotation.data import Entry, ReadingData
from tokeniser.annotation.facts import Facts, Test, Vocabulary
from tokeniser.language.regexes import Regex, compile_regex
from tokeniser.memo import Memo

Generate = Callable[[str], list[str]]
_STEM = "{}"
_NOT_LETTERS = re.compile(r"\[[^\]]*\]|[+.(][^\[]*")
_CHANGEABLE = 2  # letters at the end of a lemma that an ending may change
_TELLING = 3  # letters at its start that its headword is sure to have
_REMEMBERED = 20_000


class _Recipe(NamedTuple):
    holds: Test
    kept: Callable[[str], list[str]]  # the morphs of an analysis that stay in its headword
    spelt: Memo[tuple[str, str], str]


class Headwords:
    def __init__(self, data: ReadingData, vocabulary: Vocabulary, generate: Generate) -> None:
        self._generate = generate
        self._irregular = {line.key: line.value for line in data.lines("irregular")}
        self._recipes = [self._recipe(entry, vocabulary) for entry in data.entries("headword")]
        self._asked_for = vocabulary.headwords
        self.may_be_asked_for = Memo(self._may_be_asked_for, _REMEMBERED)
        self._fitting = Memo(self._recipes_for, _REMEMBERED)

    def of(self, analysis: Analysis, facts: Facts) -> str:
        """Empty if no recipe gives one."""
        for _, kept, spelt in self._fitting[facts]:
            if headword := spelt["".join(kept("]" + analysis.text)), analysis.lemma]:
                return headword
        return ""

    def regular(self, headword: str) -> str:
        return self._irregular.get(headword, headword)

    def _may_be_asked_for(self, lemma: str) -> bool:
        """Generating is slow, so a headword that no test can be about waits until it is chosen."""
        start = lemma[:-_CHANGEABLE][:_TELLING] or lemma[:1]
        irregular = (old for old, new in self._irregular.items() if new in self._asked_for)
        return any(start in headword for headword in (*self._asked_for, *irregular))

    def _recipes_for(self, facts: Facts) -> list[_Recipe]:
        return [recipe for recipe in self._recipes if recipe.holds(facts)]

    def _recipe(self, entry: Entry, vocabulary: Vocabulary) -> _Recipe:
        frames, otherwise = entry.texts("generate"), entry.text("otherwise")
        if not entry.text("when") or not (frames or otherwise):
            raise entry.place.mistake("a [[headword]] needs 'when', and 'generate' or 'otherwise'")
        vocabulary.test(entry.text("keep"), entry.place)
        tags = "|".join(map(re.escape, entry.text("keep").split()))
        kept = re.compile(rf"(?<=\])[^\[\]]*+\[(?:{tags})\](?:\[[^\]]*\])*+").findall
        strip = compile_regex(entry.text("strip"), entry.place.mistake)
        spelt = Memo(partial(self._spell, frames, strip, otherwise), _REMEMBERED)
        return _Recipe(vocabulary.test(entry.text("when"), entry.place), kept, spelt)

    def _spell(self, frames: list[str], strip: Regex, otherwise: str, key: tuple[str, str]) -> str:
        morphs, lemma = key
        for frame in frames:
            if words := self._generate(frame.replace(_STEM, morphs)):
                # Where the grammar allows two spellings, the lemma shows which is the usual one.
                stems = [strip.sub("", word) for word in words]
                best = min(stems, key=lambda stem: (not stem.startswith(lemma), len(stem)))
                return self.regular(best)
        return self.regular(otherwise.replace(_STEM, _NOT_LETTERS.sub("", morphs)))
