"""Run the stages over a text. Joining, tokenising and explaining all start from `decide`."""

import re

from tokeniser.alphabet import LINE_EDGE, PREFIX, STEM, SUFFIX, Alphabet, symbols_for
from tokeniser.concatenator import Concatenator
from tokeniser.language.patterns import MAX_WORDS
from tokeniser.language.rulebook import Rulebook
from tokeniser.marker import Marker
from tokeniser.memo import Memo
from tokeniser.postprocessor import Objection, PostProcessor, upheld
from tokeniser.shadow import PADDING, Shadows, symbols_of

LONGEST_RUN = 40  # words that could all belong to verbs; a longer run is taken in pieces
_GAP = re.compile(" +")
_MARGIN = LINE_EDGE * MAX_WORDS

# These are made by the thousand, and plain tuples are several times quicker than named ones.
Gaps = tuple[tuple[int, int], ...]
# A join that was tried: its gaps, its rule, and the split rule that undid it if one did.
Decision = tuple[Gaps, str, str | None]
# For a run of words: the gaps inside its verbs, and every decision, both in the text's order.
Outcome = tuple[Gaps, list[Decision]]
# A possible join: a bit for each word that it takes, its start and end, and what it would be.
_Option = tuple[int, int, int, list[Objection], Decision]


class Pipeline:
    def __init__(self, rulebook: Rulebook, marker: Marker | None = None) -> None:
        self.rulebook = rulebook
        self.marker = marker or Marker(rulebook)
        self.alphabet = Alphabet(rulebook)
        self.shadows = Shadows(rulebook, self.marker, self.alphabet)
        self._concatenator = Concatenator(rulebook.joins, self.alphabet)
        self._objections = PostProcessor(rulebook.splits, self.alphabet).objections
        self._runs = _run_finder(any(rule.after_stem for rule in rulebook.joins)).finditer
        self._plans = Memo(self._plan, 30_000)

    def decide(self, text: str, wrapped: bool = False) -> list[tuple[int, Outcome]]:
        """The outcome of each run of words that could hold a verb, and the run's offset."""
        shadow = self.shadows.of(text, wrapped)
        plans = self._plans
        decided = []
        symbols = ""
        index, position = MAX_WORDS, 0
        for run in self._runs(shadow):
            plan = plans[run[0]]
            if isinstance(plan, tuple):
                decided.append((run.start(), plan))
            elif plan:
                symbols = symbols or f"{_MARGIN}{symbols_of(shadow)}{LINE_EDGE}"
                start = run.start()
                passed = shadow[position:start]
                index += len(passed) - passed.count(PADDING) - passed.count(" ")
                position = start
                decided.append((start, _settle(plan, symbols, index)))
        return decided

    def stem_position(self, words: list[str], rule: str) -> int:
        """Which of the words that this rule joined it took for the stem."""
        symbols = symbols_of(self.shadows.of(" ".join(words), wrapped=False))
        return self._concatenator.stem_position(symbols, rule)

    def _plan(self, run: str) -> Outcome | list[_Option]:
        """The outcome of a run; or its options, if it has none or its neighbours have a say."""
        symbols = symbols_of(run)
        joins = self._concatenator.joins(symbols)
        if not joins:
            return []
        gaps = tuple(map(re.Match.span, _GAP.finditer(run)))
        options: list[_Option] = []
        taken = 0
        needs_context = False
        for start, end, rule in joins:
            words = (1 << end) - (1 << start)
            if words & taken:
                continue
            objections = self._objections[symbols[start:end]]
            if objections and objections[0].conditions:
                needs_context = True
            elif not objections and not needs_context:
                taken |= words
            options.append((words, start, end, objections, (gaps[start : end - 1], rule, None)))
        return options if needs_context else _settle(options, symbols, 0)


def _settle(options: list[_Option], symbols: str, index: int) -> Outcome:
    """Take the joins longest first. The words of one that is split go to the shorter ones."""
    decisions: list[Decision] = []
    gaps: Gaps = ()
    taken = 0
    for words, start, end, objections, kept in options:
        if words & taken:
            continue
        if objections and (rule := upheld(objections, symbols, index + start, index + end)):
            decisions.append((kept[0], kept[1], rule))
        else:
            decisions.append(kept)
            gaps = tuple(sorted(gaps + kept[0])) if taken else kept[0]
            taken |= words
    decisions.sort()
    return gaps, decisions


def _run_finder(has_suffixes: bool) -> re.Pattern[str]:
    """Finds the runs of words in which each could be joined to the next."""
    links = [(PREFIX, PREFIX | STEM)] + [(STEM | SUFFIX, SUFFIX)] * has_suffixes
    link = "|".join(
        f"(?<={symbols_for(this)}){PADDING}*+ ++{symbols_for(following)}"
        for this, following in links
    )
    first = symbols_for(PREFIX | STEM if has_suffixes else PREFIX)
    return re.compile(f"{first}(?:{link}){{1,{LONGEST_RUN - 1}}}(?<={symbols_for(STEM | SUFFIX)})")
