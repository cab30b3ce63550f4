"""The patterns with which a context rule looks along a sentence."""

from tokeniser.annotation.facts import Test

# The classes and persons that a word may have, as bits.
Agreement = int
EVERY_CLASS: Agreement = -1
Seen = tuple[Test, Agreement]  # a word as the rules of its neighbours see it
_REACH = 20  # words that a pattern sees on each side
_BEYOND: Seen = 0, 0
_NO_WORD_NEEDED: Test = -1


class Step:
    """One term of a pattern. `later` is the next one, away from the word."""

    def __init__(
        self, test: Test, optional: bool, repeats: bool, agrees: bool, later: "Step | None"
    ) -> None:
        self.test = test
        self.optional = optional
        self.repeats = repeats
        self.agrees = agrees
        self.later = later
        self.following: Test = later.first if later else _NO_WORD_NEEDED
        self.may_end: bool = later is None or (later.optional and later.may_end)
        # What a word must pass for a match to start there with this step.
        self.first: Test = test | self.following if optional else test


class Pattern:
    """Alternatives, each given as its first step. `direction` is 1 or -1."""

    def __init__(self, alternatives: list[Step], direction: int, must_match: bool) -> None:
        self.alternatives = alternatives
        self.direction = direction
        self.must_match = must_match

    def match(self, sentence: list[Seen], index: int, wanted: Agreement) -> Agreement:
        """Nothing, or those of the wanted classes that the nearest word marked `@` has."""
        neighbour = sentence[index + self.direction]
        for step in self.alternatives:
            if neighbour[0] & step.first:
                classes = self._match_from(step, sentence, index, wanted)
                if classes:
                    return classes
        return 0

    def _match_from(
        self, step: Step, sentence: list[Seen], index: int, classes: Agreement
    ) -> Agreement:
        stop = min(max(index + self.direction * (_REACH + 1), -1), len(sentence))
        position = index + self.direction
        # An optional step is left as soon as the next could match, and noted in case that fails.
        untried: list[tuple[Step, int, Agreement]] = []
        noted = None
        taking = False
        while True:
            passed, agreement = sentence[position] if position != stop else _BEYOND
            if step.optional and not taking and (step.may_end or passed & step.following):
                if step.later is None:
                    return classes
                if passed & step.test:
                    noted = noted or set()
                    if (state := (step, position, classes)) not in noted:
                        noted.add(state)
                        untried.append(state)
                step = step.later
            elif passed & step.test and (not step.agrees or classes & agreement):
                if step.agrees:
                    classes &= agreement
                position += self.direction
                taking = False
                if not step.repeats:
                    if step.later is None:
                        return classes
                    step = step.later
            elif untried:
                step, position, classes = untried.pop()
                taking = True
            else:
                return 0


class Rule:
    def __init__(
        self,
        name: str,
        word: Test,
        prefer: Test,
        avoid: Test,
        give: tuple[tuple[str, str], ...],
        likely: bool,
        agrees: bool,
        patterns: list[Pattern],
    ) -> None:
        self.name = name
        self.word = word
        self.prefer = prefer
        self.avoid = avoid
        self.give = give
        self.likely = likely
        self.agrees = agrees
        self.patterns = patterns

    def holds(self, sentence: list[Seen], index: int, wanted: Agreement) -> Agreement:
        """Nothing, or the classes that its patterns leave."""
        for pattern in self.patterns:
            found = pattern.match(sentence, index, wanted)
            if bool(found) != pattern.must_match:
                return 0
            wanted = found or wanted
        return wanted
