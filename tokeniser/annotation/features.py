"""From the facts of a reading to its part of speech and its features."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import partial, reduce
from itertools import product
from operator import itemgetter, or_

from tokeniser.annotation.data import Place, ReadingData
from tokeniser.annotation.facts import UPOS, Facts, Vocabulary
from tokeniser.memo import Memo

# Features by name. The part of speech is among them, under a name that no feature has.
Values = Mapping[str, str]
PART_OF_SPEECH = ""
NOUN_CLASS = "NounClass"
Given = tuple[tuple[str, str], ...]  # the values that a list states, in a form that can be a key

# These belong to the reading that is chosen, even where the sentence leaves room for another.
_ALWAYS_GIVEN = (PART_OF_SPEECH, "Polarity")
_MOST_CLASSES = 2  # that are named for one noun
_REMEMBERED = 10_000
_FEATURE = re.compile(r"[A-Z][A-Za-z0-9]*(\[[a-z0-9]+\])?=([A-Z0-9][A-Za-z0-9]*)?")
_CLASS_OF = re.compile(r"@(\w+)(\[[a-z0-9]+\])?")


@dataclass(slots=True, eq=False)
class Description:
    """A part of speech with its features. Equal ones are mostly one object, and quick as keys."""

    values: Values
    upos: str
    feats: str  # in the form and the order of CoNLL-U
    facts: Facts
    agreement: int  # a bit for what a subject shares with its verb; none if it has no such thing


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


def _given_by(steps: list[tuple[Facts, Values]], facts: Facts) -> Values:
    fitting = (values for needed, values in steps if facts & needed == needed)
    return {name: value for values in fitting for name, value in values.items()}


class FeatureTable:
    """The lines of `[features]`, in order. Each that holds overrides those before it."""

    def __init__(self, data: ReadingData, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._classes = {
            line.key: parse_values(line.value.split(), line.place) for line in data.lines("classes")
        }
        kinds = dict.fromkeys(map(_agreeing, self._classes.values()))
        self._agreements = {kind: 1 << number for number, kind in enumerate(kinds)}
        lines = [
            (vocabulary.test(line.key, line.place), self._steps(line.value, line.place))
            for line in data.lines("features")
        ]
        tested = vocabulary.read_by(reduce(or_, [test for test, _ in lines], 0))
        self._tested_names = {fact.rpartition("=")[0] for fact in vocabulary.names(tested)}
        self._lines = [
            (test, reduce(or_, dict(steps), 0), Memo(partial(_given_by, steps), _REMEMBERED))
            for test, steps in lines
        ]
        # The facts that make a difference to the features.
        self.reads: Facts = reduce(or_, [classes for _, classes, _ in self._lines], tested)
        self._of_facts = Memo(self._compute, _REMEMBERED)
        self._of_values = Memo(self._describe, _REMEMBERED)
        self._fact_of = Memo[tuple[str, str], Facts](self._fact, _REMEMBERED)
        self.in_common = Memo(self._in_common, _REMEMBERED)
        self.amended = Memo(self._amended, _REMEMBERED)

    def of(self, facts: Facts, given: Given) -> Description:
        return self._of_facts[facts & self.reads, given]

    def _compute(self, key: tuple[Facts, Given]) -> Description:
        facts, given = key
        values = dict(given)
        passed = self._vocabulary.passed(facts | self._facts_of(values))
        for test, classes, given_by in self._lines:
            if passed & test:
                more = given_by[facts & classes]
                values |= more
                if not self._tested_names.isdisjoint(more):
                    passed = self._vocabulary.passed(facts | self._facts_of(values))
        return self._description([*values.items(), *given])

    def _facts_of(self, values: Values) -> Facts:
        return reduce(or_, map(self._fact_of.__getitem__, values.items()), 0)

    def _fact(self, pair: tuple[str, str]) -> Facts:
        name, value = pair
        return self._vocabulary.fact(f"{name}={value}" if name else value)

    def _description(self, pairs: Iterable[tuple[str, str]]) -> Description:
        """Of two values with one name, the later counts."""
        return self._of_values[frozenset(filter(itemgetter(1), dict(pairs).items()))]

    def _describe(self, pairs: frozenset[tuple[str, str]]) -> Description:
        values = dict(pairs)
        names = sorted(filter(None, values), key=str.lower)
        return Description(
            values,
            values.get(PART_OF_SPEECH, "X"),
            "|".join([f"{name}={values[name]}" for name in names]),
            self._facts_of(values),
            self._agreements.get(_agreeing(values), 0),
        )

    def _in_common(self, key: tuple[Description, Description]) -> Description:
        """What is left of the first where the second is possible too."""
        chosen, rival = key[0].values, key[1].values
        kept = [p for p in chosen.items() if p in rival.items() or p[0] in _ALWAYS_GIVEN]
        if key[0].upos == "NOUN" and NOUN_CLASS in chosen and NOUN_CLASS in rival:
            # A noun has a class whatever its sentence, and UD can say "one of these".
            classes = {*chosen[NOUN_CLASS].split(","), rival[NOUN_CLASS]}
            if len(classes) <= _MOST_CLASSES:
                kept.append((NOUN_CLASS, ",".join(sorted(classes))))
        return self._description(kept)

    def _amended(self, key: tuple[Description, Given]) -> Description:
        return self._description([*key[0].values.items(), *key[1]])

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
