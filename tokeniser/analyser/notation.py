"""Analyses, and their written form: each morph followed by its tags, as in bon[VRoot]a[VT]."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

GUESS = "+Guess"
TAG = re.compile(r"\[([^\[\]\s]+)\]")
# After its letters a morph may have +Guess, noun classes (thetho.3-4) or a gloss in brackets.
_MORPH = re.compile(r"([^\[]?[^\[+.(]*)[^\[]*((?:\[[^\]]*\])+)")
# Each morph of a written analysis, with its tags.
written_morphs = re.compile(r"[^\[]*+(?:\[[^\]]*\])+").findall


class Morph(NamedTuple):
    form: str
    tags: tuple[str, ...]


class Sense(NamedTuple):
    lemma: str
    meaning: str | None  # in English; None if the root has no gloss


@dataclass(frozen=True, slots=True)
class Analysis:
    """One reading of a word. `str()` gives its written form."""

    text: str
    lemma: str
    sense: Sense | None = None  # of a verb, from an analyser that was asked for senses

    @property
    def morphs(self) -> tuple[Morph, ...]:
        return parse_morphs(self.text)

    @property
    def guessed(self) -> bool:
        """Whether the root or stem is in no list."""
        return GUESS in self.text

    def __str__(self) -> str:
        return self.text


def parse_morphs(text: str) -> tuple[Morph, ...]:
    return tuple(Morph(form, tuple(tags[1:-1].split("]["))) for form, tags in _MORPH.findall(text))


def qualified(tags: Sequence[str]) -> list[str]:
    """A morph's tags, with each class named after the first tag: SC and 2 give SC and SC.2."""
    first, *others = tags
    return [first, *(f"{first}.{tag}" if tag[0].isdigit() else tag for tag in others)]
