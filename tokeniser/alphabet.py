"""Stand for each token by one symbol, and compile rules to regexes over those symbols.

Tokens that pass the same tests of the rules share a symbol. Symbols are made as they turn up,
so a regex cannot list them. It reads their spelling: a letter for each test passed, then `;`.
"""

import re
import threading
from collections.abc import Iterable, Iterator

import regex

from tokeniser.language.classes import EDGE, LINE_END, WORD, Classes
from tokeniser.language.patterns import Choice, Pattern, Repeat, Test, tests_in
from tokeniser.language.rulebook import Rulebook
from tokeniser.memo import Memo
from tokeniser.wordtests import WordTests

LINE_EDGE = "\n"
# A symbol's code point tells where in a verb it could stand, so a plain regex can find the
# few stretches of a line that the rules need to see.
PREFIX, STEM, SUFFIX = 1, 2, 4
_FIRST_SYMBOL, _BLOCK = 0x10000, 0x20000
_ONE = re.compile("1")


def symbols_for(roles: int) -> str:
    """A character class of the symbols that have any of these roles."""
    starts = (_FIRST_SYMBOL + block * _BLOCK for block in range(8) if block & roles)
    return f"[{''.join(f'{chr(start)}-{chr(start + _BLOCK - 1)}' for start in starts)}]"


class Alphabet:
    def __init__(self, rulebook: Rulebook) -> None:
        self._tests = WordTests(_distinct_tests(_patterns(rulebook)), len(rulebook.names))
        self._places = self._tests.places
        self.classes_used = self._tests.classes_used | WORD
        joins = rulebook.joins
        self._roles = {
            PREFIX: self.tests_of(item for rule in joins for item in rule.before_stem),
            STEM: self.tests_of(rule.stem for rule in joins),
            SUFFIX: self.tests_of(item for rule in joins for item in rule.after_stem),
        }
        self._lock = threading.Lock()
        self._symbols: dict[tuple[int, int], str] = {}
        self.passed = {LINE_EDGE: self._tests.passed_by(EDGE | LINE_END)}
        self.symbol = Memo(self._symbol, 50_000)
        self._spellings = Memo[int, str](lambda code: _spelling(self.passed[chr(code)]), 50_000)

    def tests_of(self, patterns: Iterable[Pattern]) -> int:
        """The tests in these patterns, as bits to compare with a symbol's `passed`."""
        return sum(1 << self._places[test] for test in _distinct_tests(patterns))

    def spell(self, symbols: str) -> str:
        return symbols.translate(self._spellings)

    def compile(self, pattern: Pattern, at_end: bool = False) -> regex.Pattern[str]:
        """A regex over spelt symbols; with `at_end`, its `match` looks at their end."""
        source = self._source(pattern)
        return regex.compile(rf"(?:[^;]*+;)*?{source}\Z" if at_end else source)

    def _source(self, pattern: Pattern) -> str:
        if isinstance(pattern, Test):
            letter = _letter(self._places[pattern])
            return f"[^;{letter}]*+{letter}[^;]*+;"
        if isinstance(pattern, Repeat):
            return f"(?:{self._source(pattern.item)}){{{pattern.least},{pattern.most}}}"
        sources = map(self._source, pattern.items)
        return f"(?:{'|'.join(sources)})" if isinstance(pattern, Choice) else "".join(sources)

    def _symbol(self, classes: Classes) -> str:
        passed = self._tests.passed_by(classes)
        roles = sum(role for role, tests in self._roles.items() if passed & tests)
        key = (passed, roles if classes & WORD else 0)  # only words can be parts of a verb
        with self._lock:
            if key not in self._symbols:
                symbol = chr(_FIRST_SYMBOL + key[1] * _BLOCK + len(self._symbols))
                self.passed[symbol] = passed
                self._symbols[key] = symbol
            return self._symbols[key]


def _letter(place: int) -> str:
    return chr(0x100 + place)


def _spelling(passed: int) -> str:
    return "".join([_letter(one.start()) for one in _ONE.finditer(f"{passed:b}"[::-1])]) + ";"


def _patterns(rulebook: Rulebook) -> Iterator[Pattern]:
    yield from (rule.pattern for rule in rulebook.joins)
    for rule in rulebook.splits:
        yield from filter(None, [rule.pattern, rule.unless])
        yield from (context.pattern for context in rule.contexts)
    if rulebook.frames:
        yield rulebook.frames


def _distinct_tests(patterns: Iterable[Pattern]) -> Iterable[Test]:
    return dict.fromkeys(test for pattern in patterns for test in tests_in(pattern))
