"""Find unlisted roots and stems in a conjunctively written language, through the guesser.

The guesser cuts an unknown word in many ways. The stem chosen is the one that explains the text at
least cost, its letters being paid for once and its affixes once for each word.
"""

import heapq
import re
from collections import defaultdict
from collections.abc import Iterator
from math import log, sqrt
from pathlib import Path
from typing import NamedTuple

from tokeniser.analyser.entries import Slot
from tokeniser.analyser.notation import Analysis
from tokeniser.mining.likelihood import Affixes, Paradigm, Stems, spelling_model
from tokeniser.mining.vocabulary import Reader, Word

_REUSE = 5.0  # the cost, as a log, of naming a stem that is already paid for
_MOST_STEMS = 20  # for one word; the analyser has put the likely ones first
_OTHER_WORD = 8.0  # the cost of calling a word a name, a slip or foreign, on top of its letters


class NewStem(NamedTuple):
    form: str
    is_verb: bool
    features: str  # as a list has them: class=7,8
    made_from: str  # the listed verb root of a deverbative
    words: list[Word]  # commonest first
    weight: float


class _Fit(NamedTuple):
    log_chance: float  # of the affixes
    analysis: Analysis


class _Candidate:
    """A stem, and the words that it could explain."""

    def __init__(self, form: str, stems: Stems) -> None:
        self.form = form
        self.stems = stems
        self.log_chance = stems.log_chance(form)
        self.fits: dict[Word, dict[Slot, _Fit]] = defaultdict(dict)

    def families(self) -> Iterator[tuple[Paradigm, float, dict[Word, _Fit]]]:
        """For each paradigm: the log chance of the stem in it, and the words that fit it."""
        slots = dict.fromkeys(slot for fits in self.fits.values() for slot in fits)
        paradigms = {p: share for slot in slots for p, share in self.stems.paradigms(slot).items()}
        for paradigm, share in paradigms.items():
            family = {}
            for word, fits in self.fits.items():
                if fitting := [fit for slot, fit in fits.items() if slot in paradigm]:
                    family[word] = max(fitting, key=lambda fit: fit.log_chance)
            yield paradigm, self.log_chance + share, family


class _Choice(NamedTuple):
    gain: float
    candidate: _Candidate
    paradigm: Paradigm
    family: dict[Word, _Fit]


def mine_stems(reader: Reader, words: list[Word]) -> list[NewStem]:
    """The new stems, best evidence first. Each word that one explains is given that analysis."""
    unknown = [word for word in words if not word.analyses]
    affixes = Affixes(reader, (word.analyses[0] for word in words if word.analyses))
    candidates = _candidates(reader, unknown, affixes)
    letters = spelling_model(word.spelling.lower() for word in words if word.analyses)
    alone = {word: letters.log_chance(word.spelling.lower()) - _OTHER_WORD for word in unknown}
    for candidate in candidates:
        for _, log_chance, family in candidate.families():
            for word, fit in family.items():
                alone[word] = max(alone[word], log_chance + fit.log_chance)
    choices = _merged(list(_choose(candidates, alone)))
    found = [_new_stem(reader, choice, affixes) for choice in choices]
    return sorted(found, key=lambda stem: (-stem.weight, stem.form, stem.features))


def _candidates(reader: Reader, unknown: list[Word], affixes: Affixes) -> list[_Candidate]:
    rules = reader.manifest.entries
    lists = {file: Stems(reader, file) for file in {rule.file for rule in rules if rule.guess}}
    candidates: dict[tuple[str, Path | None], _Candidate] = {}
    for word in unknown:
        places: dict[tuple[str, Path | None], int] = {}
        kept = []
        for analysis, stem, slot in reader.guesses(word.spelling):
            key = stem, rules[slot.rule].file
            if places.setdefault(key, len(places)) >= _MOST_STEMS:
                continue
            kept.append(analysis)
            if key not in candidates:
                candidates[key] = _Candidate(stem, lists[key[1]])
            fit = _Fit(affixes.log_chance(analysis), analysis)
            fits = candidates[key].fits[word]
            if slot not in fits or fit.log_chance > fits[slot].log_chance:
                fits[slot] = fit
        affixes.count_guesses(kept)
    return list(candidates.values())


def _choose(candidates: list[_Candidate], alone: dict[Word, float]) -> Iterator[_Choice]:
    """Greedily. A gain only falls as words are taken, so only the leader's is worked out again."""
    waiting = dict(alone)
    queue = [(-float("inf"), number) for number in range(len(candidates))]
    while queue:
        stale, number = heapq.heappop(queue)
        choice = _best_choice(candidates[number], waiting)
        if choice is None:
            continue
        if -choice.gain <= stale:
            yield choice
            for word in choice.family:
                del waiting[word]
        heapq.heappush(queue, (-choice.gain, number))  # what is left may be of another class


def _best_choice(candidate: _Candidate, waiting: dict[Word, float]) -> _Choice | None:
    """Its gain is over explaining each waiting word by itself, so that of a lone word is none."""
    if not any(word in waiting for word in candidate.fits):
        return None
    choices = []
    for paradigm, log_chance, family in candidate.families():
        gains = {w: fit.log_chance - waiting[w] for w, fit in family.items() if w in waiting}
        best = max(gains.values(), default=0)
        taken = {word: family[word] for word, gain in gains.items() if gain >= min(best, _REUSE)}
        gain = log_chance + _REUSE + sum(gains[word] - _REUSE for word in taken)
        if taken and round(gain, 6) >= 0:
            choices.append(_Choice(gain, candidate, paradigm, taken))
    return max(choices, key=lambda choice: choice.gain, default=None)


def _merged(choices: list[_Choice]) -> list[_Choice]:
    """A stem whose every word is a form of a shorter chosen stem is only that stem extended."""
    kept: list[_Choice] = []
    by_form: dict[tuple[str, Paradigm], _Choice] = {}
    for choice in sorted(choices, key=lambda choice: len(choice.candidate.form)):
        form, words = choice.candidate.form, choice.family.keys()
        starts = (by_form.get((form[:size], choice.paradigm)) for size in range(len(form) + 1))
        for shorter in filter(None, starts):
            family = next(f for p, _, f in shorter.candidate.families() if p == shorter.paradigm)
            if len(shorter.family) > 1 and words <= family.keys():
                shorter.family.update({word: family[word] for word in words})
                break
        else:
            kept.append(choice)
            by_form[form, choice.paradigm] = choice
    return kept


def _new_stem(reader: Reader, choice: _Choice, affixes: Affixes) -> NewStem:
    _, candidate, paradigm, family = choice
    weight = 0.0
    for word, fit in family.items():
        word.analyses = [fit.analysis]
        weight += affixes.reliability(fit.analysis) * sqrt(1 + log(word.uses))
    words = sorted(family, key=lambda word: (-word.uses, word.spelling))
    is_verb = not reader.manifest.entries[min(paradigm).rule].file
    made_from = candidate.stems.verb_behind(candidate.form)
    return NewStem(candidate.form, is_verb, _features(reader, paradigm), made_from, words, weight)


def _features(reader: Reader, paradigm: Paradigm) -> str:
    """What a row must say to fill these slots."""
    values: dict[str, dict[str, None]] = defaultdict(dict)
    conditions: dict[str, None] = {}
    for slot in sorted(paradigm, key=lambda slot: (_natural(slot.value), slot.rule)):
        rule = reader.manifest.entries[slot.rule]
        conditions.update(dict.fromkeys(rule.when))
        if rule.each:
            values[rule.each][slot.value] = None
    return " ".join([*(f"{name}={','.join(each)}" for name, each in values.items()), *conditions])


def _natural(value: str) -> str:
    """So that 9a sorts before 10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(4), value)
