"""The readings that a word could have, before its sentence chooses among them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from tokeniser.analyser.lookup.misspellings import MISSPELT
from tokeniser.analyser.notation import GUESS, Analysis, written_morphs
from tokeniser.annotation.data import ReadingData
from tokeniser.annotation.facts import Facts, Vocabulary, folded, is_plain
from tokeniser.annotation.features import PART_OF_SPEECH, FeatureTable, Given
from tokeniser.annotation.headwords import Generate, Headwords
from tokeniser.formats.upos import plain_upos
from tokeniser.memo import Memo

_LETTERS = re.compile(r"[^\[+.(]*")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_NAME = (PART_OF_SPEECH, "PROPN")
_LONGEST_COMPOSED = 1_000
_ROOT = "[VRoot]"
_REMEMBERED = 20_000


class Entry(NamedTuple):
    """A reading that is no analysis: that of a list, or of the word's shape."""

    lemma: str  # its headword
    guessed: bool


# With its facts, and the part of speech and features that a list states.
Candidate = tuple[Analysis | Entry, Facts, Given]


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
        self.reads = self._headwords.reads  # the facts that a headword depends on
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
        self._starts = Memo(self._facts_of_start, _REMEMBERED)
        self._ends = Memo(self._facts_of_end, _REMEMBERED)
        self._parts = Memo(self._facts_of_part, _REMEMBERED)
        self._morph_facts = Memo(self._facts_of_morph, _REMEMBERED)
        self._run_facts = Memo(self._facts_of_run, _REMEMBERED)
        self._about_word = Memo(self._shape_and_guess, _REMEMBERED)

    def of(self, kind: str, parts: list[str]) -> list[Candidate]:
        """For a token of this kind that has these written words."""
        if len(parts) > 1:
            return self._of_verb(parts)
        text = parts[0]
        if upos := plain_upos(kind, text):
            names = ["ANY", "EDGE" if upos == "PUNCT" else "WORD", f"form={text}"]
            return [(Entry(text, False), self._vocabulary.facts(names), ((PART_OF_SPEECH, upos),))]
        form = folded(text[:_LONGEST_COMPOSED])
        word = self._facts_of_word(text, form) | self._facts_of_edges(form, form)
        if form in self._listed:
            return self._entries(form, word) + self._analyses(text, word, guess=False)
        shape, may_guess = self._about_word[word]
        common, name = Entry(_lowered(text), True), Entry(text, True)
        found = self._analyses(text, word, may_guess)
        for given in shape:
            found.append((name if _NAME in given else common, word, given))
        return found

    def _of_verb(self, parts: list[str]) -> list[Candidate]:
        """Everyday spelling is undone, and a root is guessed, only where nothing else serves."""
        analyses = self._grammar.analyse(text := " ".join(parts), False)
        if not analyses and (standard := self._grammar.respell(parts)) != parts:
            parts, text = standard, " ".join(standard)
            analyses = list(map(_as_misspelt, self._grammar.analyse(text, False)))
        forms, inside = zip(*[self._parts[part[:_LONGEST_COMPOSED]] for part in parts], strict=True)
        form = "_".join(forms)
        word = self._facts_of_word(text, form) | self._facts_of_edges(forms[0], forms[-1])
        for facts in inside[:-1]:
            word |= facts
        if self._vocabulary.asks_for_rule and len(parts) > 1:
            rule = self._grammar.join_rule(text).replace(" ", "_")
            word |= self._vocabulary.facts([f"rule={rule}"])
        found = self._analysed(analyses, word)
        if form in self._listed:
            return self._entries(form, word) + found
        return found or self._analyses(text, word, guess=True) or [self._unread(parts, word)]

    def _entries(self, form: str, word: Facts) -> list[Candidate]:
        facts = self._vocabulary.facts
        return [
            (Entry(headword, False), word | facts(["LISTED", f"headword={headword}"]), given)
            for headword, given in self._listed[form]
        ]

    def _analyses(self, text: str, word: Facts, guess: bool) -> list[Candidate]:
        analyses = self._grammar.analyse(text, guess)
        return self._analysed(analyses, word) if analyses else []

    def headword_of(self, source: Analysis | Entry, facts: Facts, text: str) -> tuple[str, bool]:
        """With whether it is a guess. `text` is the token as it was written."""
        if isinstance(source, Entry):
            return source
        headword, guessed = self._headwords.of(source, facts)
        return headword or _lowered(text), guessed

    def stem_of(self, parts: list[str]) -> int:
        """Which of a token's written words is its stem."""
        last = len(parts) - 1
        while last > 0 and self._parts[parts[last][:_LONGEST_COMPOSED]][0] in self._suffixes:
            last -= 1
        return last

    def _facts_of_word(self, text: str, form: str) -> Facts:
        vocabulary = self._vocabulary
        facts = self._starts[form[:-1][: vocabulary.longest_prefix]]
        facts |= self._ends[form[:0:-1][: vocabulary.longest_suffix]]
        if text[0].isupper():
            facts |= vocabulary.fact("CAPITALISED")
            facts |= vocabulary.fact("UPPER_CASE") if text[1:].isupper() else 0
        return facts | vocabulary.fact("form=" + form)

    def _facts_of_edges(self, first: str, last: str) -> Facts:
        return self._vocabulary.fact("first=" + first) | self._vocabulary.fact("last=" + last)

    def _facts_of_part(self, part: str) -> tuple[str, Facts]:
        """The form of a verb's written word, and its facts if it is not the last."""
        form = folded(part)
        return form, self._vocabulary.facts(["JOINED", f"has={form}"])

    def _facts_of_start(self, start: str) -> Facts:
        starts = (f"starts={start[: n + 1]}" for n in range(len(start)))
        return self._vocabulary.facts(["ANY", "WORD", *starts])

    def _facts_of_end(self, backwards: str) -> Facts:
        return self._vocabulary.facts(f"ends={backwards[n::-1]}" for n in range(len(backwards)))

    def _analysed(self, analyses: list[Analysis], word: Facts) -> list[Candidate]:
        found: list[Candidate] = []
        runs, asked_for = self._run_facts, self._headwords.may_be_asked_for
        for analysis in analyses:
            # Few verbs share an analysis, but many share its prefixes, or its stem.
            text = analysis.text
            stem = text.rfind("]", 0, max(text.find(_ROOT), 0)) + 1
            facts = word | runs[text[:stem]] | runs[text[stem:]]
            if asked_for[analysis.lemma]:
                facts |= self._vocabulary.fact("headword=" + self._headwords.of(analysis, facts)[0])
            found.append((analysis, facts, ()))
        return found

    def _facts_of_run(self, morphs: str) -> Facts:
        facts = 0
        for morph in written_morphs(morphs):
            facts |= self._morph_facts[morph]
        return facts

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
        return Entry(headword, guessed), facts, ()

    def _headword_of_stem(self, stem: str) -> tuple[str, bool]:
        for guess in (False, True):
            for frame in self._frames:
                for source, facts, _ in self._analyses(frame.replace("{}", stem), 0, guess)[:1]:
                    return self.headword_of(source, facts, stem)
        for ending, replacement in self._endings:
            if stem.endswith(ending) and stem != ending:
                stem = stem.removesuffix(ending) + replacement
                break
        return self._headwords.regular(stem), True


def _as_misspelt(analysis: Analysis) -> Analysis:
    return replace(analysis, text=analysis.text.removesuffix(MISSPELT) + MISSPELT)


def _lowered(text: str) -> str:
    if is_plain(text):
        return text.lower()
    text = _INVISIBLE.sub("", text) or text
    return (unicodedata.normalize("NFKC", text) if len(text) <= _LONGEST_COMPOSED else text).lower()
