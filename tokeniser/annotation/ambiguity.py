"""What the context rules make of a set of candidates. Words that look alike share it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from tokeniser.annotation.context import EVERY_CLASS, Agreement, ContextRules, Rule, Seen, match
from tokeniser.annotation.facts import Facts
from tokeniser.annotation.features import PART_OF_SPEECH, FeatureTable, Given, Values, as_feats
from tokeniser.memo import Memo

_Choice = int  # some of the candidates, as bits
_Verdict = tuple[_Choice, _Choice, tuple[int, ...]]  # the possible, the likeliest, the rules used

# These belong to the reading that is chosen, even where the sentence leaves room for another.
_ALWAYS_GIVEN = (PART_OF_SPEECH, "Polarity")
_MOST_DECISIONS = 64  # kept for one ambiguity


class Profile(NamedTuple):
    """A candidate as the rules see it."""

    facts: Facts
    values: Values
    passed: int
    agreement: Agreement


class Profiles(Memo[tuple[Facts, Given], Profile]):
    def __init__(self, features: FeatureTable, rules: ContextRules, limit: int) -> None:
        super().__init__(lambda key: self.of(key[0], features.values(*key)), limit)
        self.features, self.rules = features, rules

    def of(self, facts: Facts, values: Values) -> Profile:
        passed = self.rules.passed(self.features.with_values(facts, values))
        return Profile(facts, values, passed, self.features.agreement(values))


@dataclass(frozen=True, slots=True, eq=False)
class Decision:
    order: tuple[int, ...]  # of the candidates, with the chosen one first
    upos: str
    feats: str
    chosen_by: tuple[str, ...]
    seen: Seen


class Ambiguity:
    """Each candidate comes as its facts, its given features, and a number for its lemma."""

    __slots__ = ("_decisions", "_lemmas", "_own", "_profiles", "_questions", "alone", "is_open")

    def __init__(self, profiles: Profiles, candidates: tuple[tuple[Facts, Given, int], ...]):
        self._profiles = profiles
        self._own = [profiles[facts, given] for facts, given, _ in candidates]
        self._lemmas = [lemma for _, _, lemma in candidates]
        self._questions = list(self._rules_that_matter())
        self._decisions: dict[_Verdict, Decision] = {}
        self.is_open = any(rule.contexts for _, rule, _, _ in self._questions)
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
                    kept = sum([1 << n for n in _members(kept) if self._own[n].agreement & wanted])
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

    def _rules_that_matter(self) -> Iterator[tuple[int, Rule, _Choice, _Choice]]:
        """Each with its number, the candidates that it is for, and those that it would keep."""
        everything = (1 << len(self._own)) - 1
        by_some, by_all = 0, -1
        for profile in self._own:
            by_some |= profile.passed
            by_all &= profile.passed

        def passing(test: int) -> _Choice:
            if test & by_some and not test & by_all:
                return sum([1 << n for n, each in enumerate(self._own) if each.passed & test])
            return everything if test & by_all else 0

        classes_differ = len({profile.agreement for profile in self._own}) > 1
        for number, rule in enumerate(self._profiles.rules.rules):
            if not (rule.word & by_some and rule.prefer & by_some) or rule.avoid & by_all:
                continue
            kept = passing(rule.prefer) & ~passing(rule.avoid)
            if kept and (rule.give or kept != everything or (rule.agrees and classes_differ)):
                yield number, rule, passing(rule.word), kept

    def _classes(self, choice: _Choice) -> Agreement:
        classes = 0
        for profile in self._own:
            if choice & 1:
                classes |= profile.agreement
            choice >>= 1
        return classes

    def _decision(self, possible: _Choice, likeliest: _Choice, used: tuple[int, ...]) -> Decision:
        order = [*_members(likeliest), *_members(possible & ~likeliest)]
        chosen = self._own[order[0]]
        values, agreement = dict(chosen.values), chosen.agreement
        for number in order[1:]:
            rival = self._own[number]
            same_word = self._lemmas[number] == self._lemmas[order[0]]
            if same_word and rival.values.get(PART_OF_SPEECH) == values.get(PART_OF_SPEECH):
                for name, _ in values.items() - rival.values.items():
                    if name not in _ALWAYS_GIVEN:
                        del values[name]
                agreement |= rival.agreement if likeliest >> number & 1 else 0
        rules = [self._profiles.rules.rules[number] for number in used]
        for rule in rules:
            if rule.give:
                values.update(rule.give)
                chosen = self._profiles.of(chosen.facts, {**chosen.values, **rule.give})
        order += _members((1 << len(self._own)) - 1 & ~possible)
        names = tuple([rule.name for rule in rules])
        upos = values.get(PART_OF_SPEECH, "X")
        return Decision(tuple(order), upos, as_feats(values), names, (chosen.passed, agreement))


def _members(choice: _Choice) -> list[int]:
    return [number for number in range(choice.bit_length()) if choice >> number & 1]
