"""Put the likeliest analysis of a word first."""

from collections.abc import Callable
from pathlib import Path

from tokeniser.analyser.notation import Analysis

Ranking = Callable[[list[Analysis]], list[Analysis]]


def load_ranking(folder: Path) -> Ranking:
    """The ranking for the grammar in this morphology folder."""
    return _simplest_first


def _simplest_first(analyses: list[Analysis]) -> list[Analysis]:
    return sorted(analyses, key=_complexity)


def _complexity(analysis: Analysis) -> tuple[bool, int, str]:
    text = analysis.text
    morphs = text.count("]") - text.count("][")
    return analysis.guessed, morphs, text
