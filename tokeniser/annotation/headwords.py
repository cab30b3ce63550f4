"""The headword of an analysis. The analyser generates it, so its sound rules are stated once."""

import re
from collections.abc import Callable
from functools import cached_property, partial, reduce
from operator import or_
from typing import NamedTuple

from tokeniser.analyser.notation import GUESS, Analysis
from tokeniser.annotation.data import Entry, ReadingData
from tokeniser.annotation.facts import Facts, Test, Vocabulary
from tokeniser.language.regexes import Regex, compile_regex
from tokeniser.memo import Memo

Generate = Callable[[str], list[str]]
_STEM = "{}"
_DOUBLED = "[Redup]"  # the copy is no part of a headword
_NOT_LETTERS = re.compile(r"\[[^\]]*\]|[+.(][^\[]*")
_CHANGEABLE = 2  # letters at the end of a lemma that an ending may change
_REMEMBERED = 20_000


class _Recipe(NamedTuple):
    when: Test
    kept: Callable[[str], list[str]] | None  # the morphs that stay; with none, the lemma does
    spelt: Memo[tuple[str, str], str]


class Headwords:
    def __init__(self, data: ReadingData, vocabulary: Vocabulary, generate: Generate) -> None:
        self._generate = generate
        self._irregular = {line.key: line.value for line in data.lines("irregular")}
        self._recipes = [self._recipe(entry, vocabulary) for entry in data.entries("headword")]
        self._vocabulary = vocabulary
        self.reads = vocabulary.read_by(reduce(or_, [each.when for each in self._recipes], 0))
        self.may_be_asked_for = Memo(self._may_be_asked_for, _REMEMBERED)
        self._fitting = Memo(self._recipes_for, _REMEMBERED)

    def of(self, analysis: Analysis, facts: Facts) -> tuple[str, bool]:
        """The headword, which is empty if no recipe gives one, and whether it is a guess."""
        for _, kept, spelt in self._fitting[facts & self.reads]:
            text, lemma = analysis.text, analysis.lemma
            morphs = "".join(kept("]" + text)).removesuffix(_DOUBLED) if kept else lemma
            if headword := spelt[morphs, lemma]:
                return headword, GUESS in (morphs if kept else text)
        return "", analysis.guessed

    def regular(self, headword: str) -> str:
        return self._irregular.get(headword, headword)

    def _may_be_asked_for(self, lemma: str) -> bool:
        """Generating is slow, so a headword that no test can be about waits until it is chosen."""
        return lemma[: max(len(lemma) - _CHANGEABLE, (len(lemma) + 1) // 2)] in self._asked_for

    @cached_property
    def _asked_for(self) -> str:
        asked = self._vocabulary.headwords
        return " ".join([*asked, *(old for old, new in self._irregular.items() if new in asked)])

    def _recipes_for(self, facts: Facts) -> list[_Recipe]:
        passed = self._vocabulary.passed(facts)
        return [recipe for recipe in self._recipes if passed & recipe.when]

    def _recipe(self, entry: Entry, vocabulary: Vocabulary) -> _Recipe:
        frames, otherwise = entry.texts("generate"), entry.text("otherwise")
        if not entry.text("when") or not (frames or otherwise):
            raise entry.place.mistake("a [[headword]] needs 'when', and 'generate' or 'otherwise'")
        vocabulary.test(entry.text("keep"), entry.place)
        tags = "|".join(map(re.escape, entry.text("keep").split()))
        kept = re.compile(rf"(?<=\])[^\[\]]*+\[(?:{tags})\](?:\[[^\]]*\])*").findall
        strip = compile_regex(entry.text("strip"), entry.place.mistake)
        spelt = Memo(partial(self._spell, frames, strip, otherwise), _REMEMBERED)
        return _Recipe(
            vocabulary.test(entry.text("when"), entry.place), kept if tags else None, spelt
        )

    def _spell(self, frames: list[str], strip: Regex, otherwise: str, key: tuple[str, str]) -> str:
        morphs, lemma = key
        for frame in frames:
            if words := self._generate(frame.replace(_STEM, morphs)):
                # Where the grammar allows two spellings, the lemma shows which is the usual one.
                stems = [strip.sub("", word) for word in words]
                best = min(stems, key=lambda stem: (not stem.startswith(lemma), len(stem)))
                return self.regular(best)
        return self.regular(otherwise.replace(_STEM, _NOT_LETTERS.sub("", morphs)))
