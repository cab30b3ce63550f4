"""Figures as the docs show them."""

from collections.abc import Iterable, Sequence

from tokeniser.evaluation.scores import Measure, Score


def table(heads: Sequence[str], rows: Iterable[Sequence[object]], names: int = 1) -> str:
    """In Markdown. The first columns hold `names`, and the rest numbers."""
    rule = "|---" * names + "|--:" * (len(heads) - names) + "|"
    head, *body = ("| " + " | ".join(map(str, row)) + " |" for row in (heads, *rows))
    return "\n".join([head, rule, *body]) + "\n"


def with_interval(measure: Measure) -> str:
    return f"{measure.value:.1f} ({measure.low:.1f}–{measure.high:.1f})"


def share(part: int, whole: int) -> str:
    """A percentage with Wilson's interval."""
    return with_interval(Score(right=part, wrong=whole - part).precision)


SCORE_HEADS = ("precision", "recall", "F1", "right", "wrong", "missed")


def score_cells(score: Score) -> list[object]:
    measures = map(with_interval, (score.precision, score.recall, score.f1))
    return [*measures, score.right, score.wrong, score.missed]
