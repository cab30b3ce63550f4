"""Choose among the candidates of each word, from left to right, as the context rules direct."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from tokeniser.annotation.candidates import Candidate, Candidates, Given
from tokeniser.annotation.context import (
    EVERY_CLASS,
    REACH,
    Agreement,
    ContextRules,
    Passed,
    Rule,
    match,
)
from tokeniser.annotation.facts import Facts
from tokeniser.annotation.features import PART_OF_SPEECH, FeatureTable, Values, as_feats
from tokeniser.annotation.reading import Reading
from tokeniser.memo import Memo
from tokeniser.scanner import Token, on_one_line

Choice = int  # some of a word's candidates, as bits
Seen = tuple[Passed, Agreement]  # a word as its neighbours' rules see it
_Verdict = tuple[Choice, Choice, tuple[int, ...]]  # the possible, the likeliest, the rules' numbers

_REMEMBERED = 30_000
_LONGEST_REMEMBERED = 200  # characters
_MOST_VERDICTS = 32  # kept for one word
# These belong to the reading that is chosen, even where the sentence leaves room for another.
_ALWAYS_GIVEN = (PART_OF_SPEECH, "Polarity")


class _Profile(NamedTuple):
    values: Values
    passed: Passed
    agreement: Agreement


class _Question(NamedTuple):
    """A rule that could matter to a word, with the candidates that it is for and that it keeps."""

    number: int
    rule: Rule
    concerned: Choice
    kept: Choice


@dataclass(slots=True)
class _Word:
    candidates: list[Candidate]
    profiles: list[_Profile]
    questions: list[_Question]
    needs_context: bool
    stem: int
    for_analyser: bool  # even if it turns out to have no analysis
    outcomes: dict[_Verdict, tuple[Reading, Seen]] = field(default_factory=dict)
    alone: tuple[Reading, Seen] = field(init=False)


class Chooser:
    def __init__(
        self,
        candidates: Candidates,
        features: FeatureTable,
        rules: ContextRules,
        lists_guesses: bool,
        conjunctive: bool,
    ) -> None:
        self._candidates = candidates
        self._features = features
        self._rules = rules
        self._edge: Seen = (rules.edge, 0)
        self._lists_guesses = lists_guesses
        self._conjunctive = conjunctive
        self._agreements = {key: 1 << number for number, key in enumerate(features.agreements())}
        self._profiles = Memo(self._profile, _REMEMBERED)
        self._questions = Memo(self._questions_for, _REMEMBERED)
        self._words: dict[str, _Word] = {}

    def read(self, tokens: Sequence[Token]) -> list[Reading]:
        """The reading of each token of a sentence."""
        known = self._words.get
        words = [known(token[0]) or self._word(token) for token in tokens]
        readings = [word.alone[0] for word in words]
        seen = [self._edge, *[word.alone[1] for word in words], self._edge]
        for index, word in enumerate(words):
            if word.needs_context:
                before = seen[index : index - REACH if index >= REACH else None : -1]
                verdict = _verdict(word, before, seen[index + 2 : index + 2 + REACH])
                readings[index], seen[index + 1] = self._outcome(word, verdict)
        return readings

    def _word(self, token: Token) -> _Word:
        parts = [on_one_line(part.text) for part in token.parts or (token,)]
        candidates = self._candidates.of(token.kind, parts)
        profiles = [self._profiles[each.facts, each.given] for each in candidates]
        questions = self._questions[tuple([each[1:] for each in profiles])]
        word = _Word(
            candidates,
            profiles,
            questions,
            needs_context=any(question.rule.contexts for question in questions),
            stem=self._candidates.stem_of(parts) if token.parts else 0,
            for_analyser=bool(token.parts) or (self._conjunctive and token.kind == "word"),
        )
        word.alone = self._outcome(word, _verdict(word, None, None))
        if len(token.text) <= _LONGEST_REMEMBERED:
            if len(self._words) >= _REMEMBERED:
                self._words.clear()
            self._words[token.text] = word
        return word

    def _profile(self, key: tuple[Facts, Given]) -> _Profile:
        facts, given = key
        return self._profile_with(facts, self._features.values(facts, dict(given)))

    def _profile_with(self, facts: Facts, values: Values) -> _Profile:
        passed = self._rules.passed(self._features.with_values(facts, values))
        return _Profile(values, passed, self._agreements.get(self._features.agreement(values), 0))

    def _questions_for(self, profiles: tuple[Seen, ...]) -> list[_Question]:
        everything = (1 << len(profiles)) - 1
        some = 0
        for passed, _ in profiles:
            some |= passed

        def passing(test: Passed) -> Choice:
            if not test & some:
                return 0
            return sum([1 << n for n, (passed, _) in enumerate(profiles) if passed & test])

        classes = len({agreement for _, agreement in profiles})
        questions = []
        for number, rule in enumerate(self._rules.rules):
            concerned = passing(rule.word) if rule.word else everything
            kept = (passing(rule.prefer) if rule.prefer else everything) & ~passing(rule.avoid)
            matters = rule.give or kept != everything or (rule.agrees and classes > 1)
            if concerned and kept and matters:
                questions.append(_Question(number, rule, concerned, kept))
        return questions

    def _outcome(self, word: _Word, verdict: _Verdict) -> tuple[Reading, Seen]:
        if not (outcome := word.outcomes.get(verdict)):
            outcome = self._new_outcome(word, *verdict)
            if len(word.outcomes) < _MOST_VERDICTS:
                word.outcomes[verdict] = outcome
        return outcome

    def _new_outcome(
        self, word: _Word, possible: Choice, likeliest: Choice, numbers: tuple[int, ...]
    ) -> tuple[Reading, Seen]:
        candidates, profiles = word.candidates, word.profiles
        order = [*_members(likeliest), *_members(possible & ~likeliest)]
        chosen, profile = candidates[order[0]], profiles[order[0]]
        values = dict(profile.values)
        agreement = profile.agreement
        for rival in order[1:]:
            theirs = profiles[rival].values
            same_word = candidates[rival].headword == chosen.headword
            if same_word and theirs.get(PART_OF_SPEECH) == values.get(PART_OF_SPEECH):
                values = {
                    n: v for n, v in values.items() if n in _ALWAYS_GIVEN or theirs.get(n) == v
                }
                agreement |= profiles[rival].agreement if likeliest >> rival & 1 else 0
        rules = [self._rules.rules[number] for number in numbers]
        for rule in rules:
            if rule.give:
                values |= rule.give
                profile = self._profile_with(chosen.facts, {**profile.values, **rule.give})
        order += _members((1 << len(candidates)) - 1 & ~possible)
        listed = (candidates[n] for n in order if self._lists_guesses or not candidates[n].guessed)
        analyses = tuple([each.analysis for each in listed if each.analysis])
        reading = Reading(
            chosen.headword,
            values.get(PART_OF_SPEECH, "X"),
            as_feats(values),
            chosen.guessed,
            chosen.analysis,
            analyses if analyses or word.for_analyser else None,
            tuple([rule.name for rule in rules]),
            word.stem,
        )
        return reading, (profile.passed, agreement)


def _verdict(word: _Word, before: list[Seen] | None, after: list[Seen] | None) -> _Verdict:
    """With no neighbours given, only the rules that ask for none are tried."""
    possible = likeliest = (1 << len(word.candidates)) - 1
    numbers: tuple[int, ...] = ()
    for number, rule, concerned, kept in word.questions:
        kept &= likeliest
        if rule.give:
            if not concerned & likeliest & -likeliest:
                continue
        elif not (kept and concerned & likeliest) or (kept == likeliest and not rule.agrees):
            continue
        wanted = EVERY_CLASS
        if rule.agrees:
            if not likeliest & (likeliest - 1):
                continue
            wanted = 0
            for member in _members(kept):
                wanted |= word.profiles[member].agreement
        for direction, pattern, must_match in rule.contexts:
            neighbours = before if direction < 0 else after
            if neighbours is None:
                break
            found = match(pattern, neighbours, wanted)
            if bool(found) != must_match:
                break
            wanted = found or wanted
        else:
            if rule.agrees:
                kept = sum([1 << n for n in _members(kept) if word.profiles[n].agreement & wanted])
            if rule.give or (kept and kept != likeliest):
                numbers += (number,)
                if not rule.give:
                    likeliest = kept
                    possible = possible if rule.likely else kept
    return possible, likeliest, numbers


def _members(choice: Choice) -> Iterator[int]:
    while choice:
        lowest = choice & -choice
        yield lowest.bit_length() - 1
        choice ^= lowest
