"""Stand for each token by one symbol, and compile rules to regexes over those symbols.

Tokens of the same classes share a symbol. Symbols are made as new sets of classes turn up, so
a regex cannot list them. It reads their spelling instead: a letter for each class, then `;`.
"""

import threading
from collections.abc import Iterable

import regex

from tokeniser.grammar.model import EDGE, LINE_END, VERB, Grammar
from tokeniser.grammar.patterns import Choice, Pattern, Repeat, Test, tests_in
from tokeniser.memo import Memo

LINE_EDGE = "\n"
# A symbol's code point tells where in a verb it could stand, so a plain regex can find the
# few stretches of a line that the rules need to see.
PREFIX, STEM, SUFFIX = 1, 2, 4
_FIRST_SYMBOL, _BLOCK = 0x10000, 0x20000


def symbols_for(roles: int) -> str:
    """A character class of the symbols that have any of these roles."""
    starts = (_FIRST_SYMBOL + block * _BLOCK for block in range(8) if block & roles)
    return f"[{''.join(f'{chr(start)}-{chr(start + _BLOCK - 1)}' for start in starts)}]"


class Alphabet:
    def __init__(self, grammar: Grammar) -> None:
        self._letters = {name: chr(0x100 + n) for n, name in enumerate(sorted(grammar.tested))}
        self._significant = grammar.tested | {VERB}
        self._symbols: dict[frozenset[str], str] = {}
        self._spellings = {ord(LINE_EDGE): self._spelling([EDGE, LINE_END])}
        self._lock = threading.Lock()
        self._prefix = self._any_of(item for rule in grammar.joins for item in rule.before_stem)
        self._suffix = self._any_of(item for rule in grammar.joins for item in rule.after_stem)

    def symbol(self, classes: frozenset[str]) -> str:
        classes &= self._significant
        return self._symbols.get(classes) or self._new_symbol(classes)

    def spell(self, symbols: str) -> str:
        return symbols.translate(self._spellings)

    def compile(self, pattern: Pattern, at_end: bool = False) -> regex.Pattern[str]:
        """A regex over spelt symbols; with `at_end`, one to search for at their end."""
        source = self._source(pattern)
        return regex.compile(rf"(?<![^;]){source}\Z" if at_end else source)

    def _new_symbol(self, classes: frozenset[str]) -> str:
        spelling = self._spelling(classes)
        roles = STEM if VERB in classes else 0
        roles += PREFIX if self._prefix.match(spelling) else 0
        roles += SUFFIX if self._suffix.match(spelling) else 0
        with self._lock:
            code = _FIRST_SYMBOL + roles * _BLOCK + len(self._spellings)
            self._spellings[code] = spelling
            return self._symbols.setdefault(classes, chr(code))

    def _spelling(self, classes: Iterable[str]) -> str:
        return "".join(self._letters.get(name, "") for name in classes) + ";"

    def _any_of(self, patterns: Iterable[Pattern]) -> regex.Pattern[str]:
        tests = dict.fromkeys(test for pattern in patterns for test in tests_in(pattern))
        return self.compile(Test("any", tuple(tests)))

    def _source(self, pattern: Pattern) -> str:
        if isinstance(pattern, Test):
            return f"{self._condition(pattern)}[^;]*+;"
        if isinstance(pattern, Repeat):
            return f"(?:{self._source(pattern.item)}){{{pattern.least},{pattern.most}}}"
        sources = map(self._source, pattern.items)
        return f"(?:{'|'.join(sources)})" if isinstance(pattern, Choice) else "".join(sources)

    def _condition(self, test: Test | str) -> str:
        if isinstance(test, str):
            test = Test("any", (test,))
        if test.quantifier == "all":
            return "".join(map(self._condition, test.operands))
        letters, options = "", []
        pending = list(test.operands)
        while pending:
            operand = pending.pop()
            if isinstance(operand, str):
                letters += self._letters[operand]
            elif operand.quantifier == "any":
                pending += operand.operands
            else:
                options.append(self._condition(operand))
        if letters:
            options.append(f"[^;{letters}]*+[^;]")
        return f"(?{'=' if test.quantifier == 'any' else '!'}{'|'.join(options) or '(?!)'})"


class PatternSet:
    """Finds which of many patterns match a string of symbols.

    Verbs differ far more in their stems than in their prefixes, so it remembers the patterns
    that each opening leaves possible, and tries only those.
    """

    def __init__(self, patterns: Iterable[Pattern], alphabet: Alphabet) -> None:
        self._alphabet = alphabet
        self._all = list(enumerate(map(alphabet.compile, patterns)))
        self._possible = Memo(self._opened_by, 20_000)

    def matching(self, symbols: str) -> list[int]:
        possible = self._possible[symbols[:-1]]
        if not possible:
            return []
        spelt = self._alphabet.spell(symbols)
        return [index for index, pattern in possible if pattern.fullmatch(spelt)]

    def _opened_by(self, opening: str) -> list[tuple[int, regex.Pattern[str]]]:
        if not opening:
            return self._all
        spelt = self._alphabet.spell(opening)
        return [
            (index, pattern)
            for index, pattern in self._possible[opening[:-1]]
            if pattern.fullmatch(spelt, partial=True)
        ]
