"""The readings that a word could have, before its sentence chooses among them."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from tokeniser.analyser.everyday import as_misspelt
from tokeniser.analyser.notation import Analysis
from tokeniser.annotation.data import Place, ReadingData
from tokeniser.annotation.facts import LONGEST_COMPOSED, Facts, Vocabulary, folded, is_plain
from tokeniser.annotation.features import NOUN_CLASS, PART_OF_SPEECH, FeatureTable, Given
from tokeniser.annotation.headwords import Generate, Headwords
from tokeniser.annotation.observing import Observer
from tokeniser.formats.upos import plain_upos
from tokeniser.memo import Memo
from tokeniser.scanner import Kind

_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u2060\ufeff]")
_NAME = (PART_OF_SPEECH, "PROPN")
_UNKNOWN: list[Given] = [((PART_OF_SPEECH, "X"),)]
_REMEMBERED = 20_000


class Entry(NamedTuple):
    """A reading that is no analysis: that of a list, or of the word's shape."""

    lemma: str  # its headword
    guessed: bool


# With its facts, and the part of speech and features that a list states.
Candidate = tuple[Analysis | Entry, Facts, Given]


class Grammar(NamedTuple):
    """What the candidates are drawn from."""

    # The analyses of each word, which comes with whether to guess its root.
    analyse: Callable[[list[tuple[str, bool]]], list[list[Analysis]]]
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
        self._singulars = {
            features.noun_class(key, place): _replacements(prefixes, place)
            for key, prefixes, place in data.lines("singulars")
        }
        guess = data.settings("guess")
        guessed = {True: "ANY", False: "", None: guess.text("words")}[guess_words]
        self._may_guess = vocabulary.test(guessed, guess.place)
        unread = data.settings("unread")
        self._frames = unread.texts("frames")
        self._suffixes = set(map(folded, unread.text("suffixes").split()))
        self._endings = _replacements(unread.text("endings"), unread.place)
        self._observer = Observer(vocabulary)
        self._about_word = Memo(self._shape_and_guess, _REMEMBERED)

    def of_each(self, tokens: Sequence[tuple[Kind, list[str]]]) -> list[list[Candidate]]:
        """For tokens of these kinds that have these written words."""
        texts = [" ".join(parts) for _, parts in tokens]
        observed = [self._observer.of_token(parts) for _, parts in tokens]
        asked = [
            (text, self._may_be_guessed(form, facts))
            if kind == "word"
            else (text if kind == "verb" else "", False)
            for (kind, _), text, (form, facts) in zip(tokens, texts, observed, strict=True)
        ]
        found = []
        for (kind, parts), text, (form, facts), analyses in zip(
            tokens, texts, observed, self._grammar.analyse(asked), strict=True
        ):
            if len(parts) > 1:
                found.append(self._of_verb(parts, form, facts, analyses))
            elif upos := plain_upos(kind, text):
                found.append([self._plain(text, upos)])
            elif form in self._listed:
                found.append(self._entries(form, facts) + self._analysed(analyses, facts))
            else:
                found.append(self._analysed(analyses, facts) + self._shaped(text, facts))
        return found

    def _may_be_guessed(self, form: str, word: Facts) -> bool:
        return self._about_word[word][1] and form not in self._listed

    def _plain(self, text: str, upos: str) -> Candidate:
        names = ["ANY", "EDGE" if upos == "PUNCT" else "WORD", f"form={text}"]
        return Entry(text, False), self._vocabulary.facts(names), ((PART_OF_SPEECH, upos),)

    def _shaped(self, text: str, word: Facts) -> list[Candidate]:
        lowered = _lowered(text)
        found: list[Candidate] = []
        for given in self._about_word[word][0]:
            headword = text if _NAME in given else lowered
            for plural, singular in self._singulars.get(dict(given).get(NOUN_CLASS, ""), ()):
                if headword.startswith(plural) and len(headword) > len(plural) + 1:
                    headword = singular + headword.removeprefix(plural)
                    break
            found.append((Entry(headword, True), word, given))
        return found

    def _of_verb(
        self, parts: list[str], form: str, word: Facts, analyses: list[Analysis]
    ) -> list[Candidate]:
        """Everyday spelling is undone, and a root is guessed, only where nothing else serves."""
        if not analyses and (standard := self._grammar.respell(parts)) != parts:
            parts = standard
            form, word = self._observer.of_token(parts)
            analyses = list(map(as_misspelt, self._analyse(" ".join(parts), False)))
        if self._vocabulary.asks_for_rule and len(parts) > 1:
            rule = self._grammar.join_rule(" ".join(parts)).replace(" ", "_")
            word |= self._vocabulary.fact(f"rule={rule}")
        if form in self._listed:
            return self._entries(form, word) + self._analysed(analyses, word)
        analyses = analyses or self._analyse(" ".join(parts), True)
        return self._analysed(analyses, word) or [self._unread(parts, word)]

    def _entries(self, form: str, word: Facts) -> list[Candidate]:
        facts = self._vocabulary.facts
        return [
            (Entry(headword, False), word | facts(["LISTED", f"headword={headword}"]), given)
            for headword, given in self._listed[form]
        ]

    def _analyse(self, text: str, guess: bool) -> list[Analysis]:
        return self._grammar.analyse([(text, guess)])[0]

    def headword_of(self, source: Analysis | Entry, facts: Facts, text: str) -> tuple[str, bool]:
        """With whether it is a guess. `text` is the token as it was written."""
        if isinstance(source, Entry):
            return source
        headword, guessed = self._headwords.of(source, facts)
        return headword or _lowered(text), guessed

    def stem_of(self, parts: list[str]) -> int:
        """Which of a token's written words is its stem."""
        last = len(parts) - 1
        while last > 0 and self._suffixes and folded(parts[last]) in self._suffixes:
            last -= 1
        return last

    def _analysed(self, analyses: list[Analysis], word: Facts) -> list[Candidate]:
        found: list[Candidate] = []
        for analysis in analyses:
            facts = word | self._observer.of_analysis(analysis.text)
            if self._headwords.may_be_asked_for[analysis.lemma]:
                facts |= self._vocabulary.fact("headword=" + self._headwords.of(analysis, facts)[0])
            found.append((analysis, facts, ()))
        return found

    def _shape_and_guess(self, word: Facts) -> tuple[list[Given], bool]:
        """The readings of the first shape that fits, and whether a root may be guessed."""
        passed = self._vocabulary.passed(word)
        shape = next((readings for test, readings in self._shapes if passed & test), _UNKNOWN)
        return shape, bool(passed & self._may_guess)

    def _unread(self, parts: list[str], word: Facts) -> Candidate:
        """A joined verb that has no analysis. Its stem may have one after other prefixes."""
        headword, guessed = self._headword_of_stem(_lowered(parts[self.stem_of(parts)]))
        facts = word | self._vocabulary.facts(["UNREAD", f"headword={headword}"])
        return Entry(headword, guessed), facts, ()

    def _headword_of_stem(self, stem: str) -> tuple[str, bool]:
        for guess in (False, True):
            for frame in self._frames:
                analyses = self._analyse(frame.replace("{}", stem), guess)
                for source, facts, _ in self._analysed(analyses[:1], 0):
                    return self.headword_of(source, facts, stem)
        for ending, replacement in self._endings:
            if stem.endswith(ending) and stem != ending:
                stem = stem.removesuffix(ending) + replacement
                break
        return self._headwords.regular(stem), True


def _replacements(source: str, place: Place) -> list[tuple[str, str]]:
    """`ile>a e>a` as pairs."""
    pairs = [each.partition(">") for each in unicodedata.normalize("NFC", source).split()]
    for old, arrow, _ in pairs:
        if not arrow:
            raise place.mistake(f"'{old}' needs a > and what replaces it")
    return [(old, new) for old, _, new in pairs]


def _lowered(text: str) -> str:
    if is_plain(text):
        return text.lower()
    text = _INVISIBLE.sub("", text) or text
    return (unicodedata.normalize("NFKC", text) if len(text) <= LONGEST_COMPOSED else text).lower()
