"""Run the stages over a text. Joining, tokenising and explaining all start from `decide`."""

import re
from typing import NamedTuple

from tokeniser.alphabet import LINE_EDGE, PREFIX, STEM, SUFFIX, Alphabet, symbols_for
from tokeniser.concatenator import Concatenator
from tokeniser.grammar.model import Grammar
from tokeniser.grammar.patterns import MAX_WORDS
from tokeniser.marker import Marker
from tokeniser.memo import Memo
from tokeniser.postprocessor import Objection, PostProcessor, upheld
from tokeniser.shadow import PADDING, Shadows, symbols_of

LONGEST_RUN = 40  # words that could all belong to verbs; a longer run is taken in pieces
_GAP = re.compile(" +")
_MARGIN = LINE_EDGE * MAX_WORDS

Span = tuple[int, int]


class Decision(NamedTuple):
    """A join, known by the gaps inside it, and the split rule that undid it if one did."""

    gaps: list[Span]
    joined_by: str
    split_by: str | None


class _Option(NamedTuple):
    words: int  # a bit for each word of the run that the join takes
    start: int
    end: int
    objections: list[Objection]
    kept: Decision


class _Plan(NamedTuple):
    options: list[_Option]
    settled: list[Decision] | None  # None if the words around the run have a say


class Pipeline:
    def __init__(self, grammar: Grammar, marker: Marker | None = None) -> None:
        self.grammar = grammar
        self.marker = marker or Marker(grammar)
        self.alphabet = Alphabet(grammar)
        self.shadows = Shadows(grammar, self.marker, self.alphabet)
        self._concatenator = Concatenator(grammar.joins, self.alphabet)
        self._post_processor = PostProcessor(grammar.splits, self.alphabet)
        self._runs = _run_finder(any(rule.after_stem for rule in grammar.joins)).finditer
        self._plans = Memo(self._plan, 30_000)

    def decide(self, text: str, wrapped: bool = False) -> list[tuple[int, list[Decision]]]:
        """For each run of words with a join in it: the offset that its gaps count from, and
        what became of each join tried, in the order of the text."""
        shadow = self.shadows.of(text, wrapped)
        decided = []
        symbols = ""
        index, position = len(_MARGIN), 0
        for run in self._runs(shadow):
            options, decisions = self._plans[run[0]]
            if decisions is None:
                symbols = symbols or f"{_MARGIN}{symbols_of(shadow)}{LINE_EDGE}"
                start = run.start()
                index += len(symbols_of(shadow[position:start]))
                position = start
                decisions = _settle(options, symbols, index)
            if decisions:
                decided.append((run.start(), decisions))
        return decided

    def stem_position(self, words: list[str], rule: str) -> int:
        """Which of the words that this rule joined it took for the stem."""
        symbols = symbols_of(self.shadows.of(" ".join(words), wrapped=False))
        return self._concatenator.stem_position(symbols, rule)

    def _plan(self, run: str) -> _Plan:
        symbols = symbols_of(run)
        joins = self._concatenator.joins(symbols)
        gaps = [gap.span() for gap in _GAP.finditer(run)] if joins else []
        options = []
        taken = 0
        needs_context = False
        for start, end, rule in joins:
            words = (1 << end) - (1 << start)
            if words & taken:
                continue
            objections = self._post_processor.objections(symbols[start:end])
            if not objections:
                # A longer join that is still in doubt may yet take these words, and free others.
                taken |= 0 if needs_context else words
            elif objections[0].conditions:
                needs_context = True
            kept = Decision(gaps[start : end - 1], rule, None)
            options.append(_Option(words, start, end, objections, kept))
        return _Plan(options, None if needs_context else _settle(options, symbols, 0))


def _settle(options: list[_Option], symbols: str, index: int) -> list[Decision]:
    """Take the joins longest first. The words of one that is split go to the shorter ones."""
    decisions = []
    taken = 0
    for words, start, end, objections, kept in options:
        if words & taken:
            continue
        if objections and (rule := upheld(objections, symbols, index + start, index + end)):
            decisions.append(Decision(kept.gaps, kept.joined_by, rule))
        else:
            decisions.append(kept)
            taken |= words
    if len(decisions) > 1:
        decisions.sort()
    return decisions


def _run_finder(has_suffixes: bool) -> re.Pattern[str]:
    """Finds the runs of words in which each could be joined to the next."""
    links = [(PREFIX, PREFIX | STEM)] + [(STEM | SUFFIX, SUFFIX)] * has_suffixes
    link = "|".join(
        f"(?<={symbols_for(this)}){PADDING}*+ ++{symbols_for(following)}"
        for this, following in links
    )
    first = symbols_for(PREFIX | STEM if has_suffixes else PREFIX)
    return re.compile(f"{first}(?:{link}){{1,{LONGEST_RUN - 1}}}")
