"""The formalism: lists of morphs, rules for their junctions, and tables that combine them."""

import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import count
from typing import NamedTuple, Self

import regex

from tokeniser.errors import TokeniserError, mistake

Morphs = tuple[str, ...]

MAX_WORD = 200  # letters
MAX_MORPHS = 50
VOWEL_LIST = "vowels"  # if a grammar has this list, the learner takes its vowels from it
KINDS = ("list", "rule", "table")
MORPH = regex.compile(r"[\p{L}\p{M}\p{N}'-]+")
_EXCEPTION = regex.compile(r"exception[0-9]+")
_INVISIBLE = regex.compile(r"\p{Cf}")


class Modifier(NamedTuple):
    context: str  # a regex that must match the whole element
    replacement: str


class Entry(NamedTuple):
    pre: Modifier
    post: Modifier

    def fields(self) -> tuple[str, ...]:
        return *self.pre, *self.post

    def distance(self, other: "Entry") -> int:
        """The number of fields in which the two differ."""
        return sum(map(str.__ne__, self.fields(), other.fields()))


Rule = tuple[Entry, ...]


@dataclass(frozen=True)
class Grammar:
    """Never changed in place, so that a trial change costs one small copy."""

    lists: Mapping[str, Morphs]
    rules: Mapping[str, Rule]
    tables: Mapping[str, tuple[str, ...]]  # element, rule, element, ...
    file: str = field(default="grammar", compare=False)
    lines: Mapping[str | Modifier, int] = field(default_factory=dict, compare=False)
    # Not given out again, or a new table would be written in the old one's place in the order.
    dropped_tables: frozenset[str] = field(default=frozenset(), compare=False)

    def with_list(self, name: str, morphs: Morphs) -> Self:
        return replace(self, lists={**self.lists, name: morphs})

    def with_morph(self, name: str, morph: str) -> Self:
        morphs = self.lists.get(name, ())
        return self if morph in morphs else self.with_list(name, (*morphs, morph))

    def with_rule(self, name: str, rule: Rule) -> Self:
        return replace(self, rules={**self.rules, name: rule})

    def with_table(self, name: str, items: tuple[str, ...]) -> Self:
        return replace(self, tables={**self.tables, name: items})

    def without(self, *names: str) -> Self:
        return replace(
            self,
            lists={name: each for name, each in self.lists.items() if name not in names},
            rules={name: each for name, each in self.rules.items() if name not in names},
            tables={name: each for name, each in self.tables.items() if name not in names},
            dropped_tables=self.dropped_tables | (self.tables.keys() & names),
        )

    def defines(self, name: str) -> bool:
        return name in self.lists or name in self.rules or name in self.tables

    def unused_name(self, start: str) -> str:
        names = (f"{start}{number}" for number in count(1))
        return next(
            name for name in names if not self.defines(name) and name not in self.dropped_tables
        )

    def slots(self, name: str) -> Iterator[str]:
        """The list that each morph of an element comes from."""
        if name in self.lists:
            yield name
        else:
            for element in self.tables[name][::2]:
                yield from self.slots(element)

    def mistake(self, place: str | Modifier, cause: str) -> TokeniserError:
        return mistake(self.file, self.lines.get(place, 1), cause)


def is_exception(table: str) -> bool:
    """Such a table ties fixed affixes to the few stems that go against the general tables."""
    return bool(_EXCEPTION.fullmatch(table))


def plain(text: str) -> str:
    """One spelling for what looks alike, in grammars, examples and words."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).replace("’", "'")
    return text.strip()
