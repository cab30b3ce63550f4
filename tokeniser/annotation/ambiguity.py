"""What the context rules make of a set of candidates. Words that look alike share it."""

from tokeniser.annotation.context import ContextRules
from tokeniser.annotation.facts import Facts, Test
from tokeniser.annotation.features import Description, FeatureTable, Given
from tokeniser.annotation.patterns import EVERY_CLASS, Agreement, Rule, Seen
from tokeniser.memo import Memo

_Choice = int  # some of the candidates, as bits
_Verdict = tuple[_Choice, _Choice, tuple[Rule, ...]]  # the possible, the likeliest, the rules used

_MOST_DECISIONS = 64  # kept for one ambiguity
_REMEMBERED = 30_000


class Profile:
    """A candidate as the rules see it."""

    __slots__ = ("agreement", "description", "facts", "own", "passed")

    def __init__(self, facts: Facts, description: Description, rules: ContextRules) -> None:
        self.facts = facts
        self.description = description
        self.agreement = description.agreement
        self.passed = rules.passed(facts | description.facts)
        self.own = self.passed & rules.of_the_word


class Question:
    """A rule with the candidates that it is for, and those that it would keep."""

    __slots__ = ("concerned", "kept", "rule")

    def __init__(self, rule: Rule, concerned: _Choice, kept: _Choice) -> None:
        self.rule = rule
        self.concerned = concerned
        self.kept = kept


class Decision:
    __slots__ = ("chosen_by", "description", "facts", "order", "seen")

    def __init__(
        self,
        order: tuple[int, ...],
        facts: Facts,
        description: Description,
        chosen_by: tuple[str, ...],
        seen: Seen,
    ) -> None:
        self.order = order  # of the candidates, with the chosen one first
        self.facts = facts  # of the chosen one
        self.description = description
        self.chosen_by = chosen_by
        self.seen = seen


class Shared:
    """What the ambiguities of one language have in common."""

    def __init__(self, features: FeatureTable, rules: ContextRules) -> None:
        self.features = features
        self.rules = rules
        self.profiles = Memo(self._profile, _REMEMBERED)
        self.questions = Memo(self._questions, _REMEMBERED)
        self.orders = Memo(_order, _REMEMBERED)

    def _profile(self, key: tuple[Facts, Given]) -> Profile:
        return Profile(key[0], self.features.of(key[0], key[1]), self.rules)

    def _questions(self, key: tuple[tuple[Test, ...], bool]) -> tuple[list[Question], bool]:
        """Those that matter to candidates that pass these tests; and whether any has a pattern."""
        passed, classes_differ = key
        by_some, by_all = 0, -1
        for each in passed:
            by_some, by_all = by_some | each, by_all & each
        questions, is_open = [], False
        # What the opening rules leave, whatever the sentence.
        left, certain = _first_few(len(passed)), True
        for rule in self.rules.rules:
            if not (rule.word & by_some and rule.prefer & by_some) or rule.avoid & by_all:
                continue
            kept = left if rule.prefer & by_all else left & _passing(passed, rule.prefer)
            if rule.avoid & by_some:
                kept &= ~_passing(passed, rule.avoid)
            may_disagree = rule.agrees and classes_differ and left & (left - 1)
            if not (kept and (rule.give or kept != left or may_disagree)):
                continue
            if concerned := left if rule.word & by_all else left & _passing(passed, rule.word):
                questions.append(Question(rule, concerned, kept))
                is_open = is_open or bool(rule.patterns)
                certain = certain and not rule.patterns and not rule.give
                left = kept if certain else left
        return questions, is_open


class Ambiguity:
    """The candidates come as their profiles, and numbers that are equal where their lemmas are."""

    __slots__ = ("_decisions", "_lemmas", "_own", "_questions", "_shared", "alone", "is_open")

    def __init__(self, shared: Shared, candidates: tuple[tuple[Profile, ...], tuple[int, ...]]):
        self._shared = shared
        self._own, self._lemmas = candidates
        self._questions, self.is_open = shared.questions[self._asked()]
        self._decisions: dict[_Verdict, Decision] = {}
        self.alone = self.decide([], 0)

    def decide(self, sentence: list[Seen], index: int) -> Decision:
        """For the word at `index`. With no sentence, only rules that have no pattern are tried."""
        possible = likeliest = _first_few(len(self._own))
        used: tuple[Rule, ...] = ()
        classes, classes_of = 0, 0
        for question in self._questions:
            rule = question.rule
            if rule.patterns and not sentence:
                continue
            if rule.give:
                is_for_the_chosen = question.concerned & likeliest & -likeliest
                if is_for_the_chosen and rule.holds(sentence, index, EVERY_CLASS):
                    used += (rule,)
                continue
            kept = question.kept & likeliest
            if not (kept and question.concerned & likeliest):
                continue
            if rule.agrees and likeliest & (likeliest - 1):
                if kept != classes_of:
                    classes, classes_of = self._classes(kept), kept
                found = rule.holds(sentence, index, classes)
                kept = kept & self._agreeing(found) if found else 0
            elif kept == likeliest or not rule.holds(sentence, index, EVERY_CLASS):
                continue
            if kept and kept != likeliest:
                used += (rule,)
                likeliest = kept
                possible = possible if rule.likely else kept
        verdict = possible, likeliest, used
        decision = self._decisions.get(verdict)
        if decision is None:
            decision = self._decision(possible, likeliest, used)
            if len(self._decisions) < _MOST_DECISIONS:
                self._decisions[verdict] = decision
        return decision

    def _asked(self) -> tuple[tuple[Test, ...], bool]:
        """The tests that each candidate passes, and whether their classes differ."""
        passed, agreements = [], set()
        for profile in self._own:
            passed.append(profile.own)
            agreements.add(profile.agreement)
        return tuple(passed), len(agreements) > 1

    def _classes(self, choice: _Choice) -> Agreement:
        classes = 0
        for profile in self._own:
            if choice & 1:
                classes |= profile.agreement
            choice >>= 1
        return classes

    def _agreeing(self, classes: Agreement) -> _Choice:
        choice, bit = 0, 1
        for profile in self._own:
            if profile.agreement & classes:
                choice |= bit
            bit <<= 1
        return choice

    def _decision(self, possible: _Choice, likeliest: _Choice, used: tuple[Rule, ...]) -> Decision:
        shared = self._shared
        order = shared.orders[len(self._own), possible, likeliest]
        chosen = self._own[order[0]]
        description, agreement = chosen.description, chosen.agreement
        for number in order[1 : possible.bit_count()]:
            rival = self._own[number]
            same_word = self._lemmas[number] == self._lemmas[order[0]]
            if same_word and rival.description.upos == description.upos:
                description = shared.features.in_common[description, rival.description]
                agreement |= rival.agreement if likeliest >> number & 1 else 0
        names = []
        for rule in used:
            names.append(rule.name)
            if rule.give:
                description = shared.features.amended[description, rule.give]
                amended = shared.features.amended[chosen.description, rule.give]
                chosen = Profile(chosen.facts, amended, shared.rules)
        return Decision(order, chosen.facts, description, tuple(names), (chosen.passed, agreement))


def _first_few(count: int) -> _Choice:
    return (1 << count) - 1


def _passing(passed: tuple[Test, ...], test: Test) -> _Choice:
    choice, bit = 0, 1
    for each in passed:
        if each & test:
            choice |= bit
        bit <<= 1
    return choice


def _order(key: tuple[int, _Choice, _Choice]) -> tuple[int, ...]:
    """Of so many candidates: the likeliest, then the other possible ones, then the rest."""
    count, possible, likeliest = key
    return tuple(sorted(range(count), key=lambda n: (~likeliest >> n & 1, ~possible >> n & 1)))
