"""What the rule files of a language add up to."""

from collections.abc import Mapping
from typing import NamedTuple

import regex

from tokeniser.grammar.patterns import Pattern
from tokeniser.roots import Root

# Classes that the engine itself gives to tokens.
VERB, KNOWN, GUESSED, DOUBLED = "VERB", "KNOWN", "GUESSED", "DOUBLED"
WORD, NUMBER, EDGE, LINE_END = "WORD", "NUMBER", "EDGE", "LINE_END"
CAPITALISED, UPPER_CASE, HYPHENATED = "CAPITALISED", "UPPER_CASE", "HYPHENATED"
CANDIDATE_CLASSES = frozenset({VERB, KNOWN, GUESSED, DOUBLED})
TOKEN_CLASSES = frozenset({WORD, NUMBER, EDGE, LINE_END, CAPITALISED, UPPER_CASE, HYPHENATED})


class Affix(NamedTuple):
    """`written` stands at the edge of a base, in place of the base's own letters `replaced`."""

    written: str
    replaced: str
    classes: frozenset[str]
    where: regex.Pattern[str] | None


class Stems(NamedTuple):
    prefixes: list[Affix]
    extensions: list[Affix]
    endings: list[Affix]
    enclitics: list[Affix]
    features: frozenset[str]
    never_in_root: frozenset[str]
    guess: regex.Pattern[str] | None


class JoinRule(NamedTuple):
    name: str
    pattern: Pattern
    before_stem: tuple[Pattern, ...]
    after_stem: tuple[Pattern, ...]


class Context(NamedTuple):
    pattern: Pattern
    on_left: bool
    wanted: bool


class SplitRule(NamedTuple):
    name: str
    pattern: Pattern
    unless: Pattern | None
    contexts: tuple[Context, ...]


class Example(NamedTuple):
    rule: str
    text: str


class Grammar(NamedTuple):
    spelling: Mapping[str, str]
    words: Mapping[str, frozenset[str]]  # the classes of each listed word, `start-` and `-end`
    tested: frozenset[str]  # the classes and words that some rule asks about
    stems: Stems
    roots: list[Root]
    joins: list[JoinRule]
    splits: list[SplitRule]
    examples: list[Example]
    frames: Pattern | None  # prefixes that only a verb can follow
