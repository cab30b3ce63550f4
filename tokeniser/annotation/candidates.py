"""The readings that a word could have, before its sentence chooses among them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from tokeniser.analyser.lookup.misspellings import MISSPELT
from tokeniser.analyser.notation import GUESS, Analysis
from tokeniser.annotation.data import ReadingData
from tokeniser.annotation.facts import Facts, Vocabulary, folded
from tokeniser.annotation.features import PART_OF_SPEECH, FeatureTable, Given
from tokeniser.annotation.headwords import Generate, Headwords
from tokeniser.formats.upos import plain_upos
from tokeniser.memo import Memo

_MORPHS = re.compile(r"[^\[]*+(?:\[[^\]]*\])++").findall
_LETTERS = re.compile(r"[^\[+.(]*")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_NAME = (PART_OF_SPEECH, "PROPN")
_LONGEST_COMPOSED = 1_000


@dataclass(slots=True)
class Candidate:
    lemma: str  # that of the analysis, or else the headword
    facts: Facts
    given: Given  # the part of speech and features that a list states
    guessed: bool
    analysis: Analysis | None = None


class Grammar(NamedTuple):
    """What the candidates are drawn from."""

    analyse: Callable[[str, bool], list[Analysis]]  # a word, and whether to guess its root
    generate: Generate
    join_rule: Callable[[str], str]
    respell: Callable[[list[str]], list[str]]  # a joined verb, as the tokeniser understood it


class Candidates:
    """In order: the listed words, the analyses, and what the word's shape suggests.

    `guess_words` says whether single words get guessed roots; None leaves that to the data.
    """

    def __init__(
        self,
        data: ReadingData,
        vocabulary: Vocabulary,
        features: FeatureTable,
        grammar: Grammar,
        guess_words: bool | None,
    ) -> None:
        self._vocabulary = vocabulary
        self._grammar = grammar
        self._headwords = Headwords(data, vocabulary, grammar.generate)
        self._listed: dict[str, list[tuple[str, Given]]] = defaultdict(list)
        for key, words, place in data.lines("words", own_first=True):
            readings = [tuple(each.items()) for each in features.described(key, place)]
            for word in unicodedata.normalize("NFC", words).split():
                written, _, headword = word.partition(">")
                form = "_".join(map(folded, written.split("_")))
                headword = (headword or written).replace("_", " ")
                self._listed[form] += [(headword, given) for given in readings]
        self._shapes = [
            (
                vocabulary.test(test, place),
                [tuple(each.items()) for each in features.described(key, place)],
            )
            for key, test, place in data.lines("shapes", own_first=True)
        ]
        guess = data.settings("guess")
        guessed = {True: "ANY", False: "", None: guess.text("words")}[guess_words]
        self._may_guess = vocabulary.test(guessed, guess.place)
        unread = data.settings("unread")
        self._frames = unread.texts("frames")
        self._suffixes = set(map(folded, unread.text("suffixes").split()))
        self._endings = [each.partition(">")[::2] for each in unread.text("endings").split()]
        self._starts = Memo(self._facts_of_start, 20_000)
        self._ends = Memo(self._facts_of_end, 20_000)
        self._morph_facts = Memo(self._facts_of_morph, 20_000)
        self._about_word = Memo(self._shape_and_guess, 20_000)

    def of(self, kind: str, parts: list[str]) -> list[Candidate]:
        """For a token of this kind that has these written words."""
        text = " ".join(parts)
        if upos := plain_upos(kind, text):
            names = ["ANY", "EDGE" if upos == "PUNCT" else "WORD", f"form={text}"]
            return [
                Candidate(text, self._vocabulary.facts(names), ((PART_OF_SPEECH, upos),), False)
            ]
        if len(parts) > 1:
            return self._of_verb(parts)
        form = folded(text[:_LONGEST_COMPOSED])
        word = self._facts_of_word(text, [form])
        shape, may_guess = self._about_word[word]
        if form in self._listed:
            return self._entries(form, word) + self._analyses(text, word, guess=False)
        lowered = _lowered(text)
        shaped = [Candidate(text if _NAME in each else lowered, word, each, True) for each in shape]
        return self._analyses(text, word, may_guess) + shaped

    def _of_verb(self, parts: list[str]) -> list[Candidate]:
        """Everyday spelling is undone, and a root is guessed, only where nothing else serves."""
        analyses = self._grammar.analyse(" ".join(parts), False)
        if not analyses and (standard := self._grammar.respell(parts)) != parts:
            parts = standard
            analyses = list(map(_as_misspelt, self._grammar.analyse(" ".join(parts), False)))
        text, forms = " ".join(parts), [folded(part[:_LONGEST_COMPOSED]) for part in parts]
        word = self._facts_of_word(text, forms)
        found = self._entries("_".join(forms), word) + [self._analysed(a, word) for a in analyses]
        return found or self._analyses(text, word, guess=True) or [self._unread(parts, word)]

    def _entries(self, form: str, word: Facts) -> list[Candidate]:
        facts = self._vocabulary.facts
        return [
            Candidate(headword, word | facts(["LISTED", f"headword={headword}"]), given, False)
            for headword, given in self._listed.get(form, ())
        ]

    def _analyses(self, text: str, word: Facts, guess: bool) -> list[Candidate]:
        return [self._analysed(analysis, word) for analysis in self._grammar.analyse(text, guess)]

    def headword_of(self, candidate: Candidate, parts: list[str]) -> tuple[str, bool]:
        """With whether it is a guess."""
        if not candidate.analysis:
            return candidate.lemma, candidate.guessed
        headword, guessed = self._headwords.of(candidate.analysis, candidate.facts)
        return headword or _lowered(" ".join(parts)), guessed

    def stem_of(self, parts: list[str]) -> int:
        """Which of a token's written words is its stem."""
        last = len(parts) - 1
        while last > 0 and folded(parts[last][:_LONGEST_COMPOSED]) in self._suffixes:
            last -= 1
        return last

    def _facts_of_word(self, text: str, forms: list[str]) -> Facts:
        vocabulary = self._vocabulary
        form = "_".join(forms)
        names = [f"form={form}", f"first={forms[0]}", f"last={forms[-1]}"]
        if text[0].isupper():
            names += ["CAPITALISED", "UPPER_CASE"] if text[1:].isupper() else ["CAPITALISED"]
        if len(forms) > 1:
            names += ["JOINED", *[f"has={each}" for each in forms[:-1]]]
            if vocabulary.asks_for_rule:
                names.append("rule=" + self._grammar.join_rule(text).replace(" ", "_"))
        starts = self._starts[form[:-1][: vocabulary.longest_prefix]]
        return (
            vocabulary.facts(names) | starts | self._ends[form[:0:-1][: vocabulary.longest_suffix]]
        )

    def _facts_of_start(self, start: str) -> Facts:
        starts = (f"starts={start[: n + 1]}" for n in range(len(start)))
        return self._vocabulary.facts(["ANY", "WORD", *starts])

    def _facts_of_end(self, backwards: str) -> Facts:
        return self._vocabulary.facts(f"ends={backwards[n::-1]}" for n in range(len(backwards)))

    def _analysed(self, analysis: Analysis, facts: Facts) -> Candidate:
        for morph in _MORPHS(analysis.text):
            facts |= self._morph_facts[morph]
        if self._headwords.may_be_asked_for[analysis.lemma]:
            facts |= self._vocabulary.facts([f"headword={self._headwords.of(analysis, facts)[0]}"])
        return Candidate(analysis.lemma, facts, (), analysis.guessed, analysis)

    def _facts_of_morph(self, morph: str) -> Facts:
        letters = _LETTERS.findall(morph)[0]
        first, *others = morph[morph.index("[") + 1 : -1].split("][")
        tags = [first, *(f"{first}.{tag}" if tag[0].isdigit() else tag for tag in others)]
        # In a fused morph, such as ha[NegPre][SC][1], the class is that of the tag before it too.
        tags += [f"{tag}.{after}" for tag, after in pairwise(others) if after[0].isdigit()]
        names = ["ANALYSED", *tags, *(f"{letters}[{tag}]" for tag in tags)]
        return self._vocabulary.facts([*names, "GUESSED"] if GUESS in morph else names)

    def _shape_and_guess(self, word: Facts) -> tuple[list[Given], bool]:
        """The readings of the first shape that fits, and whether a root may be guessed."""
        passed = self._vocabulary.passed(word)
        unknown: list[Given] = [((PART_OF_SPEECH, "X"),)]
        shape = next((readings for test, readings in self._shapes if passed & test), unknown)
        return shape, bool(passed & self._may_guess)

    def _unread(self, parts: list[str], word: Facts) -> Candidate:
        """A joined verb that has no analysis. Its stem may have one after other prefixes."""
        headword, guessed = self._headword_of_stem(_lowered(parts[self.stem_of(parts)]))
        facts = word | self._vocabulary.facts(["UNREAD", f"headword={headword}"])
        return Candidate(headword, facts, (), guessed)

    def _headword_of_stem(self, stem: str) -> tuple[str, bool]:
        for guess in (False, True):
            for frame in self._frames:
                for analysis in self._grammar.analyse(frame.replace("{}", stem), guess)[:1]:
                    return self.headword_of(self._analysed(analysis, 0), [stem])
        for ending, replacement in self._endings:
            if stem.endswith(ending) and stem != ending:
                stem = stem.removesuffix(ending) + replacement
                break
        return self._headwords.regular(stem), True


def _as_misspelt(analysis: Analysis) -> Analysis:
    return replace(analysis, text=analysis.text.removesuffix(MISSPELT) + MISSPELT)


def _lowered(text: str) -> str:
    if text.isascii() and text.isalpha():
        return text.lower()
    text = _INVISIBLE.sub("", text) or text
    return (unicodedata.normalize("NFKC", text) if len(text) <= _LONGEST_COMPOSED else text).lower()
