"""What the context rules make of a set of candidates. Words that look alike share it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from operator import and_, or_

from tokeniser.annotation.context import EVERY_CLASS, Agreement, ContextRules, Rule, Seen, match
from tokeniser.annotation.facts import Facts, Test
from tokeniser.annotation.features import PART_OF_SPEECH, FeatureTable, Given, Values, as_feats
from tokeniser.memo import Memo

_Choice = int  # some of the candidates, as bits
_Verdict = tuple[_Choice, _Choice, tuple[int, ...]]  # the possible, the likeliest, the rules used
# A rule with its number, the candidates that it is for, and those that it would keep.
_Question = tuple[int, Rule, _Choice, _Choice]

# These belong to the reading that is chosen, even where the sentence leaves room for another.
_ALWAYS_GIVEN = (PART_OF_SPEECH, "Polarity")
_MOST_DECISIONS = 64  # kept for one ambiguity
_REMEMBERED = 30_000


@dataclass(slots=True, eq=False)
class Profile:
    """A candidate as the rules see it."""

    facts: Facts
    values: Values
    passed: Test
    agreement: Agreement


class Profiles(Memo[tuple[Facts, Given], Profile]):
    """With what else the ambiguities of one language share."""

    def __init__(self, features: FeatureTable, rules: ContextRules) -> None:
        super().__init__(lambda key: self.of(key[0], features.values(*key)), _REMEMBERED)
        self.features, self.rules = features, rules
        self.questions = Memo(self._questions, _REMEMBERED)
        self.feats = Memo[Given, str](lambda pairs: as_feats(dict(pairs)), _REMEMBERED)
        self.orders = Memo(_order, _REMEMBERED)

    def of(self, facts: Facts, values: Values) -> Profile:
        passed = self.rules.passed(self.features.with_values(facts, values))
        return Profile(facts, values, passed, self.features.agreement(values))

    def _questions(self, key: tuple[tuple[Test, ...], bool]) -> tuple[list[_Question], bool]:
        """For candidates that pass these tests; and whether any looks at the sentence."""
        questions = list(self._rules_that_matter(*key))
        return questions, any(rule.contexts for _, rule, _, _ in questions)

    def _rules_that_matter(
        self, passed: tuple[Test, ...], classes_differ: bool
    ) -> Iterator[_Question]:
        everything = (1 << len(passed)) - 1
        by_some, by_all = reduce(or_, passed), reduce(and_, passed)

        def passing(test: Test) -> _Choice:
            if test & by_some and not test & by_all:
                return sum([1 << n for n, each in enumerate(passed) if each & test])
            return everything if test & by_all else 0

        left, certain = everything, True  # what the opening rules leave, whatever the sentence
        for number, rule in enumerate(self.rules.rules):
            if not (rule.word & by_some and rule.prefer & by_some) or rule.avoid & by_all:
                continue
            kept = passing(rule.prefer) & ~passing(rule.avoid) & left
            concerned = passing(rule.word) & left
            may_disagree = rule.agrees and classes_differ and left & (left - 1)
            if kept and concerned and (rule.give or kept != left or may_disagree):
                yield number, rule, concerned, kept
                certain = certain and not rule.contexts and not rule.give
                left = kept if certain else left


@dataclass(slots=True, eq=False)
class Decision:
    order: tuple[int, ...]  # of the candidates, with the chosen one first
    facts: Facts  # of the chosen one
    upos: str
    feats: str
    chosen_by: tuple[str, ...]
    seen: Seen


class Ambiguity:
    """The candidates come as their profiles, and numbers that are equal where their lemmas are."""

    __slots__ = ("_decisions", "_lemmas", "_own", "_profiles", "_questions", "alone", "is_open")

    def __init__(self, profiles: Profiles, candidates: tuple[tuple[Profile, ...], tuple[int, ...]]):
        self._profiles = profiles
        self._own, self._lemmas = candidates
        asked = profiles.rules.of_the_word
        passed = tuple([profile.passed & asked for profile in self._own])
        classes_differ = len({profile.agreement for profile in self._own}) > 1
        self._questions, self.is_open = profiles.questions[passed, classes_differ]
        self._decisions: dict[_Verdict, Decision] = {}
        self.alone = self.decide([], 0)

    def decide(self, sentence: list[Seen], index: int) -> Decision:
        """For the word at `index`. With no sentence, only rules that have no pattern are tried."""
        possible = likeliest = (1 << len(self._own)) - 1
        used: tuple[int, ...] = ()
        for number, rule, concerned, kept in self._questions:
            kept &= likeliest
            wanted = EVERY_CLASS
            if rule.give:
                if not concerned & likeliest & -likeliest:
                    continue
            elif not (kept and concerned & likeliest):
                continue
            elif rule.agrees and likeliest & (likeliest - 1):
                wanted = self._classes(kept)
            elif kept == likeliest:
                continue
            for direction, first, pattern, must_match in rule.contexts:
                if not sentence:
                    break
                found = sentence[index + direction][0] & first
                found = found and match(pattern, sentence, index, direction, wanted)
                if bool(found) != must_match:
                    break
                wanted = found or wanted
            else:
                if rule.agrees:
                    kept &= self._agreeing(wanted)
                if rule.give:
                    used += (number,)
                elif kept and kept != likeliest:
                    used += (number,)
                    likeliest = kept
                    possible = possible if rule.likely else kept
        verdict = possible, likeliest, used
        if not (decision := self._decisions.get(verdict)):
            decision = self._decision(*verdict)
            if len(self._decisions) < _MOST_DECISIONS:
                self._decisions[verdict] = decision
        return decision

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

    def _decision(self, possible: _Choice, likeliest: _Choice, used: tuple[int, ...]) -> Decision:
        profiles = self._profiles
        order = profiles.orders[len(self._own), possible, likeliest]
        chosen = self._own[order[0]]
        values, agreement = dict(chosen.values), chosen.agreement
        for number in order[1 : possible.bit_count()]:
            rival = self._own[number]
            same_word = self._lemmas[number] == self._lemmas[order[0]]
            if same_word and rival.values.get(PART_OF_SPEECH) == values.get(PART_OF_SPEECH):
                for name, _ in values.items() - rival.values.items():
                    if name not in _ALWAYS_GIVEN:
                        del values[name]
                agreement |= rival.agreement if likeliest >> number & 1 else 0
        names = []
        for number in used:
            rule = profiles.rules.rules[number]
            names.append(rule.name)
            if rule.give:
                values.update(rule.give)
                chosen = profiles.of(chosen.facts, {**chosen.values, **rule.give})
        upos, feats = values.get(PART_OF_SPEECH, "X"), profiles.feats[tuple(values.items())]
        return Decision(order, chosen.facts, upos, feats, tuple(names), (chosen.passed, agreement))


def _order(key: tuple[int, _Choice, _Choice]) -> tuple[int, ...]:
    """Of so many candidates: the likeliest, then the other possible ones, then the rest."""
    count, possible, likeliest = key
    return tuple(sorted(range(count), key=lambda n: (~likeliest >> n & 1, ~possible >> n & 1)))
