"""Read the context rules of a language."""

from tokeniser.annotation.data import Entry, Place, ReadingData
from tokeniser.annotation.facts import Facts, Test, Vocabulary
from tokeniser.annotation.features import parse_values
from tokeniser.annotation.patterns import Pattern, Rule, Seen, Step
from tokeniser.language.finding import RULES

# Each key of a pattern, with its direction and whether it must match.
_PATTERNS = {
    "before": (-1, True),
    "after": (1, True),
    "unless_before": (-1, False),
    "unless_after": (1, False),
}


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
        keys = [key for key in _PATTERNS if key in entry.fields]
        patterns = [self._pattern(entry.texts(key), *_PATTERNS[key], place) for key in keys]
        terms = (term for key in keys for source in entry.texts(key) for term in source.split())
        agrees = any(term.startswith("@") for term in terms)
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
        return Rule(name, word, prefer, avoid, tuple(give.items()), likely, agrees, patterns)

    def _pattern(
        self, sources: list[str], direction: int, must_match: bool, place: Place
    ) -> Pattern:
        alternatives = [
            each for source in sources for each in " ".join(source.split()).split(" | ")
        ]
        if not alternatives or not all(alternatives):
            raise place.mistake("a pattern is empty")
        steps = []
        for alternative in alternatives:
            farthest, *nearer = alternative.split()[::-direction]
            step = self._step(farthest, None, place)
            for term in nearer:
                step = self._step(term, step, place)
            steps.append(step)
        return Pattern(steps, direction, must_match)

    def _step(self, term: str, later: Step | None, place: Place) -> Step:
        test = term.removeprefix("@")
        mark = test[-1] if len(test) > 1 and test[-1] in "?*" else ""
        passing = self._test(test.removesuffix(mark), place)
        return Step(passing, bool(mark), mark == "*", term[0] == "@", later)
