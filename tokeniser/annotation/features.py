"""From the facts of a reading to its part of speech and its features."""

import re
from collections.abc import Iterable, Mapping
from functools import reduce
from itertools import product
from operator import or_

from tokeniser.annotation.data import Place, ReadingData
from tokeniser.annotation.facts import UPOS, Facts, Vocabulary
from tokeniser.memo import Memo

# Features by name. The part of speech is among them, under a name that no feature has.
Values = Mapping[str, str]
PART_OF_SPEECH = ""
NOUN_CLASS = "NounClass"
Given = tuple[tuple[str, str], ...]  # the values that a list states, in a form that can be a key

_FEATURE = re.compile(r"[A-Z][A-Za-z0-9]*(\[[a-z0-9]+\])?=([A-Z0-9][A-Za-z0-9]*)?")
_CLASS_OF = re.compile(r"@(\w+)(\[[a-z0-9]+\])?")


def fact_names(values: Values) -> list[str]:
    return [f"{name}={value}" if name else value for name, value in values.items() if value]


def as_feats(values: Values) -> str:
    """In the form and the order of CoNLL-U."""
    names = sorted((name for name in values if name and values[name]), key=str.lower)
    return "|".join(f"{name}={values[name]}" for name in names)


def parse_values(terms: Iterable[str], place: Place) -> dict[str, str]:
    values = {}
    for term in terms:
        if term in UPOS:
            values[PART_OF_SPEECH] = term
        elif _FEATURE.fullmatch(term):
            name, _, values[name] = term.partition("=")
        else:
            raise place.mistake(f"'{term}' is no part of speech, and no feature such as Tense=Past")
    return values


def _agreeing(values: Values) -> str:
    return values.get(NOUN_CLASS) or values.get("Person", "") + values.get("Number", "")


class FeatureTable:
    """The lines of `[features]`, in order. Each that holds overrides those before it."""

    def __init__(self, data: ReadingData, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._classes = {
            line.key: parse_values(line.value.split(), line.place) for line in data.lines("classes")
        }
        kinds = dict.fromkeys(map(_agreeing, self._classes.values()))
        self._agreements = {kind: 1 << number for number, kind in enumerate(kinds)}
        self._lines = [
            (vocabulary.test(line.key, line.place), self._steps(line.value, line.place))
            for line in data.lines("features")
        ]
        self.reads: Facts = 0  # the facts that make a difference to the features
        for test, steps in self._lines:
            self.reads |= reduce(or_, [needed for needed, _ in steps], vocabulary.read_by(test))
        self._values = Memo(self._compute, 10_000)

    def values(self, facts: Facts, given: Given) -> Values:
        return self._values[facts & self.reads, given]

    def _compute(self, key: tuple[Facts, Given]) -> Values:
        facts, given = key
        values = dict(given)
        passed = self._vocabulary.passed(self.with_values(facts, values))
        for test, steps in self._lines:
            if passed & test:
                for needed, more in steps:
                    if facts & needed == needed:
                        values |= more
                passed = self._vocabulary.passed(self.with_values(facts, values))
        return values | dict(given)

    def with_values(self, facts: Facts, values: Values) -> Facts:
        return facts | self._vocabulary.facts(fact_names(values))

    def agreement(self, values: Values) -> int:
        """A bit for what a subject shares with its verb; none if the reading has no such thing."""
        return self._agreements.get(_agreeing(values), 0)

    def noun_class(self, name: str, place: Place) -> str:
        """The value of the feature, for a key of `[classes]`."""
        if NOUN_CLASS not in self._classes.get(name, {}):
            raise place.mistake(f"'{name}' is no noun class")
        return self._classes[name][NOUN_CLASS]

    def described(self, description: str, place: Place) -> list[dict[str, str]]:
        """The readings that a key of `[words]` or `[shapes]` stands for, as `NOUN 1/3` for two."""
        choices = [
            [self._classes.get(each) or parse_values([each], place) for each in term.split("/")]
            for term in description.split()
        ]
        readings = [
            {name: value for values in choice for name, value in values.items()}
            for choice in product(*choices)
        ]
        if not all(PART_OF_SPEECH in reading for reading in readings):
            raise place.mistake(f"'{description}' names no part of speech")
        return readings

    def _steps(self, source: str, place: Place) -> list[tuple[Facts, Values]]:
        """What a line gives, each part with the facts that it needs. `@SC` has one for a class."""
        steps: list[tuple[Facts, Values]] = []
        for term in source.split():
            if found := _CLASS_OF.fullmatch(term):
                tag, layer = found[1], found[2] or ""
                self._vocabulary.test(tag, place)
                for name, values in self._classes.items():
                    layered = {feature + layer: value for feature, value in values.items()}
                    steps.append((self._vocabulary.bit(f"{tag}.{name}"), layered))
            else:
                steps.append((0, parse_values([term], place)))
        return steps
