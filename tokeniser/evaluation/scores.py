"""Score joined verbs against gold text. A verb is right only when both its ends are."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import zip_longest
from math import sqrt
from typing import NamedTuple

from tokeniser.errors import mistake
from tokeniser.evaluation.gold import Labelled, Span, carry_over, read_labels
from tokeniser.explanation import Explanation, explain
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
    """One line of gold, with what was right and wrong in it."""

    file: str
    line: int
    text: str
    right: list[Span]
    errors: list[Error]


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
        gold = read_labels(line, joiner)
        joins = explain(pipeline, gold.text)
        found = {(j.start, j.end): f"joined by: {j.joined_by}" for j in joins if not j.split_by}
        yield _compare(file, number, gold, found, joins)


def judge_output(
    output: Iterable[str], output_file: str, lines: Iterable[str], file: str, joiner: str = "_"
) -> Iterator[Judged]:
    """Compare another tool's output with the gold, line by line."""
    for number, (theirs, line) in enumerate(zip_longest(output, lines, fillvalue=""), 1):
        gold = read_labels(line, joiner)
        verbs = carry_over(read_labels(theirs, joiner), gold.text)
        if verbs is None:
            cause = f"differs from line {number} of {file} in more than its gaps and joiners"
            if not (theirs and line):
                cause = f"has {'more' if theirs else 'fewer'} lines than {file}"
            raise mistake(output_file, number, cause)
        yield _compare(file, number, gold, dict.fromkeys(verbs, ""), None)


def example_failure(pipeline: Pipeline, example: Example) -> str | None:
    """What is amiss with a rule's example: it must come out as written, and by that rule."""
    (judged,) = judge(pipeline, [example.text], "")
    if judged.errors:
        kind, start, end, cause = judged.errors[0]
        return f"{kind} '{judged.text[start:end]}' ({cause})"
    joins = explain(pipeline, judged.text)
    if all((join.split_by or join.joined_by) != example.rule for join in joins):
        return "it comes out right, but not by this rule"
    return None


def _compare(
    file: str, line: int, gold: Labelled, found: dict[Span, str], joins: list[Explanation] | None
) -> Judged:
    wanted = set(gold.verbs)
    errors = [Error("wrong", *span, cause) for span, cause in found.items() if span not in wanted]
    errors += [
        Error("missed", *span, "" if joins is None else _why_missed(span, joins))
        for span in gold.verbs
        if span not in found
    ]
    errors.sort(key=lambda error: error.start)
    return Judged(file, line, gold.text, [span for span in found if span in wanted], errors)


def _why_missed(span: Span, joins: list[Explanation]) -> str:
    for join in joins:
        if (join.start, join.end) == span:
            return f"split by: {join.split_by}"
    for join in joins:
        if not join.split_by and join.start < span[1] and span[0] < join.end:
            return f"its words went to: {join.joined_by}"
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
