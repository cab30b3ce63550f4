"""Facts about a reading, such as `SC.2` or `Polarity=Neg`, and the tests that ask for them.

The facts that hold are the bits of an integer. Facts that a test offers as alternatives share a
bit, so words that no test tells apart have equal integers, and what follows from them is cached.
A test is a set of clauses, any one of which is enough. A clause needs some bits and forbids others.
Clauses are bits too, so that all tests are tried at once: `passed(facts) & test`.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property, reduce
from operator import or_

from tokeniser.annotation.data import Line, Place
from tokeniser.memo import Memo
from tokeniser.scanner import clean_form

Facts = int
Test = int
_Clause = tuple[Facts, Facts]  # the needed and the forbidden

UPOS = frozenset(
    {"ADJ", "ADP", "ADV", "AUX", "CCONJ", "DET", "INTJ", "NOUN", "NUM"}
    | {"PART", "PRON", "PROPN", "PUNCT", "SCONJ", "SYM", "VERB", "X"}
)
_BUILT_IN = {"ANY", "WORD", "EDGE", "JOINED", "CAPITALISED", "UPPER_CASE"}
_BUILT_IN |= {"LISTED", "ANALYSED", "GUESSED", "UNREAD"}
_OF_A_PART = ("first", "last", "has")
_OF_A_READING = ("headword", "rule")
LONGEST_COMPOSED = 1_000  # characters; normalising can take quadratic time
_MOST_CLAUSES = 2_000  # of one test
_CHUNK = 60  # facts that are looked up together
_ALTERNATIVES = re.compile(r"[|\s]+")
_PLAIN = re.compile("[A-Za-zÀ-ıŊ-ž\u1e00-\u1e99]+").fullmatch
_MARKS = re.compile("[\u0300-\u036f]")


def is_plain(word: str) -> bool:
    """Whether it is all Latin letters that no normal form would change. Most words are."""
    return word.isalpha() and (word.isascii() or bool(_PLAIN(word)))


def folded(word: str) -> str:
    """A word as the data names it, in which case and accents do not count."""
    if word.isascii() and word.isalpha():
        return word.lower()
    return _MARKS.sub("", unicodedata.normalize("NFD", clean_form(word[:LONGEST_COMPOSED])))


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
        self._clauses: dict[_Clause, Test] = {}
        self._opened: list[str] = []
        self.longest_prefix = self.longest_suffix = 0
        self.asks_for_rule = False
        self.headwords: set[str] = set()

    def facts(self, names: Iterable[str]) -> Facts:
        facts, bits = 0, self._bits
        for name in names:
            if name in bits:
                facts |= bits[name]
        return facts

    def fact(self, name: str) -> Facts:
        return self._bits.get(name, 0)

    def names(self, facts: Facts) -> list[str]:
        """Of the facts that set any of these bits."""
        return [name for name, bits in self._bits.items() if bits & facts]

    def bit(self, *names: str) -> Facts:
        """The bit that is set when any of these facts holds."""
        group = frozenset(names)
        if group not in self._groups:
            bit = self._groups[group] = 1 << len(self._groups)
            for name in group:
                self._bits[name] = self._bits.get(name, 0) | bit
        return self._groups[group]

    def test(self, source: str, place: Place) -> Test:
        test = 0
        for clause in self._clauses_of(source, place):
            test |= self._clauses.setdefault(clause, 1 << len(self._clauses))
        return test

    def passed(self, facts: Facts) -> Test:
        """Every clause that holds, and all higher bits."""
        failed = 0
        for chunk, failures in self._chunks:
            failed |= failures[facts & chunk]
        return ~failed

    def read_by(self, test: Test) -> Facts:
        """The facts that can make a difference to a test."""
        facts = 0
        for (needed, forbidden), bit in self._clauses.items():
            facts |= needed | forbidden if bit & test else 0
        return facts

    @cached_property
    def _chunks(self) -> list[tuple[Facts, Memo[Facts, Test]]]:
        chunks = []
        for start in range(0, len(self._groups), _CHUNK):
            chunk = (1 << _CHUNK) - 1 << start
            chunks.append((chunk, Memo(_Failures(self._clauses, chunk).given, 10_000)))
        return chunks

    def _clauses_of(self, source: str, place: Place) -> list[_Clause]:
        plain, others = self._alternatives(source, place)
        return [(self.bit(*plain), 0), *others] if plain else others

    def _alternatives(self, source: str, place: Place) -> tuple[list[str], list[_Clause]]:
        """Those that are one fact each, and the others."""
        plain: list[str] = []
        others: list[_Clause] = []
        for alternative in filter(None, _ALTERNATIVES.split(source)):
            if "&" in alternative or alternative.startswith("!"):
                others += self._conjunction(alternative, place)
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

    def _conjunction(self, source: str, place: Place) -> list[_Clause]:
        clauses = [(0, 0)]
        for term in source.split("&"):
            if not (name := term.removeprefix("!")):
                raise place.mistake(f"'{source}' has an & or ! with nothing after it")
            named = self._clauses_of(name, place)
            for factor in map(_negated, named) if term.startswith("!") else [named]:
                clauses = _both(clauses, factor)
                if len(clauses) > _MOST_CLAUSES:
                    raise place.mistake(f"'{source}' is too involved: make it simpler")
        return clauses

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
            self.longest_prefix = max(self.longest_prefix, len(form))
            return f"starts={form}"
        if form and name.startswith("-"):
            self.longest_suffix = max(self.longest_suffix, len(form))
            return f"ends={form}"
        return f"form={form or name}"


class _Failures:
    """Which clauses fail for what they ask of the facts in one chunk."""

    def __init__(self, clauses: dict[_Clause, Test], chunk: Facts) -> None:
        self._needing: dict[Facts, Test] = defaultdict(int)
        self._forbidding: dict[Facts, Test] = defaultdict(int)
        for (needed, forbidden), clause in clauses.items():
            for bit in _bits(needed & chunk):
                self._needing[bit] |= clause
            for bit in _bits(forbidden & chunk):
                self._forbidding[bit] |= clause

    def given(self, facts: Facts) -> Test:
        holding = _bits(facts)
        missing = map(self._needing.__getitem__, self._needing.keys() - holding)
        return reduce(or_, [*missing, *(self._forbidding.get(bit, 0) for bit in holding)], 0)


def _bits(facts: Facts) -> list[Facts]:
    bits = []
    while facts:
        bits.append(facts & -facts)
        facts ^= bits[-1]
    return bits


def _negated(clause: _Clause) -> list[_Clause]:
    needed, forbidden = clause
    return [(bit & forbidden, bit & needed) for bit in _bits(needed | forbidden)]


def _both(these: list[_Clause], those: list[_Clause]) -> list[_Clause]:
    merged = ((a | c, b | d) for a, b in these for c, d in those)
    return [clause for clause in dict.fromkeys(merged) if not clause[0] & clause[1]]
