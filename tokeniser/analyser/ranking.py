"""Put the likeliest analysis of a word first."""

import re
from collections.abc import Callable
from pathlib import Path

from tokeniser.analyser.notation import Analysis
from tokeniser.analyser.weights import WEIGHTS, Scorer, read_weights
from tokeniser.errors import mistake
from tokeniser.reading import read_text, split_lines

Ranking = Callable[[list[Analysis]], list[Analysis]]


def load_ranking(folder: Path) -> Ranking:
    """The ranking for the grammar in this morphology folder."""
    if (file := folder / WEIGHTS).is_file():
        return _likeliest_first(Scorer(read_weights(file)))
    if (file := folder / "unlikely.txt").is_file():
        return _unlikely_last(_read_patterns(file))
    return _simplest_first


def _likeliest_first(scorer: Scorer) -> Ranking:
    def order(analysis: Analysis) -> tuple[bool, float, str]:
        return analysis.guessed, -scorer.score(analysis.text), analysis.text

    return lambda analyses: sorted(analyses, key=order) if len(analyses) > 1 else analyses


def _read_patterns(file: Path) -> list[re.Pattern[str]]:
    patterns = []
    for number, line in enumerate(split_lines(read_text(file)), 1):
        if source := line.partition("#")[0].strip():
            try:
                patterns.append(re.compile(source))
            except re.error as error:
                raise mistake(str(file), number, f"not a valid pattern: {error}") from None
    return patterns


def _unlikely_last(patterns: list[re.Pattern[str]]) -> Ranking:
    """Each match of a pattern weighs as much as one more morph."""

    def weight(analysis: Analysis) -> tuple[bool, int, str]:
        guessed, morphs, text = _complexity(analysis)
        return guessed, morphs + sum([len(pattern.findall(text)) for pattern in patterns]), text

    return lambda analyses: sorted(analyses, key=weight) if len(analyses) > 1 else analyses


def _simplest_first(analyses: list[Analysis]) -> list[Analysis]:
    return sorted(analyses, key=_complexity)


def _complexity(analysis: Analysis) -> tuple[bool, int, str]:
    text = analysis.text
    morphs = text.count("]") - text.count("][")
    return analysis.guessed, morphs, text
