"""The formalism: lists of morphs, rules for their junctions, and tables that combine them."""

import unicodedata
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import count
from typing import NamedTuple, Self

import regex

from tokeniser.errors import TokeniserError, mistake

Morphs = tuple[str, ...]

MAX_WORD = 200  # letters
MAX_MORPHS = 50
VOWEL_LIST = "vowels"  # if a grammar has this list, the learner takes its vowels from it
KINDS = ("list", "rule", "table", "examples")
OPTIONAL = "?"  # after a list in a table
MORPH = regex.compile(r"[\p{L}\p{M}\p{N}'-]+")
_EXCEPTION = regex.compile(r"exception[0-9]+")
_LEARNED = regex.compile(r"table[0-9]+")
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


class Step(NamedTuple):
    rule: str  # joins the element to what precedes it; empty for a table's first
    element: str
    is_optional: bool


class Example(NamedTuple):
    word: str
    morphs: Morphs

    def __str__(self) -> str:
        return f"{self.word} = {'+'.join(self.morphs)}"


@dataclass(frozen=True)
class Grammar:
    """Never changed in place, so that a trial change costs one small copy."""

    lists: Mapping[str, Morphs]
    rules: Mapping[str, Rule]
    tables: Mapping[str, tuple[str, ...]]  # element, rule, element, ...
    file: str = field(default="grammar", compare=False)
    lines: Mapping[str | Modifier, int] = field(default_factory=dict, compare=False)
    examples: Mapping[str, tuple[Example, ...]] = field(default_factory=dict)

    def with_list(self, name: str, morphs: Morphs) -> Self:
        return replace(self, lists={**self.lists, name: morphs})

    def with_morph(self, name: str, morph: str) -> Self:
        morphs = self.lists.get(name, ())
        return self if morph in morphs else self.with_list(name, (*morphs, morph))

    def with_rule(self, name: str, rule: Rule) -> Self:
        return replace(self, rules={**self.rules, name: rule})

    def with_table(self, name: str, items: tuple[str, ...]) -> Self:
        return replace(self, tables={**self.tables, name: items})

    def with_example(self, example: Example, dropped: Collection[Example] = ()) -> Self:
        groups = {
            name: tuple(each for each in group if each not in dropped) if dropped else group
            for name, group in self.examples.items()
        }
        if not any(example in group for group in groups.values()):
            new_name = self.unused_name("taught") if self.defines("taught") else "taught"
            name = next(reversed(groups), new_name)
            groups[name] = *groups.get(name, ()), example
        return self if groups == self.examples else replace(self, examples=groups)

    def taught(self) -> list[Example]:
        return [example for group in self.examples.values() for example in group]

    def defines(self, name: str) -> bool:
        return any(name in each for each in (self.lists, self.rules, self.tables, self.examples))

    def unused_name(self, start: str) -> str:
        names = (f"{start}{number}" for number in count(1))
        return next(name for name in names if not self.defines(name))

    def steps(self, table: str) -> list[Step]:
        items = self.tables[table]
        return [
            Step(rule, element.removesuffix(OPTIONAL), element.endswith(OPTIONAL))
            for rule, element in zip(("", *items[1::2]), items[::2], strict=True)
        ]

    def leaves(self, table: str) -> list[Step]:
        """The steps that are lists, with those of inner tables in their place."""
        return [
            leaf
            for step in self.steps(table)
            for leaf in ([step] if step.element in self.lists else self.leaves(step.element))
        ]

    def slots(self, table: str) -> Iterator[str]:
        """The list that each morph comes from."""
        return (leaf.element for leaf in self.leaves(table))

    def mistake(self, place: str | Modifier, cause: str) -> TokeniserError:
        return mistake(self.file, self.lines.get(place, 1), cause)


def is_exception(table: str) -> bool:
    """Such a table ties fixed affixes to the few stems that go against the general tables."""
    return bool(_EXCEPTION.fullmatch(table))


def is_learned(table: str) -> bool:
    """The learner may add slots to a table that bears one of its own names."""
    return bool(_LEARNED.fullmatch(table))


def plain(text: str) -> str:
    """One spelling for what looks alike, in grammars, examples and words."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).replace("’", "'")
    return text.strip()
