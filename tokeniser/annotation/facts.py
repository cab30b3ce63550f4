"""Facts about a reading, such as `SC.2` or `Polarity=Neg`, and the tests that ask for them.

The facts that hold are the bits of an integer. Facts that a test offers as alternatives share a
bit, so words that no test tells apart have equal integers, and what follows from them is cached.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable

from tokeniser.annotation.data import Line, Place
from tokeniser.scanner import clean_form

Facts = int
Test = Callable[[Facts], object]

UPOS = frozenset(
    {"ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM"}
    | {"PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"}
)
_BUILT_IN = {"ANY", "WORD", "EDGE", "JOINED", "CAPITALISED", "UPPER_CASE"}
_BUILT_IN |= {"LISTED", "ANALYSED", "GUESSED", "UNREAD"}
_OF_A_PART = ("first", "last", "has")
_OF_A_READING = ("headword", "rule")
_ALTERNATIVES = re.compile(r"[|\s]+")
_MARKS = re.compile("[\u0300-\u036f]")


def folded(word: str) -> str:
    """A word as the data names it, in which case and accents do not count."""
    if word.isascii() and word.isalpha():
        return word.lower()
    return _MARKS.sub("", unicodedata.normalize("NFD", clean_form(word)))


class Vocabulary:
    """Compiles tests, and knows which bits each fact sets. It is only read once they are all in."""

    def __init__(self, named_tests: Iterable[Line], tags: Collection[str]) -> None:
        self._tags = tags
        self._named: dict[str, list[Line]] = defaultdict(list)
        for line in named_tests:
            if line.key in {*UPOS, *_BUILT_IN, *tags} or not line.key.isupper():
                raise line.place.mistake(f"'{line.key}' is taken, or is not in capitals")
            self._named[line.key].append(line)
        self._groups: dict[frozenset[str], Facts] = {}
        self._bits: dict[str, Facts] = {}
        self._opened: list[str] = []
        self.prefix_lengths: set[int] = set()
        self.suffix_lengths: set[int] = set()
        self.asks_for_rule = False
        self.headwords: set[str] = set()

    def facts(self, names: Iterable[str]) -> Facts:
        facts, bits = 0, self._bits
        for name in names:
            if name in bits:
                facts |= bits[name]
        return facts

    def bit(self, *names: str) -> Facts:
        """The bit that is set when any of these facts holds."""
        group = frozenset(names)
        if group not in self._groups:
            bit = self._groups[group] = 1 << len(self._groups)
            for name in group:
                self._bits[name] = self._bits.get(name, 0) | bit
        return self._groups[group]

    def test(self, source: str, place: Place) -> Test:
        return self._joined(*self._alternatives(source, place))

    def _joined(self, plain: list[str], others: list[Test]) -> Test:
        tests = [self.bit(*plain).__and__, *others] if plain or not others else others
        return _either(tests)

    def _alternatives(self, source: str, place: Place) -> tuple[list[str], list[Test]]:
        """Those that are one fact each, and the others."""
        plain: list[str] = []
        others: list[Test] = []
        for alternative in filter(None, _ALTERNATIVES.split(source)):
            if "&" in alternative or alternative.startswith("!"):
                others.append(self._conjunction(alternative, place))
            elif alternative in self._named:
                if alternative in self._opened:
                    raise place.mistake(f"the test {alternative} is defined by itself")
                self._opened.append(alternative)
                for line in self._named[alternative]:
                    more_plain, more_others = self._alternatives(line.value, line.place)
                    plain += more_plain
                    others += more_others
                self._opened.pop()
            else:
                plain.append(self._fact(alternative, place))
        return plain, others

    def _conjunction(self, source: str, place: Place) -> Test:
        needed = forbidden = 0
        rest: list[tuple[Test, bool]] = []
        for term in source.split("&"):
            negated = term.startswith("!")
            if not (name := term.removeprefix("!")):
                raise place.mistake(f"'{source}' has an & or ! with nothing after it")
            plain, others = self._alternatives(name, place)
            if others:
                rest.append((self._joined(plain, others), negated))
            elif negated:
                forbidden |= self.bit(*plain)
            else:
                needed |= self.bit(*plain)
        asked = needed | forbidden
        if needed & forbidden:
            raise place.mistake(f"'{source}' can never hold")
        if not rest:
            return lambda facts: facts & asked == needed
        return lambda facts: (
            facts & asked == needed and all(bool(test(facts)) != negated for test, negated in rest)
        )

    def _fact(self, name: str, place: Place) -> str:
        """The one spelling of a fact."""
        name = unicodedata.normalize("NFC", name)
        key, is_pair, value = name.partition("=")
        if is_pair:
            if not value or not (key[:1].isupper() or key in _OF_A_PART + _OF_A_READING):
                keys = ", ".join(f"{each}=" for each in _OF_A_PART + _OF_A_READING)
                raise place.mistake(f"'{name}' is no test: use a feature and value, or {keys}")
            self.asks_for_rule |= key == "rule"
            if key == "headword":
                self.headwords.add(value)
            return f"{key}={folded(value)}" if key in _OF_A_PART else name
        if name.endswith("]") or name[0].isupper():
            tags = name[name.find("[") + 1 :].removesuffix("]").split(".")
            if name not in UPOS | _BUILT_IN and not all(tag in self._tags for tag in tags):
                raise place.mistake(f"'{name}' is no tag, part of speech or named test")
            return name
        form = "_".join(map(folded, name.strip("-").split("_")))
        if form and name.endswith("-"):
            self.prefix_lengths.add(len(form))
            return f"starts={form}"
        if form and name.startswith("-"):
            self.suffix_lengths.add(len(form))
            return f"ends={form}"
        return f"form={form or name}"


def _either(tests: list[Test]) -> Test:
    first = tests[0]
    if len(tests) == 1:
        return first
    half = len(tests) // 2
    first, second = _either(tests[:half]), _either(tests[half:])
    return lambda facts: first(facts) or second(facts)
