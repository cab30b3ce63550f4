"""How likely a guess is: its stem by the listed stems, its affixes by the text's known words."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from math import log
from pathlib import Path

from tokeniser.analyser.entries import Slot
from tokeniser.analyser.notation import TAG, Analysis
from tokeniser.mining.vocabulary import Reader

Paradigm = frozenset[Slot]  # the slots that one row of a list fills: classes 7 and 8
_LETTERS, _AFFIXES = 30, 100  # about how many there are to choose from, if nothing is known
_FEWEST_ROWS = 3  # for a paradigm to be more than an accident
_DERIVED_SHARE = 0.5


class Chain:
    """An n-gram model, with Witten-Bell smoothing."""

    def __init__(self, sequences: Iterable[Sequence[str]], order: int, symbols: int) -> None:
        self._order = order
        self._uniform = 1 / symbols
        self._after: dict[tuple[str, ...], Counter[str]] = defaultdict(Counter)
        self._logs: dict[tuple[str, ...], float] = {}
        for sequence in sequences:
            for gram in self._grams(sequence):
                for start in range(order):
                    self._after[gram[start:-1]][gram[-1]] += 1

    def log_chance(self, sequence: Sequence[str]) -> float:
        return sum([self._logs.get(gram) or self._log(gram) for gram in self._grams(sequence)])

    def _grams(self, sequence: Sequence[str]) -> list[tuple[str, ...]]:
        padded = (*[""] * (self._order - 1), *sequence, "")
        return [padded[start : start + self._order] for start in range(len(sequence) + 1)]

    def _log(self, gram: tuple[str, ...]) -> float:
        chance = self._uniform
        for start in reversed(range(self._order)):
            if seen := self._after.get(gram[start:-1]):
                chance = (seen[gram[-1]] + len(seen) * chance) / (seen.total() + len(seen))
        self._logs[gram] = log(chance)
        return self._logs[gram]


def spelling_model(words: Iterable[str]) -> Chain:
    return Chain(words, order=3, symbols=_LETTERS)


class Affixes:
    def __init__(self, reader: Reader, known: Iterable[Analysis]) -> None:
        rules = (rule for rule in reader.manifest.entries if rule.guess)
        self._stem_tags = {tag for rule in rules for tag in TAG.findall(rule.tags)}
        frames = list(map(self._frame, known))
        self._chain = Chain(frames, order=2, symbols=_AFFIXES)
        self._known = Counter(map(_letters, frames))
        self._guessed: Counter[str] = Counter()

    def count_guesses(self, analyses: Iterable[Analysis]) -> None:
        """Takes note of the guesses at one unknown word."""
        self._guessed.update({_letters(self._frame(analysis)) for analysis in analyses})

    def reliability(self, analysis: Analysis) -> float:
        """The share of known words among those that could have these affixes.

        It is low for affixes that other kinds of word seem to have: Swahili u-falm-e is a noun.
        """
        letters = _letters(self._frame(analysis))
        return (self._known[letters] + 1) / (self._known[letters] + self._guessed[letters] + 1)

    def log_chance(self, analysis: Analysis) -> float:
        return self._chain.log_chance(self._frame(analysis))

    def _frame(self, analysis: Analysis) -> list[str]:
        return [
            " ".join(("-" if tags[0] in self._stem_tags else form, *tags))
            for form, tags in analysis.morphs
        ]


def _letters(frame: list[str]) -> str:
    return "".join([morph.partition(" ")[0] for morph in frame])


class Stems:
    """What the rows of one list are like: the verb roots if `file` is None."""

    def __init__(self, reader: Reader, file: Path | None) -> None:
        rules = reader.manifest.entries
        rows: dict[tuple[str, int], set[Slot]] = defaultdict(set)
        for slot, root, _ in reader.entries:
            if rules[slot.rule].file == file and rules[slot.rule].guess:
                rows[root.form.lower(), root.line].add(slot)
        self._listed = {form for form, _ in rows}
        self._spelling = spelling_model(self._listed)
        counts = Counter(map(frozenset, rows.values()))
        self._counts = {each: count for each, count in counts.items() if count >= _FEWEST_ROWS}
        self._rows = len(rows) + 1
        self._paradigms: dict[Slot, dict[Paradigm, float]] = {}
        self._roots = {e.root.form for e in reader.entries if not rules[e.slot.rule].file}
        self._suffixes = None
        if file and reader.senses:
            extensions = "|".join(map(re.escape, reader.senses.extensions.forms))
            self._suffixes = re.compile(f"(?:{extensions})*.")

    def paradigms(self, slot: Slot) -> dict[Paradigm, float]:
        """Those that have this slot, with the log of their share of the rows."""
        if slot not in self._paradigms:
            counts = {frozenset([slot]): 1} | self._counts
            shares = {each: log(n / self._rows) for each, n in counts.items() if slot in each}
            self._paradigms[slot] = shares
        return self._paradigms[slot]

    def log_chance(self, stem: str) -> float:
        """A stem that is listed in another class, or made from a listed verb, is no accident."""
        stem = stem.lower()
        chance = self._spelling.log_chance(stem)
        if stem in self._listed:
            chance = max(chance, -log(self._rows))
        if root := self.verb_behind(stem):
            chance = max(chance, log(_DERIVED_SHARE / len(self._roots)) - len(stem) + len(root))
        return chance

    def verb_behind(self, stem: str) -> str:
        """The longest listed root that extensions and one more letter make into this stem."""
        for size in range(len(stem) - 1, 2, -1) if self._suffixes else ():
            if (
                stem[:size] in self._roots
                and self._suffixes
                and self._suffixes.fullmatch(stem, size)
            ):
                return stem[:size]
        return ""
