"""What the rule files of a language add up to."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from tokeniser.language.classes import Classes, ClassNames
from tokeniser.language.regexes import Regex
from tokeniser.language.roots import Root
from tokeniser.matching.patterns import Pattern, Test


class Affix(NamedTuple):
    """`written` stands at the edge of a base, in place of the base's own letters `replaced`."""

    written: str
    replaced: str
    classes: Classes
    where: Regex | None


class Variant(NamedTuple):
    """Another spelling, as of another orthography or of hurried typing."""

    written: Regex
    standard: tuple[str, ...]


class Stems(NamedTuple):
    prefixes: list[Affix]
    extensions: list[Affix]
    endings: list[Affix]
    enclitics: list[Affix]
    features: Classes
    root_classes: Mapping[str, Classes]
    never_in_root: Classes
    guess: Regex | None


class JoinRule(NamedTuple):
    name: str
    pattern: Pattern
    before_stem: tuple[Pattern, ...]
    stem: Test
    after_stem: tuple[Pattern, ...]


class SplitRule(NamedTuple):
    name: str
    pattern: Pattern
    unless: Pattern | None = None
    left: Pattern | None = None
    not_left: Pattern | None = None
    right: Pattern | None = None
    not_right: Pattern | None = None

    @property
    def has_context(self) -> bool:
        return any((self.left, self.not_left, self.right, self.not_right))


class Example(NamedTuple):
    rule: str
    text: str


class Rulebook(NamedTuple):
    folders: tuple[Path, ...]  # the shipped ones that it was read from
    spelling: Mapping[str, str]
    names: ClassNames
    words: Mapping[str, Classes]  # the classes of each listed word, `start-` and `-end`
    foreign: Mapping[str, Classes]
    shapes: list[tuple[Regex, Classes]]
    variants: list[Variant]
    aliases: Mapping[str, tuple[str, ...]]
    stems: Stems
    roots: list[Root]
    joins: list[JoinRule]
    splits: list[SplitRule]
    examples: list[Example]
    frames: Pattern | None  # prefixes that only a verb can follow
    may_be_glued: Pattern | None
    glued_to_stem: Pattern | None

    def patterns(self) -> Iterator[Pattern]:
        yield from (rule.pattern for rule in self.joins)
        for rule in self.splits:
            yield from filter(None, rule[1:])
        yield from filter(None, (self.frames, self.may_be_glued, self.glued_to_stem))
