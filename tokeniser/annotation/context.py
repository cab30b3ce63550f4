"""Context rules, and the patterns with which they look along a sentence."""

from functools import reduce
from operator import or_
from typing import NamedTuple

from tokeniser.annotation.data import Entry, Place, ReadingData
from tokeniser.annotation.facts import Facts, Test, Vocabulary
from tokeniser.annotation.features import Values, parse_values
from tokeniser.language.finding import RULES

REACH = 20  # words that a pattern sees on each side
# The classes and persons that a word may have, as bits.
Agreement = int
EVERY_CLASS: Agreement = -1
Seen = tuple[Test, Agreement]  # a word as the rules of its neighbours see it
_BEYOND: Seen = 0, 0
_NO_WORD_NEEDED: Test = -1


class Step(NamedTuple):
    test: Test
    optional: bool
    repeats: bool
    agrees: bool
    following: Test  # what a word must pass for the later steps to start there


# Alternatives, each with its steps in order away from the word.
Pattern = tuple[tuple[Step, ...], ...]


class Context(NamedTuple):
    direction: int
    first: Test  # the next word must pass one of these tests for the pattern to match
    pattern: Pattern
    must_match: bool


class Rule(NamedTuple):
    name: str
    word: Test
    prefer: Test
    avoid: Test
    give: Values
    likely: bool
    agrees: bool
    contexts: tuple[Context, ...]


class ContextRules:
    """Those that decide come first, then the likely ones, then those that only give features."""

    def __init__(self, data: ReadingData, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._tests = vocabulary.test("ANY EDGE", Place(RULES, ""))  # so each word passes one
        named: dict[str, Rule] = {}
        for entry in data.entries("context"):
            rule = self._rule(entry)
            named.setdefault(rule.name, rule)
        self.rules = sorted(named.values(), key=lambda rule: (bool(rule.give), rule.likely))
        self.of_the_word: Test = 0  # the tests put to a word itself, and not to its neighbours
        for rule in self.rules:
            self.of_the_word |= rule.word | rule.prefer | rule.avoid
        self.reads = vocabulary.read_by(self._tests)  # the facts that make a difference
        self.edge: Seen = self.passed(vocabulary.facts(["EDGE"])), 0

    def passed(self, facts: Facts) -> Test:
        return self._vocabulary.passed(facts) & self._tests

    def _test(self, source: str, place: Place) -> Test:
        test = self._vocabulary.test(source, place)
        self._tests |= test
        return test

    def _rule(self, entry: Entry) -> Rule:
        place = entry.place
        if not (name := entry.text("name").strip()):
            raise place.mistake("a [[context]] rule needs a name")
        contexts = tuple(
            _context(self._pattern(entry.texts(key), direction, place), direction, wanted)
            for key, direction, wanted in (
                ("before", -1, True),
                ("after", 1, True),
                ("unless_before", -1, False),
                ("unless_after", 1, False),
            )
            if key in entry.fields
        )
        agrees = any(step.agrees for each in contexts for steps in each.pattern for step in steps)
        word, prefer, avoid = (
            self._test(entry.text(key) or otherwise, place)
            for key, otherwise in (("word", "ANY"), ("prefer", "ANY"), ("avoid", ""))
        )
        give = parse_values(entry.text("give").split(), place)
        if bool(give) == bool(entry.text("prefer") or entry.text("avoid") or agrees):
            raise place.mistake(f"'{name}' must either choose (prefer, avoid or @) or give")
        likely = entry.fields.get("likely", False)
        if not isinstance(likely, bool):
            raise place.mistake("'likely' must be true or false")
        return Rule(name, word, prefer, avoid, give, likely, agrees, contexts)

    def _pattern(self, sources: list[str], direction: int, place: Place) -> Pattern:
        alternatives = [
            each for source in sources for each in " ".join(source.split()).split(" | ")
        ]
        if not alternatives or not all(alternatives):
            raise place.mistake("a pattern is empty")
        return tuple(self._steps(each.split()[::direction], place) for each in alternatives)

    def _steps(self, terms: list[str], place: Place) -> tuple[Step, ...]:
        steps: list[Step] = []
        for term in reversed(terms):
            test = term.removeprefix("@")
            mark = test[-1] if len(test) > 1 and test[-1] in "?*" else ""
            passing = self._test(test.removesuffix(mark), place)
            following = _first(steps[0]) if steps else _NO_WORD_NEEDED
            steps.insert(0, Step(passing, bool(mark), mark == "*", term[0] == "@", following))
        return tuple(steps)


def _first(step: Step) -> Test:
    """What a word must pass for a match to start there with this step."""
    return step.test | step.following if step.optional else step.test


def _context(pattern: Pattern, direction: int, must_match: bool) -> Context:
    first = reduce(or_, [_first(steps[0]) for steps in pattern])
    return Context(direction, first, pattern, must_match)


def match(
    pattern: Pattern, sentence: list[Seen], index: int, direction: int, wanted: Agreement
) -> Agreement:
    """Nothing, or those of the wanted classes that the nearest word marked `@` has."""
    stop = index + direction * (REACH + 1)
    if not 0 <= stop < len(sentence):
        stop = -1 if direction < 0 else len(sentence)
    for steps in pattern:
        # An optional step is left as soon as the next could match, and noted in case that fails.
        step, position, classes = 0, index + direction, wanted
        untried: list[tuple[int, int, Agreement]] = []
        noted = None
        taking = False
        while True:
            test, optional, repeats, agrees, following = steps[step]
            passed, agreement = sentence[position] if position != stop else _BEYOND
            if optional and not taking and (passed & following or following < 0):
                if following < 0 and step + 1 == len(steps):
                    return classes
                if passed & test:
                    noted = noted or set()
                    if (state := (step, position, classes)) not in noted:
                        noted.add(state)
                        untried.append(state)
                step += 1
            elif passed & test and (not agrees or classes & agreement):
                if agrees:
                    classes &= agreement
                position += direction
                taking = False
                if not repeats and (step := step + 1) == len(steps):
                    return classes
            elif untried:
                step, position, classes = untried.pop()
                taking = True
            else:
                break
    return 0
