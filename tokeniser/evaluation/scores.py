"""Score joined verbs against gold text. A verb is right only when both its ends are."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import zip_longest
from math import sqrt
from operator import itemgetter
from typing import NamedTuple

from tokeniser.errors import mistake
from tokeniser.evaluation.gold import OtherLabels, Piece, read_pieces
from tokeniser.explanation import Explanation, explain
from tokeniser.files.passages import Span
from tokeniser.language.rulebook import Example
from tokeniser.pipeline import Pipeline

_Z_95 = 1.96


class Measure(NamedTuple):
    """A percentage with its 95% interval."""

    value: float
    low: float
    high: float


class Error(NamedTuple):
    kind: str  # "wrong": joined, but not so in the gold; "missed": the reverse
    start: int
    end: int
    cause: str


class Judged(NamedTuple):
    """One line of gold, or a part of a very long one, with what was right and wrong in it."""

    file: str
    line: int
    text: str
    right: list[Span]
    errors: list[Error]
    offset: int = 0  # of `text` in its line


@dataclass
class Score:
    right: int = 0
    wrong: int = 0
    missed: int = 0

    def add(self, judged: Judged) -> None:
        wrong = sum(error.kind == "wrong" for error in judged.errors)
        self.right += len(judged.right)
        self.wrong += wrong
        self.missed += len(judged.errors) - wrong

    @property
    def precision(self) -> Measure:
        return _percent(_wilson(self.right, self.right + self.wrong))

    @property
    def recall(self) -> Measure:
        return _percent(_wilson(self.right, self.right + self.missed))

    @property
    def f1(self) -> Measure:
        """F1 is no proportion, but it rises with one: the right verbs among all on either side."""
        shares = _wilson(self.right, self.right + self.wrong + self.missed)
        return _percent(2 * share / (1 + share) for share in shares)


def judge(
    pipeline: Pipeline, lines: Iterable[str], file: str, joiner: str = "_"
) -> Iterator[Judged]:
    """Compare what the pipeline joins with each line of gold."""
    for number, line in enumerate(lines, 1):
        for piece in read_pieces(line, joiner):
            start, size = len(piece.before), len(piece.gold.text)
            joins = {
                (join.start - start, join.end - start): join
                for join in explain(pipeline, piece.before + piece.gold.text + piece.after)
            }
            kept = [span for span, join in joins.items() if not join.split_by]
            found = {
                span: f"joined by: {joins[span].joined_by}" for span in kept if 0 <= span[0] < size
            }
            yield _compare(file, number, piece, found, partial(_why_missed, joins, sorted(kept)))


def judge_output(
    output: Iterable[str], output_file: str, lines: Iterable[str], file: str, joiner: str = "_"
) -> Iterator[Judged]:
    """Compare another tool's output with the gold, line by line."""
    for number, (theirs, line) in enumerate(zip_longest(output, lines, fillvalue=""), 1):
        labels = OtherLabels(theirs, joiner)
        for piece in read_pieces(line, joiner):
            if (verbs := labels.carried_over(piece)) is None:
                cause = f"differs from line {number} of {file} in more than its gaps and joiners"
                if not (theirs and line):
                    cause = f"has {'more' if theirs else 'fewer'} lines than {file}"
                raise mistake(output_file, number, cause)
            yield _compare(file, number, piece, dict.fromkeys(verbs, ""), lambda _: "")


def example_failure(pipeline: Pipeline, example: Example) -> str | None:
    """What is amiss with a rule's example: it must come out as written, and by that rule."""
    (judged,) = judge(pipeline, [example.text], "")
    if judged.errors:
        kind, start, end, cause = judged.errors[0]
        return f"{kind} '{judged.text[start:end]}' ({cause})"
    rules = {join.split_by or join.joined_by: None for join in explain(pipeline, judged.text)}
    if example.rule not in rules:
        instead = f"by: {'; '.join(rules)}" if rules else "no rule joins these words"
        return f"it comes out right, but not by this rule ({instead})"
    return None


def _compare(
    file: str, line: int, piece: Piece, found: dict[Span, str], why_missed: Callable[[Span], str]
) -> Judged:
    text, verbs = piece.gold
    wanted = set(verbs)
    errors = [Error("wrong", *span, cause) for span, cause in found.items() if span not in wanted]
    errors += [Error("missed", *span, why_missed(span)) for span in verbs if span not in found]
    errors.sort(key=lambda error: error.start)
    # A wrong verb may run on into the next piece.
    text += piece.after[: max([len(text), *(end for _, end in found)]) - len(text)]
    right = [span for span in found if span in wanted]
    return Judged(file, line, text, right, errors, piece.offset)


def _why_missed(joins: dict[Span, Explanation], kept: list[Span], span: Span) -> str:
    """`kept` has the joins that stand, in order."""
    if span in joins:
        return f"split by: {joins[span].split_by}"
    first = bisect_right(kept, span[0], key=itemgetter(1))
    if first < len(kept) and kept[first][0] < span[1]:
        return f"its words went to: {joins[kept[first]].joined_by}"
    return "no rule joins these words"


def _wilson(hits: int, total: int) -> tuple[float, float, float]:
    """A share and Wilson's interval, which stays sound near 100%."""
    if not total:
        return 0.0, 0.0, 1.0
    centre = hits + _Z_95**2 / 2
    reach = _Z_95 * sqrt(hits * (total - hits) / total + _Z_95**2 / 4)
    size = total + _Z_95**2
    return hits / total, max(0.0, (centre - reach) / size), min(1.0, (centre + reach) / size)


def _percent(shares: Iterable[float]) -> Measure:
    return Measure(*(100 * share for share in shares))
